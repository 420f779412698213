import { errorOf } from '@grafport/testing';
import fc from 'fast-check';
import { Bitmap, createDefaultRegistry, deserialize, scanOrders, serialize, type Region } from 'grafport';
import { expect, test } from 'vitest';
import bandOrderPlugin, { BandOrder } from '../src/index.js';

const registry = createDefaultRegistry().use(bandOrderPlugin);
const bands = (pins) => registry.get(scanOrders, 'example.bands').create({ pins });

test('the two conversions undo each other', () => {
  const size = fc.integer({ min: 1, max: 12 });
  const property = fc.property(size, size, size, (width, height, pins) => {
    const [grid, order] = [{ width, height }, bands(pins)];
    const isItem = (cell, item) => cell.x < width && cell.y < height && order.coordinateToItem(grid, cell) === item;
    return [...order.cells(grid)].every(isItem);
  });
  fc.assert(property);
});

test('a pixel reader follows it', () => {
  const image = new Bitmap({ width: 3, height: 3, format: 'gray8', data: Uint8Array.of(1, 2, 3, 4, 5, 6, 7, 8, 9) });
  const pixels = image.createPixelReader({ scanOrder: bands(2) });
  expect(Array.from(pixels, ({ data }) => data[0])).toEqual([1, 4, 2, 5, 3, 6, 7, 8, 9]);
});

test('error diffusion follows it, and keeps the tone', () => {
  const gray = new Bitmap({ width: 50, height: 50, format: 'gray8', data: new Uint8Array(2500).fill(128) });
  const dotsAlong = (scanOrder) =>
    gray.convert('gray1', { dither: 'floyd-steinberg', scanOrder }).convert('gray8').data;
  // sRGB 128 is 21.6% of white's light.
  expect(dotsAlong(bands(8)).filter(Boolean).length / 2500).toBeCloseTo(0.216, 2);
  expect(dotsAlong(bands(1))).toEqual(dotsAlong('right-down'));
  expect(dotsAlong(bands(50))).toEqual(dotsAlong('down-right'));
  expect(dotsAlong(bands(8))).not.toEqual(dotsAlong('right-down'));
});

test('it streams with its options, inside a region too', () => {
  const region = bands(3).orderedRegion({ width: 4, height: 7 }, 2, 20);
  const bytes = serialize(region, { registry });
  const back = deserialize(bytes, { registry }) as Region;
  expect(back.order).toBeInstanceOf(BandOrder);
  expect([back.equals(region), back.order.equals(bands(4))]).toEqual([true, false]);
  expect([...back]).toEqual([...region]);
  expect(errorOf(() => deserialize(bytes)).code).toBe('unknown-plugin');
});

test('bad options are refused', () => expect(errorOf(() => bands(0)).code).toBe('invalid-argument'));
