import { NearestPoint } from './nearest-point.js';

/** Rounds of k-means. Later ones gain under 1% of the error on photographs. */
const ROUNDS = 10;
const SLICES = 64;

/** Points in four dimensions, each with a weight. */
export interface Cloud {
  readonly points: Float64Array;
  readonly weights: Float64Array;
}

/** The best way to part some points in two, and how much it takes off their squared error. */
interface Cut {
  readonly members: Uint32Array;
  readonly gain: number;
  readonly axis: number;
  readonly place: number;
}

/**
 * Sorts points into at most `most` clusters of low squared error, and returns the cluster of each. It cuts wherever
 * that gains most, then refines by k-means. The `fixed` points are further centres that stay where they are; they get
 * the numbers from `most` on.
 */
export function cluster(cloud: Cloud, most: number, fixed: Float64Array): Uint8Array {
  const { points, weights } = cloud;
  const labels = new Uint8Array(weights.length);
  split(cloud, most).forEach((members, label) => members.forEach((member) => (labels[member] = label)));

  const centers = new Float64Array(4 * most + fixed.length);
  centers.set(fixed, 4 * most);
  for (let round = 0, moved = true; round < ROUNDS && moved; round++) {
    const sums = new Float64Array(centers.length);
    const totals = new Float64Array(centers.length / 4);
    for (let i = 0; i < labels.length; i++) {
      totals[labels[i]] += weights[i];
      for (let c = 0; c < 4; c++) sums[4 * labels[i] + c] += weights[i] * points[4 * i + c];
    }
    // An empty cluster goes out of every point's reach.
    for (let at = 0; at < 4 * most; at++) centers[at] = totals[at >> 2] > 0 ? sums[at] / totals[at >> 2] : 4;
    const nearest = new NearestPoint(centers);
    moved = false;
    for (let i = 0; i < labels.length; i++) {
      nearest.guess = labels[i];
      const label = nearest.find(points[4 * i], points[4 * i + 1], points[4 * i + 2], points[4 * i + 3]);
      moved ||= label !== labels[i];
      labels[i] = label;
    }
  }
  return labels;
}

function split(cloud: Cloud, most: number): Uint32Array[] {
  const cuts = [
    bestCut(
      cloud,
      new Uint32Array(cloud.weights.length).map((_, i) => i),
    ),
  ];
  while (cuts.length < most) {
    const best = cuts.reduce((a, b) => (b.gain > a.gain ? b : a));
    if (best.gain === 0) break;
    const { members, axis, place } = best;
    let below = 0;
    for (let i = 0; i < members.length; i++) {
      const member = members[i];
      if (cloud.points[4 * member + axis] >= place) continue;
      members[i] = members[below];
      members[below++] = member;
    }
    const halves = [members.subarray(0, below), members.subarray(below)].map((half) => bestCut(cloud, half));
    cuts.splice(cuts.indexOf(best), 1, ...halves);
  }
  return cuts.map(({ members }) => members);
}

function bestCut({ points, weights }: Cloud, members: Uint32Array): Cut {
  let best: Cut = { members, gain: 0, axis: 0, place: 0 };
  for (let axis = 0; axis < 4; axis++) {
    let low = Infinity;
    let high = -Infinity;
    for (let i = 0; i < members.length; i++) {
      low = Math.min(low, points[4 * members[i] + axis]);
      high = Math.max(high, points[4 * members[i] + axis]);
    }
    if (!(high - low > 1e-9)) continue;

    // For each slice, the four weighted sums and the weight of all points up to its end.
    const upTo = new Float64Array(5 * SLICES);
    const scale = SLICES / (high - low);
    for (let i = 0; i < members.length; i++) {
      const member = members[i];
      const at = 5 * Math.min(SLICES - 1, ((points[4 * member + axis] - low) * scale) | 0);
      for (let c = 0; c < 4; c++) upTo[at + c] += weights[member] * points[4 * member + c];
      upTo[at + 4] += weights[member];
    }
    for (let at = 5; at < upTo.length; at++) upTo[at] += upTo[at - 5];

    const all = upTo.subarray(-5);
    for (let slice = 0; slice < SLICES - 1; slice++) {
      const below = upTo[5 * slice + 4];
      const above = all[4] - below;
      let apart = 0;
      for (let c = 0; c < 4; c++) apart += (upTo[5 * slice + c] / below - (all[c] - upTo[5 * slice + c]) / above) ** 2;
      const gain = (apart * below * above) / all[4];
      if (gain > best.gain) best = { members, gain, axis, place: low + (slice + 1) / scale };
    }
  }
  return best;
}
