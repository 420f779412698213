import { Color } from '../color.js';
import { rgbaBytes } from './byte-rows.js';
import { clampUnit } from './float-rows.js';
import { hasAlpha, rowBytesOf, type Encoding } from './layout.js';
import { byteCodecOf } from './pixel-format.js';

/** Rewrites one row in another format, each pixel as the nearest that the format has. */
export type RowConverter = (source: Uint8Array, target: Uint8Array) => void;

/** The quickest way between two encodings, for rows of `width` pixels. */
export function createRowConverter(from: Encoding, to: Encoding, width: number): RowConverter {
  if (from.format === to.format && from.colorTable === to.colorTable) return (source, target) => target.set(source);
  const reader = byteCodecOf(from.format);
  const writer = byteCodecOf(to.format);
  if (reader && writer?.pack) {
    const { pack } = writer;
    if (reader === rgbaBytes) return (source, target) => pack(source, target, width);
    if (writer === rgbaBytes) return (source, target) => reader.unpack(source, target, width, from.colorTable);
    const bytes = new Uint8Array(4 * width);
    return (source, target) => {
      reader.unpack(source, bytes, width, from.colorTable);
      pack(bytes, target, width);
    };
  }
  const rgba = new Float32Array(4 * width);
  const losesAlpha = hasAlpha(from) && !hasAlpha(to);
  return (source, target) => {
    from.format.readRow(source, rgba, width, from.colorTable);
    if (losesAlpha) layOverWhite(rgba);
    to.format.writeRow(rgba, target.fill(0), width, to.colorTable);
  };
}

/** Makes pixels opaque, blending sRGB values as a browser does. */
export function layOverWhite(rgba: Float32Array): void {
  for (let at = 0; at < rgba.length; at += 4) {
    const alpha = rgba[at + 3];
    if (alpha === 1) continue;
    for (let i = at; i < at + 3; i++) rgba[i] = 1 - alpha * (1 - rgba[i]);
    rgba[at + 3] = 1;
  }
}

/** The row that holds these colours. */
export function encodeColors(colors: readonly Color[], to: Encoding): Uint8Array {
  const rgba = new Float32Array(4 * colors.length);
  colors.forEach(({ r, g, b, a }, x) => rgba.set([r, g, b, a], 4 * x));
  if (!hasAlpha(to)) layOverWhite(rgba);
  const row = new Uint8Array(rowBytesOf(to.format, colors.length));
  to.format.writeRow(rgba, row, colors.length, to.colorTable);
  return row;
}

/** The colour of a row of one pixel. */
export function decodeColor(pixel: Uint8Array, { format, colorTable }: Encoding): Color {
  if (colorTable && byteCodecOf(format)) return colorTable[pixel[0]] ?? Color.BLACK;
  const rgba = new Float32Array(4);
  format.readRow(pixel, rgba, 1, colorTable);
  return new Color(widen(rgba[0]), widen(rgba[1]), widen(rgba[2]), widen(rgba[3]));
}

/** Gives a level of 1 to 16 bits its full precision back, so that the byte 51 is 0.2 and not 0.20000000298. */
function widen(float: number): number {
  const level = Math.round(float * 65535) / 65535;
  return clampUnit(Math.fround(level) === float ? level : float);
}
