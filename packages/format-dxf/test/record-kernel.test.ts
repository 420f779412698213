import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { AsciiReader } from '../src/tags/ascii-reader.js';
import { RecordCursor } from '../src/tags/record-cursor.js';
import { RecordKernel } from '../src/tags/record-kernel.js';
import { NameDecoder } from '../src/text/name-decoder.js';

const encode = (text: string) => new TextEncoder().encode(text);

/** The kernel's numbers for these texts; NaN where it leaves one to its twin. */
function parsed(texts: readonly string[]): number[] {
  const kernel = RecordKernel.open(encode(`${texts.map((text) => `10\n${text}\n`).join('')}0\nEOF\n\n\n\n\n`));
  expect(kernel?.read(0, true)).toBe(texts.length);
  return [...(kernel as RecordKernel).table.values.subarray(0, texts.length)];
}

function recordsOf(bytes: Uint8Array, kernel: RecordKernel | undefined, mostTags = Infinity) {
  const record = new RecordCursor(new AsciiReader(bytes), new NameDecoder(() => {}), kernel);
  record.expectsNumbers = true;
  record.seek(0);
  const tags = () =>
    Array.from({ length: record.size }, (_, at) => [record.codeAt(at), record.textAt(at), record.settingAt(at, NaN)]);
  const records = [];
  while (record.advance(mostTags)) {
    while (record.isUnfinished) record.readOn();
    const { type, offset, isDamaged, nextType } = record;
    const firsts = [1, 8, 10, 70].map((code) => record.has(code) && record.name(code));
    const own = [type, offset, isDamaged, nextType, firsts, tags(), record.extendedData('ACAD')];
    records.push([own, record.enterEmbeddedObject() && tags()]);
  }
  return records;
}

describe('the kernel that splits records', () => {
  it('rounds numbers of up to 18 digits as Number does', () => {
    const decimal = fc
      .tuple(fc.constantFrom('', '-'), fc.bigInt(0n, 10n ** 18n - 1n), fc.nat(18), fc.constantFrom('', '', 'e-03'))
      .map(([sign, digits, point, tail]) => `${sign}${`${digits}`.slice(0, point)}.${`${digits}`.slice(point)}${tail}`);
    const printed = fc
      .tuple(fc.integer(), fc.integer({ min: 15, max: 17 }))
      .map(([n, to]) => (n / 7919).toPrecision(to));
    let [all, left] = [0, 0];
    fc.assert(
      fc.property(fc.array(fc.oneof(decimal, printed), { minLength: 500, maxLength: 500 }), (texts) => {
        const numbers = parsed(texts);
        all += texts.length;
        left += numbers.filter(Number.isNaN).length;
        expect(texts.filter((text, at) => !Number.isNaN(numbers[at]) && !Object.is(numbers[at], +text))).toEqual([]);
      }),
    );
    expect(left / all).toBeLessThan(0.2);
  });

  it('leaves ties and odd spellings to its twin', () => {
    const texts = ['4503599627370497.5', '', '-', '.', '1,5', '+1', '1e5', '1.0e+02', '0x10', '1'.repeat(25), '1 2'];
    expect(parsed(texts)).toEqual(texts.map(() => NaN));
    expect(parsed(['-0.0', '1.50e+02', '1234.5678901234567'])).toEqual([-0, 150, 1234.5678901234567]);
  });

  it('finds the records that the plain code finds, whatever the line ends, padding and damage', () => {
    const value = fc.constantFrom(
      'LINE',
      '3dface',
      '0',
      '1.5',
      '-7e-02',
      '',
      ' a b ',
      '{X',
      '}',
      'ACAD',
      'é'.repeat(400),
    );
    const code = fc.constantFrom('1', '  8', '10', '10 ', '70', '100', '101', '102', '1001', '1070', '\n40');
    const tag = fc.oneof(
      { weight: 20, arbitrary: fc.tuple(code, value) },
      { weight: 5, arbitrary: fc.constant(['  0', 'LINE']) },
      fc.tuple(fc.constantFrom('0', 'x', '00010', '12345'), value),
      fc.tuple(value),
    );
    fc.assert(
      fc.property(fc.array(tag, { size: 'medium' }), fc.constantFrom('\n', '\r\n', '\r', '\r\r\n'), (tags, end) => {
        const bytes = encode(['0', 'SECTION', ...tags.flat()].join(end));
        const expected = recordsOf(bytes, undefined);
        expect(recordsOf(bytes, RecordKernel.open(bytes))).toEqual(expected);
        expect(recordsOf(bytes, undefined, 2)).toEqual(expected);
      }),
      { numRuns: 300 },
    );
  });

  it('hands over records with more tags or more bytes than it has room for', () => {
    const bytes = encode(`0\nA\n${'10\n1\n'.repeat(9000)}0\nB\n1\n${'x'.repeat(70_000)}\n0\nC\n10\n2\n0\nEOF\n\n\n\n`);
    expect(recordsOf(bytes, RecordKernel.open(bytes))).toEqual(recordsOf(bytes, undefined));
  });
});
