import { applySteps, Bitmap, Group, ImageGraphic, Line, read, Rect, Shape, write } from 'grafport';
import { describe, expect, it } from 'vitest';
import { drawingOf, job, LASER } from './jobs.js';
import { lengthOf } from './moves.js';

async function svgOf(body: string) {
  const text = `<svg xmlns="http://www.w3.org/2000/svg" width="100mm" height="100mm" viewBox="0 0 100 100" fill="none">${body}</svg>`;
  return (await read(new TextEncoder().encode(text))).value;
}

async function cut(body: string, options = {}) {
  const { cuts, warnings, notes } = await job(await svgOf(body), { ...LASER, ...options });
  const length = cuts.reduce((sum, move) => sum + lengthOf(move), 0);
  return { length, warnings, joining: notes.find(({ topic }) => topic === 'join')?.lines };
}

const HOLE = '<circle cx="30" cy="30" r="5" stroke="red"/>';
const GAPPED = '<path d="M10 10H70V50H10V10.05" stroke="red"/>';

describe('a join that nobody asked for', () => {
  it('says nothing of a drawing without line work', async () => {
    expect((await cut('')).joining).toBeUndefined();
  });

  it('lists only the ends that nearly meet', async () => {
    const strokes = '<path d="M20 20h30M20 20.3h30M20 40h1m.5 0h1" stroke="red"/>';
    expect((await cut(strokes + GAPPED)).joining).toEqual([
      'Joined into 0 closed paths and 5 open paths',
      'Open ends at (10, 90) and (10, 89.95) mm nearly meet',
      'A larger --join closes such gaps',
    ]);
    expect((await cut(strokes + GAPPED, { join: 0.01 })).joining).toHaveLength(6);
  });

  it('is as brief before a kerf', async () => {
    const { notes } = await applySteps(await svgOf(`${HOLE}<path d="M0 0h9" stroke="red"/>`), [{ kerf: 1 }]);
    expect(notes[0].lines).toEqual(['Joined into 1 closed path and 1 open path']);
  });
});

describe('a kerf', () => {
  it('warns where holes lose their outline', async () => {
    expect((await cut(GAPPED + HOLE, { kerf: 1 })).warnings).toEqual([expect.stringMatching(/is open.*\(10, 90\)/)]);
    const dashed = '<rect x="10" y="10" width="60" height="40" stroke="red" stroke-dasharray="8 1"/>';
    expect((await cut(dashed + HOLE, { kerf: 1 })).warnings).toEqual([expect.stringContaining('is dashed')]);
  });

  it('does not warn of a flap or a perforation around a hole in a part', async () => {
    const part = '<rect x="5" y="5" width="80" height="60" stroke="red"/>';
    const perforation = '<circle cx="30" cy="30" r="9" stroke="red" stroke-dasharray="2 2"/>';
    expect((await cut(part + GAPPED + perforation + HOLE, { kerf: 1 })).warnings).toEqual([]);
  });

  it('tells of holes on another layer, and of text', async () => {
    const part = '<g data-layer="outer"><rect x="5" y="5" width="80" height="60" stroke="red"/></g>';
    const rest = `<g data-layer="inner">${HOLE}</g><text y="90" stroke="red">o</text>`;
    const { notes, warnings } = await applySteps(await svgOf(part + rest), [{ kerf: 1 }]);
    expect([warnings, notes.filter(({ topic }) => topic === 'kerf').flatMap(({ lines }) => lines)]).toEqual([
      [],
      [expect.stringContaining('--outline-text'), expect.stringContaining('on layer "inner" lie inside')],
    ]);
  });

  it('warns that fitting to paper scales it', async () => {
    expect((await cut(HOLE, { kerf: 1, paper: 'A4' })).warnings).toEqual([expect.stringContaining('scales its kerf')]);
    const { length, warnings } = await cut(HOLE, { kerf: 1, paper: 'A4', scale: 1 });
    expect([length, warnings]).toEqual([expect.closeTo(11 * Math.PI, 2), []]);
  });

  it('does not take a part for a hole in the backdrop, whatever the output', async () => {
    const drawing = await svgOf('<rect width="100" height="100" fill="#fff"/><path d="M10 10h30v30H10z" fill="red"/>');
    const { bytes } = await write(drawing, 'svg', { options: { kerf: 1 } });
    for (const { value } of [await read(bytes), await applySteps(drawing, [{ kerf: 1 }])]) {
      const lengths = Array.from(value.curves(), ({ curve }) => curve.arcLength());
      expect(lengths).toEqual([expect.closeTo(120 + Math.PI, 4)]);
    }
  });
});

