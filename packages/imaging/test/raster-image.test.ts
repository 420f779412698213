import { Point, Rect } from '@grafport/geometry-2d';
import { Bitmap, Color, colorMatchers, imagingPlugin, RasterImage, type Orientation } from '@grafport/imaging';
import { pixelsOf } from '@grafport/imaging/internal';
import { errorOf } from '@grafport/testing';
import fc from 'fast-check';
import { collectibleTypes, createRegistry, deserialize, GrafportError, prepare, serialize } from 'grafport';
import { describe, expect, test } from 'vitest';

const registry = createRegistry(imagingPlugin);
const FORMATS = ['rgba8', 'rgb8', 'gray1', 'gray4', 'gray8', 'gray16', 'rgba16'];
const sixGrays = (init = {}) =>
  new Bitmap({ width: 3, height: 2, format: 'gray8', data: Uint8Array.of(1, 2, 3, 4, 5, 6), ...init });

function noisy(width: number, height: number, format: string, orientation?: Orientation): Bitmap {
  const image = new Bitmap({ width, height, format, orientation });
  image.data.set(image.data.map((_, i) => Math.imul(i * i + i + 1, 0x9e3779b1) >>> 24));
  return image;
}

describe('orientation and the world', () => {
  const UPRIGHT: [Orientation, number[]][] = [
    ['identity', [1, 2, 3, 4, 5, 6]],
    ['flip-horizontal', [3, 2, 1, 6, 5, 4]],
    ['rotate-180', [6, 5, 4, 3, 2, 1]],
    ['flip-vertical', [4, 5, 6, 1, 2, 3]],
    ['transpose', [1, 4, 2, 5, 3, 6]],
    ['rotate-90', [4, 1, 5, 2, 6, 3]],
    ['transverse', [6, 3, 5, 2, 4, 1]],
    ['rotate-270', [3, 6, 2, 5, 1, 4]],
  ];

  test.each(UPRIGHT)('%s comes upright as EXIF says', (orientation, expected) => {
    const image = sixGrays({ orientation, resolution: [204, 98] });
    const upright = image.upright();
    expect([...upright.data]).toEqual(expected);
    expect(upright.orientation).toBe('identity');
    expect(upright.worldBounds()).toEqual(image.worldBounds());
    expect([...image.toImageData().data].filter((_, i) => i % 4 === 0)).toEqual(expected);
  });

  test.each(UPRIGHT)('with %s, worldToPixel finds the pixel that is shown, in any format', (orientation) => {
    for (const format of FORMATS) {
      const image = noisy(70, 67, format, orientation);
      image.setResolution([144, 36]);
      image.setRasterBounds(new Rect(1, 2, 67, 67));
      const upright = image.upright();
      const shown = upright.crop(upright.rasterBounds);
      const { bounds, transform } = image.worldToPixel([10, 20]);
      const wrong = [...shown.createPixelReader()].filter(({ x, y, color }) => {
        const stored = transform.transformPoint(bounds.interpolate((x + 0.5) / shown.width, (y + 0.5) / shown.height));
        return !image.pixel(Math.floor(stored.x), Math.floor(stored.y)).equals(color);
      });
      expect(wrong, format).toEqual([]);
    }
  });

  test('a world unit is 1/72 inch, and the resolution is along the stored axes', () => {
    const fax = Bitmap.inWorld({ size: [144, 72], resolution: [204, 98], orientation: 'rotate-90', format: 'gray1' });
    expect([fax.width, fax.height]).toEqual([204, 196]);
    expect(fax.worldToPixel([5, 7]).bounds).toEqual(new Rect(5, 7, 149, 79));
    expect(RasterImage.requiredRasterSize([10.1, 0.1 * 3 * 72], 10)).toEqual(new Point(2, 3));
    expect([sixGrays().resolutionKnown, sixGrays().upright().resolutionKnown, fax.resolutionKnown]).toEqual([
      false,
      false,
      true,
    ]);
  });

  test('crop copies any part of any format', () => {
    const edges = fc.tuple(fc.nat(300), fc.nat(300)).map((pair) => pair.sort((a, b) => a - b));
    fc.assert(
      fc.property(fc.constantFrom(...FORMATS), edges, (format, [left, right]) => {
        const image = noisy(300, 3, format);
        const part = image.crop(new Rect(left, 1, right, 2)).toRgba8();
        expect(part.join()).toBe(
          image
            .toRgba8()
            .subarray(4 * (300 + left), 4 * (300 + right))
            .join(),
        );
      }),
    );
  });
});

