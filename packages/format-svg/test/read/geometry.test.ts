import { Ellipse, Rect } from '@grafport/geometry-2d';
import { Shape, type Group } from '@grafport/graphics';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { curvesIn, edgesOf, open, shapesOf, svg } from './reading.js';

describe('shapes', () => {
  it('keeps circles and rounded corners exact', async () => {
    const body = '<circle cx="5" cy="6" r="3"/><rect width="20" height="10" rx="2"/>';
    expect(shapesOf((await open(svg(body))).drawing)[0].geometry).toEqual(new Ellipse([5, 6], 3));
    const [circle, rounded] = await curvesIn(body);
    expect(circle.arcLength()).toBeCloseTo(6 * Math.PI, 10);
    expect(rounded.arcLength()).toBeCloseTo(44 + 4 * Math.PI, 10);
    expect([circle.closed, rounded.closed]).toEqual([true, true]);
  });

  it('puts arcs on their ellipses', async () => {
    const [size, angle] = [fc.integer({ min: 1, max: 50 }), fc.integer({ min: -340, max: 340 })];
    const turns = angle.filter((turn) => Math.abs(turn) > 1 && Math.abs(turn) !== 180);
    await fc.assert(
      fc.asyncProperty(size, size, angle, angle, turns, async (rx, ry, rotation, from, turn) => {
        const ellipse = new Ellipse([7, -3], rx, ry, rotation);
        const [a, b] = [ellipse.evaluate(from), ellipse.evaluate(from + turn)];
        const flags = `${Number(Math.abs(turn) > 180)}${Number(turn > 0)}`;
        const [arc] = await curvesIn(`<path d="M${a.x} ${a.y}A${rx} ${ry} ${rotation} ${flags}${b.x} ${b.y}"/>`);
        expect(arc.evaluate(0.5).distanceTo(ellipse.evaluate(from + turn / 2))).toBeLessThan(1e-9);
      }),
    );
  });

  it('grows radii that are too small', async () => {
    const [arc] = await curvesIn('<path d="M0 0a1 1 0 0 1 10 0"/>');
    expect(arc.arcLength()).toBeCloseTo(5 * Math.PI, 10);
  });

  it('keeps subpaths without length, for their caps', async () => {
    const curves = await curvesIn('<path d="M1 1z M2 2h0 M3 3a1 1 0 0 0 0 0 M4 4"/>');
    expect(curves.map((curve) => curve.point(0).x)).toEqual([1, 2, 3]);
  });

  it('reads numbers as JavaScript does', async () => {
    const numbers = fc.stringMatching(/^[+-]?(\d{1,12}(\.\d{0,12})?|\.\d{1,20})([eE][+-]?\d)?$/);
    await fc.assert(
      fc.asyncProperty(numbers, async (text) => {
        const [line] = await curvesIn(`<path d="M1 1L${text},2"/>`);
        expect(line.point(1).x + 0).toBe(Number(text) + 0);
      }),
    );
  });

  it('gives a curve for each subpath, closed where it says so', async () => {
    const curves = await curvesIn('<path d="M0 0h3v4zl0-2M9 9h1.5.5m.1.2l.1.1 .1-.2-.2.1z"/>');
    expect(curves.map((curve) => [curve.closed, curve.numberOfPoints])).toEqual([
      [true, 4],
      [false, 2],
      [false, 3],
      [true, 4],
    ]);
    expect(curves[0].arcLength()).toBe(12);
  });

  it.each(['L9', 'x5 5', 'L1e99 0', 'é 5 5', 'A1 1 0 2 0 5 5'])('keeps a path up to the error %s', async (rest) => {
    const { drawing, warnings } = await open(svg(`<path d="M0 0${' '.repeat(300)}L3 4${rest}"/>`));
    expect(edgesOf(drawing)).toEqual([0, 0, 3, 4]);
    expect(warnings).toEqual([{ message: 'Path data after an error was left out', count: 1 }]);
  });

  it('has each outline as line work once, and nothing that is not painted', async () => {
    const curves = await curvesIn(`
      <clipPath id="c"><circle r="50"/></clipPath>
      <rect width="1" height="1" clip-path="url(#c)" stroke="red" paint-order="stroke"/>
      <rect width="2" height="2" fill="none"/><rect width="3" height="3" visibility="hidden"/>
      <g data-role="text"><rect width="4" height="4"/></g>`);
    expect(curves.map((curve) => curve.arcLength())).toEqual([4]);
  });
});

