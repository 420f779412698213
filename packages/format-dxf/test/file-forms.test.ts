import { GrafportError } from '@grafport/core';
import { detectFormat } from '@grafport/formats';
import { rejectionOf } from '@grafport/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  ascii,
  binary,
  block,
  blocks,
  entities,
  file,
  header,
  insert,
  layer,
  line,
  open,
  openEntities,
  points,
  registry,
  section,
  tables,
  textOf,
} from './build-dxf.js';

const SAMPLE = file(
  header(9, '$INSUNITS', 70, 4, 9, '$PROJECTNAME', 1, ''),
  tables(layer('Größe 图', 62, 3, 290, 1, 370, 35)),
  blocks(block('Hole', [0, 'CIRCLE', 10, 0.1, 20, -2.5e-7, 40, 3])),
  entities(
    line(100.25, 8, 'Größe 图', 420, 0x102030, 160, 2, 310, '00FF00'),
    [0, 'LWPOLYLINE', 90, 2, 10, 0, 20, 0, 42, 0.5, 10, 4, 20, 0, 1001, 'APP', 1040, 9],
    [0, 'SPLINE', 71, 2, ...points(10, [0, 0], [1, 2], [3, 0])],
    insert('Hole', 10, 5, 20, 5, 70, 2, 44, 10),
  ),
  section('OBJECTS', [0, 'DICTIONARY', 5, 'C']),
);
const TEXT = textOf(SAMPLE);

const utf8 = (text: string) => new TextEncoder().encode(text);
const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const withCodes = (write: (code: string) => string) =>
  ascii(SAMPLE.map((item, at) => (at % 2 ? item : write(String(item)))));

describe('forms of one file', () => {
  it.each<[string, Uint8Array]>([
    ['CRLF', utf8(textOf(SAMPLE, '\r\n'))],
    ['CR', utf8(textOf(SAMPLE, '\r'))],
    ['CR CR LF', utf8(textOf(SAMPLE, '\r\r\n'))],
    ['trailing blanks', utf8(textOf(SAMPLE, ' \t\n'))],
    ['a byte-order mark', utf8(`\ufeff${TEXT}`)],
    ['UTF-16LE', utf16(`\ufeff${textOf(SAMPLE, '\r\n')}`)],
    ['UTF-16BE', utf16(`\ufeff${TEXT}`).swap16()],
    ['UTF-16LE without a mark', utf16(TEXT)],
    ['UTF-16BE without a mark', utf16(TEXT).swap16()],
    ['padded codes', withCodes((code) => code.padStart(3))],
    ['codes with leading zeros', withCodes((code) => code.padStart(3, '0'))],
    ['comments everywhere', withCodes((code) => `999\n0\n${code}`)],
    ['a long opening comment', utf8('999\nAll rights reserved\n'.repeat(500) + TEXT)],
    ['blank lines at both ends', utf8(`\n \r\n\n${TEXT}\n\n\n`)],
    ['no EOF', ascii(SAMPLE.slice(0, -2))],
    ['no EOF, then Ctrl-Z', utf8(`${textOf(SAMPLE.slice(0, -2))}\x1a`)],
    ['no last line end, then NULs', utf8(`${TEXT.trimEnd()}\0\0\0`)],
    ['junk after EOF', utf8(`${TEXT}junk\n${textOf(entities(line(9)))}`)],
    ['no ENDSEC', utf8(TEXT.replaceAll('0\nENDSEC\n', ''))],
    [
      'keywords in lower case',
      utf8(TEXT.replace(/^(SECTION|ENTITIES|LINE|ENDSEC|EOF)$/gm, (word) => word.toLowerCase())),
    ],
    ['decimal commas', utf8(TEXT.replaceAll('.', ','))],
    ['binary R12', binary(SAMPLE, 1)],
    ['binary R13', binary(SAMPLE, 2)],
    ['binary R12 after a comment', binary([999, 'hello', ...SAMPLE], 1)],
    ['binary R13 after a comment', binary([999, 'hello', ...SAMPLE], 2)],
  ])('reads the same with %s', async (_, bytes) => {
    const [plain, variant] = [await open(SAMPLE), await open(bytes)];
    expect(variant.layers).toEqual(['Größe 图', '0', '0', '0', '0']);
    expect(variant.drawing.equals(plain.drawing)).toBe(true);
    expect(variant.warnings).toEqual([]);
  });
});

