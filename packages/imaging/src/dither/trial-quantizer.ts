import { layOverWhite } from '../pixel-formats/row-converter.js';
import { toEncoded } from '../srgb.js';
import type { Target } from './probe.js';
import { clampUnit } from '../pixel-formats/float-rows.js';
import { lightOf, lightTable } from './light.js';
import type { Quantizer } from './quantizer.js';

/** Such a format has many colours, so a larger error comes only from a colour that it cannot hold. */
const MOST_ERROR = 0.5;
const PATTERN_LENGTH = 16;

/** For a format with no simpler structure, such as YCbCr: each pixel is written and read back. */
export class TrialQuantizer implements Quantizer {
  readonly channels = 4;
  readonly #target: Target;
  readonly #hasAlpha: boolean;
  readonly #bytes: Uint8Array;
  readonly #rgba = new Float32Array(4);
  readonly #trial = new Float32Array(4);
  readonly #errors = new Float32Array(4);

  constructor(target: Target, hasAlpha: boolean) {
    this.#target = target;
    this.#hasAlpha = hasAlpha;
    this.#bytes = new Uint8Array(Math.ceil(target.format.layout.bitsPerPixel / 8));
  }

  load(rgba: Float32Array, values: Float32Array, count: number): void {
    const table = lightTable();
    if (!this.#hasAlpha) layOverWhite(rgba);
    for (let at = 0; at < 4 * count; at++) values[at] = (at & 3) === 3 ? rgba[at] : lightOf(table, rgba[at]);
  }

  settle(values: Float32Array, at: number, errors: Float32Array, errorAt: number): void {
    const { format, colorTable } = this.#target;
    const rgba = this.#rgba;
    const sum = values[at] + values[at + 1] + values[at + 2];
    const isPure = values[at + 3] === 0 || (values[at + 3] === 1 && (sum === 0 || sum === 3));
    for (let c = 0; c < 4; c++) {
      const wanted = clampUnit(isPure ? values[at + c] : (errors[errorAt + c] += values[at + c]));
      values[at + c] = rgba[c] = c === 3 ? wanted : toEncoded(wanted);
    }
    if (isPure) return;
    format.writeRow(rgba, this.#bytes.fill(0), 1, colorTable);
    format.readRow(this.#bytes, rgba, 1, colorTable);
    for (let c = 0; c < 4; c++) {
      const left = errors[errorAt + c] - (c === 3 ? clampUnit(rgba[c]) : lightOf(lightTable(), clampUnit(rgba[c])));
      errors[errorAt + c] = Math.max(-MOST_ERROR, Math.min(MOST_ERROR, left));
    }
  }

  /** Diffuses the pixel's error into copies of itself, and takes the copy that the threshold points to. */
  pick(values: Float32Array, at: number, threshold: number): void {
    const trial = this.#trial;
    this.#errors.fill(0);
    for (let copy = 0; copy < threshold * PATTERN_LENGTH; copy++) {
      for (let c = 0; c < 4; c++) trial[c] = values[at + c];
      this.settle(trial, 0, this.#errors, 0);
    }
    values.set(trial, at);
  }

  store(values: Float32Array, row: Uint8Array, count: number): void {
    this.#target.format.writeRow(values, row, count, this.#target.colorTable);
  }
}
