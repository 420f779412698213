import { checkLimit } from '@grafport/core';
import type { FormatContext } from '@grafport/formats';
import { attachColorProfile, attachMetadata, readExif } from '@grafport/image-io';
import { Bitmap } from '@grafport/imaging';
import { corrupt, readContainer, writeContainer, type Frame, type Size } from './container.js';
import { DECODER } from './libwebp/decoder.generated.js';
import { Instance } from './libwebp/instance.js';

export async function readWebp(file: Uint8Array, { limits, warn }: FormatContext): Promise<Bitmap> {
  const { canvas, frame, animationFrames, metadata, isCut } = readContainer(file);
  for (const { width, height } of [canvas, frame]) {
    checkLimit(limits, 'maxPixels', width * height, `An image of ${width} × ${height}`);
  }
  const { width, height } = canvas;
  const fillsCanvas = frame.width === width && frame.height === height;
  if (
    frame.left + frame.width > width ||
    frame.top + frame.height > height ||
    (animationFrames === 0 && !fillsCanvas)
  ) {
    throw corrupt(`damaged: its picture of ${frame.width} × ${frame.height} does not fit its canvas`);
  }

  const rgba = (await Instance.start(DECODER)).call('decode', writeContainer(frame));
  if (rgba?.length !== 4 * frame.width * frame.height) {
    throw corrupt(frame.picture.isCut ? 'truncated in its pixels' : 'damaged: its pixels cannot be decoded');
  }
  if (isCut) warn('The WebP file is truncated: what stood at its end is missing');
  if (animationFrames > 1) warn('Only the first frame of the animation is read');

  const pixels =
    fillsCanvas && !frame.hasAlpha
      ? { format: 'rgb8', data: withoutAlpha(rgba) }
      : { format: 'rgba8', data: fillsCanvas ? rgba : onCanvas(rgba, frame, canvas) };
  const image = new Bitmap({ width, height, ...pixels, ...(metadata.exif && readExif(metadata.exif, warn)) });
  attachColorProfile(image, metadata.profile, warn);
  attachMetadata(image, metadata);
  return image;
}

function withoutAlpha(rgba: Uint8Array): Uint8Array {
  const rgb = new Uint8Array((rgba.length / 4) * 3);
  for (let from = 0, to = 0; from < rgba.length; from += 4, to += 3) {
    rgb[to] = rgba[from];
    rgb[to + 1] = rgba[from + 1];
    rgb[to + 2] = rgba[from + 2];
  }
  return rgb;
}

/** The canvas is transparent: browsers ignore an animation's background colour. */
function onCanvas(rgba: Uint8Array, { left, top, width, height }: Frame, canvas: Size): Uint8Array {
  const data = new Uint8Array(4 * canvas.width * canvas.height);
  for (let y = 0; y < height; y++) {
    data.set(rgba.subarray(4 * y * width, 4 * (y + 1) * width), 4 * ((top + y) * canvas.width + left));
  }
  return data;
}
