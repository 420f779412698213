import { rejectionOf } from '@grafport/testing';
import fc from 'fast-check';
import {
  createDefaultRegistry,
  fileFormats,
  formatForFileName,
  Group,
  Line,
  Line3,
  Rect,
  Shape,
  Shape3,
  write,
} from 'grafport';
import { describe, expect, it } from 'vitest';
import { drawingOf, job, LASER, MILL, onLayer, PLOTTER, writeAlone } from './jobs.js';
import { canonOf, hasRs274, interpret, lengthOf, totalLength } from './moves.js';

const square = new Rect(10, 10, 30, 30);
const stroke = new Line([50, 0], [50, 40]);
const sheet = drawingOf([onLayer('Cut', square), onLayer('Mark', stroke)]);
const dot = drawingOf([new Shape(new Line([5, 6], [5, 6]))]);
const body = (text: string) => text.trim().split('\n').slice(2, -1).join('; ');

describe('a laser', () => {
  it('is on for every cut, and off for every travel', async () => {
    const { moves, cuts, warnings } = await job(sheet, { ...LASER, passes: 3 });
    expect(moves.map(({ power }) => power)).toEqual(moves.map(({ isRapid }) => (isRapid ? undefined : 900)));
    expect([totalLength(cuts), warnings]).toEqual([3 * 120, []]);
  });

  it('marks a point', async () => {
    expect(body((await job(dot, LASER)).text)).toBe('M5; G0 X5 Y6; M3 S900; G1 X5 Y6 F600; G4 P0.1; M5');
  });

  it('has its lengths and its time in a note', async () => {
    const { notes } = await job(drawingOf([new Shape(new Line([30, 40], [30, 640]))]), LASER);
    const { data, lines } = notes.find(({ topic }) => topic === 'gcode');
    expect(data).toEqual({ cutLength: 600, travel: 50, seconds: expect.closeTo(61) });
    expect(lines[0]).toContain('Cut length 600 mm, travel 50 mm, time about 1 min 1 s');
  });
});

describe('a mill', () => {
  const depthsOf = async (options: object) => [
    ...new Set((await job(sheet, { ...MILL, ...options })).cuts.map(({ to }) => to.z)),
  ];

  it('goes down in steps to exactly the depth', async () => {
    expect(await depthsOf({})).toEqual([-1, -2, -2.5]);
    expect(await depthsOf({ depth: 0.9, stepDown: 0.3 })).toEqual([-0.3, -0.6, -0.9]);
    expect(await depthsOf({ depth: '1/8in', passes: 2 })).toEqual([-1.587, -3.175]);
    expect((await job(sheet, { ...MILL, passes: 2, stepDown: 1 })).warnings).toEqual([
      expect.stringContaining('more passes'),
    ]);
  });

  it('travels at the safe height, and cuts with the spindle on', async () => {
    const { moves, cuts } = await job(sheet, { ...MILL, safeZ: '1cm', plungeFeed: 50, power: 12000 });
    expect(totalLength(cuts)).toBe(3 * 120);
    for (const move of moves) {
      const { from, to, isRapid, feed, power } = move;
      if (isRapid) expect([to.z, lengthOf(move) > 0 ? from.z : 10]).toEqual([10, 10]);
      else expect([feed, power]).toEqual([to.z < from.z ? 50 : 400, 12000]);
    }
    expect(moves.at(-1).to.z).toBe(10);
  });

  it('drills a point in pecks', async () => {
    expect(body((await job(dot, { ...MILL, depth: 2 })).text)).toBe(
      'G0 Z5; M3 S10000; G4 P3; G0 X5 Y6; G1 Z-1 F200; G0 Z5; G1 Z-2; G0 Z5; M5',
    );
  });
});

describe('a plotter', () => {
  const one = drawingOf([new Shape(stroke)]);

  it('moves its pen between two heights, or by commands', async () => {
    expect(body((await job(one, { ...PLOTTER, penDown: '-1' })).text)).toBe(
      'G0 Z5; G0 X50 Y0; G1 Z-1 F3000; G1 X50 Y40; G0 Z5',
    );
    expect(body((await job(one, { ...PLOTTER, penUp: 'm5', penDown: 'M3S90; G4 P0.2' })).text)).toBe(
      'M5; G0 X50 Y0; M3 S90; G4 P0.2; G1 X50 Y40 F3000; M5',
    );
  });

  it('goes back to its feed after a command has set another', async () => {
    const { cuts } = await job(sheet, { ...PLOTTER, penUp: 'G0 Z1', penDown: 'G1 Z0 F50' });
    expect(new Set(cuts.map(({ feed }) => feed))).toEqual(new Set([3000]));
  });

  it.each(['G91', 'G0 X5', 'M30', 'M02', 'M3 (up)', 'up', 'Z5'])('refuses the command %s', async (penUp) => {
    expect((await rejectionOf(job(one, { ...PLOTTER, penUp, penDown: 'M3' }))).message).toContain('penUp must be');
  });
});

describe('a tab', () => {
  const part = drawingOf([new Shape(square)]);
  const TABS = { tabs: 4, tabWidth: 3 };

  it.each([LASER, PLOTTER])('is a gap for %j', async (machine) => {
    const { cuts, notes, warnings } = await job(part, { ...machine, ...TABS, sort: true, passes: 2 });
    expect(totalLength(cuts)).toBeCloseTo(2 * (80 - 12), 2);
    expect([warnings, notes.filter(({ topic }) => topic === 'annotations')]).toEqual([[], []]);
  });

  it('raises only those passes of a mill that go below its top', async () => {
    const { moves, cuts } = await job(part, { ...MILL, ...TABS, sort: true, depth: 3, tabHeight: 1.5 });
    const lengthAt = (z: number) => totalLength(cuts.filter(({ from, to }) => from.z === z && to.z === z));
    expect([-1, -1.5, -2, -3].map(lengthAt)).toEqual([80, 24, 68, 68].map((length) => expect.closeTo(length, 2)));
    expect(moves.filter((move) => move.isRapid && lengthOf(move) > 0)).toHaveLength(1);
  });
});

