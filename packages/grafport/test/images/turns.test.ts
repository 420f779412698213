import { Bitmap, converters, createDefaultRegistry, read, write } from 'grafport';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';

// With a clock that races, work pauses wherever it can.
beforeEach(() => {
  let now = 0;
  vi.spyOn(Date, 'now').mockImplementation(() => (now += 1000));
});
afterEach(() => void vi.restoreAllMocks());

const [width, height] = [1024, 768];
const imageOf = (seed: number) =>
  new Bitmap({
    width,
    height,
    format: 'rgb8',
    data: new Uint8Array(3 * width * height).map((_, i) => (i * seed + (i >> 11) ** 2) >> 4),
  });
const images = [imageOf(3), imageOf(7)];

const JOBS: [string, Record<string, unknown>][] = [
  ['png', {}],
  ['tiff', {}],
  ['jpeg', {}],
  ['ktx2', {}],
  ['ktx2', { filter: 'lanczos3', wrap: 'repeat' }],
  ['png', { width: 700 }],
  ['png', { pixelFormat: 'indexed8' }],
  ['tiff', { pixelFormat: 'gray1', dither: 'floyd-steinberg' }],
];

test.each(JOBS)('two jobs at once give what each gives alone: %s with %o', async (format, options) => {
  const there = async (image) => (await write(image, format, { options })).bytes;
  const back = async (bytes) => (await read(bytes, { sizeHint: { width: 300 } })).value;
  const files = [await there(images[0]), await there(images[1])];
  const values = [await back(files[0]), await back(files[1])];
  expect((await Promise.all(images.map(there))).map((bytes, i) => Buffer.compare(bytes, files[i]))).toEqual([0, 0]);
  expect((await Promise.all(files.map(back))).map((value, i) => value.equals(values[i]))).toEqual([true, true]);
});

test.each(['png', 'tiff', 'jpeg', 'ktx2'])(
  'reading and writing %s report progress, and stop part way',
  async (format) => {
    const { bytes } = await write(images[0], format);
    for (const run of [(settings) => write(images[0], format, settings), (settings) => read(bytes, settings)]) {
      const [controller, shares] = [new AbortController(), []];
      const onProgress = (share) => shares.push(share) && share > 0.05 && controller.abort(new Error('stopped'));
      await expect(run({ signal: controller.signal, onProgress })).rejects.toThrow('stopped');
      expect(shares.at(-1)).toBeLessThan(0.6);
    }
  },
);

test('a program that calls a converter gets its result at once', () => {
  const registry = createDefaultRegistry();
  const context = { registry, options: { width: 8 }, limits: {}, warn: () => undefined } as never;
  expect(registry.get(converters, 'adjust-image').convert(images[0], context)).toMatchObject({ width: 8 });
  expect(registry.get(converters, 'image-to-texture').convert(images[0], context)).toMatchObject({ kind: 'texture' });
});