describe('placement', () => {
  const square = (attributes: string): string => `<rect width="10" height="10" ${attributes}/>`;

  it.each([
    [square('transform="translate(5)scale(2,3)"'), [5, 0, 25, 30]],
    [square('transform="scale(2) oops(1)"'), [0, 0, 10, 10]],
    [square('transform="scale(9)" style="transform:rotate(.25turn)"'), [-10, 0, 0, 10]],
    [square('transform="scale(2)" transform-origin="top right"'), [-200, 0, -180, 20]],
    [square('x="10" style="transform:scale(2);transform-origin:center;transform-box:fill-box"'), [5, -5, 25, 15]],
    ['<rect x="1in" y="10%" width="2em" height="3pc" font-size="50%"/>', [96, 10, 112, 58]],
    [
      `<svg x="5" width="40" height="20" viewBox="0 0 10 10" preserveAspectRatio="xMaxYMin">${square('')}</svg>`,
      [25, 0, 45, 20],
    ],
    [
      `<symbol id="s" viewBox="0 0 10 10">${square('')}</symbol><use href="#s" y="1" width="30" height="30"/>`,
      [0, 1, 30, 31],
    ],
    [
      `<switch><foreignObject/>${square('systemLanguage="de"')}<a>${square('x="1"')}</a>${square('')}</switch>`,
      [1, 0, 11, 10],
    ],
  ])('places %s', async (body, edges) => {
    expect(edgesOf((await open(svg(body))).drawing)).toEqual(edges);
  });

  it('inherits a clip path where told to', async () => {
    const clipped = `<g clip-path="url(#c)">${square('clip-path="inherit"')}</g>`;
    const { drawing } = await open(svg(`<clipPath id="c"><circle r="5"/></clipPath>${clipped}`));
    const outer = drawing.root.children[0] as Group;
    expect((outer.children[0] as Group).clip).toEqual(new Shape(new Ellipse([0, 0], 5)));
  });

  it('builds a target once for each style', async () => {
    const uses = '<use href="#a"/><use href="#a" x="20"/><use href="#a" fill="red"/>';
    const { drawing } = await open(svg(`<defs><g id="a">${square('')}</g></defs>${uses}`));
    const [first, second, red] = drawing.root.children.map((use) => (use as Group).children[0]);
    expect(second).toBe(first);
    expect(red.equals(first)).toBe(false);
  });
});

describe('the page', () => {
  it.each([
    ['width="210mm" height="297mm" viewBox="0 0 210 297"', 'mm', new Rect(0, 0, 210, 297), 10],
    ['width="2in" viewBox="-72 0 144 72"', 'pt', new Rect(-72, 0, 72, 72), 10],
    ['width="1in" height="1in" viewBox="0 0 32 32"', 'px', new Rect(0, 0, 96, 96), 30],
    ['width="100%" viewBox="5 5 30 20"', 'px', new Rect(5, 5, 35, 25), 10],
    ['width="3in" height="1in"', 'px', new Rect(0, 0, 288, 96), 10],
    ['', 'px', new Rect(0, 0, 10, 10), 10],
  ])('of %s', async (root, unit, page, side) => {
    const { drawing } = await open(svg('<rect width="10" height="10"/>', root));
    expect([drawing.unit, drawing.page, drawing.background]).toEqual([unit, page, undefined]);
    expect(edgesOf(drawing)).toEqual([0, 0, side, side]);
  });

  it('has Inkscape’s layers, the hidden ones too', async () => {
    const layer = (name: string, style: string): string =>
      `<g i:groupmode="layer" i:label="${name}" style="${style}"><circle r="1"/></g>`;
    const body = layer('a&lt;&#10;', '') + layer('b', 'display:none') + '<circle r="2" data-layer="c"/>';
    const { drawing } = await open(svg(body, 'xmlns:i="http://www.inkscape.org/namespaces/inkscape"'));
    expect(drawing.layers.map(({ name, visible }) => [name, visible])).toEqual([
      ['a<\n', true],
      ['b', false],
      ['c', true],
    ]);
    expect(Array.from(drawing.curves(), (piece) => piece.layer)).toEqual(['a<\n', 'c']);
    expect(drawing.itemCount).toBe(3);
  });
});
