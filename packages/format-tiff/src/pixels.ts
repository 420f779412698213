// From a page's planes of samples to the pixels of the nearest pixel format.
import type { Work } from '@grafport/core';
import { Color, type BitmapInit, type PixelFormatId } from '@grafport/imaging';
import { corrupt, unsupported } from './errors.js';
import { createLabConverter } from './lab.js';
import { isLab, type Layout } from './layout.js';
import { createChannelReader } from './samples.js';
import { EXTRA_SAMPLE, PHOTOMETRIC, SAMPLE_FORMAT, TAG } from './tags.js';

type Warn = (message: string) => void;

/** A pixel format, and what goes into each of its channels: a colour sample by its number, or alpha. */
interface Target {
  readonly format: PixelFormatId;
  readonly bits: number;
  readonly channels: readonly number[];
}

/** What a page's samples mean, and what they become. */
export interface PixelPlan {
  readonly target: Target;
  readonly alpha: { readonly sample: number; readonly premultiplied: boolean } | undefined;
  /** Red, green and blue for each index, from 0 to 1. */
  readonly palette: readonly Float64Array[] | undefined;
  readonly indexed: boolean;
  readonly fromLab: ((channels: readonly Float64Array[]) => void) | undefined;
}

const ALPHA = -1;

export function planPixels(layout: Layout, warn: Warn): PixelPlan {
  const { bits, samples, colorSamples, sampleFormat } = layout;
  const alpha = findAlpha(layout);
  if (samples > colorSamples + (alpha ? 1 : 0)) warn('Extra channels that are not alpha are left out');
  const palette = layout.photometric === PHOTOMETRIC.palette ? readPalette(layout) : undefined;
  const indexed = palette !== undefined && !alpha && bits <= 8;
  const target: Target = indexed
    ? { format: 'indexed8', bits: 8, channels: [0] }
    : chooseTarget(palette ? 3 : colorSamples, bits, sampleFormat === SAMPLE_FORMAT.float, alpha !== undefined);
  if (bits > target.bits) warn(`Samples of ${bits} bits are reduced to ${target.bits}`);
  if (alpha && !target.channels.includes(ALPHA)) warn('The transparency of a CMYK image is laid over white');
  const fromLab = isLab(layout.photometric) ? createLabConverter(layout, warn) : undefined;
  return { target, alpha, palette, indexed, fromLab };
}

function chooseTarget(colors: number, bits: number, isFloat: boolean, hasAlpha: boolean): Target {
  if (colors === 4) return { format: 'cmyk8', bits: 8, channels: [0, 1, 2, 3] };
  const rgba = colors === 1 ? [0, 0, 0, ALPHA] : [0, 1, 2, ALPHA];
  if (isFloat) return { format: 'rgba-float', bits: 32, channels: rgba };
  if (colors === 1 && !hasAlpha) {
    // The depth that holds these samples exactly, where there is one.
    const depth = bits === 1 ? 1 : bits === 2 || bits === 4 ? 4 : bits <= 8 ? 8 : 16;
    return { format: `gray${depth}`, bits: depth, channels: [0] };
  }
  if (bits > 8) return { format: 'rgba16', bits: 16, channels: rgba };
  if (colors === 1) return { format: 'alpha-gray8', bits: 8, channels: [ALPHA, 0] };
  return hasAlpha ? { format: 'rgba8', bits: 8, channels: rgba } : { format: 'rgb8', bits: 8, channels: [0, 1, 2] };
}

function findAlpha({ directory, samples, colorSamples }: Layout): PixelPlan['alpha'] {
  const extra = samples - colorSamples;
  // Writers that omit the tag mean one further sample beside grey or RGB as alpha.
  const implied = extra === 1 && colorSamples < 4 ? [EXTRA_SAMPLE.straightAlpha] : [];
  const kinds: number[] = [...(directory.numbers(TAG.extraSamples, extra) ?? implied)];
  const index = kinds.findIndex(
    (kind) => kind === EXTRA_SAMPLE.premultipliedAlpha || kind === EXTRA_SAMPLE.straightAlpha,
  );
  if (index < 0) return undefined;
  return { sample: colorSamples + index, premultiplied: kinds[index] === EXTRA_SAMPLE.premultipliedAlpha };
}

function readPalette({ directory, bits, sampleFormat }: Layout): Float64Array[] {
  if (bits > 16 || sampleFormat === SAMPLE_FORMAT.float) throw unsupported('a palette for such wide samples');
  const size = 2 ** bits;
  const map = directory.numbers(TAG.colorMap, 3 * 65_536);
  if (!map || map.length < 3 || map.length % 3 !== 0 || !map.every((value) => value >= 0 && value <= 0xffff)) {
    throw corrupt("The TIFF's palette is missing or damaged");
  }
  // Entries should span 16 bits, but some writers store 8, in the low byte or the high one.
  const white = map.every((value) => value < 256) ? 0xff : map.every((value) => value % 256 === 0) ? 0xff00 : 0xffff;
  const stored = map.length / 3;
  return [0, 1, 2].map((channel) =>
    Float64Array.from({ length: size }, (_, index) => (index < stored ? map[channel * stored + index] / white : 0)),
  );
}

