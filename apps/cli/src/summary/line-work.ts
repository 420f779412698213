import type { Work } from '@grafport/core';
import { Curve } from '@grafport/curves';
import { splitAtGaps } from '@grafport/graphics';
import type { Curve3, LayerCurve } from 'grafport';

/** What is measured of each layer. */
export interface Tally {
  length: number;
  closed: number;
  open: number;
  /** Null where it could not be measured. */
  area: number | null;
}

/** A layer's closed paths as seen from above, and their control points. Past {@link MOST_POINTS}, the paths are not kept. */
interface Outlines {
  curves: Curve[];
  points: number;
}

export const MOST_POINTS = 500_000;

export interface LineWork {
  readonly total: Tally;
  /** Only the layers that have line work. That on no layer is under `undefined`. */
  readonly byLayer: ReadonlyMap<string | undefined, Tally>;
  /** Only the layers that have closed paths. */
  readonly outlines: ReadonlyMap<string | undefined, Outlines>;
  readonly bounds: number[] | null;
}

/** Ends coincide if they are within this share of the path's length, */
const GAP_BY_LENGTH = 1e-9;
/** or within this share of their coordinates, which is a few roundings. */
const GAP_BY_POSITION = 1e-14;

const CURVES_AT_ONCE = 200;

export const emptyTally = (): Tally => ({ length: 0, closed: 0, open: 0, area: 0 });

/** All but the areas. `expected` is about how many curves there are. */
export function* measureLineWork(curves: Iterable<LayerCurve>, expected: number): Work<LineWork> {
  const total = emptyTally();
  const byLayer = new Map<string | undefined, Tally>();
  const outlines = new Map<string | undefined, Outlines>();
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  function measure({ curve, layer }: LayerCurve): void {
    const tally = byLayer.get(layer) ?? emptyTally();
    byLayer.set(layer, tally);
    const length = curve.arcLength();
    tally.length += length;
    total.length += length;
    for (const path of splitAtGaps(curve)) {
      const state = stateOf(path, path === curve ? length : path.arcLength());
      if (state === 'dot') continue;
      tally[state]++;
      total[state]++;
      if (state === 'open') continue;
      const kept = outlines.get(layer) ?? { curves: [], points: 0 };
      outlines.set(layer, kept);
      if ((kept.points += path.numberOfPoints) > MOST_POINTS) kept.curves = [];
      else kept.curves.push(path instanceof Curve ? path : path.toCurve());
    }
    const bounds = curve.bounds();
    const [min, max] = 'min' in bounds ? [bounds.min, bounds.max] : [bounds.topLeft, bounds.bottomRight];
    left = Math.min(left, min.x);
    top = Math.min(top, min.y);
    right = Math.max(right, max.x);
    bottom = Math.max(bottom, max.y);
  }

  let count = 0;
  for (const curve of curves) {
    measure(curve);
    if (++count % CURVES_AT_ONCE === 0) yield Math.min(count / expected, 1);
  }
  return { total, byLayer, outlines, bounds: left > right ? null : [left, top, right, bottom] };
}

function stateOf(path: Curve | Curve3, length: number): 'closed' | 'open' | 'dot' {
  if (length === 0) return 'dot';
  if (path.closed) return 'closed';
  const { x, y } = path.evaluate(path.minParameter);
  return gapOf(path) <= GAP_BY_LENGTH * length + GAP_BY_POSITION * Math.hypot(x, y) ? 'closed' : 'open';
}

/** The distance between a path's ends. */
export function gapOf(path: Curve | Curve3): number {
  const [start, end] = [path.evaluate(path.minParameter), path.evaluate(path.maxParameter)];
  return Math.hypot(end.x - start.x, end.y - start.y, 'z' in start && 'z' in end ? end.z - start.z : 0);
}
