import type { Work } from '@grafport/core';
import { ErrorPools } from './error-pools.js';
import { LEAN, type DitherJob } from './quantizer.js';

/** The eight neighbours, clockwise from the right. */
const DX = [1, 1, 0, -1, -1, -1, 0, 1];
const DY = [0, 1, 1, 1, 0, -1, -1, -1];
/** Their weights, clockwise from the direction of travel: Floyd and Steinberg's, on either hand. */
const TRAVELLING = [7, 1, 5, 3, 5, 3, 5, 1];
/** For an order that jumps, and so has no direction. */
const JUMPING = [2, 1, 2, 1, 2, 1, 2, 1];
/** The pixels that are settled between two pauses. */
const BATCH = 8192;

/**
 * Error diffusion in any order, given as `y * width + x` for each item. A cell's error goes to those of its neighbours
 * that are still to come. In a raster order that is exactly Floyd and Steinberg's method.
 */
export function* diffuseAlong(job: DitherJob, places: Uint32Array): Work {
  const { width, height, quantizer } = job;
  const { channels } = quantizer;
  const values = new Float32Array(width * height * channels);
  const rowOf = (y: number) => values.subarray(y * width * channels, (y + 1) * width * channels);
  for (let y = 0; y < height; y++) {
    job.loadRow(y, rowOf(y));
    yield;
  }

  const errors = new Float32Array(values.length);
  const pools = new ErrorPools(width, height, channels);
  // With a border of cells that never come, so that no neighbour needs a test for the edge.
  const stride = width + 2;
  const isToCome = new Uint8Array(stride * (height + 2));
  for (let y = 1; y <= height; y++) isToCome.fill(1, y * stride + 1, y * stride + 1 + width);
  const toMark = Int32Array.from(DX, (dx, n) => DY[n] * stride + dx);
  const toError = Int32Array.from(DX, (dx, n) => (DY[n] * width + dx) * channels);
  const weights = new Int32Array(8);

  let arrival = -1;
  function settle(first: number, end: number): void {
    for (let item = first; item < end; item++) {
      const place = places[item];
      const y = (place / width) | 0;
      const x = place - y * width;
      const at = place * channels;
      const mark = (y + 1) * stride + x + 1;
      isToCome[mark] = 0;
      pools.visit(x, y, errors, at);

      const departure = item + 1 < places.length ? directionOf(places[item + 1] - place, x, width) : -1;
      const heading = departure >= 0 ? departure : arrival;
      arrival = departure;
      quantizer.settle(values, at, errors, at, heading < 0 ? 0 : LEAN);
      let total = 0;
      for (let n = 0; n < 8; n++) {
        total += weights[n] = isToCome[mark + toMark[n]] * (heading < 0 ? JUMPING[n] : TRAVELLING[(n - heading) & 7]);
      }
      if (total === 0) {
        pools.deposit(x, y, errors, at);
        continue;
      }
      for (let c = at; c < at + channels; c++) {
        const share = errors[c] * (1 / total);
        for (let n = 0; n < 8; n++) if (weights[n] !== 0) errors[c + toError[n]] += weights[n] * share;
      }
    }
  }
  for (let item = 0; item < places.length; item += BATCH) {
    settle(item, Math.min(item + BATCH, places.length));
    yield item / places.length;
  }
  for (let y = 0; y < height; y++) {
    job.storeRow(y, rowOf(y));
    yield;
  }
}

/** The neighbour across an edge that a change of place leads to, or −1. */
function directionOf(change: number, x: number, width: number): number {
  if (change === 1 && x < width - 1) return 0;
  if (change === -1 && x > 0) return 4;
  return change === width ? 2 : change === -width ? 6 : -1;
}
