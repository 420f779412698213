// The ways from any image's stored rows to linear rows, and back. A kernel serves one source at a time.
import { builtInFormats, toPixelFormat } from '../pixel-formats/built-in.js';
import { colorModelOf, hasAlpha, isIndexed, layoutOf, rowBytesOf, type Encoding } from '../pixel-formats/layout.js';
import type { PixelFormat } from '../pixel-formats/pixel-format.js';
import { layOverWhite } from '../pixel-formats/row-converter.js';
import { byteOf, byteTables } from './byte-tables.js';
import {
  decodeGray16,
  decodeRgba16,
  fromLinearRow,
  rangeOf,
  readFloats,
  toLinearRow,
  UNIT_RANGE,
} from './float-rows.js';
import { PALETTE, STORED, type ByteLayout, type Kernel } from './kernel.js';
import type { RowSource, RowStage, RowTarget, Size } from './resample.js';

/** Stored pixels. */
export interface Surface extends Encoding, Size {
  readonly data: Uint8Array;
}

export function isBuiltIn(format: PixelFormat): boolean {
  return builtInFormats().get(format.id) === format;
}

/** Where a format's sRGB bytes lie. A third party's bytes may mean anything, so only built-ins have an answer. */
export function byteLayoutOf(format: PixelFormat): ByteLayout | undefined {
  const { bitsPerPixel, channels } = layoutOf(format);
  if (!isBuiltIn(format) || channels[0].bits !== 8 || isIndexed(format) || colorModelOf(format) === 'cmyk')
    return undefined;
  const placeOf = (...names: string[]): number => channels.findIndex(({ name }) => names.includes(name));
  return [
    bitsPerPixel / 8,
    placeOf('red', 'gray'),
    placeOf('green', 'gray'),
    placeOf('blue', 'gray'),
    placeOf('alpha'),
  ];
}

export function alphaBitsOf(format: PixelFormat): number {
  return format.layout.channels.find(({ name }) => name === 'alpha')?.bits ?? Infinity;
}

/** Makes a stage from work on a span of stored bytes. */
export function stageOf(
  { data, format, width }: Surface,
  work: (span: Uint8Array, count: number, address: number) => void,
): RowStage {
  const rowBytes = rowBytesOf(format, width);
  return (y, left, count, address) => {
    const start = y * rowBytes + rowBytesOf(format, left);
    work(data.subarray(start, start + rowBytesOf(format, count)), count, address);
  };
}

export function floatsAt({ floats }: Kernel, address: number, count: number): Float32Array {
  return floats.subarray(address >> 2, (address >> 2) + 4 * count);
}

/** Decodes each value that a pixel of `bits` can have. */
function writePalette(kernel: Kernel, { format, colorTable }: Encoding, bits: number): void {
  const count = 2 ** bits;
  const row = new Uint8Array(rowBytesOf(format, count));
  for (let value = 0, bit = 0; value < count; value++, bit += bits) row[bit >> 3] |= value << (8 - bits - (bit & 7));
  const rgba = floatsAt(kernel, PALETTE, count);
  format.readRow(row, rgba, count, colorTable);
  toLinearRow(rgba, UNIT_RANGE);
}

/** Takes the image's rows to linear ones. */
function decoderOf(kernel: Kernel, source: Surface): RowStage {
  const { format, colorTable } = source;
  const bits = format.layout.bitsPerPixel;
  if (8 % bits === 0) {
    writePalette(kernel, source, bits);
    return stageOf(source, (span, count, address) => {
      kernel.bytes.set(span, STORED);
      kernel.decodeIndices(STORED, address, count, bits, PALETTE);
    });
  }
  const layout = byteLayoutOf(format);
  if (layout) {
    return stageOf(source, (span, count, address) => {
      kernel.bytes.set(span, STORED);
      kernel.decodeBytes(STORED, address, count, ...layout);
    });
  }
  if (isBuiltIn(format) && format.layout.channels[0].bits === 16) {
    const decode = colorModelOf(format) === 'gray' ? decodeGray16 : decodeRgba16;
    return stageOf(source, (span, count, address) => decode(span, floatsAt(kernel, address, count)));
  }
  return stageOf(source, (span, count, address) => {
    const rgba = floatsAt(kernel, address, count);
    format.readRow(span, rgba, count, colorTable);
    toLinearRow(rgba, UNIT_RANGE);
  });
}

/** Takes linear rows to the image's. They were decoded from `origin`, so they may be known to be gray or opaque. */
function encoderOf(kernel: Kernel, target: Surface, origin: Encoding): RowStage {
  const { format, colorTable } = target;
  const losesAlpha = hasAlpha(origin) && !hasAlpha(target);
  const losesColor = colorModelOf(format) === 'gray' && colorModelOf(origin.format) !== 'gray';
  const layout = byteLayoutOf(format);
  if (layout && !losesAlpha && !losesColor) {
    return stageOf(target, (span, count, address) => {
      kernel.encodeBytes(address, STORED, count, ...layout);
      span.set(kernel.bytes.subarray(STORED, STORED + span.length));
    });
  }
  const alphaBits = alphaBitsOf(format);
  return stageOf(target, (span, count, address) => {
    const rgba = floatsAt(kernel, address, count);
    fromLinearRow(rgba, UNIT_RANGE, alphaBits);
    if (losesAlpha) layOverWhite(rgba);
    format.writeRow(rgba, span.fill(0), count, colorTable);
  });
}

export interface Stages {
  readonly decode: RowStage;
  readonly encode: RowStage;
}

/** Each ink is filtered alone, as the light that it leaves. By way of RGB, the choice between black and colours is lost. */
function inkStages(kernel: Kernel, source: Surface, target: Surface): Stages {
  const tables = byteTables();
  const { floats } = kernel;
  return {
    decode: stageOf(source, (inks, _count, address) => {
      for (let i = 0; i < inks.length; i++) floats[(address >> 2) + i] = tables.light[255 - inks[i]];
    }),
    encode: stageOf(target, (inks, _count, address) => {
      for (let i = 0; i < inks.length; i++) inks[i] = 255 - byteOf(tables, floats[(address >> 2) + i]);
    }),
  };
}

/** Keeps colours beyond 0 to 1, which `readRow` would clamp, but lets no filter ring beyond those that are there. */
function floatStages(kernel: Kernel, source: Surface, target: Surface): Stages {
  const range = rangeOf(source.data);
  return {
    decode: stageOf(source, (span, count, address) =>
      toLinearRow(readFloats(span, floatsAt(kernel, address, count)), range),
    ),
    encode: stageOf(target, (span, count, address) => {
      const rgba = floatsAt(kernel, address, count);
      fromLinearRow(rgba, range, Infinity);
      target.format.writeRow(rgba, span, count);
    }),
  };
}

function stagesOf(kernel: Kernel, source: Surface, target: Surface): Stages {
  const shared = source.format === target.format && source.format;
  if (shared === toPixelFormat('cmyk8')) return inkStages(kernel, source, target);
  if (shared === toPixelFormat('rgba-float')) return floatStages(kernel, source, target);
  return { decode: decoderOf(kernel, source), encode: encoderOf(kernel, target, source) };
}

/** The two ends of a way from `source` to `target` that loses the least. */
export function rowsBetween(
  kernel: Kernel,
  source: Surface,
  target: Surface,
  { decode, encode }: Stages = stagesOf(kernel, source, target),
): [RowSource, RowTarget] {
  return [
    { width: source.width, height: source.height, decode },
    { width: target.width, height: target.height, encode },
  ];
}
