import { Bitmap, ScanOrder, toScanOrder } from '@grafport/imaging';
import { errorOf } from '@grafport/testing';
import { describe, expect, test } from 'vitest';
import { builtInScanOrders } from '../../src/scan-orders/entries.js';
import { formatOf, lightOf, meanLight, paint } from './pictures.js';

const IDS = builtInScanOrders().map(({ id }) => id);
const METHODS = [
  { dither: 'ordered' },
  ...IDS.map((scanOrder) => ({ dither: 'floyd-steinberg', scanOrder }) as const),
] as const;
const flat = (color: number[], width = 64, height = 64) => paint(width, height, () => color);
const gray = (byte: number, width?: number, height?: number) => flat([byte, byte, byte], width, height);
const noise = paint(37, 23, (x, y) => [(x * 71 + y * y * 13) % 250, (x * x * 5 + y * 31) % 250, 7 + x * 6]);
const sameBytes = (a: Bitmap, b: Bitmap) => expect(a.toRgba8().join()).toBe(b.toRgba8().join());
const CORNERS = ['black', 'red', 'lime', 'blue', 'yellow', 'cyan', 'magenta', 'white'];

function expectMean(image: Bitmap, color: number[], within: number): void {
  const misses = color.map((byte, c) => Math.abs(meanLight(image)[c] - (c === 3 ? byte / 255 : lightOf(byte))));
  expect(Math.max(...misses), `mean of ${color}`).toBeLessThan(within);
}

describe.each(METHODS)('$dither $scanOrder', (options) => {
  test('keeps the mean of a grey in linear light', () => {
    for (const byte of [25, 64, 128, 188, 250]) {
      expectMean(gray(byte).convert('gray1', options), [byte], 0.003);
      expectMean(gray(byte).convert('gray4', options), [byte], 0.0005);
    }
  });

  test('keeps the mean of a colour with a given table', () => {
    const color = [200, 120, 60];
    expectMean(flat(color).convert('indexed8', { ...options, colorTable: CORNERS }), color, 0.01);
  });

  test('leaves pure black and white clean beside greys', () => {
    const byteAt = (x: number, y: number) => [0, 90, 255, 200, 240][((x >> 2) + 2 * (y >> 2)) % 5];
    const image = paint(40, 40, (x, y) => Array(3).fill(byteAt(x, y)));
    for (const result of [
      image.convert('gray1', options),
      image.convert('indexed8', { ...options, colorTable: CORNERS }),
    ]) {
      const before = image.toRgba8();
      expect(result.toRgba8().filter((byte, i) => before[i] % 255 === 0 && byte !== before[i])).toHaveLength(0);
    }
  });

  test('changes nothing that the format can hold', () => {
    const levels = noise.convert('gray4').convert('rgba8');
    sameBytes(levels.convert('gray4', options), levels);
    const few = paint(16, 16, (x, y) => [x * 16, y * 16, x * y, 255 - 17 * (x & y)]);
    sameBytes(few.convert('indexed8', options), few);
  });
});

test.each(IDS)('no error is lost along %s, even on a single row or column', (scanOrder) => {
  for (const image of [gray(128, 500, 1), gray(128, 1, 500), gray(128, 250, 2)]) {
    expectMean(image.convert('gray1', { dither: 'floyd-steinberg', scanOrder }), [128], 0.004);
  }
});

test('random keeps each tone where it is', () => {
  const image = paint(128, 64, (x) => Array(3).fill(x < 64 ? 60 : 220));
  const result = image.convert('gray1', { dither: 'floyd-steinberg', scanOrder: 'random' }).toRgba8();
  const left = paint(64, 64, (x, y) => [result[4 * (128 * y + x)]]);
  expectMean(left, [60], 0.008);
});

test('diffusion gives the dots that Floyd and Steinberg’s weights do', () => {
  const { width, height } = noise;
  const bytes = noise.toRgba8();
  const light = Array.from({ length: width * height }, (_, i) => lightOf(bytes[4 * i + 2]));
  // The threshold lies half-way between the middle and the pixel’s own light. Black and white stay as they are.
  const own = [...light];
  const dotAt = (i) => (own[i] % 1 === 0 ? own[i] : Number(light[i] > (0.5 + own[i]) / 2));
  const dots = light.map((_, i) => {
    const [x, y, dot] = [i % width, Math.floor(i / width), dotAt(i)];
    // prettier-ignore
    const takers = [[1, 0, 7], [-1, 1, 3], [0, 1, 5], [1, 1, 1]].filter(([dx, dy]) => x + dx >= 0 && x + dx < width && y + dy < height);
    const total = takers.reduce((sum, taker) => sum + taker[2], 0);
    for (const [dx, dy, weight] of takers) light[i + dy * width + dx] += ((light[i] - dot) * weight) / total;
    return 255 * dot;
  });
  const blues = paint(width, height, (x, y) => Array(3).fill(bytes[4 * (y * width + x) + 2]));
  expect([...blues.convert('gray1', { dither: 'floyd-steinberg' }).convert('gray8').data]).toEqual(dots);
});

class Borrowed extends ScanOrder {
  readonly id = 'acme.borrowed';
  constructor(public itemToCoordinate: ScanOrder['itemToCoordinate']) {
    super();
  }
  coordinateToItem = () => 0;
}

test.each(['right-down', 'right-up', 'left-down', 'left-up', 'hilbert'])(
  'a third party’s %s gives the same dots',
  (id) => {
    const scanOrder = new Borrowed((grid, item) => toScanOrder(id).itemToCoordinate(grid, item));
    const dither = 'floyd-steinberg';
    sameBytes(noise.convert('gray1', { dither, scanOrder }), noise.convert('gray1', { dither, scanOrder: id }));
  },
);

