// After Castaño, "Computing Alpha Mipmaps" (2010), with ties shared out so that regular patterns keep their coverage too.
import type { Work } from '@grafport/core';
import { samplesOf, type Level, type Samples } from '../texels.js';

const RUN = 1 << 18;
const GOLDEN = 0.6180339887498949;

/** Alpha is judged in whole steps: those of the level, or 16 bits' worth for floats. */
const stepsOf = ({ top }: Samples): number => (top === 255 ? 255 : 65535);

function stepAt(samples: Samples, at: number): number {
  const steps = stepsOf(samples);
  return Math.min(steps, Math.max(0, Math.round((samples.values[at] * steps) / samples.top) || 0));
}

/** Visits the places of the alphas in runs, with a pause after each. */
function* inRuns({ values, alpha }: Samples, visit: (start: number, end: number) => void): Work {
  for (let start = alpha; start < values.length; start += RUN) {
    visit(start, Math.min(start + RUN, values.length));
    yield;
  }
}

/** The share of a level's texels whose alpha is at least `cutoff`. */
export function* coverageOf(level: Level, cutoff: number): Work<number> {
  const samples = samplesOf(level);
  const { values, top } = samples;
  let passing = 0;
  yield* inRuns(samples, (start, end) => {
    for (let at = start; at < end; at += 4) if (values[at] / top >= cutoff) passing++;
  });
  return passing / (values.length / 4);
}

/** The highest step above 0 that `wanted` texels reach, how many lie on it, and how many of those are needed. */
function* findEdge(samples: Samples, wanted: number): Work<{ edge: number; tied: number; needed: number }> {
  const counts = new Uint32Array(stepsOf(samples) + 1);
  yield* inRuns(samples, (start, end) => {
    for (let at = start; at < end; at += 4) counts[stepAt(samples, at)]++;
  });
  let edge = counts.length - 1;
  let needed = wanted;
  while (edge > 1 && (counts[edge] < needed || counts[edge] === 0)) needed -= counts[edge--];
  return { edge, tied: counts[edge], needed };
}

/** A stride that visits each of `count` places once, and scatters neighbours. */
function scatteringStride(count: number): number {
  const divisor = (a: number, b: number): number => (b === 0 ? a : divisor(b, a % b));
  let stride = Math.max(1, Math.round(count * GOLDEN));
  while (divisor(stride, count) > 1) stride++;
  return stride;
}

/** Bends the level's alpha, keeping its order and its ends, so that the share `coverage` of it reaches `cutoff`. */
export function* keepCoverage(level: Level, cutoff: number, coverage: number): Work {
  const count = level.width * level.height;
  const wanted = Math.round(coverage * count);
  if (Math.round((yield* coverageOf(level, cutoff)) * count) === wanted) return;
  const samples = samplesOf(level);
  const { values, top } = samples;
  const steps = stepsOf(samples);
  const { edge, tied, needed } = yield* findEdge(samples, wanted);
  // Passing texels go just above the cutoff and failing ones just below, so `>` and `>=` agree.
  const pass = Math.min(steps, Math.floor(cutoff * steps) + 1);
  const fail = Math.max(0, Math.ceil(cutoff * steps) - 1);
  const stride = scatteringStride(tied);
  let turn = 0;
  yield* inRuns(samples, (start, end) => {
    for (let at = start; at < end; at += 4) {
      const step = stepAt(samples, at);
      let bent: number;
      if (step > edge) bent = pass + ((step - edge) * (steps - pass)) / (steps - edge);
      else if (step < edge) bent = step && Math.max(Math.min(1, fail), (step * fail) / edge);
      else bent = (turn = (turn + stride) % tied) >= needed ? fail : edge === steps ? steps : pass;
      values[at] = (Math.round(bent) * top) / steps;
    }
  });
}
