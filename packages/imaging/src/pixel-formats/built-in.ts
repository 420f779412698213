import { checkChoice, checkObject, checkString, invalidArgument } from '@grafport/core/internal';
import { alphaGrayBytes, argbBytes, gray8Bytes, packedGrayBytes, rgbaBytes, rgbBytes } from './byte-rows.js';
import { indexedBytes, indexedRows } from './color-table.js';
import { alphaGrayRows, cmykRows, gray16Rows, grayRows, rgba16Rows, rgbaFloatRows, rgbRows } from './float-rows.js';
import { layoutOf } from './layout.js';
import {
  BYTE_CODEC,
  type ByteCodec,
  type PixelFormat,
  type PixelFormatId,
  type PixelFormatLike,
} from './pixel-format.js';

let builtIns: ReadonlyMap<string, PixelFormat> | undefined;

function define(
  id: PixelFormatId,
  names: readonly string[],
  bits: number,
  rows: Pick<PixelFormat, 'readRow' | 'writeRow'>,
  bytes?: ByteCodec,
): [string, PixelFormat] {
  const channels = Object.freeze(names.map((name, i) => Object.freeze({ name, bits, bitOffset: i * bits })));
  const format = { id, layout: Object.freeze({ bitsPerPixel: bits * names.length, channels }), ...rows };
  return [id, Object.freeze(Object.defineProperty(format, BYTE_CODEC, { value: bytes }))];
}

/** The twelve built-in formats, by id. */
export function builtInFormats(): ReadonlyMap<string, PixelFormat> {
  if (builtIns) return builtIns;
  const rgb = ['red', 'green', 'blue'];
  const rgba = [...rgb, 'alpha'];
  return (builtIns = new Map([
    define('rgba8', rgba, 8, rgbRows(4, 0, 3), rgbaBytes),
    define('argb8', ['alpha', ...rgb], 8, rgbRows(4, 1, 0), argbBytes),
    define('rgb8', rgb, 8, rgbRows(3, 0, -1), rgbBytes),
    define('alpha-gray8', ['alpha', 'gray'], 8, alphaGrayRows, alphaGrayBytes),
    define('gray1', ['gray'], 1, grayRows(1), packedGrayBytes(1)),
    define('gray4', ['gray'], 4, grayRows(4), packedGrayBytes(4)),
    define('gray8', ['gray'], 8, grayRows(8), gray8Bytes),
    define('gray16', ['gray'], 16, gray16Rows),
    define('indexed8', ['index'], 8, indexedRows, indexedBytes),
    define('rgba16', rgba, 16, rgba16Rows),
    define('rgba-float', rgba, 32, rgbaFloatRows),
    define('cmyk8', ['cyan', 'magenta', 'yellow', 'black'], 8, cmykRows),
  ]));
}

/** The format that any format argument stands for. */
export function toPixelFormat(format: PixelFormatLike): PixelFormat {
  if (typeof format === 'string') {
    const formats = builtInFormats();
    return formats.get(format) ?? checkChoice<never>('A pixel format’s id', format, [...formats.keys()] as never[]);
  }
  const id = checkString('A pixel format’s id', checkObject('A pixel format that is not an id', format).id);
  for (const method of ['readRow', 'writeRow'] as const) {
    if (typeof format[method] !== 'function') {
      throw invalidArgument(`${method} of pixel format "${id}"`, 'a function', format[method]);
    }
  }
  layoutOf(format);
  return format;
}
