import { checkLimit } from '@grafport/core';
import type { FormatContext } from '@grafport/formats';
import {
  readPhotoshopResolution,
  readPlacement,
  readTiffHeader,
  soundProfile,
  unlessBroken,
} from '@grafport/image-io/internal';
import { Bitmap } from '@grafport/imaging';
import { readLayout } from './layout.js';
import { findPage } from './pages.js';
import { planPixels, toPixels } from './pixels.js';
import { readPlanes } from './planes.js';
import { TAG } from './tags.js';

export async function readTiff(bytes: Uint8Array, page: number | undefined, context: FormatContext): Promise<Bitmap> {
  const { warn, limits } = context;
  const file = readTiffHeader(bytes);
  const directory = findPage(file, page, warn);
  const layout = readLayout(directory, limits);
  const { width, height } = layout;
  const plan = planPixels(layout, warn);
  const size = Math.ceil((width * plan.target.channels.length * plan.target.bits) / 8) * height;
  checkLimit(limits, 'maxBytes', size, `An image of ${width} × ${height}`);
  const pixels = toPixels(await readPlanes(file, layout, context), layout, plan);

  const placement = readPlacement(directory, warn);
  const blocks = placement.resolution
    ? undefined
    : unlessBroken('Photoshop block', warn, () => directory.bytes(TAG.photoshop));
  const resolution = blocks ? readPhotoshopResolution(blocks, warn) : placement.resolution;
  const bitmap = new Bitmap({ width, height, ...pixels, resolution, orientation: placement.orientation });
  const stored = unlessBroken('colour profile', warn, () => directory.bytes(TAG.iccProfile));
  const profile = stored && soundProfile(stored, bitmap.format, warn);
  if (profile) bitmap.setColorProfile(profile);
  return bitmap;
}
