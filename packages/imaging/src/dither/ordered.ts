import type { Work } from '@grafport/core';
import type { DitherJob } from './quantizer.js';

/** 4096 thresholds: in linear light the darkest step of 8 bits is one dot in 3294. */
const BITS = 6;
const SIDE = 1 << BITS;
let thresholds: Float32Array | undefined;

function bayerThreshold(x: number, y: number): number {
  let rank = 0;
  for (let bit = 0; bit < BITS; bit++) rank = (rank << 2) | ((((x ^ y) >> bit) & 1) << 1) | ((y >> bit) & 1);
  return (rank + 0.5) / SIDE ** 2;
}

/** Dithers with Bayer's pattern. Each pixel depends only on its own colour and place. */
export function* ditherOrdered(job: DitherJob): Work {
  const { width, height, quantizer } = job;
  const pattern = (thresholds ??= Float32Array.from({ length: SIDE ** 2 }, (_, i) =>
    bayerThreshold(i % SIDE, i >> BITS),
  ));
  const values = new Float32Array(width * quantizer.channels);
  for (let y = 0; y < height; y++) {
    job.loadRow(y, values);
    pickRow(job, values, pattern, (y % SIDE) * SIDE);
    job.storeRow(y, values);
    yield y / height;
  }
}

function pickRow({ width, quantizer }: DitherJob, values: Float32Array, pattern: Float32Array, start: number): void {
  const { channels } = quantizer;
  for (let x = 0; x < width; x++) quantizer.pick(values, x * channels, pattern[start + (x % SIDE)]);
}
