import { Bitmap } from '@grafport/imaging';
import { rejectionOf } from '@grafport/testing';
import { MipMap } from '@grafport/texture';
import { write } from '@grafport/formats';
import { expect, test } from 'vitest';
import { checkerboard, open, registry, save, texelsOf } from './files.js';

const handMade = () => MipMap.fromLevels([checkerboard(2, 2), checkerboard(1, 1)]);

test('a new wrap keeps levels made by hand', async () => {
  const { texture } = await open(await save(handMade(), { wrap: 'mirror', content: 'color', maxSize: 2 }));
  expect([texture.wrap, texelsOf(texture)[1]]).toEqual(['mirror', [0, 0, 0, 255]]);
});

test.each([
  [{ content: 'data' }, 2, 128],
  [{ maxSize: 1 }, 1, 188],
  [{ alphaCutoff: 0.5 }, 2, 188],
])('%o builds the levels anew', async (options, count, gray) => {
  const levels = texelsOf((await open(await save(handMade(), options))).texture);
  expect([levels.length, levels.at(-1)]).toEqual([count, [gray, gray, gray, 255]]);
});

test('an image is shrunk unasked only with a warning', async () => {
  const strip = new Bitmap({ width: 16385, height: 1 });
  expect((await write(strip, 'ktx2', { registry })).warnings[0].message).toMatch(/16384 × 1.*--max-size/);
  expect((await write(strip, 'ktx2', { registry, options: { maxSize: 8 } })).warnings).toEqual([]);
});

test.each([{ content: 'colour' }, { wrap: 1 }, { maxSize: 0 }, { alphaCutoff: 2 }])(
  '%o is refused',
  async (options) => {
    for (const value of [checkerboard(2, 2), handMade()]) {
      expect((await rejectionOf(save(value, options))).message).toContain(Object.keys(options)[0]);
    }
  },
);
