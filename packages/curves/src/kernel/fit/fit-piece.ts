// Fitting one cubic Bézier to a stretch of a polyline. Its ends and end directions are given, so the only unknowns are
// the lengths of its first and last legs.
//   1. Sample the stretch evenly, and start with legs a third of its length.
//   2. For a few rounds, project each sample onto the cubic, and correct the legs by a Gauss–Newton step.
//   3. Check the result against every point and edge of the stretch.
import { distanceBetween, distanceToChord } from '../numeric/distance.js';
import type { Joint, SampledPath } from './sampled-path.js';

const STEPS = 20;
const ROUNDS = 5;
/** How much a miss along the curve counts beside one across it. Near 0, a few rounds are enough. */
const SLIDING = 0.002;

const samples = /* @__PURE__ */ new Float64Array(3 * STEPS + 3);
const parameters = /* @__PURE__ */ new Float64Array(STEPS + 1);
/** The factors of t, t² and t³, each as x, y and z. The cubic starts at the origin. */
const cubic = /* @__PURE__ */ new Float64Array(9);
/** What `project` found: the way from the point to the cubic, then the cubic's derivative. */
const found = /* @__PURE__ */ new Float64Array(6);
/** The ends of an edge, then the inner control points of the stretch of the cubic beside it. */
const hull = /* @__PURE__ */ new Float64Array(12);

/**
 * The lengths of the two legs of a cubic Bézier between two joints that is within tolerance of points `first` to
 * `last` and their edges, both ways; undefined if none is found. It is fitted to a few samples, and proved on all.
 */
export function fitPiece(
  path: SampledPath,
  first: number,
  last: number,
  start: Joint,
  end: Joint,
): number[] | undefined {
  path.sample(path.lengths[first], path.lengths[last], start.point, samples);
  let length = 0;
  for (let i = 1; i <= STEPS; i++) parameters[i] = length += distanceBetween(samples, 3 * i - 3, 3 * i);
  for (let i = 1; i <= STEPS; i++) parameters[i] /= length;
  const [ux, uy, uz] = start.direction;
  const [vx, vy, vz] = end.direction;
  let lead = length / 3;
  let trail = lead;
  for (let round = 0; ; round++) {
    for (let axis = 0; axis < 3; axis++) {
      const chord = end.point[axis] - start.point[axis];
      const leaving = (cubic[axis] = 3 * lead * start.direction[axis]);
      const arriving = 3 * trail * end.direction[axis];
      cubic[3 + axis] = 3 * chord - 2 * leaving - arriving;
      cubic[6 + axis] = leaving + arriving - 2 * chord;
    }
    // Gauss and Newton's normal equations for the changes of the two legs.
    let aa = 0;
    let ab = 0;
    let bb = 0;
    let ar = 0;
    let br = 0;
    let worst = 0;
    for (let i = 1; i < STEPS; i++) {
      const t = (parameters[i] = project(samples[3 * i], samples[3 * i + 1], samples[3 * i + 2], parameters[i]));
      const a = 3 * t * (1 - t) * (1 - t);
      const b = -3 * t * t * (1 - t);
      const free = (1 - SLIDING) / (found[3] * found[3] + found[4] * found[4] + found[5] * found[5]);
      const u = ux * found[3] + uy * found[4] + uz * found[5];
      const v = vx * found[3] + vy * found[4] + vz * found[5];
      const along = free * (found[0] * found[3] + found[1] * found[4] + found[2] * found[5]);
      aa += a * a * (1 - free * u * u);
      ab += a * b * (ux * vx + uy * vy + uz * vz - free * u * v);
      bb += b * b * (1 - free * v * v);
      ar += a * (ux * found[0] + uy * found[1] + uz * found[2] - u * along);
      br += b * (vx * found[0] + vy * found[1] + vz * found[2] - v * along);
      worst = Math.max(worst, squaredMiss());
    }
    const miss = Math.sqrt(worst) / path.tolerance;
    if (round === ROUNDS || (round > 0 && miss < 0.5)) {
      return miss <= 1 && staysNear(path, first, last, start.point) ? [lead, trail] : undefined;
    }
    const determinant = aa * bb - ab * ab;
    lead = Math.max(length / 32, Math.min(length, lead - (ar * bb - br * ab) / determinant));
    trail = Math.max(length / 32, Math.min(length, trail - (br * aa - ar * ab) / determinant));
  }
}

function squaredMiss(): number {
  return found[0] * found[0] + found[1] * found[1] + found[2] * found[2];
}

/** Sets `found` for a point and a parameter. */
function measure(x: number, y: number, z: number, t: number): void {
  found[0] = t * (cubic[0] + t * (cubic[3] + t * cubic[6])) - x;
  found[1] = t * (cubic[1] + t * (cubic[4] + t * cubic[7])) - y;
  found[2] = t * (cubic[2] + t * (cubic[5] + t * cubic[8])) - z;
  found[3] = cubic[0] + t * (2 * cubic[3] + 3 * t * cubic[6]);
  found[4] = cubic[1] + t * (2 * cubic[4] + 3 * t * cubic[7]);
  found[5] = cubic[2] + t * (2 * cubic[5] + 3 * t * cubic[8]);
}

/** A parameter nearer to the point than `guess`, with `found` set for it. */
function project(x: number, y: number, z: number, guess: number): number {
  measure(x, y, z, guess);
  const along = found[0] * found[3] + found[1] * found[4] + found[2] * found[5];
  const t = Math.max(0, Math.min(1, guess - along / (found[3] * found[3] + found[4] * found[4] + found[5] * found[5])));
  measure(x, y, z, t);
  return t;
}

/** Whether each edge has a stretch of the cubic whose control points are all within tolerance of it. */
function staysNear(
  { points, lengths, tolerance }: SampledPath,
  first: number,
  last: number,
  origin: number[],
): boolean {
  const stepsPerLength = STEPS / (lengths[last] - lengths[first]);
  const limit = tolerance * tolerance;
  for (let i = first, before = 0; i <= last; i++) {
    const x = points[3 * i] - origin[0];
    const y = points[3 * i + 1] - origin[1];
    const z = points[3 * i + 2] - origin[2];
    let t = i === first ? 0 : 1;
    if (i === first || i === last) measure(x, y, z, t);
    else {
      const place = (lengths[i] - lengths[first]) * stepsPerLength;
      const step = Math.min(STEPS - 1, Math.floor(place));
      t = project(x, y, z, parameters[step] + (place - step) * (parameters[step + 1] - parameters[step]));
      if (squaredMiss() > limit) t = project(x, y, z, t);
    }
    if (!(squaredMiss() <= limit)) return false;
    hull[3] = x;
    hull[4] = y;
    hull[5] = z;
    const third = (t - before) / 3;
    for (let axis = 0; axis < 3; axis++) {
      const slope = cubic[axis] + before * (2 * cubic[3 + axis] + 3 * before * cubic[6 + axis]);
      hull[6 + axis] = before * (cubic[axis] + before * (cubic[3 + axis] + before * cubic[6 + axis])) + third * slope;
      hull[9 + axis] = hull[3 + axis] + found[axis] - third * found[3 + axis];
    }
    if (i > first && Math.max(distanceToChord(hull, 6, 0, 3), distanceToChord(hull, 9, 0, 3)) > tolerance) return false;
    hull[0] = x;
    hull[1] = y;
    hull[2] = z;
    before = t;
  }
  return true;
}
