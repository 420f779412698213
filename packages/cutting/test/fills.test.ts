import { Curve, Ellipse, Group, Loop, Rect, Shape, Transform } from 'grafport';
import { describe, expect, it } from 'vitest';
import { circle, drawingOf, dxfJob, job, line, svgOf } from './jobs.js';

const square = (x, y, side, bundle) => new Shape(new Rect(x, y, x + side, y + side), bundle);
const black = { fill: 'black' };

describe('weld', () => {
  it('makes one outline of the fills that overlap on a layer', async () => {
    const other = new Group([square(2, 2, 10, black)], { layer: 'other' });
    const moved = new Group([square(0, 0, 5, black)], { transform: Transform.fromAffine([2, 0, 0, 2, 5, 5]) });
    const { paths, warnings } = await job(drawingOf([square(0, 0, 10, black), moved, other, square(50, 0, 5, black)]), {
      weld: true,
    });
    expect(paths.map(({ length }) => Math.round(length * 1e9) / 1e9)).toEqual([60, 40, 20]);
    expect(warnings).toEqual([]);
  });

  it('keeps the holes of a fill on the way to a DXF that is joined', async () => {
    const svg = await svgOf(
      '<path fill-rule="evenodd" d="M10 10h30v30h-30zM15 15h10v10h-10z"/><rect x="35" y="10" width="15" height="30"/>',
    );
    const { paths, length } = await dxfJob(svg, { weld: true, join: 0.01 });
    expect(paths).toHaveLength(2);
    expect(length).toBeCloseTo(140 + 40, 6);
  });

  it('warns where colours are lost, and only there', async () => {
    const apart = [circle(0, 0, 10, black), circle(9, 9, 1, { fill: 'red' })];
    expect((await job(drawingOf(apart), { weld: true })).warnings).toEqual([]);
    const { paths, warnings } = await job(drawingOf([circle(0, 0, 10, black), circle(0, 0, 1, { fill: 'white' })]), {
      weld: true,
    });
    expect(paths).toHaveLength(1);
    expect(warnings).toEqual(['Fills of different colours are welded into one, at (0, 0) mm']);
  });

  it('keeps straight strokes, which SVG fills by default', async () => {
    const svg = await svgOf(
      '<path d="M0 5h20h20" stroke="red"/><path d="M0 0h10v10h-10zM0 8h30" stroke="red"/><path d="M5 0h10v10h-10z"/>',
    );
    expect((await job(svg, { weld: true })).length).toBeCloseTo(40 + 30 + 50, 6);
  });

  it('warns if there is no fill', async () => {
    expect((await job(drawingOf([circle(0, 0, 1)]), { weld: true })).warnings).toEqual([
      expect.stringContaining('no filled shape'),
    ]);
  });
});

describe('outlineText', () => {
  it('welds the letters of a text, and leaves a dimension’s alone', async () => {
    const text = new Group([square(0, 0, 10, black), square(5, 0, 10, black)], { role: 'text' });
    const drawing = drawingOf([
      new Group([text.translateBy([1, 0])], { layer: 'names' }),
      new Group([text], { role: 'annotation' }),
    ]);
    const { paths, value } = await job(drawing, { outlineText: true });
    expect(paths.map(({ layer, length, bounds }) => [layer, length, bounds.left])).toEqual([['names', 50, 1]]);
    expect(value.hitTest([0.5, 5])).toBe(true);
  });

  it('gives the paths that the same text has with a stroke', async () => {
    const [filled, stroked] = await Promise.all(
      ['', 'fill="none" stroke="red"'].map((look) => svgOf(`<text x="10" y="50" font-size="30" ${look}>Bo</text>`)),
    );
    const { value, warnings } = await dxfJob(filled, { outlineText: true, join: 0.01 });
    // A DXF holds an outline of lines and splines as a chain of entities.
    const { paths, length } = await job(value, { join: 1e-9 });
    expect(paths.map(({ closed }) => closed)).toEqual([true, true, true, true, true]);
    expect(length).toBeCloseTo((await job(stroked)).length, 4);
    expect(warnings).toEqual([]);
  });
});

describe('hideCovered', () => {
  const across = line([-20, 0], [20, 0]);
  const lengthUnder = async (cover) =>
    (await job(drawingOf([across, new Group([cover], { layer: 'cover' })]), { hideCovered: true })).paths
      .filter(({ layer }) => layer !== 'cover')
      .reduce((total, { length }) => total + length, 0);

  it('cuts away what lies under an opaque fill, but not under its hole', async () => {
    const ring = new Loop(
      [10, 4].map((radius) => Curve.arc(new Ellipse([0, 0], radius), 0, 360)),
      'even-odd',
    );
    expect(await lengthUnder(new Shape(ring, black))).toBeCloseTo(28, 9);
  });

  it('keeps what shows through, and what is in front', async () => {
    expect(await lengthUnder(circle(0, 0, 10, { fill: 'rgba(0,0,0,0.5)' }))).toBe(40);
    expect(await lengthUnder(new Group([circle(0, 0, 10, black)], { bundle: { opacity: 0.5 } }))).toBe(40);
    expect(await lengthUnder(circle(0, 0, 10))).toBe(40);
    expect((await job(drawingOf([circle(0, 0, 10, black), across]), { hideCovered: true })).paths[1].length).toBe(40);
  });

  it('counts only the part of a fill that its clip shows', async () => {
    expect(await lengthUnder(new Group([circle(0, 0, 10, black)], { clip: new Rect(3, -20, 30, 20) }))).toBeCloseTo(
      33,
      9,
    );
  });

  it('keeps the outline that a hatch fills, and drops one that a shape draws again', async () => {
    const hatched = drawingOf([square(0, 0, 10), new Group([square(0, 0, 10, black)], { role: 'hatch' })]);
    expect((await job(hatched, { hideCovered: true })).length).toBe(40);
    const both = { fill: 'white', pen: {} };
    expect(
      (await job(drawingOf([square(0, 0, 10, both), square(10, 0, 10, both)]), { hideCovered: true })).length,
    ).toBeCloseTo(70, 9);
  });

  it('clears the hatch under a fill', async () => {
    const svg = await svgOf(
      '<rect x="10" y="10" width="20" height="20"/><rect x="20" y="10" width="20" height="10" fill="white"/>',
    );
    expect((await dxfJob(svg, { hideCovered: true, hatch: 1, join: 0.01 })).length).toBeCloseTo(300, 6);
  });
});

