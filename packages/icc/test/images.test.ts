import { PREPARE } from '@grafport/core/internal';
import { iccPlugin } from '@grafport/icc';
import { Bitmap, resize } from '@grafport/imaging';
import { createRegistry } from '@grafport/registry';
import { expect, it } from 'vitest';
import { grayProfile } from './profiles.js';

/** Half of full light, which is 188 in sRGB. */
async function preparedGray(colorProfile: Uint8Array, warnings: string[] = []): Promise<Bitmap> {
  const image = new Bitmap({ width: 4, height: 4, format: 'gray8', data: new Uint8Array(16).fill(128), colorProfile });
  await image[PREPARE](createRegistry(iccPlugin), (message) => warnings.push(message));
  return image;
}

it('matches a resized image without preparing it again', async () => {
  const image = await preparedGray(grayProfile(1));
  const into = new Bitmap({ width: 1, height: 1, format: 'gray16' });
  for (const result of [resize(image, { width: 1 }), resize(image, { into })]) {
    expect([...result.matchColors().toRgba8()]).toEqual([188, 188, 188, 255]);
  }
});

it('applies the profile when into has another colour model', async () => {
  const into = resize(await preparedGray(grayProfile(1)), {
    into: new Bitmap({ width: 1, height: 1, format: 'rgb8' }),
  });
  expect([...into.data]).toEqual([188, 188, 188]);
  expect(into.colorProfile).toBeUndefined();
});

it('takes the pixels as sRGB, with a warning, if the profile’s curve is broken', async () => {
  const warnings: string[] = [];
  const image = await preparedGray(grayProfile(1).fill(0, 144), warnings);
  expect(image.matchColors().data[0]).toBe(128);
  expect(warnings).toEqual([expect.stringContaining('curves or tables')]);
});