/** The pixels of a bitmap. `planes` may be changed, and used for them. */
export function* toPixels(
  planes: Uint8Array,
  layout: Layout,
  plan: PixelPlan,
): Work<Pick<BitmapInit, 'format' | 'data' | 'colorTable' | 'addedAlpha'>> {
  const { target, palette } = plan;
  const data = isStoredAs(layout, plan)
    ? yield* adoptSamples(planes, layout)
    : yield* convertSamples(planes, layout, plan);
  const addedAlpha = !plan.alpha && target.channels.includes(ALPHA);
  if (!palette || !plan.indexed) return { format: target.format, data, addedAlpha };
  const colorTable = Array.from(palette[0], (red, index) => new Color(red, palette[1][index], palette[2][index]));
  return { format: target.format, data, colorTable };
}

function isStoredAs(layout: Layout, { target, alpha, palette, indexed }: PixelPlan): boolean {
  return (
    !isLab(layout.photometric) &&
    layout.planes === 1 &&
    layout.sampleFormat === SAMPLE_FORMAT.unsigned &&
    layout.bits === target.bits &&
    layout.samples === target.channels.length &&
    !alpha?.premultiplied &&
    target.channels.every((channel, index) => (channel === ALPHA ? alpha?.sample : channel) === index) &&
    (indexed || !palette)
  );
}

function* adoptSamples(data: Uint8Array, { width, height, bits, samples, photometric }: Layout): Work<Uint8Array> {
  const stride = data.length / height;
  for (let y = 0; y < height && photometric === PHOTOMETRIC.whiteIsZero; y++) {
    invert(data.subarray(y * stride, (y + 1) * stride));
    yield;
  }
  // Equal images must have equal bytes, so the bits that pad a row are cleared.
  const padding = stride * 8 - width * samples * bits;
  if (padding > 0) for (let at = stride - 1; at < data.length; at += stride) data[at] &= 0xff << padding;
  return data;
}

function invert(bytes: Uint8Array): void {
  for (let at = 0; at < bytes.length; at++) bytes[at] ^= 0xff;
}

function* convertSamples(planes: Uint8Array, layout: Layout, plan: PixelPlan): Work<Uint8Array> {
  const { width, height } = layout;
  const { bits, channels } = plan.target;
  const stride = Math.ceil((width * channels.length * bits) / 8);
  const data = new Uint8Array(stride * height);
  const words = bits === 32 ? new Float32Array(data.buffer) : bits === 16 ? new Uint16Array(data.buffer) : data;
  const full = plan.indexed ? 1 : 2 ** bits - 1;
  const readRow = createRowReader(planes, layout, plan);
  for (let y = 0; y < height; y++) {
    const { colors, opacity } = readRow(y);
    channels.forEach((channel, index) => {
      const values = channel === ALPHA ? opacity : colors[channel];
      let at = y * width * channels.length + index;
      if (bits === 32) {
        for (let x = 0; x < width; x++, at += channels.length) words[at] = values[x];
      } else if (bits >= 8) {
        for (let x = 0; x < width; x++, at += channels.length)
          words[at] = Math.min(Math.max(values[x] * full, 0), 2 ** bits - 1) + 0.5;
      } else {
        for (let x = 0, bit = 0; x < width; x++, bit += bits) {
          data[y * stride + (bit >>> 3)] |= (values[x] * full + 0.5) << (8 - bits - (bit & 7));
        }
      }
    });
    yield;
  }
  return data;
}

/** Reads a row as straight colours and opacity from 0 to 1, or as indices. The arrays are reused. */
function createRowReader(
  planes: Uint8Array,
  layout: Layout,
  { target, alpha, palette, indexed, fromLab }: PixelPlan,
): (y: number) => { colors: Float64Array[]; opacity: Float64Array } {
  const { width } = layout;
  const readChannel = createChannelReader(planes, layout);
  const full = layout.sampleFormat === SAMPLE_FORMAT.float ? 1 : 2 ** layout.bits - 1;
  const colors = Array.from({ length: Math.max(...target.channels) + 1 }, () => new Float64Array(width));
  const keepsAlpha = target.channels.includes(ALPHA);
  const opacity = new Float64Array(alpha || keepsAlpha ? width : 0).fill(1);
  return (y) => {
    if (alpha) {
      readChannel(alpha.sample, y, opacity);
      for (let x = 0; x < width; x++) opacity[x] /= full;
    }
    colors.forEach((values, channel) => {
      readChannel(palette ? 0 : channel, y, values);
      if (indexed || fromLab) return;
      if (palette) for (let x = 0; x < width; x++) values[x] = palette[channel][values[x]];
      else for (let x = 0; x < width; x++) values[x] /= full;
      if (alpha?.premultiplied && keepsAlpha) {
        for (let x = 0; x < width; x++) values[x] = opacity[x] > 0 ? values[x] / opacity[x] : 0;
      } else if (alpha && !alpha.premultiplied && !keepsAlpha) {
        // Over white, ink thins with its opacity.
        for (let x = 0; x < width; x++) values[x] *= opacity[x];
      }
      if (layout.photometric === PHOTOMETRIC.whiteIsZero) for (let x = 0; x < width; x++) values[x] = 1 - values[x];
    });
    fromLab?.(colors);
    return { colors, opacity };
  };
}
