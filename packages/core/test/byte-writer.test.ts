import fc from 'fast-check';
import { expect, it } from 'vitest';
import { ByteWriter, runAtOnce } from '../src/index.js';

const decimal = (value: number, places: number) => new ByteWriter().decimal(value, places).toString();

it('spells a rounded number as the language does', () => {
  const sizes = fc.tuple(fc.integer(), fc.integer({ min: -12, max: 9 })).map(([digits, power]) => digits * 10 ** power);
  fc.assert(
    fc.property(sizes, fc.integer({ min: 0, max: 25 }), (value, places) => {
      const rounded = Math.round(value * 10 ** places) / 10 ** places;
      fc.pre(rounded === 0 || Math.abs(rounded) >= 1e-6);
      expect(decimal(value, places)).toBe(String(rounded));
    }),
    { numRuns: 2000 },
  );
});

it('writes no exponent and no minus zero', () => {
  expect([decimal(1.5e-7, 9), decimal(-1e-9, 3), decimal(2.5e-20, 22), decimal(100, 0)]).toEqual([
    '0.00000015',
    '0',
    '0.000000000000000000025',
    '100',
  ]);
});

it('holds what a plain list of bytes would, whatever is added or dropped', () => {
  const text = fc.tuple(fc.string({ unit: 'grapheme' }), fc.constantFrom(1, 30, 900)).map(([s, n]) => s.repeat(n));
  fc.assert(
    fc.property(fc.array(fc.oneof(text, fc.nat(6000))), fc.nat(9000), (steps, start) => {
      const writer = new ByteWriter();
      let expected = Buffer.alloc(0);
      for (const step of steps) {
        if (typeof step === 'string') writer.text(step);
        else writer.truncate(step);
        expected = typeof step === 'string' ? Buffer.concat([expected, Buffer.from(step)]) : expected.subarray(0, step);
      }
      expect(expected.subarray(start).equals(Buffer.concat(writer.pieces(start)))).toBe(true);
      expect(writer.size).toBe(expected.length);
      expect(expected.equals(runAtOnce(new ByteWriter().append(writer).joinInTurns()))).toBe(true);
    }),
  );
});

it('joins a large file whose pieces were cut and parted', () => {
  const lines = Array.from({ length: 900_000 }, (_, at) => `${at} mm\n`);
  const [writer, parted] = [new ByteWriter(), new ByteWriter()];
  for (const line of lines) writer.text(line);
  for (const piece of writer.pieces()) parted.bytes(piece.subarray(0, 5000)).text('|').bytes(piece.subarray(5000));
  expect(new TextDecoder().decode(runAtOnce(parted.joinInTurns())).replaceAll('|', '') === lines.join('')).toBe(true);
});