describe('a fill that is trimmed', () => {
  const square = (paint: string) => `<path d="M10 10h20v20H10z" ${paint}/>`;
  const clipped = (body: string) =>
    `<clipPath id="c"><rect width="20" height="20"/></clipPath><g clip-path="url(#c)">${body}</g>`;
  const stroked = square('fill="red" stroke="blue"');

  it('is hatched where it shows, with or without a stroke', async () => {
    const region = '0,0,20,20';
    expect(await cut(clipped(stroked), { hatch: 1 })).toMatchObject({ length: 120, warnings: [] });
    expect(await cut(stroked, { hatch: 1, region })).toMatchObject({ length: 120, warnings: [] });
    expect(await cut(square('fill="red"'), { hatch: 1, region })).toMatchObject({ length: 100, warnings: [] });
  });

  it('still covers lines, and is still welded', async () => {
    const line = '<path d="M0 15h40" stroke="red"/>';
    expect(await cut(line + clipped(stroked), { hideCovered: true })).toMatchObject({ length: 50, warnings: [] });
    const bar = '<path d="M15 10h25v10H15z" fill="red" stroke="blue"/>';
    expect(await cut(bar + clipped(stroked), { weld: true })).toMatchObject({ length: 80, warnings: [] });
  });
});

it('warns of a hatch that runs through a white fill', async () => {
  const [black, white] = ['<path d="M10 10h20v20H10z" fill="#000"/>', '<path d="M15 15h5v5h-5z" fill="#fff"/>'];
  expect((await cut(black + white, { hatch: 1 })).warnings).toEqual([expect.stringContaining('--hide-covered')]);
  expect(await cut(black + white, { hatch: 1, hideCovered: true })).toMatchObject({ length: 375, warnings: [] });
  expect((await cut(white + black, { hatch: 1 })).warnings).toEqual([]);
});

it('misses no hatch where a fill is all covered', async () => {
  const body = '<path d="M15 15h5v5h-5z" fill="red"/><path d="M10 10h20v20H10z" fill="#000"/>';
  expect(await cut(body, { hatch: 1, hideCovered: true })).toMatchObject({ length: 400, warnings: [] });
});

it('cuts and welds shapes whose stroke is painted first like any others', async () => {
  const body =
    '<g fill="red" stroke="blue" paint-order="stroke"><path d="M0 0h20v20H0z"/><path d="M10 0h20v20H10z" transform="translate(5)"/></g>';
  expect(await cut(body)).toMatchObject({ length: 160, warnings: [] });
  expect(await cut(body, { weld: true })).toMatchObject({ length: 110, warnings: [] });
});

it('engraves only the part of an image that lies in the region', async () => {
  const bitmap = new Bitmap({ width: 20, height: 20 });
  bitmap.fill('black');
  const drawing = drawingOf([new Group([new ImageGraphic(bitmap)]).translateBy([10, 0])]);
  const { cuts } = await job(drawing, { ...LASER, region: '0,0,15,8' });
  expect(cuts.map(lengthOf)).toEqual(Array(8).fill(5));
});

it('names the clip that cannot be applied', async () => {
  const clip = new Shape(new Rect(0, 0, 1e200, 1e200)).rotateBy(30);
  const drawing = drawingOf([new Group([new Shape(new Line([-5, 0], [5, 1]))], { clip })]);
  await expect(job(drawing, LASER)).rejects.toThrow(/a clip cannot be applied.*An area must be/);
});