test('an order that is no bijection is named', () => {
  for (const cellOf of [() => ({ x: 0, y: 0 }), (_, item) => ({ x: item, y: 0 }), () => undefined]) {
    const error = errorOf(() => noise.convert('gray1', { dither: 'floyd-steinberg', scanOrder: new Borrowed(cellOf) }));
    expect([error.code, error.message]).toEqual(['invalid-argument', expect.stringContaining('acme.borrowed')]);
  }
});

describe.each(['ordered', 'floyd-steinberg'] as const)('%s', (dither) => {
  const luminanceOf = ([r, g, b]: number[]) => 0.2126 * r + 0.7152 * g + 0.0722 * b;

  test('keeps the luminance of a colour that the format lacks', () => {
    const green = flat([30, 200, 90]);
    const tables = [['black', 'white'], ['black', 'white', 'red']]; // prettier-ignore
    const results = tables.map((colorTable) => green.convert('indexed8', { dither, colorTable }));
    for (const result of [green.convert('gray1', { dither }), ...results]) {
      expect(luminanceOf(meanLight(result))).toBeCloseTo(luminanceOf(meanLight(green)), 2);
    }
  });

  test('lays alpha over white where the format has none, and keeps it elsewhere', () => {
    expect(meanLight(flat([0, 0, 0, 0]).convert('gray1', { dither }))[0]).toBe(1);
    expectMean(flat([0, 0, 0, 102]).convert('gray1', { dither }), [153], 0.003);
    expectMean(flat([90, 90, 90, 102]).convert('alpha-gray8', { dither }), [90, 90, 90, 102], 1e-6);
    const cutOut = flat([255, 0, 0, 102]).convert('indexed8', { dither, colorTable: ['transparent', 'red'] });
    expect(meanLight(cutOut)[3]).toBeCloseTo(0.4, 2);
  });

  test('makes no holes in opaque pixels', () => {
    const result = noise.convert('indexed8', { dither, colorTable: ['black', 'white', '#808080f0', 'transparent'] });
    expect(meanLight(result)[3]).toBe(1);
  });

  test('keeps tones between the steps of 8 bits', () => {
    const deep = new Bitmap({
      width: 64,
      height: 64,
      format: 'gray16',
      data: new Uint16Array(4096).fill(100.25 * 257),
    });
    expectMean(deep.convert('gray8', { dither }), [100.25], 2e-5);
  });

  test.each(['rgb8', 'argb8', 'rgba16', 'rgba-float', 'cmyk8'] as const)('needs no dots for %s', (format) => {
    const [dithered, plain] = [noise.convert(format, { dither }).toRgba8(), noise.convert(format).toRgba8()];
    expect(dithered.filter((byte, i) => Math.abs(byte - plain[i]) > (format === 'cmyk8' ? 1 : 0))).toHaveLength(0);
  });

  test('works with a format that truncates, with one bit of alpha', () => {
    const format = formatOf(
      1,
      (r, g, b, a) => (r * 3) | ((g * 3) << 2) | ((b * 3) << 4) | (a << 6),
      (code) => [(code & 3) / 3, ((code >> 2) & 3) / 3, ((code >> 4) & 3) / 3, (code >> 6) & 1],
    );
    expectMean(flat([200, 120, 60, 77]).convert(format, { dither }), [200, 120, 60, 77], 0.002);
  });

  test('works with a display of black, white and red', () => {
    const format = formatOf(
      1,
      (r, g) => (g > 0.5 ? 2 : r > 0.5 ? 1 : 0),
      (code) => [Number(code > 0), Number(code > 1), Number(code > 1), 1],
    );
    expectMean(flat([220, 130, 130]).convert(format, { dither }), [220, 130, 130], 0.006);
  });

  test('works with luma and colour differences', () => {
    const format = formatOf(
      2,
      (r, g, b) => Math.round(g * 15) | (Math.round((r - g + 1) * 7) << 4) | (Math.round((b - g + 1) * 7) << 8),
      (code) => [(code >> 4) & 15, 7, code >> 8, 0].map((n, c) => (c === 3 ? 1 : (code & 15) / 15 + n / 7 - 1)),
    );
    expectMean(flat([200, 125, 60]).convert(format, { dither }), [200, 125, 60], 0.008);
  });
});

test.each(['ordered', 'floyd-steinberg'] as const)('%s keeps the mean with a large table', (dither) => {
  const web = Array.from({ length: 216 }, (_, i) => ({
    r: (i % 6) / 5,
    g: (Math.floor(i / 6) % 6) / 5,
    b: Math.floor(i / 36) / 5,
  }));
  for (const color of [
    [230, 125, 70],
    [20, 30, 240],
    [128, 128, 128],
  ]) {
    expectMean(flat(color).convert('indexed8', { dither, colorTable: web }), color, 0.008);
  }
  const graysAndRed = [...Array.from({ length: 100 }, (_, i) => ({ r: i / 99, g: i / 99, b: i / 99 })), 'red'];
  expectMean(flat([200, 120, 120]).convert('indexed8', { dither, colorTable: graysAndRed }), [200, 120, 120], 0.03);
});

test.each([253, 245, 30])('grey %i gets no line of dots along its last row', (gray) => {
  const [width, height] = [400, 300];
  const flat = new Bitmap({ width, height, format: 'gray8', data: new Uint8Array(width * height).fill(gray) });
  const { data } = flat.convert('gray1', { dither: 'floyd-steinberg' }).convert('gray8');
  const white = data.subarray(-width).filter(Boolean).length;
  const light = ((gray / 255 + 0.055) / 1.055) ** 2.4;
  expect(Math.abs(white - light * width)).toBeLessThan(width / 20);
});