describe('options', () => {
  it('may differ by layer, in any letter case', async () => {
    const { cuts } = await job(sheet, { feed: 'CUT=600, 3000', power: { cut: 900, MARK: 0.5 }, passes: 'mark=2' });
    expect(cuts.map(({ feed, power }) => `${feed} ${power}`)).toEqual([
      ...Array(4).fill('600 900'),
      '3000 0.5',
      '3000 0.5',
    ]);
  });

  it.each([
    [{ power: 1 }, 'feed', 'needs feed (--feed)'],
    [{ feed: 1 }, 'power', 'needs power (--power)'],
    [{ feed: 1, machine: 'Mill' }, 'depth', 'needs depth (--depth)'],
    [{ ...LASER, feed: 'cut=600' }, 'feed', 'no value for the layer "Mark"'],
    [{ ...LASER, feed: '600,5' }, undefined, 'one value for each layer'],
    [{ ...LASER, feed: 'cut=0,1' }, undefined, 'feed for the layer "cut"'],
    [{ ...LASER, passes: 1.5 }, undefined, 'passes must be'],
    [{ ...LASER, bed: '400' }, undefined, 'such as 400x300'],
    [{ ...MILL, depth: -3 }, undefined, 'depth must be'],
    [{ ...MILL, safeZ: 0 }, undefined, 'safeZ must be'],
    [{ ...PLOTTER, penDown: 'M3' }, undefined, 'both be commands'],
    [{ ...PLOTTER, penUp: 0 }, undefined, 'must differ'],
  ])('%j are refused', async (options, missingOption, words) => {
    const error = await rejectionOf(job(sheet, options));
    expect([error.missingOption, error.message]).toEqual([missingOption, expect.stringContaining(words)]);
  });

  it.each([
    [{ ...LASER, feed: 'cutt=1,2' }, 'names "cutt", which is no layer; known: "Cut", "Mark"'],
    [{ ...LASER, safeZ: 5 }, '(--safe-z) has no effect on a laser'],
    [{ ...PLOTTER, power: 5 }, '(--power) has no effect on a plotter'],
    [{ ...MILL, tabHeight: 1 }, 'there are no tabs'],
    [{ ...LASER, scanOrder: 'hilbert' }, 'there is no image'],
    [{ ...LASER, dpi: 300 }, '(--dpi) has no effect'],
  ])('%j are a warning', async (options, words) => {
    expect((await job(sheet, options)).warnings).toEqual([expect.stringContaining(words)]);
  });

  it('cannot make a program past the limit', async () => {
    const written = write(sheet, 'gcode', { options: { ...MILL, depth: 1e6, stepDown: 0.001 } });
    expect((await rejectionOf(written)).code).toBe('limit');
  });
});

it('says what it leaves out', async () => {
  const withRole = (role: 'hatch' | 'annotation') => new Group([new Shape(square), new Shape(square)], { role });
  const graphics = [withRole('hatch'), withRole('annotation'), new Shape3(new Line3([0, 0, 0], [3, 4, 12]))];
  const { cuts, warnings, notes } = await job(drawingOf(graphics, { unit: undefined }), LASER);
  expect(totalLength(cuts)).toBe(5);
  expect(warnings).toEqual(['--unit', '--hatch', 'The z'].map((words) => expect.stringContaining(words)));
  expect(notes.find(({ topic }) => topic === 'annotations').data).toEqual({ count: 1 });
});

describe('a layer’s name', () => {
  const NAMES = [
    'a) M3 S1000 (',
    'x\nG0 X9',
    'MSG,hi',
    'LOGOPEN,f',
    '?!~\x18\x85é中',
    '%;',
    'n'.repeat(500),
    '한'.repeat(99),
  ];
  const named = (name: string) => writeAlone(drawingOf([onLayer(name, stroke)]), LASER);

  it('changes no move', async () => {
    const movesFor = async (name: string) => interpret(new TextDecoder().decode(await named(name)));
    const plain = await movesFor('cut');
    const names = fc.oneof(fc.constantFrom(...NAMES), fc.string({ unit: 'binary', minLength: 1 }));
    await fc.assert(fc.asyncProperty(names, async (name) => void expect(await movesFor(name)).toEqual(plain)));
  });

  it.skipIf(!hasRs274).each(NAMES)('is only a comment to LinuxCNC: %#', async (name) => {
    const callsFor = async (layer: string) => canonOf(await named(layer)).replace(/COMMENT\("Layer .*/, '');
    expect(await callsFor(name)).toBe(await callsFor('cut'));
  });
});

it('yields to a plugin’s own G-code', async () => {
  const own = {
    id: 'gcode',
    extensions: ['.nc'],
    holds: 'drawing',
    write: (drawing) => Uint8Array.of(drawing.page.left),
  } as const;
  const registry = createDefaultRegistry().use({
    name: 'own',
    apiVersion: 1,
    setup: (host) => host.add(fileFormats, own),
  });
  expect(formatForFileName('a.nc', { registry })).toBe(own);
  expect((await write(sheet.with({ page: square }), 'gcode', { registry })).bytes).toEqual(Uint8Array.of(10));
});
