import { Line, Rect } from '@grafport/geometry-2d';
import { Line3 } from '@grafport/geometry-3d';
import { Camera, Drawing, Group, Shape, Shape3 } from '@grafport/graphics';
import { Bitmap } from '@grafport/imaging';
import { render } from '@grafport/raster';
import { errorOf } from '@grafport/testing';
import { expect, test } from 'vitest';

const drawingOf = (geometry, bundle, more) => new Drawing({ root: new Shape(geometry, bundle), unit: 'mm', ...more });
const plate = drawingOf(new Rect(10, 10, 110, 60), { fill: 'black' });
const sizeOf = ({ width, height }) => [width, height];
const inkOf = ({ data }) => data.reduce((sum, byte, i) => (i % 4 === 3 ? sum + byte / 255 : sum), 0);

test.each([0, 5_000_000])('a 100 mm line at 254 dpi is 1000 pixels long, %i from the origin', (offset) => {
  const image = render(drawingOf(new Line([offset, offset], [offset + 100, offset])), { dpi: 254 });
  expect(Math.abs(inkOf(image) - 1000)).toBeLessThan(0.1);
  expect(image.pixel(500, 1).a).toBe(1);
  expect([image.resolution.x, image.resolution.y]).toEqual([254, 254]);
});

test('the image is the bounds plus the margin, on each axis at its own resolution', () => {
  expect(sizeOf(render(plate, { dpi: 254, margin: 0 }))).toEqual([1000, 500]);
  expect(sizeOf(render(plate, { dpi: [254, 127], margin: 5 }))).toEqual([1100, 300]);
  expect(sizeOf(render(plate.with({ unit: 'in' }), { dpi: 3, margin: 0 }))).toEqual([300, 150]);
  expect(sizeOf(render(plate.with({ page: new Rect(0, 0, 20, 30) }), { dpi: 254 }))).toEqual([200, 300]);
});

test('without dpi the drawing fits the size, and the resolution says how large it is', () => {
  expect(render(plate).width).toBe(1600);
  expect(sizeOf(render(plate, { height: 100, margin: 0 }))).toEqual([200, 100]);
  const boxed = render(plate, { width: 100, height: 100, margin: 0 });
  expect([...sizeOf(boxed), boxed.resolution.x, boxed.pixel(0, 24).a, boxed.pixel(0, 25).a]).toEqual([
    100, 100, 25.4, 0, 1,
  ]);
});

test('the default margin holds the pen', () => {
  const image = render(drawingOf(new Line([0, 0], [100, 0]), { pen: { width: 10, cap: 'square' } }), { dpi: 25.4 });
  expect(inkOf(image)).toBeCloseTo(110 * 10, -1);
});

test('y points up or down as the drawing says', () => {
  const top = (yAxis) =>
    render(drawingOf(new Rect(0, 0, 2, 1), { fill: 'red' }, { yAxis, page: new Rect(0, 0, 2, 2) }), { width: 2 });
  expect([top('down').pixel(0, 0).a, top('up').pixel(0, 0).a, top('up').pixel(0, 1).a]).toEqual([1, 0, 1]);
});

test('the foreground contrasts with the background', () => {
  const drawing = drawingOf(new Rect(0, 0, 1, 1), { fill: 'foreground' });
  const on = (background) => render(drawing, { width: 20, background }).pixel(10, 10).toCss();
  expect(['white', 'navy', 'transparent'].map(on)).toEqual(['#000000', '#ffffff', '#000000']);
});

test('a lineweight stays visible in a preview of something large', () => {
  const wall = drawingOf(new Line([0, 0], [50_000, 0]), { pen: { width: 0.25, scales: false } });
  expect(inkOf(render(wall, { width: 103 }))).toBeCloseTo(100, 0);
});

test('a drawing with no extent still gives an image', () => {
  expect(inkOf(render(new Drawing({ root: new Group([]) })))).toBe(0);
  expect(inkOf(render(drawingOf(new Line([0, 0], [0, 10])), { dpi: 254, margin: 0 }))).toBeCloseTo(100, 0);
});

test('into is cleared and used again', () => {
  const into = new Bitmap({ width: 100, height: 100 });
  into.fill('red');
  expect(render(plate, { into, margin: 0 })).toBe(into);
  expect(inkOf(into)).toBe(5000);
});

test('too many pixels or items are refused', () => {
  expect(errorOf(() => render(plate, { dpi: 1e6 })).message).toMatch(/over the limit of 268,000,000.*--max-pixels/);
  const root = Array.from({ length: 40 }).reduce((inner) => new Group([inner, inner]), plate.root);
  expect(errorOf(() => render(plate.with({ root }))).code).toBe('limit');
});

test.each([{ dpi: 0 }, { dpi: 300, width: 10 }, { width: 1.5 }, { margin: -1 }])('%j is refused', (options) => {
  expect(errorOf(() => render(plate, options)).code).toBe('invalid-argument');
});

// The sizes are those that resvg gives.
test.each([
  [300, 100, { width: 500 }, [500, 167]],
  [300, 200, { width: 500 }, [500, 333]],
  [210.3, 297.6, { dpi: 96 }, [210, 298]],
])('a page of %d × %d is rounded to the nearest pixel', (width, height, options, size) => {
  expect(sizeOf(render(plate.with({ unit: 'px', page: new Rect(0, 0, width, height) }), options))).toEqual(size);
});

test('nothing shows beside a page that does not fill its box', () => {
  const image = render(plate.with({ page: new Rect(20, 20, 30, 30) }), { width: 100, height: 20 });
  expect(inkOf(image)).toBe(400);
  expect([image.pixel(39, 9).a, image.pixel(40, 9).a]).toEqual([0, 1]);
});

test('a camera decides both the frame and the picture', () => {
  const post = new Drawing({ root: new Shape3(new Line3([0, 0, 0], [10, 0, 30]), { pen: { width: 1 } }), unit: 'mm' });
  const image = render(post, { dpi: 254, margin: 5, camera: Camera.view('front') });
  expect(sizeOf(image)).toEqual([200, 400]);
  expect([image.pixel(140, 80).a, image.pixel(140, 320).a]).toEqual([1, 0]);
});
