import { runAtOnce } from '@grafport/core';
import { Ellipse, Line, Rect } from '@grafport/geometry-2d';
import { Drawing, Filter, Group, Pattern, Shape, TexturePaint } from '@grafport/graphics';
import { Bitmap, type ConvertOptions } from '@grafport/imaging';
import { createBandConverter, toPixelFormat } from '@grafport/imaging/internal';
import { render } from '@grafport/raster';
import { expect, test } from 'vitest';
import { bandPainterOf } from '../src/bands/paint-bands.js';
import { RowSpans } from '../src/bands/row-spans.js';
import { drawScene, sceneOf } from '../src/paint-drawing.js';

const page = new Rect(0, 0, 100, 200);
const options = { width: 100, background: 'white' };
const dots = Array.from({ length: 99 }, (_, i) => new Shape(new Ellipse([(i * 37) % 100, 2 * i], 3), { fill: 'teal' }));
const disc = new Shape(new Ellipse([50, 100], 45, 90), { fill: '#888' });
const offset = new Filter({ region: page, primitives: [{ type: 'offset', offset: [3, 50] }] });
const pattern = new TexturePaint(new Pattern(dots[1], new Rect(30, -3, 43, 8)));

function* bandsOf(drawing: Drawing): Generator<Bitmap> {
  const paint = bandPainterOf(sceneOf(drawing, options), 100 * 16);
  for (let top = 0; top < 200; top += 16) yield runAtOnce(paint(top));
}

test.each([
  ['dashes', new Shape(new Ellipse([50, 100], 40, 90), { pen: { width: 7, dash: [9, 4] } })],
  ['a wide pen beside a band', new Shape(new Line([0, 40], [100, 40]), { pen: { width: 50 } })],
  ['a clip', new Group(dots, { clip: disc, bundle: { opacity: 0.5 } })],
  ['a mask', new Group(dots, { mask: disc })],
  ['a filter that moves many shapes', new Group(dots, { filter: offset })],
  ['a filter that moves one', new Group([dots[9]], { filter: offset })],
  ['a pattern', disc.withBundle({ fill: pattern })],
])('bands have the pixels of the whole picture, with %s', (_, graphic) => {
  const drawing = new Drawing({ root: new Group([new Group(dots.slice(50)), graphic]), page });
  const whole = render(drawing, options).data;
  const joined = Array.from(bandsOf(drawing), ({ data }) => [...data]).flat();
  expect(joined).toHaveLength(whole.length);
  expect(joined.reduce((most, byte, i) => Math.max(most, Math.abs(byte - whole[i])), 0)).toBeLessThanOrEqual(2);
});

test('a band is given only the shapes near it', () => {
  const scene = sceneOf(new Drawing({ root: new Group([new Group(dots), new Group(dots.slice(50))]), page }), options);
  const spans = new RowSpans(scene.transform, scene.height);
  runAtOnce(drawScene(scene, spans, spans));
  let shapes = 0;
  runAtOnce(drawScene(scene, { drawShape: () => shapes++ }, spans.within(32, 48)));
  expect(shapes).toBeGreaterThanOrEqual(10);
  expect(shapes).toBeLessThan(25);
});

test.each<[string, ConvertOptions]>([
  ['gray8', {}],
  ['gray1', { dither: 'ordered' }],
  ['gray1', { dither: 'floyd-steinberg' }],
  ['gray4', { dither: 'floyd-steinberg', scanOrder: 'serpentine' }],
])('bands become %s as the whole does, with %o', (format, settings) => {
  const whole = render(new Drawing({ root: new Group([disc, ...dots]), page }), options);
  const convert = createBandConverter(toPixelFormat(format), settings, 200);
  const joined = [];
  for (let top = 0; top < 200; top += 48) {
    joined.push(...runAtOnce(convert(whole.crop(new Rect(0, top, 100, Math.min(top + 48, 200))))).data);
  }
  expect(joined).toEqual([...whole.convert(format, settings).data]);
});
