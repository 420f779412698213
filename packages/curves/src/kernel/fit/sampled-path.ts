// Estimating the point and direction of a noisy path. A window around the point is sampled evenly by length, and a
// cubic is fitted to the samples by least squares, as in a Savitzky–Golay filter. The basis is orthogonal on the
// samples, so each coefficient is a plain sum. A wide window averages out more noise, and a narrow one follows tighter
// bends.
import { norm } from '@grafport/geometry-2d/internal';
import { distanceBetween } from '../numeric/distance.js';

/** A window is sampled this often on each side of its middle. */
const HALF = 12;
const window = /* @__PURE__ */ new Float64Array(3 * (2 * HALF + 1));
/** Makes 1, x, x² − `SQUARE` and x³ − `CUBE` x orthogonal on the whole numbers of a window. */
const SQUARE = 52;
const CUBE = 93.4;
/** The sums of their squares. */
const NORMS = [25, 1300, 53_820, 2_131_272];

/** A place on a path, and the unit direction there. */
export interface Joint {
  readonly point: number[];
  readonly direction: number[];
}

/** A polyline, as a flat list of x, y and z, that stands for a smooth path with noise on it. */
export class SampledPath {
  /** The length up to each point. */
  readonly lengths: Float64Array;

  constructor(
    readonly points: Float64Array,
    readonly tolerance: number,
  ) {
    const lengths = (this.lengths = new Float64Array(points.length / 3));
    for (let i = 1; i < lengths.length; i++) lengths[i] = lengths[i - 1] + distanceBetween(points, 3 * i - 3, 3 * i);
  }

  pointAt(index: number): number[] {
    return [this.points[3 * index], this.points[3 * index + 1], this.points[3 * index + 2]];
  }

  /** Fills `out` with evenly spaced places from length `from` to `to`, as seen from `origin`. */
  sample(from: number, to: number, origin: readonly number[], out: Float64Array): void {
    const { lengths, points } = this;
    const last = lengths.length - 2;
    for (let at = 0, low = 0; at < out.length; at += 3) {
      const length = from + ((to - from) * at) / (out.length - 3);
      for (let high = lengths[low + 1] > length ? low : last; low < high;) {
        const middle = (low + high + 1) >> 1;
        if (lengths[middle] <= length) low = middle;
        else high = middle - 1;
      }
      const share = (length - lengths[low]) / (lengths[low + 1] - lengths[low] || 1);
      for (let axis = 0, i = 3 * low; axis < 3; axis++, i++) {
        out[at + axis] = points[i] - origin[axis] + share * (points[i + 3] - points[i]);
      }
    }
  }

  /**
   * The path at a point, without its noise, judged by at most `reach` on each side and by no point outside `first` to
   * `last`, which themselves stay in place. The window shrinks while that makes a cubic fit it much better.
   */
  jointAt(index: number, reach: number, first: number, last: number): Joint {
    const { lengths, tolerance } = this;
    const point = this.pointAt(index);
    const smooth = (radius: number): number[] => {
      const from = Math.max(lengths[first], lengths[index] - radius);
      const to = Math.min(lengths[last], lengths[index] + radius);
      this.sample(from, to, point, window);
      return smoothWindow(HALF * ((2 * (lengths[index] - from)) / (to - from) - 1));
    };
    let best = smooth(reach);
    while (best[6] > tolerance / 8 && reach > tolerance) {
      const narrower = smooth((reach /= 2));
      if (best[6] < 1.25 * tolerance && narrower[6] > 0.4 * best[6]) break;
      best = narrower;
    }
    const shift =
      index === first || index === last ? 0 : Math.min(1, (0.9 * tolerance) / norm(best[0], best[1], best[2]));
    return { point: point.map((value, axis) => value + (shift * best[axis] || 0)), direction: unit(best.slice(3, 6)) };
  }
}

/** A vector of x, y and z, scaled to length 1. */
export function unit(vector: number[]): number[] {
  const length = norm(vector[0], vector[1], vector[2]);
  return vector.map((value) => value / length);
}

/** The point and derivative at `x` of the least-squares cubic through `window`, then its largest miss on an axis. */
function smoothWindow(x: number): number[] {
  const result = [0, 0, 0, 0, 0, 0, 0];
  for (let axis = 0; axis < 3; axis++) {
    let a = 0;
    let b = 0;
    let c = 0;
    let d = 0;
    for (let i = -HALF, at = axis; i <= HALF; i++, at += 3) {
      a += window[at];
      b += window[at] * i;
      c += window[at] * (i * i - SQUARE);
      d += window[at] * (i * i - CUBE) * i;
    }
    d /= NORMS[3];
    c /= NORMS[2];
    b = b / NORMS[1] - CUBE * d;
    a = a / NORMS[0] - SQUARE * c;
    result[axis] = a + x * (b + x * (c + x * d));
    result[3 + axis] = b + x * (2 * c + 3 * x * d);
    for (let i = -HALF, at = axis; i <= HALF; i++, at += 3) {
      result[6] = Math.max(result[6], Math.abs(a + i * (b + i * (c + i * d)) - window[at]));
    }
  }
  return result;
}
