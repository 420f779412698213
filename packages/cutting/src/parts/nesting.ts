// Which closed path holds which other path.
//
// The candidates for a path are the rings whose bounds hold its own, the smallest first. Most paths keep clear of a
// candidate's outline, and then one point decides, tested against a polygon. Only the others are clipped exactly.
import { clipCurve } from '@grafport/areas';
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
export function nest<Member>(
  members: readonly Member[],
  curveOf: (member: Member) => Curve,
  isRing: (member: Member) => boolean,
): Nested<Member>[] {
  const all = members.map((member): Nested<Member> => {
    const curve = curveOf(member);
    return { member, curve, bounds: curve.bounds(), holder: undefined, held: [], shared: [], depth: 0 };
  });
  const rings = all.filter(({ member }) => isRing(member)).sort((a, b) => sizeOf(a.bounds) - sizeOf(b.bounds));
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
  for (const path of all) {
    const candidates = candidatesOf(path);
    if (candidates.length > 1) candidates.sort((a, b) => a - b);
    const found = candidates.find((at) => holds(at, path));
    if (found === undefined) continue;
    (path.holder = rings[found]).held.push(path);
    if (found !== candidates.at(-1)) doubtful.push(path);
  }
  for (const path of doubtful) {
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
  const [outer, inner] = [ring.bounds, path.bounds];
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
  readonly #area: Loop;
  readonly #corners: Point[];
  readonly #flatness: number;
  readonly #edges: Boxes | undefined;

  constructor({ curve, bounds }: Nested<unknown>) {
    this.#area = new Loop([curve], 'even-odd');
    // The more detail a ring has, the nearer its polygon must keep to it to be of use.
    this.#flatness = (FLATNESS * sizeOf(bounds)) / Math.max(1, curve.numberOfPoints / MOST_SCANNED) || 1;
    const corners = (this.#corners = curve.flatten(this.#flatness).flatMap((polyline) => polyline.points()));
    if (corners.length <= MOST_SCANNED) return;
    this.#edges = new Boxes(
      corners.map((a, at) => {
        const b = corners[(at + 1) % corners.length];
        return new Rect(Math.min(a.x, b.x), Math.min(a.y, b.y), Math.max(a.x, b.x), Math.max(a.y, b.y));
      }),
    );
  }

  holds({ curve, bounds }: Nested<unknown>): boolean {
    if (!this.#comesNear(bounds)) return this.#winds(startOf(curve));
    return clipCurve(curve, this.#area, { keep: 'outside' }).length === 0;
  }

  #comesNear(bounds: Rect): boolean {
    const reach = 2 * this.#flatness;
    const [left, top, right, bottom] = [
      bounds.left - reach,
      bounds.top - reach,
      bounds.right + reach,
      bounds.bottom + reach,
    ];
    const [x, y, halfWidth, halfHeight] = [
      (left + right) / 2,
      (top + bottom) / 2,
      (right - left) / 2,
      (bottom - top) / 2,
    ];
    let isNear = false;
    this.#forEdgesIn({ left, top, right, bottom }, (a, b) => {
      if (Math.max(a.x, b.x) < left || Math.min(a.x, b.x) > right) return;
      if (Math.max(a.y, b.y) < top || Math.min(a.y, b.y) > bottom) return;
      const dx = b.x - a.x, dy = b.y - a.y; // prettier-ignore
      isNear ||= Math.abs(dx * (y - a.y) - dy * (x - a.x)) <= Math.abs(dx) * halfHeight + Math.abs(dy) * halfWidth;
    });
    return isNear;
  }

  #winds({ x, y }: Point): boolean {
    let isInside = false;
    this.#forEdgesIn({ left: x, top: y, right: Infinity, bottom: y }, (a, b) => {
      if (a.y > y !== b.y > y && x < a.x + ((y - a.y) * (b.x - a.x)) / (b.y - a.y)) isInside = !isInside;
    });
    return isInside;
  }

  /** It may visit other edges too. */
  #forEdgesIn(box: Parameters<Boxes['touching']>[0], visit: (a: Point, b: Point) => void): void {
    const corners = this.#corners;
    if (this.#edges) for (const at of this.#edges.touching(box)) visit(corners[at], corners[(at + 1) % corners.length]);
    else for (let at = 0; at < corners.length; at++) visit(corners[at], corners[(at + 1) % corners.length]);
  }
}
