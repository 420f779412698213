// Which closed path holds which other path.
//
// The candidates for a path are the rings whose bounds hold its own, the smallest first. Most paths keep clear of a
// candidate's outline, and then one point decides, tested against a polygon. Only the others are clipped exactly.
import { clipCurve } from '@grafport/areas';
import { eachInTurns, stageOf, type Work } from '@grafport/core';
import { Loop, type Curve } from '@grafport/curves';
import { Rect, type Point } from '@grafport/geometry-2d';
import { Boxes } from '../boxes.js';
import { startOf } from '../runs.js';

/** As shares of a ring's size: how far its polygon may stray, and by how much a path may stick out of its bounds. */
const FLATNESS = 2e-3;
const SLACK = 1e-6;
/** A polygon with more edges gets an index. */
const MOST_SCANNED = 64;

/** A path, with its place among the others. */
export interface Nested<Member> {
  readonly member: Member;
  readonly curve: Curve;
  readonly bounds: Rect;
  /** The innermost ring that holds all of it. */
  holder: Nested<Member> | undefined;
  /** Those whose holder it is, in their order. */
  readonly held: Nested<Member>[];
  /** Those that it holds too, but whose holder crosses it. */
  readonly shared: Nested<Member>[];
  /** How many rings hold it. The outline of a part has an even number, and a hole an odd one. */
  depth: number;
}

/** The members in their order. Paths that cross do not hold each other. */
export function* nest<Member>(
  members: readonly Member[],
  curveOf: (member: Member) => Curve,
  isRing: (member: Member) => boolean,
): Work<Nested<Member>[]> {
  const all: Nested<Member>[] = [];
  const measuring = eachInTurns(members, (member) => {
    const curve = curveOf(member);
    all.push({ member, curve, bounds: curve.bounds(), holder: undefined, held: [], shared: [], depth: 0 });
  });
  yield* stageOf(measuring, 0, 0.2);
  const rings = all.filter(({ member }) => isRing(member));
  const boxes = new Boxes(rings.map(({ bounds }) => bounds));
  const outlines: (Outline | undefined)[] = [];

  const holds = (at: number, path: Nested<Member>) => (outlines[at] ??= new Outline(rings[at])).holds(path);
  const candidatesOf = (path: Nested<Member>) => {
    const { x, y } = path.bounds.center;
    return boxes
      .touching({ left: x, top: y, right: x, bottom: y })
      .filter((at) => rings[at] !== path && couldHold(rings[at], path, isRing(path.member)));
  };
  const doubtful: Nested<Member>[] = [];
  const findHolder = (path: Nested<Member>) => {
    const candidates = candidatesOf(path);
    if (candidates.length > 1) candidates.sort((a, b) => sizeOf(rings[a].bounds) - sizeOf(rings[b].bounds) || a - b);
    const found = candidates.find((at) => holds(at, path));
    if (found === undefined) return;
    (path.holder = rings[found]).held.push(path);
    if (found !== candidates.at(-1)) doubtful.push(path);
  };
  yield* stageOf(eachInTurns(all, findHolder), 0.2, 1);
  for (const path of doubtful) {
    yield;
    const around = new Set<Nested<Member>>();
    for (let ring = path.holder; ring; ring = ring.holder) around.add(ring);
    for (const at of candidatesOf(path)) if (!around.has(rings[at]) && holds(at, path)) rings[at].shared.push(path);
  }
  const open = all.filter(({ holder }) => !holder);
  for (const { held, depth } of open) {
    for (const inner of held) inner.depth = depth + 1;
    for (const inner of held) open.push(inner);
  }
  return all;
}

function sizeOf({ width, height }: Rect): number {
  return width + height;
}

/** A ring must be larger than a ring that it holds, so that no two hold each other. */
function couldHold(ring: Nested<unknown>, path: Nested<unknown>, isRing: boolean): boolean {
  const outer = ring.bounds;
  const inner = path.bounds;
  const slack = SLACK * sizeOf(outer);
  const sticksOut = Math.max(
    outer.left - inner.left,
    outer.top - inner.top,
    inner.right - outer.right,
    inner.bottom - outer.bottom,
  );
  if (sticksOut > slack) return false;
  if (!isRing || sizeOf(outer) - sizeOf(inner) > 4 * slack) return true;
  const [around, within] = [ring, path].map(({ curve }) => Math.abs(new Loop([curve]).signedArea()));
  return within < around * (1 - 1000 * SLACK);
}

class Outline {
  readonly #curve: Curve;
  /** x and y of the polygon's corners, with the first again at the end. */
  readonly #corners: number[];
  readonly #flatness: number;
  /** Where each edge starts in `#corners`. */
  readonly #edges: number[] = [];
  readonly #index: Boxes | undefined;
  #area: Loop | undefined;

  constructor({ curve, bounds }: Nested<unknown>) {
    this.#curve = curve;
    // The more detail a ring has, the nearer its polygon must keep to it to be of use.
    this.#flatness = (FLATNESS * sizeOf(bounds)) / Math.max(1, curve.numberOfPoints / MOST_SCANNED) || 1;
    const xy: number[] = (this.#corners = []);
    for (const polyline of curve.flatten(this.#flatness)) for (const value of polyline.coordinates()) xy.push(value);
    for (let at = 0; at < xy.length; at += 2) this.#edges.push(at);
    xy.push(xy[0], xy[1]);
    if (this.#edges.length <= MOST_SCANNED) return;
    this.#index = new Boxes(
      this.#edges.map((at) => new Rect(xy[at], xy[at + 1], xy[at + 2], xy[at + 3]).orderPoints()),
    );
  }

  holds({ curve, bounds }: Nested<unknown>): boolean {
    if (!this.#comesNear(bounds)) return this.#winds(startOf(curve));
    this.#area ??= new Loop([this.#curve], 'even-odd');
    return clipCurve(curve, this.#area, { keep: 'outside' }).length === 0;
  }

  #comesNear(bounds: Rect): boolean {
    const xy = this.#corners;
    const reach = 2 * this.#flatness;
    const left = bounds.left - reach, right = bounds.right + reach; // prettier-ignore
    const top = bounds.top - reach, bottom = bounds.bottom + reach; // prettier-ignore
    for (const at of this.#edgesIn(left, top, right, bottom)) {
      const x = xy[at], y = xy[at + 1], toX = xy[at + 2], toY = xy[at + 3]; // prettier-ignore
      if ((x < left && toX < left) || (x > right && toX > right)) continue;
      if ((y < top && toY < top) || (y > bottom && toY > bottom)) continue;
      const across = (toX - x) * ((top + bottom) / 2 - y) - (toY - y) * ((left + right) / 2 - x);
      if (2 * Math.abs(across) <= Math.abs(toX - x) * (bottom - top) + Math.abs(toY - y) * (right - left)) return true;
    }
    return false;
  }

  #winds({ x, y }: Point): boolean {
    const xy = this.#corners;
    let isInside = false;
    for (const at of this.#edgesIn(x, y, Infinity, y)) {
      if (xy[at + 1] > y === xy[at + 3] > y) continue;
      if (x < xy[at] + ((y - xy[at + 1]) * (xy[at + 2] - xy[at])) / (xy[at + 3] - xy[at + 1])) isInside = !isInside;
    }
    return isInside;
  }

  /** It may give other edges too. */
  #edgesIn(left: number, top: number, right: number, bottom: number): readonly number[] {
    return this.#index?.touching({ left, top, right, bottom }).map((edge) => 2 * edge) ?? this.#edges;
  }
}
