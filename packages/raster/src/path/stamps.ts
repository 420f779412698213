// Glyphs and markers are small loops around their origin that are filled many times at one size. Such a loop is flattened
// with its origin at a fixed place, and the polygons are kept and moved. That is done from its first use on, so that its
// pixels do not depend on what was drawn before.
import type { Loop } from '@grafport/curves';
import { Ellipse, type Point } from '@grafport/geometry-2d';
import { traceGeometry } from '@grafport/graphics';
import { IDENTITY, type Matrix } from '../outline/matrix.js';
import { Outline } from '../outline/outline.js';
import { FillTrack } from './fill-track.js';
import { Flattener } from './flattener.js';
import { Hull } from './hull.js';
import { View } from './view.js';

/** How far a loop may reach from its origin, in pixels. */
const REACH = 64;
const BOX = { left: 0, top: 0, right: 2 * REACH, bottom: 2 * REACH };
/** Beyond this many pixels from the target, a sum has too few digits left. */
const FARTHEST = 1e8;
const MOST_CURVES = 32;
const MOST_POINTS = 1000;
/** How many sizes and angles of one loop are kept. */
const MOST_KEPT = 8;

interface Stamp {
  readonly matrix: Matrix;
  /** Undefined if the loop reaches too far, or has too many points. */
  readonly contours: readonly (readonly number[])[] | undefined;
}

/** The polygons of small loops. */
export class Stamps {
  private readonly kept = new WeakMap<Loop | Ellipse, Stamp[]>();
  private readonly outline = new Outline();
  private readonly flattener = new Flattener();
  private readonly course = {
    track: new FillTrack(this.outline),
    view: new View(IDENTITY, BOX),
    halfWidth: 0,
    dashed: false,
  };

  /** Adds a loop through an affine matrix. Returns false, having added nothing, unless it is a small one. */
  add(loop: Loop | Ellipse, m: Matrix, track: FillTrack): boolean {
    if (!(Math.abs(m[2]) + Math.abs(m[5]) < FARTHEST)) return false;
    const stamps = this.kept.get(loop);
    let stamp = stamps?.find(({ matrix: k }) => k[0] === m[0] && k[1] === m[1] && k[3] === m[3] && k[4] === m[4]);
    if (!stamp) {
      if (!startsNearOrigin(loop, m)) return false;
      stamp = this.make(loop, [m[0], m[1], REACH, m[3], m[4], REACH, 0, 0, 1]);
      if (!stamps) this.kept.set(loop, [stamp]);
      else if (stamps.push(stamp) > MOST_KEPT) stamps.shift();
    }
    if (!stamp.contours) return false;
    const move: Matrix = [1, 0, m[2] - REACH, 0, 1, m[5] - REACH, 0, 0, 1];
    for (const contour of stamp.contours) track.addPolygon(contour, move, Infinity);
    return true;
  }

  private make(loop: Loop | Ellipse, matrix: Matrix): Stamp {
    const hull = new Hull(matrix);
    traceGeometry(loop, hull);
    const fits = Math.min(hull.left, hull.top) > 1 && Math.max(hull.right, hull.bottom) < 2 * REACH - 1;
    if (!fits || hull.points > MOST_POINTS) return { matrix, contours: undefined };
    this.outline.reset(IDENTITY, BOX);
    this.flattener.flatten(loop, matrix, this.course);
    const { points, contourEnds: ends } = this.outline;
    return { matrix, contours: ends.map((end, at) => Array.from(points.coordinates.subarray(ends[at - 1] ?? 0, end))) };
  }
}

/** Tells most other loops apart at little cost. */
function startsNearOrigin(loop: Loop | Ellipse, m: Matrix): boolean {
  if (loop instanceof Ellipse) return isNearOrigin(loop.center, m);
  const [first] = loop.curves;
  return (
    loop.curves.length <= MOST_CURVES && first !== undefined && !first.isEmpty() && isNearOrigin(first.point(0), m)
  );
}

function isNearOrigin({ x, y }: Point, m: Matrix): boolean {
  return Math.abs(m[0] * x + m[1] * y) < REACH && Math.abs(m[3] * x + m[4] * y) < REACH;
}
