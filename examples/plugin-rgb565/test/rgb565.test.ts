import { errorOf } from '@grafport/testing';
import { Bitmap, createDefaultRegistry, deserialize, ImagePort, pixelFormats, Rect, serialize, Shape } from 'grafport';
import { expect, test } from 'vitest';
import rgb565Plugin, { rgb565 } from '../src/index.js';

const registry = createDefaultRegistry().use(rgb565Plugin);
const linear = (value: number) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);

test('converts to the bytes that a display expects, with transparency over white', () => {
  const data = Uint8Array.of(255, 0, 0, 255, 0, 255, 0, 255, 0, 0, 255, 255, 0, 0, 0, 0);
  const frame = new Bitmap({ width: 4, height: 1, data }).convert(registry.get(pixelFormats, 'rgb565'));
  expect([...frame.data]).toEqual([0xf8, 0x00, 0x07, 0xe0, 0x00, 0x1f, 0xff, 0xff]);
});

test.each(['rgb8', 'rgba16'])('every pixel comes back from %s', (format) => {
  const image = new Bitmap({ width: 256, height: 256, format: rgb565, data: new Uint16Array(65536).map((_, i) => i) });
  expect(image.convert(format).convert(rgb565).equals(image)).toBe(true);
});

test.each(['ordered', 'floyd-steinberg'] as const)('%s dithering keeps a tone between two levels', (dither) => {
  // 135 lies 0.41 of the way from level 16 of 31 to level 17, where rounding is 0.013 too dark.
  const image = new Bitmap({ width: 64, height: 64 });
  image.fill('rgb(135 135 135)');
  const reds = Array.from(image.convert(rgb565, { dither }).createPixelReader(), ({ color }) => linear(color.r));
  expect(Math.abs(reds.reduce((sum, red) => sum + red) / reds.length - linear(135 / 255))).toBeLessThan(0.001);
});

test('can be drawn into', () => {
  const frame = new Bitmap({ width: 2, height: 1, format: rgb565 });
  new Shape(new Rect(1, 0, 2, 1), { fill: 'lime' }).draw(new ImagePort(frame));
  expect([...frame.data]).toEqual([0, 0, 0x07, 0xe0]);
});

test('streams by its id, which the reader must know', () => {
  const image = new Bitmap({ width: 1, height: 2, format: rgb565, data: Uint8Array.of(1, 2, 3, 4) });
  const bytes = serialize(image, { registry });
  const found = deserialize(bytes, { registry }) as Bitmap;
  expect(found.format).toBe(rgb565);
  expect([...found.data]).toEqual([1, 2, 3, 4]);
  const error = errorOf(() => deserialize(bytes));
  expect([error.code, error.message]).toEqual(['unknown-plugin', expect.stringContaining('rgb565')]);
});
