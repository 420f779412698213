import { GrafportError } from '@grafport/core';
import type { FormatContext, Value } from '@grafport/formats';
import { imageToStore } from '@grafport/image-io';
import type { RasterImage } from '@grafport/imaging';
import { encodeFrame } from './encode/encode-frame.js';
import { toQuality } from './quality.js';
import { joinSegments } from './segments.js';
import { metadataSegments } from './write-metadata.js';

/** The header has room for 65,535, but libjpeg reads no more than this. */
const LONGEST_SIDE = 65_500;

export function writeJpeg(value: Value, context: FormatContext): Uint8Array {
  const { options, warn } = context;
  const quality = toQuality(options.quality);
  const source = imageToStore(
    value,
    { name: 'JPEG', colorProfiles: ['gray', 'rgb', 'cmyk'], orientation: true },
    context,
  );
  const { width, height } = source;
  if (Math.max(width, height) > LONGEST_SIDE) {
    throw new GrafportError('unsupported', `A JPEG holds 65,500 pixels a side, but the image is ${width} × ${height}`);
  }
  if (!isOpaque(source)) warn('JPEG holds no transparency: the image is laid over white');
  if (source.format.layout.channels.some(({ bits }) => bits > 8)) {
    warn('JPEG holds 8 bits a channel: deeper samples are rounded');
  }

  const format = `${source.colorModel}8`;
  const image = source.format.id === format ? source : source.convert(format);
  const channels = image.format.layout.channels.length;
  const { segments, data } = encodeFrame({ width, height, channels, data: image.peekData() }, quality);
  return joinSegments([...metadataSegments(image, context), ...segments], data);
}

function isOpaque(image: RasterImage): boolean {
  if (!image.hasAlpha) return true;
  const rgba = image.toRgba8();
  for (let at = 3; at < rgba.length; at += 4) if (rgba[at] !== 255) return false;
  return true;
}
