import { checkLimit } from '@grafport/core';
import { runInTurns, type FormatContext } from '@grafport/formats';
import { attachColorProfile, attachMetadata, readExif, readPhotoshopResolution } from '@grafport/image-io';
import { Bitmap } from '@grafport/imaging';
import { readLayout } from './layout.js';
import { findPage } from './pages.js';
import { planPixels, toPixels } from './pixels.js';
import { readPlanes } from './planes.js';
import { TAG } from './tags.js';

export async function readTiff(bytes: Uint8Array, page: number | undefined, context: FormatContext): Promise<Bitmap> {
  const { warn, limits } = context;
  const directory = findPage(bytes, page, warn);
  const layout = readLayout(directory, limits);
  const { width, height } = layout;
  const plan = planPixels(layout, warn);
  const size = Math.ceil((width * plan.target.channels.length * plan.target.bits) / 8) * height;
  checkLimit(limits, 'maxBytes', size, `An image of ${width} × ${height}`);
  const pixels = await runInTurns(toPixels(await readPlanes(bytes, layout, context), layout, plan), context);

  const placement = readExif(directory, warn);
  const blocks = placement.resolution ? undefined : directory.bytesOrWarn(TAG.photoshop, 'Photoshop block', warn);
  const resolution = blocks ? readPhotoshopResolution(blocks, warn) : placement.resolution;
  const bitmap = new Bitmap({ width, height, ...pixels, resolution, orientation: placement.orientation });
  // Lab has become sRGB, which its profile does not describe.
  if (!plan.fromLab) attachColorProfile(bitmap, directory.bytesOrWarn(TAG.iccProfile, 'colour profile', warn), warn);
  attachMetadata(bitmap, directory);
  return bitmap;
}
