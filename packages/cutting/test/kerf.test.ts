import fc from 'fast-check';
import { applySteps, Curve, Curve3, Ellipse, Group, Loop, Polygon, Rect, Shape, Shape3, Transform } from 'grafport';
import { describe, expect, it } from 'vitest';
import { circle, drawingOf, dxfJob, job, line, svgOf } from './jobs.js';

const widths = (paths) => paths.map(({ bounds }) => Number(bounds.width.toFixed(9)));

describe('kerf', () => {
  it('moves outlines out and holes in, to any depth, in any order and direction', () =>
    fc.assert(
      fc.asyncProperty(
        fc.shuffledSubarray([1, 2, 3, 4, 5, 6, 7], { minLength: 1 }),
        fc.infiniteStream(fc.boolean()),
        async (radii, turns) => {
          const rings = radii.map((radius) => Curve.arc(new Ellipse([3, 4], radius), 0, 360));
          const shapes = rings.map((ring) => new Shape(turns.next().value ? ring.reverseDirection() : ring));
          const { paths, warnings } = await job(drawingOf(shapes), { kerf: 0.2 });
          const depthOf = (radius) => radii.filter((other) => other > radius).length;
          expect(widths(paths)).toEqual(radii.map((radius) => 2 * radius + (depthOf(radius) % 2 ? -0.2 : 0.2)));
          expect(warnings).toEqual([]);
        },
      ),
      { numRuns: 30 },
    ));

  it('joins loose pieces first, in blocks too, and rounds the corners', async () => {
    const corners = [[0, 0], [20, 0], [20, 10.001], [0, 10]]; // prettier-ignore
    const block = new Group(corners.map((from, at) => line(from, corners[(at + 1) % 4])));
    const { paths } = await job(drawingOf([block, block.transformBy(Transform.fromAffine([-2, 0, 0, 2, 100, 0]))]), {
      kerf: 1,
    });
    expect(paths.map(({ closed }) => closed)).toEqual([true, true]);
    expect(paths[0].length).toBeCloseTo(60.001 + Math.PI, 6);
    expect(paths[1].length).toBeCloseTo(120.002 + Math.PI, 6);
  });

  it('nests each layer by itself, and not by bounds', async () => {
    const ell = new Shape(new Polygon([[0, 0], [40, 0], [40, 10], [10, 10], [10, 40], [0, 40]])); // prettier-ignore
    const drawing = drawingOf([
      ell,
      circle(25, 25, 3),
      circle(5, 20, 3),
      new Group([circle(20, 5, 3)], { layer: 'other' }),
    ]);
    expect(widths((await job(drawing, { kerf: 1 })).paths)).toEqual([41, 7, 5, 7]);
  });

  it('takes a hole that all but touches the outline for a hole', async () => {
    const { paths } = await job(drawingOf([circle(0, 0, 100), circle(69.295, 69.295, 2)]), { kerf: 0.2 });
    expect(widths(paths)).toEqual([200.2, 3.8]);
  });

  it('leaves open paths, with a note', async () => {
    const { paths, notes, warnings } = await job(drawingOf([circle(0, 0, 10), line([-1, 0], [1, 0])]), { kerf: 1 });
    expect(widths(paths)).toEqual([21, 2]);
    expect(notes.find(({ topic }) => topic === 'kerf').lines).toEqual(['No kerf for 1 open path']);
    expect(warnings).toEqual([]);
    expect((await job(drawingOf([line([0, 0], [1, 0])]), { kerf: 1 })).warnings).toEqual([
      expect.stringContaining('no path is closed'),
    ]);
  });

  it('takes a straight stroke for no hole, though it is filled or closed', async () => {
    const svg = await svgOf(
      '<rect width="50" height="50"/><path d="M5 5h10h10" stroke="red"/><path d="M5 9h10z" stroke="red"/>',
    );
    const { paths, warnings } = await job(svg, { kerf: 1 });
    expect([widths(paths), warnings]).toEqual([[51, 20, 10], []]);
  });

  it('warns of a hole that vanishes, with its place in the output', async () => {
    const svg = await svgOf(
      '<g fill="none" stroke="red"><rect x="10" y="10" width="50" height="50"/><circle cx="20" cy="30" r="0.1"/></g>',
    );
    const { paths, warnings } = await dxfJob(svg, { kerf: 0.3 });
    expect(paths).toHaveLength(1);
    expect(warnings).toEqual(['A hole is narrower than the kerf, and is not cut, at (20, 70) mm']);
  });

  it('merges parts that are too near, so that neither is cut into', async () => {
    const parts = [new Shape(new Rect(0, 0, 10, 10)), circle(5, 5, 2), new Shape(new Rect(10.5, 0, 20.5, 10))];
    const { paths, warnings } = await job(drawingOf(parts), { kerf: 1 });
    expect(widths(paths).sort()).toEqual([21.5, 3]);
    expect(warnings).toEqual(['Parts are less than the kerf apart, and merge, at (10.25, 5) mm']);
  });

  it('merges an island with the part in whose hole it lies', async () => {
    const { paths, warnings } = await job(drawingOf([circle(0, 0, 20), circle(0, 0, 10), circle(0, 0, 9.8)]), {
      kerf: 1,
    });
    expect(widths(paths)).toEqual([41]);
    expect(warnings).toEqual([expect.stringContaining('merge')]);
  });

  it('warns of a slit that the tool cannot enter, but not of inner corners', async () => {
    const slit = [[0, 0], [30, 0], [30, 20], [15.1, 20], [15.1, 10], [14.9, 10], [14.9, 20], [0, 20]]; // prettier-ignore
    const { warnings } = await job(drawingOf([new Shape(new Polygon(slit))]), { kerf: 0.5 });
    expect(warnings).toEqual([
      expect.stringMatching(/^A gap is narrower than the kerf, and is not cut, at \(15, 1[45]/),
    ]);
    const teeth = Array.from({ length: 200 }, (_, at) => [2 * ((at + 1) >> 1), at % 4 < 2 ? 0 : 2]);
    expect(
      (await job(drawingOf([new Shape(new Polygon([...teeth, [200, -5], [0, -5]]))]), { kerf: 0.5 })).warnings,
    ).toEqual([]);
  });

  it('keeps a fill with its holes', async () => {
    const ring = new Loop(
      [10, 5].map((radius) => Curve.arc(new Ellipse([0, 0], radius), 0, 360)),
      'even-odd',
    );
    const { value } = await applySteps(drawingOf([new Shape(ring, { fill: 'red' }).translateBy([1, 0])]), [
      { kerf: 2 },
    ]);
    expect([4.9, 5.1, 11.9, 12.1].map((x) => value.hitTest([x, 0]))).toEqual([false, true, true, false]);
  });

  it('keeps a level outline at its height, and takes a length with a unit', async () => {
    const raised = new Shape3(Curve3.fromCurve(Curve.arc(new Ellipse([0, 0], 1), 0, 360), 3));
    const { value, paths } = await job(drawingOf([raised], { unit: 'in' }), { kerf: '2.54mm' });
    expect(widths(paths)).toEqual([2.1]);
    expect([...value.curves()][0].curve.point(0).z).toBe(3);
  });

  it('refuses a negative kerf', async () => {
    await expect(job(drawingOf([]), { kerf: -1 })).rejects.toThrow(/kerf/);
  });
});