describe('access', () => {
  test('a channel says where its samples are', () => {
    const image = new Bitmap({ width: 5, height: 2, format: 'argb8' });
    expect(image.channel(2)).toEqual({ data: image.data, bitOffset: 16, rowStride: 20, columnStride: 32 });
    expect([4, -1, 0.5].map((n) => image.channel(n))).toEqual([undefined, undefined, undefined]);
    expect(image.convert('gray4').channel(0)).toMatchObject({ bitOffset: 0, rowStride: 3, columnStride: 4 });
    expect(image.pixelLayout.hash).not.toBe(image.convert('rgba8').pixelLayout.hash);
  });

  test('there is one tile unless a size is given, which is cut to the image', () => {
    expect([sixGrays().tileSize, sixGrays({ tileSize: [2, 16] }).tileSize]).toEqual([new Point(3, 2), new Point(2, 2)]);
  });

  test('each image and each change has its own seed', () => {
    const image = sixGrays();
    const changes = [
      () => image.setPixel(0, 0, 'red'),
      () => image.fill('red'),
      () => image.setResolution(300),
      () => image.setOrientation('transpose'),
      () => image.setColorProfile(Uint8Array.of(1)),
      () => image.setRasterBounds(new Rect(0, 0, 1, 1)),
      () => image.updateSeed(),
    ];
    const seeds = [image.seed, sixGrays().seed, image.clone().seed];
    for (const change of changes) {
      change();
      seeds.push(image.seed);
    }
    expect(new Set(seeds).size).toBe(10);
  });

  test('a reader follows a scan order within its bounds, and does not see later changes', () => {
    const image = sixGrays();
    const reader = image.createPixelReader({
      scanOrder: 'up-left',
      bounds: new Rect(1, 0, 3, 2),
      format: 'alpha-gray8',
    });
    image.fill('white');
    const buffer = new Uint8Array(5);
    expect([reader.read(buffer), ...buffer, reader.remaining]).toEqual([2, 255, 6, 255, 3, 0, 2]);
    expect(Array.from(reader, ({ x, y, data }) => [x, y, data[1]])).toEqual([
      [1, 1, 5],
      [1, 0, 2],
    ]);
    expect(reader.read(buffer)).toBe(0);
  });

  test('a reader packs small pixels across the ends of rows', () => {
    const image = new Bitmap({ width: 3, height: 3, format: 'gray1', data: Uint8Array.of(0xbf, 0x40, 0xe0) });
    const buffer = Uint8Array.of(255, 255);
    expect([image.createPixelReader().read(buffer), ...buffer]).toEqual([9, 0b10101011, 0x80]);
  });

  test('fromImageData copies', () => {
    const data = Uint8ClampedArray.of(1, 2, 3, 4);
    const image = Bitmap.fromImageData({ width: 1, height: 1, data });
    data.fill(0);
    expect([...image.toImageData().data]).toEqual([1, 2, 3, 4]);
  });

  test.each([
    [{ width: 1.5 }, 'invalid-argument'],
    [{ data: new Uint8Array(5) }, 'invalid-argument'],
    [{ orientation: 6 }, 'invalid-argument'],
    [{ format: 'indexed8', colorTable: [] }, 'out-of-range'],
    [{ format: 'indexed8', colorTable: new Array(257).fill('red') }, 'out-of-range'],
    [{ rasterBounds: new Rect(0, 0, 4, 2) }, 'out-of-range'],
    [{ tileSize: [0, 1] }, 'out-of-range'],
    [{ colorProfile: 'sRGB' }, 'invalid-argument'],
    [{ width: 2e9, height: 2e9, data: undefined }, 'limit'],
  ])('bad option %# is refused', (init, code) => {
    expect(errorOf(() => sixGrays(init)).code).toBe(code);
  });
});

