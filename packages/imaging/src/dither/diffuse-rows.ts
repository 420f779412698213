import type { Work } from '@grafport/core';
import type { Sweep } from '../scan-orders/raster.js';
import { LEAN, type DitherJob, type Quantizer } from './quantizer.js';

/**
 * Floyd and Steinberg's error diffusion, row by row, in the memory of a few rows. At an edge the neighbours that exist
 * share all of the error.
 */
export function* diffuseRows(job: DitherJob, { leftward = false, upward = false, alternates = false }: Sweep): Work {
  const { width, height, quantizer } = job;
  const values = new Float32Array(width * quantizer.channels);
  // A spare pixel at each end takes the shares of nothing.
  let errors = new Float32Array((width + 2) * quantizer.channels);
  let nextErrors = new Float32Array(errors.length);
  for (let line = 0; line < height; line++) {
    const y = upward ? height - 1 - line : line;
    const direction = leftward === (alternates && line % 2 === 1) ? 1 : -1;
    job.loadRow(y, values);
    diffuseRow(quantizer, values, direction, errors, line < height - 1 ? nextErrors : undefined);
    job.storeRow(y, values);
    [errors, nextErrors] = [nextErrors, errors.fill(0)];
    yield line / height;
  }
}

function diffuseRow(
  quantizer: Quantizer,
  values: Float32Array,
  direction: number,
  errors: Float32Array,
  nextErrors: Float32Array | undefined,
): void {
  const { channels } = quantizer;
  const last = values.length / channels - 1;
  const step = direction * channels;
  for (let i = 0, at = direction > 0 ? 0 : last * channels; i <= last; i++, at += step) {
    if (i === 1 && last > 1 && nextErrors && quantizer.diffuseInner) {
      quantizer.diffuseInner(values, direction, errors, nextErrors);
      at += (last - 1) * step;
      i = last;
    }
    const here = at + channels;
    quantizer.settle(values, at, errors, here, LEAN);
    const ahead = i < last ? 1 : 0;
    const behind = i > 0 ? 1 : 0;
    const unit = ahead & behind ? 1 / 16 : 1 / (5 + 8 * ahead + 3 * behind);
    for (let c = here; c < here + channels; c++) {
      if (nextErrors === undefined) {
        errors[c + step] += errors[c];
        continue;
      }
      const share = errors[c] * unit;
      errors[c + step] += 7 * ahead * share;
      nextErrors[c - step] += 3 * behind * share;
      nextErrors[c] += 5 * share;
      nextErrors[c + step] += ahead * share;
    }
  }
}
