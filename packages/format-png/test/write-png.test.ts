import { pngPlugin } from '@grafport/format-png';
import { write } from '@grafport/formats';
import { Bitmap } from '@grafport/imaging';
import { createRegistry } from '@grafport/registry';
import { seededRandom } from '@grafport/testing';
import sharp from 'sharp';
import { expect, test } from 'vitest';

const toPng = (init) => write(new Bitmap(init), 'png', { registry: createRegistry(pngPlugin) });

function physicalSize(bytes) {
  const file = Buffer.from(bytes);
  const at = file.indexOf('pHYs');
  return at < 0 ? undefined : [file.readUInt32BE(at + 4), file.readUInt32BE(at + 8), file[at + 12]];
}

test.each([
  [1, 1],
  [7, 1],
  [1, 9],
  [33, 20],
])('sharp reads back the pixels of a %i × %i image', async (width, height) => {
  const random = seededRandom(width);
  const data = Uint8Array.from({ length: width * height * 4 }, () => random() * 256);
  const { bytes } = await toPng({ width, height, data });
  expect(new Uint8Array(await sharp(bytes).raw().toBuffer())).toEqual(data);
});

test('the resolution is stored in pixels to the metre, and only if it is known', async () => {
  expect(physicalSize((await toPng({ width: 1, height: 1, resolution: [254, 127] })).bytes)).toEqual([10_000, 5000, 1]);
  expect(physicalSize((await toPng({ width: 1, height: 1 })).bytes)).toBeUndefined();
});

test('a resolution that PNG cannot hold is a warning', async () => {
  const { bytes, warnings } = await toPng({ width: 1, height: 1, resolution: 0.001 });
  expect(physicalSize(bytes)).toBeUndefined();
  expect(warnings).toEqual([{ message: expect.stringContaining('resolution'), count: 1 }]);
});