describe('snapshots', () => {
  test('share the pixels until the bitmap changes', () => {
    const changes = [
      (b: Bitmap) => b.fill('red'),
      (b: Bitmap) => b.setPixel(0, 0, 'red'),
      (b: Bitmap) => b.data.fill(9),
      (b: Bitmap) => b.channel(0)?.data.fill(9),
    ];
    for (const change of changes) {
      const image = new Bitmap({ width: 1, height: 1 });
      const [snapshot, clone] = [image.snapshot(), image.clone()];
      expect(pixelsOf(snapshot)).toBe(pixelsOf(image));
      change(clone);
      expect(image.equals(clone)).toBe(false);
      change(image);
      expect([...snapshot.toRgba8()]).toEqual([0, 0, 0, 0]);
      expect(image.equals(clone)).toBe(true);
    }
  });

  test('are out of reach of any array that a caller holds', () => {
    const [data, colorProfile] = [Buffer.from([1, 2, 3, 4, 5, 6]), Buffer.from([7])];
    const image = sixGrays({ data, colorProfile });
    const snapshot = image.snapshot();
    const state = snapshot.toState() as Record<string, Uint8Array>;
    const restored = registry.get(collectibleTypes, snapshot.typeId).fromState(state, { version: 1, registry });
    for (const array of [
      data,
      colorProfile,
      snapshot.channel(0)?.data,
      snapshot.colorProfile,
      state.data,
      state.colorProfile,
    ])
      array?.fill(0);
    expect(image.pixel(0, 0).r).toBe(0);
    expect([snapshot, restored].map((kept) => kept.equals(sixGrays({ colorProfile: Uint8Array.of(7) })))).toEqual([
      true,
      true,
    ]);
  });
});

describe('state', () => {
  test('every attribute counts, and streams', () => {
    const images = [
      {},
      { resolution: 72 },
      { orientation: 'transpose' },
      { colorProfile: Uint8Array.of(1) },
      { format: 'indexed8' },
      { format: 'indexed8', colorTable: ['red'] },
      { rasterBounds: new Rect(0, 0, 1, 1) },
      { sourceOrigin: [1, 2] },
      { tileSize: [1, 1] },
    ].map(sixGrays);
    const found = deserialize(serialize(images)) as Bitmap[];
    images.forEach((image, i) =>
      expect(found.map((other) => image.equals(other))).toEqual(images.map((_, j) => i === j)),
    );
  });

  test('padding bits do not count', () => {
    const [a, b] = [0xa0, 0xbf].map(
      (byte) => new Bitmap({ width: 3, height: 1, format: 'gray1', data: Uint8Array.of(byte) }),
    );
    expect([a.equals(b), a.hash(), serialize(a), b.data[0]]).toEqual([true, b.hash(), serialize(b), 0xbf]);
  });

  test('a damaged state is refused', () => {
    const state = sixGrays().toState() as object;
    const keys = [
      ...Object.keys(state),
      'resolution',
      'orientation',
      'colorTable',
      'rasterBounds',
      'sourceOrigin',
      'tileSize',
    ];
    for (const id of ['grafport.Bitmap', 'grafport.RasterImage']) {
      for (const damage of keys.flatMap((key) => ['x', [], {}, -1, new Uint8Array(1)].map((bad) => ({ [key]: bad })))) {
        const restore = () =>
          registry.get(collectibleTypes, id).fromState({ ...state, ...damage } as never, { version: 1, registry });
        expect(restore).toThrow(GrafportError);
      }
    }
  });
});

