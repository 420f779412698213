import type { BaseImage } from '../base-image.js';
import { pixelsOf } from '../image-record.js';
import { clampUnit } from '../pixel-formats/float-rows.js';
import { rowBytesOf } from '../pixel-formats/layout.js';
import { byteCodecOf } from '../pixel-formats/pixel-format.js';

/** Returns a function that reads a row as sRGB floats from 0 to 1, into the same array each time. */
export function createRowReader(image: BaseImage): (y: number) => Float32Array {
  const { width, format, colorTable } = image;
  const pixels = pixelsOf(image);
  const rowBytes = rowBytesOf(format, width);
  const rgba = new Float32Array(4 * width);
  return (y) => {
    format.readRow(pixels.subarray(y * rowBytes, (y + 1) * rowBytes), rgba, width, colorTable);
    for (let i = 0; i < rgba.length; i++) {
      const sample = rgba[i];
      if (!(sample >= 0 && sample <= 1)) rgba[i] = clampUnit(sample);
    }
    return rgba;
  };
}

/** Returns a function that reads a row as `rgba8`. It gives undefined unless the row is opaque, and bytes hold it exactly. */
export function createOpaqueRowReader(image: BaseImage): (y: number) => Uint8Array | undefined {
  const { width, format, colorTable, hasAlpha } = image;
  // A table's colours may lie between bytes.
  const codec = colorTable ? undefined : byteCodecOf(format);
  if (!codec) return () => undefined;
  const pixels = pixelsOf(image);
  const rowBytes = rowBytesOf(format, width);
  const rgba = new Uint8Array(4 * width);
  return (y) => {
    codec.unpack(pixels.subarray(y * rowBytes, (y + 1) * rowBytes), rgba, width);
    if (hasAlpha) for (let at = 3; at < rgba.length; at += 4) if (rgba[at] !== 255) return undefined;
    return rgba;
  };
}
