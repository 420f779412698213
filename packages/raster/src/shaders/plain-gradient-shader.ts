// Shading a gradient, for each pixel:
//   1. Map its centre to a place along the gradient. A radial gradient is a family of circles that grow from the focus,
//      and the place is that of the circle through the point: a root of a quadratic. If there is none, the pixel is
//      clear.
//   2. Pad, repeat or reflect the place.
//   3. Find the two stops around it by a binary search, interpolate, and premultiply by alpha.
import type { Shader } from '../pixels/kernel.js';
import { SPREAD_CODES, type Field, type Ramp } from './ramp.js';
import { spanColors } from './span-colors.js';

const single = Math.fround;

/** The twin of assembly/gradient.ts. */
export class PlainGradientShader implements Shader {
  constructor(
    private readonly ramp: Ramp,
    private readonly field: Field,
  ) {}

  shade(left: number, top: number, count: number): Int16Array {
    const { numbers: m, isRadial } = this.field;
    const colors = spanColors();
    const y = top + 0.5;
    for (let at = 0, x = left + 0.5; at < 4 * count; at += 4, x++) {
      const w = x * m[6] + (m[7] * y + m[8]);
      const inverse = w > 0 ? 1 / w : NaN;
      const u = (x * m[0] + (m[1] * y + m[2])) * inverse;
      const v = (x * m[3] + (m[4] * y + m[5])) * inverse;
      const place = spreadOut(isRadial ? placeOnCone(u, v, m) : u, this.ramp.spread);
      if (Number.isNaN(place)) colors.fill(0, at, at + 4);
      else this.storeColor(place, colors, at);
    }
    return colors;
  }

  private storeColor(place: number, colors: Int16Array, at: number): void {
    const { starts, stretches } = this.ramp;
    let low = 0;
    for (let high = starts.length - 1; high - low > 1;) {
      const middle = (low + high) >> 1;
      if (starts[middle] <= place) low = middle;
      else high = middle;
    }
    const run = single(place - starts[low]);
    const alpha = channelAt(stretches, 8 * low + 3, run);
    for (let i = 0; i < 4; i++) {
      const straight = i < 3 ? channelAt(stretches, 8 * low + i, run) : 1;
      colors[at + i] = single(single(straight * alpha) + 2 ** 23) - 2 ** 23;
    }
  }
}

function channelAt(stretches: Float32Array, index: number, run: number): number {
  return Math.max(0, single(stretches[index] + single(stretches[index + 4] * run)));
}

function placeOnCone(u: number, v: number, numbers: readonly number[]): number {
  const { 9: x, 10: y, 11: radius, 12: growth, 13: a } = numbers;
  const b = u * x + v * y + radius * growth;
  const c = u * u + v * v - radius * radius;
  const root = Math.sqrt(b * b - a * c);
  const place = a === 0 ? c / (b + b) : (a > 0 || growth < 0 ? b + root : b - root) / a;
  return radius + place * growth >= 0 ? place : NaN;
}

function spreadOut(place: number, spread: number): number {
  if (spread === SPREAD_CODES.repeat) return place - Math.floor(place);
  if (spread === SPREAD_CODES.pad) return Math.min(Math.max(place, -1), 2);
  return Math.abs(place - 2 * Math.floor(place * 0.5 + 0.5));
}
