// The way between a channel's samples and linear light, as an ICC profile gives it. A curve is held as straight lines
// between equal steps, so that its inverse is exact and a flat area stays flat.
import { dataViewOf } from '@grafport/core';
import { profileColorModel, type ColorTransform, type Profile } from '../color-profile.js';
import type { ColorModel } from '../pixel-formats/layout.js';
import { toEncoded, toLinear } from '../srgb.js';

/** Every byte falls on a step. */
const STEPS = 255 * 16;
/** Equal parts of the light's square root, which narrow the search for a step. */
const BINS = 4096;
/** A curve that is nowhere further from sRGB's than this is taken for it: half a step of 8 bits. */
const SRGB_SLACK = 0.5 / 255;
const TAG_TABLE = 128;
/** How many numbers each type of parametric curve has. */
const PARAMETERS = [1, 3, 4, 5, 7];

type Formula = (sample: number) => number;

/** A curve that never falls. Beyond 0 and 1, where only floats go, it carries on straight. */
export class ToneCurve {
  readonly #light: Float32Array;
  /** The step on which each bin starts. */
  readonly #steps = new Uint16Array(BINS + 2);

  constructor(light: Float32Array) {
    this.#light = light;
    for (let bin = 0, step = 0; bin < this.#steps.length; bin++) {
      while (step < STEPS - 1 && light[step + 1] < (bin / BINS) ** 2) step++;
      this.#steps[bin] = step;
    }
  }

  toLight(sample: number): number {
    const table = this.#light;
    if (sample <= 0) return table[0] + sample;
    if (sample >= 1) return table[STEPS] + (sample - 1);
    const step = (sample * STEPS) | 0;
    return table[step] + (sample * STEPS - step) * (table[step + 1] - table[step]);
  }

  toSample(light: number): number {
    const table = this.#light;
    if (light <= table[0]) return light - table[0];
    if (light >= table[STEPS]) return 1 + (light - table[STEPS]);
    const bin = (Math.sqrt(light) * BINS) | 0;
    let step = this.#steps[bin];
    for (let last = this.#steps[bin + 1]; step < last;) {
      const middle = (step + last + 1) >> 1;
      if (table[middle] < light) step = middle;
      else last = middle - 1;
    }
    const rise = table[step + 1] - table[step];
    return (step + (rise > 0 ? (light - table[step]) / rise : 0)) / STEPS;
  }
}

/** The curves of red, green and blue. Undefined where they are sRGB's, or the profile gives none that can be used. */
export function toneCurvesOf(profile: Profile | undefined, model: ColorModel): ToneCurve[] | undefined {
  if (!profile || model === 'cmyk' || profileColorModel(profile.bytes) !== model) return undefined;
  const formulas = statedCurves(profile.bytes, model) ?? (profile.transform && grayResponse(profile.transform, model));
  if (!formulas || formulas.every(isLikeSrgb)) return undefined;
  const tables = formulas.map(tabulate);
  return tables.every((light) => light[STEPS] > light[0]) ? tables.map((light) => new ToneCurve(light)) : undefined;
}

/** Whether a profile states curves, and they are sRGB's. One that only a colour matcher can read does not count. */
export function statesSrgbCurve(profile: Uint8Array, model: ColorModel): boolean {
  return profileColorModel(profile) === model && (statedCurves(profile, model)?.every(isLikeSrgb) ?? false);
}

function isLikeSrgb(formula: Formula): boolean {
  for (let byte = 0; byte <= 255; byte += 5) {
    if (!(Math.abs(toEncoded(formula(byte / 255)) - byte / 255) <= SRGB_SLACK)) return false;
  }
  return true;
}

function tabulate(formula: Formula): Float32Array {
  let highest = 0;
  return new Float32Array(STEPS + 1).map(
    (_, step) => (highest = Math.max(highest, Math.min(1, formula(step / STEPS) || 0))),
  );
}

function textAt(bytes: Uint8Array, at: number): string {
  return String.fromCharCode(...bytes.subarray(at, at + 4));
}

function statedCurves(profile: Uint8Array, model: ColorModel): Formula[] | undefined {
  // Towards Lab, a curve gives lightness and not light.
  if (textAt(profile, 20) !== 'XYZ ') return undefined;
  const names = model === 'gray' ? ['kTRC', 'kTRC', 'kTRC'] : ['rTRC', 'gTRC', 'bTRC'];
  const formulas = names.map((name) => formulaOf(tagOf(profile, name)));
  return formulas.every((formula) => formula !== undefined) ? formulas : undefined;
}

function tagOf(profile: Uint8Array, name: string): Uint8Array | undefined {
  const view = dataViewOf(profile);
  const end = Math.min(profile.length, TAG_TABLE + 4 + 12 * view.getUint32(TAG_TABLE));
  for (let at = TAG_TABLE + 4; at + 12 <= end; at += 12) {
    if (textAt(profile, at) === name) return profile.subarray(view.getUint32(at + 4));
  }
  return undefined;
}

/** Reads ICC.1's `curveType` or `parametricCurveType`. */
function formulaOf(tag: Uint8Array | undefined): Formula | undefined {
  if (!tag || tag.length < 12) return undefined;
  const view = dataViewOf(tag);
  if (textAt(tag, 0) === 'curv') {
    const count = view.getUint32(8);
    if (12 + 2 * count > tag.length) return undefined;
    const entry = (index: number): number => view.getUint16(12 + 2 * index);
    if (count < 2) return (x) => x ** (count === 0 ? 1 : entry(0) / 256);
    return between(count, (index) => entry(index) / 65535);
  }
  const type = view.getUint16(8);
  if (textAt(tag, 0) !== 'para' || !(12 + 4 * PARAMETERS[type] <= tag.length)) return undefined;
  const numbers = Array.from({ length: PARAMETERS[type] }, (_, i) => view.getInt32(12 + 4 * i) / 65536);
  const [gamma, a = 1, b = 0, c = 0, d = 0, e = 0, f = 0] = numbers;
  const power: Formula = (x) => Math.max(0, a * x + b) ** gamma;
  return type < 3 ? (x) => power(x) + c : (x) => (x >= d ? power(x) + e : c * x + f);
}

/** Straight lines between `count` values at equal steps. */
function between(count: number, valueAt: (index: number) => number): Formula {
  return (x) => {
    const place = x * (count - 1);
    const index = Math.min(count - 2, Math.floor(place));
    return valueAt(index) + (place - index) * (valueAt(index + 1) - valueAt(index));
  };
}

/** For a profile that is one look-up table, and has no curves: the light that it gives to a ramp of greys. */
function grayResponse(transform: ColorTransform, model: ColorModel): Formula[] {
  const samples = model === 'gray' ? 1 : 3;
  const ramp = new Uint16Array(256 * samples).map((_, i) => 257 * Math.floor(i / samples));
  const rgb = new Uint16Array(256 * 3);
  transform.apply(ramp, rgb, 256);
  const formula = between(256, (index) => toLinear(rgb[3 * index + 1] / 65535));
  return [formula, formula, formula];
}