describe('tags', () => {
  it('reads each number as the nearest double', async () => {
    const digits = fc.stringMatching(/^[+-]?\d{1,18}\.\d{0,24}([eE][+-]?[0-7]?\d)?$/);
    const doubles = fc.double({ min: -1e100, max: 1e100, noNaN: true }).map(String);
    await fc.assert(
      fc.asyncProperty(fc.array(fc.oneof(digits, doubles), { minLength: 20, maxLength: 20 }), async (texts) => {
        const { curves } = await openEntities(...texts.map((text) => line(text)));
        expect(curves.map((curve) => curve.point(1).x + 0)).toEqual(texts.map((text) => Number(text) + 0));
      }),
    );
  });

  it.each(['', '-', '.', '0x10', 'Infinity', '1.#INF', '1.2.3', '1 2'])('takes %j for no number', async (text) => {
    expect((await openEntities(line(text))).warnings[0].message).toContain('group 11 is not a finite number');
  });

  it.each([
    ['an application group', [102, '{APP', 10, 7, 20, 7, 102, '}', 10, 2, 20, 0]],
    ['an application group that never closes', [102, '{ACAD_REACTORS', 330, '1F', 10, 2, 20, 0]],
    ['an embedded object', [10, 2, 20, 0, 101, 'Embedded Object', 10, 7, 20, 7, 70, 1]],
    ['extended data', [10, 2, 20, 0, 1001, 'APP', 10, 7, 20, 7]],
  ])('is not misled by %s', async (_, tags) => {
    expect((await openEntities([0, 'LWPOLYLINE', 10, 0, 20, 0, ...tags])).length).toBe(2);
  });

  it('loses only the entity from which a line is missing', async () => {
    const victim = [0, 'LINE', 8, 'A', 10, 1.5, 20, 0, 11, 50, 21, 0];
    for (let lost = 2; lost < victim.length; lost++) {
      const { length, warnings } = await openEntities(line(1), victim.toSpliced(lost, 1), line(2));
      expect(length).toBe(3);
      expect(warnings).toEqual([{ message: expect.stringContaining('its lines do not pair up'), count: 1 }]);
    }
  });

  it.each(['SEQEND', 'TEXT'])('warns when an entity is lost to damage after %s', async (type) => {
    const { warnings } = await openEntities([0, type], line(1).slice(1), line(2));
    expect(warnings).toEqual([{ message: expect.stringMatching(/group codes? and value/), count: 1 }]);
  });

  it('finds its step again after a line break in a text', async () => {
    const { length, warnings } = await open(file(header(9, '$PROJECTNAME', 1, 'two\nlines'), entities(line(2))));
    expect(length).toBe(2);
    expect(warnings[0].message).toContain('skipped in the section "HEADER"');
  });
});

describe('a damaged file', () => {
  it.each([
    ['ASCII', ascii(SAMPLE)],
    ['binary R12', binary(SAMPLE, 1)],
    ['binary R13', binary(SAMPLE, 2)],
  ])('is truncated wherever %s is cut before the end of its entities', async (_, bytes) => {
    const text = Buffer.from(bytes).toString('latin1');
    const end = text.indexOf('ENDSEC', text.indexOf('ENTITIES')) + 'ENDSEC'.length;
    const { length } = await open(bytes);
    for (let size = 1; size < end; size++) {
      const error = await rejectionOf(open(bytes.subarray(0, size), { fileName: 'cut.DXF' }));
      expect(error).toMatchObject({ code: 'corrupt', message: expect.stringContaining('truncated') });
    }
    for (let size = end + 1; size < bytes.length; size++)
      expect((await open(bytes.subarray(0, size))).length).toBe(length);
  });

  it('warns of a cut in a later section, unless blocks were lost', async () => {
    const { warnings } = await open(SAMPLE.slice(0, -5));
    expect(warnings).toEqual([{ message: expect.stringContaining('truncated after its ENTITIES'), count: 1 }]);
    const cutBlocks = [...entities(insert('A')), ...blocks(block('A', line(1))).slice(0, -6)];
    expect((await rejectionOf(open(cutBlocks))).message).toContain('truncated: it ends in the section "BLOCKS"');
  });

  it('warns if a whole file has no ENTITIES section', async () => {
    expect((await open(file(header()))).warnings).toEqual([{ message: 'The file has no ENTITIES section', count: 1 }]);
  });

  it.each(['Dear customer,\n', '1\n2\n3\n', '0\nLINE\n', '0,0\n1,1\n', '0\n0\n0\n'])('is not DXF: %j', async (text) => {
    expect(detectFormat(utf8(text), { registry })).toBeUndefined();
    const error = await rejectionOf(open(utf8(text), { fileName: 'part.dxf' }));
    expect(error).toMatchObject({ code: 'corrupt', message: expect.stringContaining('not a DXF file') });
  });

  it('is named if it is a DWG file', async () => {
    expect((await rejectionOf(open(utf8('AC1027\0\0\0\0\0'), { fileName: 'part.dxf' }))).message).toContain('DWG');
  });

  it('opens or gives a GrafportError, whatever bytes are changed', async () => {
    const forms = fc.constantFrom(ascii(SAMPLE), binary(SAMPLE, 2));
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 6 });
    await fc.assert(
      fc.asyncProperty(forms, edits, async (original, changes) => {
        const bytes = Uint8Array.from(original);
        for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
        const outcome = await open(bytes).catch((error: unknown) => error);
        if (outcome instanceof Error) expect(outcome).toBeInstanceOf(GrafportError);
        else expect(outcome).toHaveProperty('drawing');
      }),
      { numRuns: 500 },
    );
  });
});
