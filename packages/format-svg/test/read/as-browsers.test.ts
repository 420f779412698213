import { rejectionOf } from '@grafport/testing';
import { describe, expect, it } from 'vitest';
import { curvesIn, edgesOf, open, shapesOf, svg } from './reading.js';

const square = (attributes = '') => `<rect width="10" height="10" ${attributes}/>`;
const drawingOf = async (body: string) => (await open(svg(body))).drawing;
const warningsOf = async (body: string) => (await open(svg(body))).warnings.map(({ message }) => message);

describe('a clip path', () => {
  const clip = '<clipPath id="c"><rect width="4" height="4"/></clipPath>';
  const viewport = 'x="30" width="100" height="100" viewBox="0 0 10 10" clip-path="url(#c)"';

  it.each([`<svg ${viewport}>${square()}</svg>`, `<symbol id="s" ${viewport}>${square()}</symbol><use href="#s"/>`])(
    'lies within the view box of %s',
    async (body) => {
      const { left, top, right, bottom } = (await drawingOf(clip + body)).looseFitBounds();
      expect([left, top, right, bottom]).toEqual([30, 0, 70, 40]);
    },
  );

  it.each([
    ['clip-path="url(#c) x"', 10],
    ['clip-path="url(#c)" style="clip-path:x"', 4],
  ])('in error does not count: %s', async (attributes, right) => {
    expect((await drawingOf(clip + square(attributes))).looseFitBounds().right).toBe(right);
  });
});

describe('transforms', () => {
  it.each(['TRANSLATE(30)', 'translate(30px)', 'translateX(30)'])('take %s in CSS only', async (text) => {
    expect(edgesOf(await drawingOf(square(`transform="${text}"`)))[0]).toBe(0);
    expect(edgesOf(await drawingOf(square(`style="transform:${text}"`)))[0]).toBe(30);
  });

  it('take the flat part of CSS’s functions of space', async () => {
    const body = square('style="transform:translate3d(30px,5px,0) rotateZ(90deg)"');
    expect(edgesOf(await drawingOf(body))).toEqual([20, 5, 30, 15]);
  });

  it.each([
    square(`transform="${'scale(1e38)'.repeat(10)}"`),
    '<g transform="scale(1e38)">'.repeat(10) + square() + '</g>'.repeat(10),
  ])('that overflow are named as the cause', async (body) => {
    expect((await rejectionOf(drawingOf(body).then(shapesOf))).message).toMatch(/Transforms .* too far/);
  });
});

describe('properties', () => {
  it('set geometry from CSS, without inheriting it', async () => {
    expect(edgesOf(await drawingOf(square('style="x:5px;width:10%"')))).toEqual([5, 0, 25, 10]);
    expect(edgesOf(await drawingOf(`<g style="width:50px">${square('opacity=".5"')}</g>`))).toEqual([0, 0, 10, 10]);
  });

  it('raise a mitre limit below 1 to 1', async () => {
    const [{ style }] = shapesOf(await drawingOf(square('stroke="red" stroke-miterlimit=".5"')));
    expect(style.pen?.miterLimit).toBe(1);
  });

  it('ignore an unknown display', async () => {
    expect(shapesOf(await drawingOf(square('display="none" style="display:x"')))).toEqual([]);
  });

  it.each([
    [square('fill="oklch(from red l c 140)"'), /some colours/],
    [square(`style="d:path('M0 0H5')"`), /Path data in CSS/],
    ['<style>@media (min-width:1px){rect{fill:red}}</style>', /conditions/],
    ['<style>@supports selector(a>b){rect{fill:red}}</style>', /conditions/],
  ])('that are left out are reported: %s', async (body, message) => {
    expect(await warningsOf(body)).toEqual([expect.stringMatching(message)]);
  });
});

describe('long input', () => {
  it.each([511, 512, 513, 1500])('keeps a run of %d lines, up to an error', async (count) => {
    const body = `<path d="m1 2${' 3,4'.repeat(count)} 5"/>`;
    const [curve] = await curvesIn(body);
    expect(curve.point(curve.numberOfPoints - 1)).toMatchObject({ x: 1 + 3 * count, y: 2 + 4 * count });
    expect(await warningsOf(body)).toEqual(['Path data after an error was left out']);
  });

  it('keeps characters of several bytes whole', async () => {
    const name = 'é€😀\ufeff'.repeat(9000);
    const drawing = await drawingOf(`<g data-layer="${name}">${square()}</g>`);
    expect(drawing.layers.map((layer) => layer.name === name)).toEqual([true]);
  });
});
