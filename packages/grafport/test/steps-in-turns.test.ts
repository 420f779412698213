import { applySteps, Curve, Drawing, Ellipse, Group, Rect, Shape } from 'grafport';
import { afterEach, describe, expect, it, vi } from 'vitest';

const grid = (count: number, make: (x: number, y: number) => Shape | Group) =>
  Array.from({ length: count }, (_, at) => make(4 * (at % 20), 4 * Math.floor(at / 20)));
const ink = { fill: 'black', pen: { paint: 'red', width: 0.1, dash: [1, 1], scales: false } };

/** Overlapping discs, letters and loose squares. */
const job = () =>
  new Drawing({
    unit: 'mm',
    layers: [{ name: 'cut' }],
    root: new Group(
      [
        ...grid(200, (x, y) => new Shape(new Ellipse([x, y], 2.5), ink)),
        ...grid(100, (x, y) => new Group([new Shape(new Rect(x, y + 50, x + 2, y + 52), ink)], { role: 'text' })),
        ...grid(100, (x, y) => new Shape(Curve.bezier([x, y + 80], [x + 1, y + 82], [x + 4, y + 80]))),
      ],
      { layer: 'cut' },
    ),
  });

const OPTIONS = [
  { layers: 'cut' },
  { colors: 'red' },
  { colorLayers: true },
  { region: '0,0,30,90' },
  { scale: 2 },
  { origin: 'center' },
  { outlineText: true },
  { weld: true },
  { hideCovered: true },
  { join: 0.01 },
  { splitDashes: true },
  { hatch: 1 },
  { kerf: 0.1 },
  { tabs: 1 },
  { arcs: 0.01 },
  { sort: true },
  { monochrome: true },
  { paper: 'A4' },
  { paper: 'A6', tile: true },
];

/** With this clock, a turn is due at every yield. */
function hurry(): void {
  let now = 0;
  vi.spyOn(Date, 'now').mockImplementation(() => (now += 100));
}
afterEach(() => vi.restoreAllMocks());

describe.each(OPTIONS)('the step for %o', (options) => {
  it('reports progress as it goes, and stops where it is aborted', async () => {
    hurry();
    const shares: number[] = [];
    await applySteps(job(), [options], { onProgress: (share) => shares.push(share) });
    const gaps = shares.slice(1).map((share, at) => share - shares[at]);
    expect(shares.length).toBeGreaterThan(8);
    expect(Math.max(...gaps)).toBeLessThan(0.35);

    const controller = new AbortController();
    const later: number[] = [];
    const onProgress = (share: number) => {
      if (controller.signal.aborted) later.push(share);
      else if (share > 0.4) controller.abort();
    };
    const running = applySteps(job(), [options], { onProgress, signal: controller.signal });
    await expect(running).rejects.toMatchObject({ name: 'AbortError' });
    expect(later).toEqual([]);
  });

  it('gives the same while another job runs between its turns', async () => {
    const drawings = [job(), job().with({ root: job().root.rotateBy(1) })];
    const alone = [await applySteps(drawings[0], [options]), await applySteps(drawings[1], [options])];
    hurry();
    const together = await Promise.all(drawings.map((drawing) => applySteps(drawing, [options])));
    expect(together.map(({ value }, at) => value.equals(alone[at].value))).toEqual([true, true]);
  });
});

describe('joining a perforated sheet', () => {
  const hole = new Group([new Shape(new Ellipse([0, 0], 0.3))]);
  const copies = (part: Group, x: number, y: number) =>
    new Group(Array.from({ length: 320 }, (_, at) => new Group([part]).translateBy([at * x, at * y])));
  const holes = copies(copies(hole, 1, 0), 0, 1);
  const corners = [[-1, -1], [321, -1], [321, 321], [-1, 321]] as const; // prettier-ignore
  const edges = corners.map((corner, at) => new Shape(Curve.bezier(corner, corners[(at + 1) % 4])));
  async function join(...graphics: (Shape | Group)[]) {
    const drawing = new Drawing({ unit: 'mm', root: new Group([...graphics, ...edges]) });
    const { value, notes } = await applySteps(drawing, [{ join: 0.01 }]);
    return { value, counts: notes[0].data };
  }

  it('leaves the holes as shared blocks, also where two arrays are staggered or one is turned', async () => {
    const { value, counts } = await join(holes, holes.translateBy([0.5, 0.5]), holes.rotateBy(90).translateBy([-5, 0]));
    expect(counts).toMatchObject({ closed: 3 * 320 ** 2 + 1, open: 0, duplicates: 0 });
    expect(value.root.children[0]).toBe(holes);
  });

  it('still drops a copy of one of the holes', async () => {
    const { value, counts } = await join(holes, new Shape(new Ellipse([7, 9], 0.3)));
    expect(counts).toMatchObject({ closed: 320 ** 2 + 1, duplicates: 1 });
    expect(value.itemCount).toBe(320 ** 2 + 1);
  }, 60_000);
});
