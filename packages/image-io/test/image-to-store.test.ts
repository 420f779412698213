import type { FormatContext } from '@grafport/formats';
import { attachColorProfile, imageToStore, writeExif, type ImageCapacity } from '@grafport/image-io';
import { Bitmap, prepare, Rect } from 'grafport';
import sharp from 'sharp';
import { expect, it, vi } from 'vitest';

const red = sharp({ create: { width: 1, height: 1, channels: 3, background: 'red' } });
const p3 = new Uint8Array((await sharp(await red.withIccProfile('p3').png().toBuffer()).metadata()).icc ?? []);

async function store(value: unknown, capacity: Omit<ImageCapacity, 'name'> = {}, warn = vi.fn()) {
  const context = { warn } as unknown as FormatContext;
  return (await imageToStore(value, { name: 'PPM', ...capacity }, ({ format }) => format.id, context)).image;
}

it('gives the image itself where the format holds all of it', async () => {
  const image = new Bitmap({ width: 2, height: 1, orientation: 'rotate-90', colorProfile: p3 });
  expect(await store(image, { colorProfiles: ['rgb'], orientation: true })).toBe(image);
});

it('crops, and by default turns upright', async () => {
  const init = { width: 3, height: 1, format: 'gray8', data: Uint8Array.of(1, 2, 3) };
  const image = await store(new Bitmap({ ...init, rasterBounds: new Rect(1, 0, 3, 1), orientation: 'rotate-270' }));
  expect([image.width, image.orientation, ...image.peekData()]).toEqual([1, 'identity', 3, 2]);
});

it('applies a profile that the format cannot hold', async () => {
  // The red of sRGB, in Display P3.
  const image = new Bitmap({ width: 1, height: 1, format: 'rgb8', data: Uint8Array.of(234, 51, 35), colorProfile: p3 });
  await prepare(image);
  const stored = await store(image, { colorProfiles: ['gray'] });
  expect(stored.colorProfile).toBeUndefined();
  [255, 0, 0].forEach((value, i) => expect(Math.abs(stored.peekData()[i] - value)).toBeLessThan(4));
});

it('leaves out a profile for other pixels, without copying them', async () => {
  const [image, warn] = [new Bitmap({ width: 1, height: 1, format: 'gray8', colorProfile: p3 }), vi.fn()];
  const stored = await store(image, { colorProfiles: ['gray', 'rgb'] }, warn);
  expect(stored.colorProfile).toBeUndefined();
  expect(stored.peekData()).toBe(image.peekData());
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('is for rgb pixels'));
});

it('takes an image that is no instance of this copy’s classes', async () => {
  const image = new Bitmap({ width: 1, height: 1 });
  const get = (own: Bitmap, key: string | symbol) => {
    const member: unknown = Reflect.get(own, key);
    return typeof member === 'function' ? member.bind(own) : member;
  };
  const foreign = new Proxy(image, { getPrototypeOf: () => null, get });
  expect(foreign instanceof Bitmap).toBe(false);
  expect((await store(foreign)) === foreign).toBe(true);
  expect(writeExif(foreign)).toEqual(writeExif({}));
});

it('refuses what is no image, has no pixels, or is no capacity', async () => {
  const image = new Bitmap({ width: 0, height: 1 });
  await expect(store(7)).rejects.toThrow('What a PPM holds must be an image, but is 7');
  await expect(store(image)).rejects.toThrow('A PPM needs at least one pixel');
  await expect(store(image, { colorProfiles: ['grey' as never] })).rejects.toThrow('A colour model must be one of');
});

it('attaches only a profile that fits', () => {
  const [image, warn] = [new Bitmap({ width: 1, height: 1 }), vi.fn()];
  attachColorProfile(image, undefined, warn);
  attachColorProfile(image, p3.subarray(0, -1), warn);
  expect(image.colorProfile).toBeUndefined();
  attachColorProfile(image, p3, warn);
  expect(image.colorProfile).toEqual(p3);
  expect(warn).toHaveBeenCalledExactlyOnceWith('The colour profile is left out: it is damaged');
});
