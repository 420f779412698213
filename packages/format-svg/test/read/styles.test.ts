import { Transform } from '@grafport/geometry-2d';
import { LinearGradient, type Style } from '@grafport/graphics';
import { Color } from '@grafport/imaging';
import { describe, expect, it } from 'vitest';
import { open, shapesOf, svg } from './reading.js';

const rect = (attributes = ''): string => `<rect width="20" height="10" ${attributes}/>`;
const styleIn = async (body: string): Promise<Style> => shapesOf((await open(svg(body))).drawing)[0].style;

describe('the cascade', () => {
  it.each([
    ['rect{fill:lime}', 'fill="red"'],
    ['#r{fill:lime} .a.b{fill:red} rect{fill:red}', ''],
    ['.b{fill:red} .a{fill:lime}', ''],
    ['rect{fill:lime!important} #r{fill:red}', 'style="fill:red"'],
    ['#r{fill:red}', 'style="/* ; */ FILL : lime; fill: nonsense"'],
    ['svg g>desc+[class~=b]:last-child{fill:lime} svg>rect, rect:first-child{fill:red}', ''],
    ['title~:nth-child(2n+1):not(.c){fill:lime}', ''],
    ['@font-face{src:url("a}b")} @media screen{rect{fill:lime}} @media print{rect{fill:red}}', ''],
    ['g{color:lime;fill:red} rect{fill:currentColor}', ''],
    ['g{fill:lime} rect{fill:inherit}', 'fill="red"'],
    ['', 'fill="url(#missing) lime"'],
  ])('gives lime for %s %s', async (css, attributes) => {
    const body = `<style>${css}</style><g><title/><desc/>${rect(`id="r" class="a b" ${attributes}`)}</g>`;
    expect((await styleIn(body)).fill).toEqual(new Color(0, 1, 0));
  });

  it('fixes ems before they are inherited', async () => {
    const body = `<g font-size="4" stroke-width="2em" stroke-dasharray="1em">${rect('font-size="99" stroke="red"')}</g>`;
    expect((await styleIn(body)).pen).toMatchObject({ width: 8, dash: [4, 4] });
  });

  it('reads pathLength, non-scaling strokes, blend modes and context paints', async () => {
    expect((await styleIn(rect('stroke="red" stroke-dasharray="1 2" pathLength="6"'))).pen?.dash).toEqual([10, 20]);
    expect((await styleIn(rect('stroke="red" vector-effect="non-scaling-stroke"'))).pen?.scales).toBe(false);
    expect((await styleIn(rect('style="mix-blend-mode:multiply"'))).transferMode).toBe('multiply');
    const used = `<defs>${rect('id="a" fill="context-stroke"')}</defs><use href="#a" stroke="blue"/>`;
    expect((await styleIn(used)).fill).toEqual(new Color(0, 0, 1));
  });
});

it('lays a gradient on the shape’s box, with what it takes from its href', async () => {
  const { fill } = await styleIn(`
    <radialGradient id="a" href="#b" y2="1" spreadMethod="reflect"><stop/><stop offset="50%" stop-color="red"/></radialGradient>
    <linearGradient id="b" href="#a" x2=".5"/>${rect('x="5" fill="url(#b)"')}`);
  const stops = [
    { offset: 0, color: 'black' },
    { offset: 0.5, color: 'red' },
  ];
  const transform = Transform.fromAffine([20, 0, 0, 10, 5, 0]);
  expect(fill).toEqual(new LinearGradient({ from: [0, 0], to: [0.5, 0], stops, spread: 'reflect', transform }));
});

it('counts what it leaves out', async () => {
  const { warnings } = await open(
    svg(`<hatch id="p"/>${rect('fill="url(#p)"').repeat(2)}${rect('filter="url(other.svg#f)"')}
      <use href="other.svg#a"/><image href="photo.png"/><text>Hi</text>`),
  );
  expect(Object.fromEntries(warnings.map(({ message, count }) => [message, count]))).toEqual({
    'Hatches and mesh gradients were left out': 2,
    'References to other files were left out': 3,
    'Text was left out, because no plugin supplies a font': 1,
  });
});
