import { GrafportError, type Work } from '@grafport/core';
import { runInTurns, type FormatContext, type Value } from '@grafport/formats';
import { imageToStore } from '@grafport/image-io';
import { Bitmap, type PixelFormatId, type RasterImage } from '@grafport/imaging';
import { encodeFrame } from './encode/encode-frame.js';
import { toQuality } from './quality.js';
import { joinSegments } from './segments.js';
import { metadataSegments } from './write-metadata.js';

/** The header has room for 65,535, but libjpeg reads no more than this. */
const LONGEST_SIDE = 65_500;

const CAPACITY = { name: 'JPEG', colorProfiles: ['gray', 'rgb', 'cmyk'], orientation: true } as const;
/** About this many pixels are searched for transparency between two pauses. */
const BATCH = 1 << 16;

export async function writeJpeg(value: Value, context: FormatContext): Promise<Uint8Array> {
  const { options, warn } = context;
  const quality = toQuality(options.quality);
  const { source, image } = await imageToStore(value, CAPACITY, formatFor, context);
  if (!(await runInTurns(isOpaque(source), context))) warn('JPEG holds no transparency: the image is laid over white');
  if (source.format.layout.channels.some(({ bits }) => bits > 8)) {
    warn('JPEG holds 8 bits a channel: deeper samples are rounded');
  }

  const { width, height } = image;
  const picture = { width, height, channels: image.format.layout.channels.length, data: image.peekData() };
  const { segments, data } = await runInTurns(encodeFrame(picture, quality), context);
  return joinSegments([...metadataSegments(image, context), ...segments], data);
}

function formatFor({ width, height, colorModel }: RasterImage): PixelFormatId {
  if (Math.max(width, height) <= LONGEST_SIDE) return `${colorModel}8`;
  throw new GrafportError('unsupported', `A JPEG holds 65,500 pixels a side, but the image is ${width} × ${height}`);
}

function* isOpaque(image: RasterImage): Work<boolean> {
  if (!image.hasAlpha) return true;
  const { width, height, format, colorTable } = image;
  const data = image.peekData();
  const [rowBytes, step] = [data.length / height, Math.ceil(BATCH / width)];
  for (let top = 0; top < height; top += step) {
    const rows = data.subarray(top * rowBytes, (top + step) * rowBytes);
    const rgba =
      format.id === 'rgba8'
        ? rows
        : new Bitmap({ width, height: rows.length / rowBytes, format, colorTable, data: rows }).toRgba8();
    if (hasTransparency(rgba)) return false;
    yield;
  }
  return true;
}

function hasTransparency(rgba: Uint8Array): boolean {
  for (let at = 3; at < rgba.length; at += 4) if (rgba[at] !== 255) return true;
  return false;
}
