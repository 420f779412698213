import { Ellipse, Rect } from '@grafport/geometry-2d';
import { Drawing, Group, Shape } from '@grafport/graphics';
import { Bitmap, imagingPlugin, pixelFormats } from '@grafport/imaging';
import { ORIENTATIONS } from '@grafport/imaging/internal';
import { ImagePort, render } from '@grafport/raster';
import { createRegistry } from '@grafport/registry';
import { errorOf } from '@grafport/testing';
import { expect, test } from 'vitest';

const FORMATS = createRegistry(imagingPlugin)
  .list(pixelFormats)
  .map(({ id }) => id);
const box = (left: number, top: number, right: number, bottom: number, fill = 'white') =>
  new Shape(new Rect(left, top, right, bottom), { fill });
const whiteOf = (image: Bitmap) =>
  [...image.createPixelReader({ bounds: new Rect(0, 0, image.width, image.height) })]
    .filter(({ color }) => color.toCss() === '#ffffff')
    .map(({ x, y }) => `${x},${y}`);

test.each(FORMATS)('drawing into %s is like drawing into rgba8 and converting', (format) => {
  for (const simd of [true, false]) {
    const [target, model] = [format, 'rgba8'].map((id) => new Bitmap({ width: 37, height: 21, format: id }));
    for (const bitmap of [target, model]) {
      bitmap.fill('white');
      new Shape(new Ellipse([20, 12], 19, 8), { fill: '#203040c0' }).draw(new ImagePort(bitmap, { simd }));
    }
    const expected = model.convert(format, { colorTable: target.colorTable }).toRgba8();
    const worst = Math.max(...target.toRgba8().map((byte, i) => Math.abs(byte - expected[i])));
    expect(worst).toBeLessThanOrEqual(/16|float|cmyk/.test(format) ? 1 : 0);
  }
});

test.each(FORMATS)('in %s, pixels between two shapes keep their bits, and a snapshot all of its own', (format) => {
  const bitmap = new Bitmap({ width: 24, height: 1, format });
  bitmap.data.set(bitmap.data.map((_, i) => 37 * i + 5));
  const target = bitmap.clone();
  const port = new ImagePort(target);
  const snapshot = target.snapshot();
  new Group([box(1, 0, 3, 1), box(21, 0, 22, 1)]).draw(port);
  expect(whiteOf(target)).toEqual(expect.arrayContaining(['1,0', '2,0', '21,0']));
  expect(target.crop(new Rect(3, 0, 21, 1)).data).toEqual(bitmap.crop(new Rect(3, 0, 21, 1)).data);
  expect(snapshot.equals(bitmap)).toBe(true);
});

test('deep pixels keep their depth under translucent paint, and opaque paint replaces all of it', () => {
  const data = Uint16Array.of(1000, 1010, 20);
  const port = new ImagePort(new Bitmap({ width: 3, height: 1, format: 'gray16', data }));
  new Group([box(0, 0, 2, 1, '#00000033'), box(2, 0, 3, 1, 'black')]).draw(port);
  expect([...data]).toEqual([800, 808, 0]);
});

test.each(ORIENTATIONS)('what is drawn into a bitmap stored as %s is shown upright', (orientation) => {
  const bitmap = new Bitmap({ width: 5, height: 4, format: 'gray1', orientation, sourceOrigin: [1, 0] });
  box(0, 0, 2, 1).draw(new ImagePort(bitmap));
  expect(whiteOf(bitmap.upright())).toEqual(['1,0', '2,0']);
});

test.each(['rgba8', 'gray4'])('the world starts at the active area of %s, and ends with it', (format) => {
  const bitmap = new Bitmap({ width: 6, height: 4, format, rasterBounds: new Rect(1, 2, 4, 4) });
  box(1, -9, 9, 1).draw(new ImagePort(bitmap));
  expect(whiteOf(bitmap)).toEqual(['2,2', '3,2']);
});

const drawing = new Drawing({ root: box(0, 0, 1, 1, '#123456'), page: new Rect(0, 0, 4, 2), unit: 'in' });

test('render gives the format that is asked for', () => {
  expect([...render(drawing, { dpi: 1, format: 'gray1' }).data]).toEqual([0x70, 0xf0]);
  expect(render(drawing, { dpi: 1, format: 'indexed8' }).pixel(0, 0).toCss()).toBe('#123456');
  const into = new Bitmap({ width: 4, height: 2 });
  expect(errorOf(() => render(drawing, { into, format: 'gray8' })).message).toMatch(/rgba8.*gray8/);
});

test('render fits a turned bitmap the right way up', () => {
  const into = new Bitmap({ width: 2, height: 4, format: 'gray1', orientation: 'rotate-90' });
  expect([...render(drawing, { into }).upright().data]).toEqual([0x70, 0xf0]);
  expect(into.worldBounds()).toEqual(new Rect(0, 0, 288, 144));
});
