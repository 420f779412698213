import { Drawing, Ellipse, Group, Line, read, Rect, Shape, write, type Graphic } from 'grafport';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';

const FORMATS = [
  ['svg'],
  ['svgz'],
  ['pdf'],
  ['dxf'],
  ['dxf', { dxfVersion: 'r12' }],
  ['graf'],
  ['gcode', { machine: 'laser', feed: 600, power: 100 }],
] as const;

const drawingOf = (root: Graphic) => new Drawing({ root, unit: 'mm', yAxis: 'up' });
const textOf = async (root: Graphic) => new TextDecoder().decode((await write(drawingOf(root), 'svg')).bytes);

/** Lines and circles that lie apart, on two layers in turn. */
function parts(count: number, size = 1): Group {
  const children = Array.from({ length: count }, (_, at) => {
    const [x, y] = [10 * (at % 50), 10 * Math.floor(at / 50)];
    const geometry = at % 2 === 0 ? new Line([x, y], [x + size, y + size]) : new Ellipse([x, y], size);
    return new Group([new Shape(geometry, { pen: { paint: at % 2 === 0 ? 'red' : 'blue' } })], { layer: `L${at % 2}` });
  });
  return new Group(children);
}

describe('where every pause is a turn', () => {
  beforeEach(() => {
    let now = 0;
    vi.spyOn(Date, 'now').mockImplementation(() => (now += 1000));
  });
  afterEach(() => void vi.restoreAllMocks());

  const block = parts(1500).with({ name: 'PLAN' });
  const trees = { loose: parts(3000), 'in a block': new Group([block, block.translateBy([600, 0])]) };

  it.each(FORMATS)('%s reports progress, and stops midway', async (format, options = {} as never) => {
    for (const root of Object.values(trees)) {
      const shares: number[] = [];
      await write(drawingOf(root), format, { options, onProgress: (share) => shares.push(share) });
      expect(shares.length).toBeGreaterThan(8);
      const stop = new AbortController();
      let calls = 0;
      const onProgress = () => void (++calls === shares.length - 4 && stop.abort());
      await expect(write(drawingOf(root), format, { options, onProgress, signal: stop.signal })).rejects.toThrow(
        /abort/,
      );
      expect(calls).toBeLessThan(shares.length - 2);
    }
  });

  it.each(FORMATS)('%s writes two drawings at once as it writes each alone', async (format, options = {} as never) => {
    const save = async (size: number) =>
      Buffer.from((await write(drawingOf(parts(600, size)), format, { options })).bytes).toString('hex');
    expect(await Promise.all([save(1), save(2)])).toEqual([await save(1), await save(2)]);
  });

  it('stops reading .graf midway', async () => {
    const { bytes } = await write(drawingOf(trees.loose), 'graf');
    const stop = new AbortController();
    let last = 0;
    const onProgress = (share: number) => void ((last = share) > 0.3 && stop.abort());
    await expect(read(bytes, { onProgress, signal: stop.signal })).rejects.toThrow(/abort/);
    expect(last).toBeLessThan(0.5);
  });
});

describe('an SVG of many pieces', () => {
  it('has a large layer as one group', async () => {
    const lines = parts(3000).children.map((part) => (part as Group).children[0]);
    expect((await textOf(new Group(lines, { layer: 'all' }))).match(/inkscape:label/g)).toHaveLength(1);
  });

  it('keeps the order of shapes that cover each other, and gathers a hidden layer from all over', async () => {
    const square = (at: number) =>
      new Shape(new Rect(0, 0, 10, 10), { fill: `#${`${at}`.padStart(6, '0')}`, pen: null });
    const root = new Group(Array.from({ length: 2100 }, (_, at) => new Group([square(at)], { layer: `L${at % 3}` })));
    const { bytes } = await write(drawingOf(root).with({ layers: [{ name: 'L1', visible: false }] }), 'svg');
    const order = Array.from(new TextDecoder().decode(bytes).matchAll(/fill="#(\d+)"/g), ([, at]) => Number(at));
    const all = root.children.map((_, at) => at);
    expect(order).toEqual([0, ...all.filter((at) => at % 3 === 1), ...all.filter((at) => at > 0 && at % 3 !== 1)]);
  });

  it('paints white paper first if only its last shape blends', async () => {
    const last = new Shape(new Rect(0, 0, 9, 9), { fill: 'red', transferMode: 'difference' });
    const { bytes } = await write(drawingOf(new Group([parts(1000), last])).with({ background: 'white' }), 'svg');
    expect(/fill="([^"]*)"/.exec(new TextDecoder().decode(bytes))?.[1]).toBe('#ffffff');
  });
});
