// Row stages for samples that are not sRGB: colours under a profile's own curves, and numbers that are no colours.
import { toPixelFormat } from '../pixel-formats/built-in.js';
import { clampUnit } from '../pixel-formats/float-rows.js';
import { hasAlpha } from '../pixel-formats/layout.js';
import { layOverWhite } from '../pixel-formats/row-converter.js';
import { renormalize, type Content } from './content.js';
import { leastAlphaAt, rangeOf, readFloats, UNIT_RANGE, type Range } from './float-rows.js';
import type { ByteLayout, Kernel } from './kernel.js';
import { alphaBitsOf, byteLayoutOf, floatsAt, stageOf, type Stages, type Surface } from './row-stages.js';
import type { ToneCurve } from './tone-curve.js';

/** A mean that lies halfway between two levels goes up, though the sum's error left it this much short. */
const TIE = 5e-7;

const isFloat = ({ format }: Surface): boolean => format === toPixelFormat('rgba-float');

/** Only from floats to floats do values beyond 0 to 1 stay. */
const rangeFor = (source: Surface, target: Surface): Range =>
  isFloat(source) && isFloat(target) ? rangeOf(source.data) : UNIT_RANGE;

/** Reads a span as straight floats. Colours are held to `range`. */
function readSamples(source: Surface, span: Uint8Array, rgba: Float32Array, { least, most }: Range): void {
  if (!isFloat(source)) return source.format.readRow(span, rgba, rgba.length / 4, source.colorTable);
  readFloats(span, rgba);
  for (let i = 0; i < rgba.length; i++) rgba[i] = Math.min(most, Math.max(least, rgba[i] || 0));
}

/** `light` has 256 entries for each of red, green and blue. */
function decodeBytes(span: Uint8Array, rgba: Float32Array, light: Float32Array, layout: ByteLayout): void {
  const [stride, red, green, blue, alpha] = layout;
  for (let from = 0, at = 0; at < rgba.length; from += stride, at += 4) {
    const cover = alpha < 0 ? 1 : span[from + alpha] / 255;
    rgba[at] = cover * light[span[from + red]];
    rgba[at + 1] = cover * light[256 + span[from + green]];
    rgba[at + 2] = cover * light[512 + span[from + blue]];
    rgba[at + 3] = cover;
  }
}

/** Linear light by the curves of red, green and blue, with premultiplied alpha. */
export function curveStages(kernel: Kernel, source: Surface, target: Surface, curves: readonly ToneCurve[]): Stages {
  const range = rangeFor(source, target);
  const layout = byteLayoutOf(source.format);
  const lightOfBytes = new Float32Array(3 * 256).map((_, i) => curves[i >> 8].toLight((i & 255) / 255));
  const leastAlpha = leastAlphaAt(isFloat(target) ? Infinity : alphaBitsOf(target.format));
  const losesAlpha = hasAlpha(source) && !hasAlpha(target);
  return {
    decode: stageOf(source, (span, count, address) => {
      const rgba = floatsAt(kernel, address, count);
      if (layout) return decodeBytes(span, rgba, lightOfBytes, layout);
      readSamples(source, span, rgba, range);
      for (let at = 0; at < rgba.length; at += 4) {
        const alpha = (rgba[at + 3] = clampUnit(rgba[at + 3]));
        for (let c = 0; c < 3; c++) rgba[at + c] = alpha * curves[c].toLight(rgba[at + c]);
      }
    }),
    encode: stageOf(target, (span, count, address) => {
      const rgba = floatsAt(kernel, address, count);
      for (let at = 0; at < rgba.length; at += 4) {
        const alpha = rgba[at + 3];
        if (alpha < leastAlpha) {
          rgba.fill(0, at, at + 4);
          continue;
        }
        for (let c = 0; c < 3; c++) {
          rgba[at + c] = Math.min(range.most, Math.max(range.least, curves[c].toSample(rgba[at + c] / alpha)));
        }
        rgba[at + 3] = Math.min(1, alpha);
      }
      if (losesAlpha) layOverWhite(rgba);
      target.format.writeRow(rgba, span.fill(0), count, target.colorTable);
    }),
  };
}

/** Each channel alone, as the number that is stored. */
export function numberStages(kernel: Kernel, source: Surface, target: Surface, content: Content): Stages {
  // Four inks are four numbers, which a way through RGB would mix.
  const isInk = source.format === target.format && source.format === toPixelFormat('cmyk8');
  const [from, to] = [source, target].map((end) => (isInk ? { ...end, format: toPixelFormat('rgba8') } : end));
  const range = rangeFor(from, to);
  const tie = isFloat(to) ? 0 : TIE;
  const dropsAlpha = !hasAlpha(to);
  return {
    decode: stageOf(from, (span, count, address) => readSamples(from, span, floatsAt(kernel, address, count), range)),
    encode: stageOf(to, (span, count, address) => {
      const rgba = floatsAt(kernel, address, count);
      if (content === 'normal') renormalize(rgba, 0, 1);
      for (let i = 0; i < rgba.length; i++) rgba[i] = Math.min(range.most, Math.max(range.least, rgba[i] + tie));
      if (dropsAlpha) for (let at = 3; at < rgba.length; at += 4) rgba[at] = 1;
      to.format.writeRow(rgba, span.fill(0), count, to.colorTable);
    }),
  };
}