describe('hatch', () => {
  it('runs back and forth, around holes', async () => {
    const svg = await svgOf('<path fill-rule="evenodd" d="M10 10h30v30h-30zM15 15h10v10h-10z"/>');
    const { paths, length } = await job(svg, { hatch: 1 });
    expect(length).toBeCloseTo(800, 6);
    expect(paths.slice(0, 3).map(({ start, end }) => Math.sign(end.x - start.x))).toEqual([1, -1, 1]);
    expect((await dxfJob(svg, { hatch: 1, join: 0.01 })).length).toBeCloseTo(800, 6);
  });

  it('keeps an outline that has a pen, and turns anticlockwise on paper', async () => {
    for (const [yAxis, slope] of [
      ['up', 1],
      ['down', -1],
    ]) {
      const { paths } = await job(drawingOf([square(0, 0, 10, { fill: 'red', pen: {} })], { yAxis }), {
        hatch: 2,
        hatchAngle: 45,
      });
      const { start, end, style } = paths[0];
      expect((end.y - start.y) / (end.x - start.x)).toBeCloseTo(slope, 9);
      expect(style.pen.paint).toMatchObject({ r: 1, g: 0 });
      expect(paths.at(-1)).toMatchObject({ closed: true, length: 40 });
    }
  });

  it('fills only what a clip shows', async () => {
    const svg = await svgOf(
      '<clipPath id="c"><rect width="20" height="20"/></clipPath><rect x="10" y="10" width="30" height="30" clip-path="url(#c)"/>',
    );
    expect((await dxfJob(svg, { hatch: 1, join: 0.01 })).length).toBeCloseTo(100, 6);
  });

  it('says what it loses, and refuses too many lines', async () => {
    const thin = drawingOf([new Shape(new Rect(0, 0, 10, 0.1), black)]);
    expect((await job(thin, { hatch: 1 })).warnings).toEqual([expect.stringContaining('smaller --hatch')]);
    await expect(job(thin, { hatch: 1e-12 })).rejects.toMatchObject({ code: 'limit' });
  });
});

describe('splitDashes', () => {
  const spans = ({ paths }) => paths.map(({ start, end }) => [start.x, end.x].map((x) => Number(x.toFixed(6))));

  it('makes a solid path of each dash', async () => {
    const svg = await svgOf('<path d="M0 50H100" stroke="red" stroke-dasharray="6 4"/>');
    const result = await dxfJob(svg, { splitDashes: true, join: 0.01 });
    expect(spans(result)).toEqual(Array.from({ length: 10 }, (_, at) => [10 * at, 10 * at + 6]));
    expect(result.paths[0].style.pen.dash).toEqual([]);
    expect(result.warnings).toEqual([]);
  });

  it('follows the offset, and stretches only a pen that scales', async () => {
    const stretched = (pen) =>
      drawingOf([new Group([line([0, 0], [5, 0], { pen })], { transform: Transform.fromAffine([2, 0, 0, 7, 0, 0]) })]);
    expect(spans(await job(stretched({ dash: [2, 1], dashOffset: 1 }), { splitDashes: true }))).toEqual([
      [0, 2],
      [4, 8],
    ]);
    expect(spans(await job(stretched({ dash: [4, 2], scales: false }), { splitDashes: true }))).toEqual([
      [0, 4],
      [6, 10],
    ]);
  });

  it('keeps a dash over the seam whole, and dots that have caps', async () => {
    const { paths } = await job(drawingOf([square(0, 0, 10, { pen: { dash: [6, 4], dashOffset: 3 } })]), {
      splitDashes: true,
    });
    expect(paths.map(({ length }) => Number(length.toFixed(6)))).toEqual([6, 6, 6, 6]);
    const dotted = (cap) =>
      job(drawingOf([line([0, 0], [5, 0], { pen: { dash: [0, 2], cap } })]), { splitDashes: true });
    expect(spans(await dotted('round'))).toEqual([
      [0, 0],
      [2, 2],
      [4, 4],
    ]);
    expect(spans(await dotted('butt'))).toEqual([]);
  });

  it('refuses billions of dashes', async () => {
    await expect(
      job(drawingOf([line([0, 0], [1e6, 0], { pen: { dash: [1e-4] } })]), { splitDashes: true }),
    ).rejects.toMatchObject({ code: 'limit' });
  });
});
