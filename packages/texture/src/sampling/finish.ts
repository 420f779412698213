import { LEAST_NORMAL_LENGTH } from '@grafport/imaging/internal';
import type { TextureContent } from '../options.js';

/** Sums of weights miss 1 by about this much, which must not make an opaque colour translucent. */
const ROUNDING = 1e-12;

function finishData(mean: Float64Array): void {
  for (let lane = 0; lane < 4; lane++) if (mean[lane] > 1 - ROUNDING) mean[lane] = 1;
}

function finishColor(mean: Float64Array): void {
  const scale = mean[3] > 0 ? 1 / mean[3] : 0;
  for (let lane = 0; lane < 3; lane++) {
    // `toEncoded`, written out: a call that is not inlined allocates for its argument and its result.
    const light = mean[lane] * scale;
    mean[lane] = light <= 0.0031308 ? light * 12.92 : 1.055 * light ** (1 / 2.4) - 0.055;
  }
  finishData(mean);
}

function finishNormal(mean: Float64Array): void {
  const x = mean[0] - 0.5;
  const y = mean[1] - 0.5;
  const z = mean[2] - 0.5;
  const length = 2 * Math.sqrt(x * x + y * y + z * z);
  const scale = length < LEAST_NORMAL_LENGTH ? 0 : 1 / length;
  mean[0] = 0.5 + x * scale;
  mean[1] = 0.5 + y * scale;
  mean[2] = scale ? 0.5 + z * scale : 1;
  finishData(mean);
}

/** For each content, what turns a mean of taps into a colour's components, in place. */
export const FINISHERS: Readonly<Record<TextureContent, (mean: Float64Array) => void>> = {
  color: finishColor,
  data: finishData,
  normal: finishNormal,
};
