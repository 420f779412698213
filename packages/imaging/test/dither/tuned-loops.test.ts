import { runAtOnce } from '@grafport/core';
import { Bitmap } from '@grafport/imaging';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { diffuseRows } from '../../src/dither/diffuse-rows.js';
import { LevelQuantizer } from '../../src/dither/level-quantizer.js';
import { PaletteQuantizer } from '../../src/dither/palette-quantizer.js';

const byte = fc.oneof(fc.constantFrom(0, 255), fc.nat(255), fc.nat(30));
const colors = (least, most) =>
  fc
    .array(fc.tuple(byte, byte, byte), { minLength: least, maxLength: most, size: 'max' })
    .map((all) => Uint8Array.from(all.flatMap((rgb) => [...rgb, 255])));
const floatsOf = (bytes) => Float32Array.from(bytes, (value: number) => value / 255);
const sweeps = fc.record({ leftward: fc.boolean(), alternates: fc.boolean() });

/** The codes of 6 rows, by the quantizer's tuned loops and by its plain ones. */
function bothWays(create, bytes, sweep): number[][] {
  const width = Math.floor(bytes.length / 24);
  const rowOf = (y) => bytes.subarray(4 * width * y, 4 * width * (y + 1));
  return [true, false].map((isTuned) => {
    const quantizer = create();
    expect(quantizer.diffuseInner).toBeDefined();
    if (!isTuned) quantizer.diffuseInner = undefined;
    const codes: number[] = [];
    const loadRow = (y, values) =>
      isTuned ? quantizer.loadBytes(rowOf(y), values, width) : quantizer.load(floatsOf(rowOf(y)), values, width);
    runAtOnce(
      diffuseRows({ width, height: 6, quantizer, loadRow, storeRow: (_, values) => void codes.push(...values) }, sweep),
    );
    return codes;
  });
}

test('black and white get the same dots from the tuned loop', () => {
  fc.assert(
    fc.property(colors(6, 200), sweeps, (bytes, sweep) => {
      const [tuned, plain] = bothWays(
        () => new LevelQuantizer([{ samples: [0, 1], codes: [0, 1] }], () => {}),
        bytes,
        sweep,
      );
      expect(tuned).toEqual(plain);
    }),
  );
});

test('an opaque palette gets the same indices from the tuned loop', () => {
  fc.assert(
    fc.property(colors(1, 256).map(floatsOf), colors(6, 200), sweeps, (palette, bytes, sweep) => {
      const [tuned, plain] = bothWays(() => new PaletteQuantizer(palette, palette, () => {}, 8), bytes, sweep);
      expect(tuned).toEqual(plain);
    }),
    { numRuns: 25 },
  );
});

test.each(['gray1', 'indexed8'])('bytes become %s as the same colours in floats do', (format) => {
  const data = Uint8Array.from({ length: 3 * 37 * 20 }, (_, i) => (i * i) % 257);
  const image = new Bitmap({ width: 37, height: 20, format: 'rgb8', data });
  const dithered = (source) => source.convert(format, { dither: 'floyd-steinberg' });
  expect(dithered(image).equals(dithered(image.convert('rgba-float')))).toBe(true);
});
