// What passes from one primitive to the next. A picture stays in the colour space in which it was made until a
// primitive needs the other, and one of a single colour, such as a shadow, holds only its alphas.
import { areaOf, areSame, intersect, NO_BOX, widthOf, type Box } from './box.js';
import { convertColor, type Rgb, type Space } from './color-space.js';
import { sharedKernel } from './kernels/simd-kernel.js';

/** It is transparent outside its box. Its samples may be shared, and are never changed. */
export interface Picture {
  readonly box: Box;
  /** Row by row: premultiplied red, green, blue and alpha, or only alpha if there is a `tint`. */
  readonly data: Int16Array;
  readonly space: Space;
  /** The colour of every pixel. */
  readonly tint: Rgb | undefined;
}

export const BLACK: Rgb = [0, 0, 0];

export function blankPicture(): Picture {
  return { box: NO_BOX, data: new Int16Array(0), space: 'srgb', tint: BLACK };
}

export const channelsOf = (picture: Picture): 1 | 4 => (picture.tint ? 1 : 4);

/** The same picture, cut or padded to a box. */
export function fitted(picture: Picture, box: Box): Picture {
  if (areSame(picture.box, box)) return picture;
  const channels = channelsOf(picture);
  const data = new Int16Array(areaOf(box) * channels);
  const shared = intersect(picture.box, box);
  const length = widthOf(shared) * channels;
  const [fromPitch, toPitch] = [widthOf(picture.box) * channels, widthOf(box) * channels];
  let from = indexIn(picture.box, shared.left, shared.top) * channels;
  let to = indexIn(box, shared.left, shared.top) * channels;
  for (let y = shared.top; y < shared.bottom; y++, from += fromPitch, to += toPitch) {
    data.set(picture.data.subarray(from, from + length), to);
  }
  return { ...picture, box, data };
}

/** The same picture, without what lies outside a box. */
export function cropped(picture: Picture, box: Box): Picture {
  return fitted(picture, intersect(picture.box, box));
}

/** The number of a pixel among those of a box. */
export function indexIn(box: Box, x: number, y: number): number {
  return (y - box.top) * widthOf(box) + x - box.left;
}

export function inSpace(picture: Picture, space: Space): Picture {
  if (picture.space === space) return picture;
  if (picture.tint) return { ...picture, space, tint: convertColor(picture.tint, picture.space, space) };
  return { ...picture, space, data: sharedKernel().convert(picture.data, space) };
}

/** All four channels of each pixel of a box. They may be the picture's own. */
export function pixelsIn(picture: Picture, box: Box, space: Space): Int16Array {
  const { data, tint } = inSpace(fitted(picture, box), space);
  return tint ? sharedKernel().tint(data, tint) : data;
}

/** As {@link pixelsIn}, in an array that the caller may change. */
export function copyPixelsIn(picture: Picture, box: Box, space: Space): Int16Array {
  const pixels = pixelsIn(picture, box, space);
  return pixels === picture.data ? pixels.slice() : pixels;
}

/** The picture's alpha, in black. */
export function silhouetteOf(picture: Picture): Picture {
  if (picture.tint) return { ...picture, tint: BLACK };
  const pixels = picture.data;
  const data = new Int16Array(pixels.length / 4);
  for (let at = 0; at < data.length; at++) data[at] = pixels[4 * at + 3];
  return { ...picture, data, tint: BLACK };
}

/** What rounding may have done to a premultiplied sample. */
const ROUNDING = 4;

/** The same picture, with a tint if it has only one colour. */
export function simplified(picture: Picture): Picture {
  if (picture.tint) return picture;
  const { data } = picture;
  let densest = 0;
  for (let at = 4; at < data.length; at += 4) if (data[at + 3] > data[densest + 3]) densest = at;
  const tint = [0, 1, 2].map((channel) => Math.min(1, data[densest + channel] / data[densest + 3]) || 0);
  const [r, g, b] = tint;
  for (let at = 0; at < data.length; at += 4) {
    const alpha = data[at + 3];
    const error =
      Math.abs(data[at] - r * alpha) + Math.abs(data[at + 1] - g * alpha) + Math.abs(data[at + 2] - b * alpha);
    if (error > 3 * ROUNDING) return picture;
  }
  return { ...silhouetteOf(picture), tint };
}
