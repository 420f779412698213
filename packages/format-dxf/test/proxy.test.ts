import fc from 'fast-check';
import { read } from 'grafport';
import { describe, expect, it } from 'vitest';
import { ascii, binary, entities, file, layer, open, tables } from './build-dxf.js';
import { boxOf, drawnOf } from './drawn.js';
import { sample } from './pictures.js';

const ints = (...values) => Buffer.from(Int32Array.from(values).buffer);
const reals = (...values) => Buffer.from(Float64Array.from(values).buffer);
const wide = (text) => Buffer.from(text.padEnd(2 * Math.ceil((text.length + 1) / 2), '\0'), 'utf16le');
const command = (type, ...data) => Buffer.concat([ints(8 + Buffer.concat(data).length, type), ...data]);
const path = (type, ...corners) =>
  command(type, ints(corners.length), reals(...corners.flatMap(([x, y]) => [x, y, 0])));

function proxy(commands, type = 'AEC_WALL') {
  const bytes = Buffer.concat([ints(0, commands.length), ...commands]);
  const chunks = bytes.toString('hex').match(/.{1,254}/g);
  const tags = [0, type, 62, 5, 160, bytes.length, ...chunks.flatMap((chunk) => [310, chunk])];
  return file(tables(layer('0'), layer('Off', 62, -1)), entities(tags));
}
const drawn = async (...commands) => drawnOf((await open(proxy(commands))).drawing);
const LINE = path(6, [0, 0], [3, 4]);

/** Two vertices and a bulge: the flags, the counts, a whole point, an x that is new and a y that is not, and 1 and 0. */
function packedPolyline() {
  const bitsOf = (bytes) => [...bytes].map((byte) => byte.toString(2).padStart(8, '0')).join('');
  const small = (value) => `01${bitsOf([value])}`;
  const bits = `${small(16)}${small(2)}${small(2)}${bitsOf(reals(0, 1))}11${bitsOf(reals(4))}000110`;
  const bytes = Buffer.from(bits.match(/.{1,8}/g).map((byte) => parseInt(byte.padEnd(8, '0'), 2)));
  return command(33, ints(bytes.length), bytes);
}

describe('proxy graphics', () => {
  it('draw the line of proxy.dxf', async () => {
    const { value, warnings } = await sample('proxy');
    expect(drawnOf(value).map(boxOf)).toContainEqual([10, 30, 90, 30]);
    expect(warnings).toEqual([]);
  });

  it.each([
    ['a circle', command(2, reals(1, 2, 0, 3, 0, 0, -1)), [-2, -1, 4, 5]],
    ['a circle through points', command(3, reals(0, 0, 0, 2, 2, 0, 4, 0, 0)), [0, -2, 4, 2]],
    ['an arc', command(4, reals(0, 0, 0, 2, 0, 0, 1, 0, 1, 0, Math.PI / 2), ints(0)), [-2, 0, 0, 2]],
    ['an arc through points', command(5, reals(0, 0, 0, 2, 2, 0, 4, 0, 0), ints(0)), [0, 0, 4, 2]],
    ['a single point', path(6, [1, 2]), [1, 2, 1, 2]],
    ['a mesh', command(8, ints(2, 2), reals(0, 0, 0, 1, 0, 0, 0, 2, 0, 1, 2, 0)), [0, 0, 1, 2]],
    ['a shell', command(9, ints(3), reals(0, 0, 0, 5, 0, 0, 0, 9, 0), ints(4, 3, 0, 1, 2, 64, 1, 0, 0)), [0, 0, 5, 0]],
    ['a packed polyline', packedPolyline(), [0, -1, 4, 1]],
  ])('draw %s', async (_, figure, box) => {
    expect((await drawn(figure)).map(boxOf)).toEqual([box]);
  });

  it('follow their colours, fills, layers and matrices', async () => {
    const triangle = path(7, [0, 0], [1, 0], [0, 1]);
    const matrix = command(29, reals(2, 0, 0, 10, 0, 2, 0, 0, 0, 0, 2, 0, 0, 0, 0, 1));
    const colored = [command(22, ints(0xc2112233)), command(20, ints(1)), triangle, command(14, ints(1)), triangle];
    const shapes = await drawn(matrix, LINE, command(31), ...colored, command(16, ints(1)), LINE);
    expect(shapes.map((shape) => [boxOf(shape), shape.style.fill?.toCss(), shape.style.pen?.paint.toCss()])).toEqual([
      [[10, 0, 16, 8], undefined, '#0000ff'],
      [[0, 0, 1, 1], '#112233', undefined],
      [[0, 0, 1, 1], undefined, '#ff0000'],
    ]);
  });

  it('set text, also for a table without its block', async () => {
    const place = reals(5, 5, 0, 0, 0, 1, 1, 0, 0);
    const font = [ints(...Array(9).fill(0)), wide('Times New Roman'), wide('times.ttf'), wide('')];
    const text = command(38, place, wide('Tür\n0'), ints(-1, 0), reals(2, 1, 0, 1), ...font);
    const { value, warnings } = await read(ascii(proxy([text], 'ACAD_TABLE')));
    expect([[...value.texts()].map(({ text }) => text), warnings]).toEqual([['Tür 0'], []]);
    expect(value.geometricBounds().height).toBeCloseTo(2, 0);
  });

  it('are read from a binary file, and count against the limits', async () => {
    const tags = proxy(Array(20).fill(LINE));
    expect(drawnOf((await open(binary(tags, 2))).drawing)).toHaveLength(20);
    await expect(open(tags, { limits: { maxItems: 10 } })).rejects.toMatchObject({ code: 'limit' });
  });

  it('keep what comes before damage, with a warning', async () => {
    const { drawing, warnings } = await open(proxy([LINE, command(6, ints(2 ** 30))]));
    expect(drawnOf(drawing)).toHaveLength(1);
    expect(warnings[0].message).toMatch(/Part of the proxy graphics of AEC_WALL/);
  });

  it('never cost the file, whatever their bytes', async () => {
    const value = fc.oneof(fc.integer({ min: -2, max: 4 }).map(ints), fc.double().map(reals), fc.constant(reals(1e99)));
    const any = fc.tuple(fc.integer({ min: 0, max: 40 }), fc.array(value, { maxLength: 30, size: 'max' }));
    const property = fc.asyncProperty(fc.array(any), async (commands) => {
      await open(proxy(commands.map(([type, data]) => command(type, ...data))));
    });
    await fc.assert(property, { seed: 1, numRuns: 200 });
  });
});
