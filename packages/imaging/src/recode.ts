// Operations that give each pixel new samples: for another format, or for sRGB.
import { GrafportError, type Work } from '@grafport/core';
import type { ColorTransform } from './color-profile.js';
import { Color } from './color.js';
import { blankRecord, copyOf, rowOf, type ImageRecord } from './image-record.js';
import { sampleAt } from './pixel-formats/bits.js';
import { toPixelFormat } from './pixel-formats/built-in.js';
import { colorModelOf, hasAlpha, layoutOf, type Encoding } from './pixel-formats/layout.js';
import { createRowConverter } from './pixel-formats/row-converter.js';

type Samples = Uint8Array | Uint16Array;

/** A copy in which each pixel is the nearest that the encoding has. The profile is left as it is. */
export function* recoded(source: ImageRecord, { format, colorTable }: Encoding): Work<ImageRecord> {
  const target = blankRecord({ ...source, format, colorTable });
  if (target.data.length === 0) return target;
  const convertRow = createRowConverter(source, target, source.width);
  for (let y = 0; y < source.height; y++) {
    convertRow(rowOf(source, y), rowOf(target, y));
    yield y / source.height;
  }
  return target;
}

/** A copy in sRGB, without a profile. CMYK becomes RGB, and any other format stays. */
export function* matchedToSrgb(source: ImageRecord): Work<ImageRecord> {
  const { profile, colorTable } = source;
  if (profile && !profile.prepared) {
    throw new GrafportError(
      'invalid-argument',
      'The image’s colour profile is not loaded: call `await prepare(image)` before matching its colours',
    );
  }
  const plain = { ...source, profile: undefined };
  const deep = source.format.layout.channels.some(({ bits }) => bits > 8);
  const rgbFormat = toPixelFormat(deep ? 'rgba16' : hasAlpha(source) ? 'rgba8' : 'rgb8');
  const format = colorModelOf(source.format) === 'cmyk' ? rgbFormat : source.format;
  if (!profile?.transform) return yield* recoded(plain, { format, colorTable });
  if (colorTable)
    return { ...plain, data: yield* copyOf(source.data), colorTable: matchTable(colorTable, profile.transform) };
  const target = blankRecord({ ...plain, format });
  if (target.data.length > 0) yield* matchRows(source, target, profile.transform, deep ? Uint16Array : Uint8Array);
  return target;
}

function matchTable(colors: readonly Color[], transform: ColorTransform): readonly Color[] {
  const own = Uint8Array.from(colors.flatMap(({ r, g, b }) => [r, g, b].map((value) => Math.round(value * 255))));
  const rgb = new Uint8Array(own.length);
  transform.apply(own, rgb, colors.length);
  return Object.freeze(
    colors.map(({ a }, i) => new Color(rgb[3 * i] / 255, rgb[3 * i + 1] / 255, rgb[3 * i + 2] / 255, a)),
  );
}

/** Each row goes to RGBA, which holds its alpha while the transform replaces its colours. */
function* matchRows(
  source: ImageRecord,
  target: ImageRecord,
  transform: ColorTransform,
  SampleArray: new (length: number) => Samples,
): Work {
  const { width } = source;
  const model = colorModelOf(source.format);
  const count = { gray: 1, rgb: 3, cmyk: 4 }[model];
  const [own, rgb, rgba] = [count, 3, 4].map((samples) => new SampleArray(samples * width));
  const rgbaRow = new Uint8Array(rgba.buffer).fill(255);
  const working = { format: toPixelFormat(rgba instanceof Uint8Array ? 'rgba8' : 'rgba16') };
  const read = createRowConverter(source, working, width);
  const write = createRowConverter(working, target, width);
  const needsRgba = model !== 'cmyk' || hasAlpha(source);
  for (let y = 0; y < source.height; y++) {
    if (needsRgba) read(rowOf(source, y), rgbaRow);
    if (model === 'cmyk') readInks(source, y, own);
    else copySamples(rgba, 4, own, count, width);
    transform.apply(own, rgb, width);
    copySamples(rgb, 3, rgba, 4, width);
    write(rgbaRow, rowOf(target, y));
    yield y / source.height;
  }
}

/** Copies as many of each pixel's first samples as both sides have. */
function copySamples(source: Samples, sourceStep: number, target: Samples, targetStep: number, width: number): void {
  for (let sample = 0; sample < Math.min(sourceStep, targetStep); sample++) {
    for (let x = 0; x < width; x++) target[x * targetStep + sample] = source[x * sourceStep + sample];
  }
}

function readInks(source: ImageRecord, y: number, inks: Samples): void {
  const row = rowOf(source, y);
  if (source.format === toPixelFormat('cmyk8')) return inks.set(row);
  const { bitsPerPixel, channels } = layoutOf(source.format);
  ['cyan', 'magenta', 'yellow', 'black'].forEach((ink, i) => {
    const channel = channels.find(({ name }) => name === ink);
    if (!channel) return;
    const scale = (256 ** inks.BYTES_PER_ELEMENT - 1) / (2 ** channel.bits - 1);
    for (let x = 0; x < source.width; x++)
      inks[4 * x + i] = Math.round(sampleAt(row, x * bitsPerPixel, channel) * scale);
  });
}
