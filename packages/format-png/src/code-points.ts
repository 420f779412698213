// The colour spaces that a cICP chunk names, by their numbers in ITU-T H.273.
import type { Chromaticities, Curve } from './make-profile.js';

const D65 = [0.3127, 0.329];
const ILLUMINANT_C = [0.31, 0.316];
const P3 = [0.68, 0.32, 0.265, 0.69, 0.15, 0.06];
const SMPTE_170 = [...D65, 0.63, 0.34, 0.31, 0.595, 0.155, 0.07];

export const SRGB_PRIMARIES: Chromaticities = [...D65, 0.64, 0.33, 0.3, 0.6, 0.15, 0.06];
export const SRGB_CURVE: Curve = [2.4, 1 / 1.055, 0.055 / 1.055, 1 / 12.92, 0.04045];

export const PRIMARIES: Readonly<Record<number, Chromaticities | undefined>> = {
  1: SRGB_PRIMARIES,
  4: [...ILLUMINANT_C, 0.67, 0.33, 0.21, 0.71, 0.14, 0.08],
  5: [...D65, 0.64, 0.33, 0.29, 0.6, 0.15, 0.06],
  6: SMPTE_170,
  7: SMPTE_170,
  8: [...ILLUMINANT_C, 0.681, 0.319, 0.243, 0.692, 0.145, 0.049],
  9: [...D65, 0.708, 0.292, 0.17, 0.797, 0.131, 0.046],
  10: [1 / 3, 1 / 3, 1, 0, 0, 1, 0, 0],
  11: [0.314, 0.351, ...P3],
  12: [...D65, ...P3],
  22: [...D65, 0.63, 0.34, 0.295, 0.605, 0.155, 0.077],
};

/** Video's curves say how a camera encodes. A display shows them with the gamma of BT.1886. */
const VIDEO = [2.4];

/** The light of paper white under each curve of high dynamic range: 203 of 10,000 cd/m², and that of the signal 0.75. */
const PQ_WHITE = 0.0203;
const HLG_WHITE = 0.265;

function perceptualQuantizer(sample: number): number {
  const root = sample ** (32 / 2523);
  return (Math.max(0, root - 107 / 128) / (2413 / 128 - (2392 / 128) * root)) ** (8192 / 1305) / PQ_WHITE;
}

function hybridLogGamma(sample: number): number {
  const scene = sample <= 0.5 ? sample ** 2 / 3 : (Math.exp((sample - 0.55991073) / 0.17883277) + 0.28466892) / 12;
  return (scene / HLG_WHITE) ** 1.2;
}

export const HIGH_RANGE_CURVES = [16, 18];

export const CURVES: Readonly<Record<number, Curve | undefined>> = {
  1: VIDEO,
  4: [2.2],
  5: [2.8],
  6: VIDEO,
  7: VIDEO,
  8: [1],
  11: VIDEO,
  12: VIDEO,
  13: SRGB_CURVE,
  14: VIDEO,
  15: VIDEO,
  16: perceptualQuantizer,
  17: [2.6, (52.37 / 48) ** (1 / 2.6), 0, 0, 0],
  18: hybridLogGamma,
};

/** The curve for samples whose black is 16 and whose white is 235, out of 255. */
export function narrowed(curve: Curve): Curve {
  return (sample) => {
    const x = Math.min(1, Math.max(0, (255 * sample - 16) / 219));
    if (typeof curve === 'function') return curve(x);
    const [gamma, a = 1, b = 0, c = 0, d = 0] = curve;
    return x >= d ? (a * x + b) ** gamma : c * x;
  };
}