test('a subclass needs only `pixel`', () => {
  class Ramp extends RasterImage {
    start = 1;
    pixel(x: number, y: number): Color {
      const gray = (this.start + x + 3 * y) / 255;
      return new Color(gray, gray, gray);
    }
    shift(): void {
      this.start++;
      this.updateSeed();
    }
  }
  const ramp = new Ramp({ width: 3, height: 2, format: 'gray8' });
  const [snapshot, streamed] = [ramp.snapshot(), deserialize(serialize(ramp))];
  ramp.shift();
  expect([sixGrays().equals(snapshot), sixGrays().equals(streamed), snapshot.hash()]).toEqual([
    true,
    true,
    sixGrays().hash(),
  ]);
  expect(ramp.channel(0)?.data).toEqual(Uint8Array.of(2, 3, 4, 5, 6, 7));
});

describe('colour matching', () => {
  function profileFor(space: string): Uint8Array {
    const bytes = Buffer.alloc(132);
    bytes.writeUInt32BE(132);
    bytes.write(space, 16);
    bytes.write('acsp', 36);
    return bytes;
  }
  /** Gives each pixel's last three samples, or its only one, inverted. */
  const inverter = {
    apply(source: Uint8Array | Uint16Array, rgb: Uint8Array | Uint16Array, count: number) {
      const size = source.length / count;
      for (let i = 0; i < 3 * count; i++) rgb[i] = ~source[size * Math.floor(i / 3) + Math.max(0, size - 3 + (i % 3))];
    },
  };
  const matching = createRegistry(imagingPlugin, {
    name: 'inverter',
    apiVersion: 1,
    setup: (host) => host.add(colorMatchers, { id: 'inverter', load: async () => ({ toSrgb: () => inverter }) }),
  });
  const tagged = (format: string, space: string, data: ArrayBufferView, init = {}) =>
    new Bitmap({ width: 1, height: 1, format, data, colorProfile: profileFor(space), ...init });

  test.each([
    ['argb8', 'RGB ', Uint8Array.of(9, 1, 2, 3), 'argb8', Uint8Array.of(9, 254, 253, 252)],
    ['rgba16', 'RGB ', Uint16Array.of(1, 2, 3, 9), 'rgba16', Uint16Array.of(65534, 65533, 65532, 9)],
    ['alpha-gray8', 'GRAY', Uint8Array.of(9, 1), 'alpha-gray8', Uint8Array.of(9, 254)],
    ['gray16', 'GRAY', Uint16Array.of(1), 'gray16', Uint16Array.of(65534)],
    ['cmyk8', 'CMYK', Uint8Array.of(1, 2, 3, 4), 'rgb8', Uint8Array.of(253, 252, 251)],
  ])(
    '%s keeps its alpha and depth, in images derived before or after',
    async (format, space, data, result, expected) => {
      const image = tagged(format, space, data);
      const snapshot = image.snapshot();
      expect(errorOf(() => image.matchColors()).message).toMatch(/prepare/);
      await prepare(image, { registry: matching });
      for (const derived of [snapshot, image.upright()]) {
        expect(derived.matchColors().toState()).toEqual(
          new Bitmap({ width: 1, height: 1, format: result, data: expected }).toState(),
        );
      }
    },
  );

  test('a table is matched, and a profile stays only while the colour model does', async () => {
    const image = tagged('indexed8', 'RGB ', Uint8Array.of(0), { colorTable: ['#010101'] });
    expect([image.convert('gray8').data[0], image.convert('gray8').colorProfile]).toEqual([1, undefined]);
    await prepare(image, { registry: matching });
    expect([image.convert('gray8').data[0], image.toImageData().data[0], image.toRgba8()[0]]).toEqual([254, 254, 1]);
    expect([image.convert('rgb8').data[0], image.convert('rgb8').colorProfile]).toEqual([1, image.colorProfile]);
  });

  test.each([
    ['RGB ', registry],
    ['CMYK', matching],
    ['Lab ', matching],
  ])('a profile for "%s" that cannot be used counts as sRGB', async (space, plugins) => {
    const image = tagged('rgb8', space, Uint8Array.of(1, 2, 3));
    await prepare(image, { registry: plugins });
    expect([...image.matchColors().data]).toEqual([1, 2, 3]);
  });
});
