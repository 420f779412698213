import { clipCurve, intersection, union } from '@grafport/areas';
import { Curve, Loop } from '@grafport/curves';
import { Line, Rect, type Point } from '@grafport/geometry-2d';
import { BoxTree } from '../hit/box-tree.js';
import { fillRuleOf, flatCurvesOf, keepsAxes } from '../model/geometry.js';
import type { ClipArea } from '../model/port.js';

/** As a share of the window's size: more than the tolerance of clipping, so that `clipCurve` judges all that is close. */
const MARGIN = 1e-3;
/** The outline is indexed in pieces of at most this share of the size. */
const PIECE = 1 / 32;
/** An index of the outline pays once curves with this many points have asked. */
const WORTH_INDEXING = 100;
/** Areas that differ by less than this share are the same. */
const ROUNDING = 1e-9;

export type Side = 'inside' | 'outside' | 'unknown';

/** An area through which curves are seen, ready to be asked about many of them. */
export class Window {
  readonly #area: Rect | Loop;
  readonly #bounds: Rect;
  readonly #size: number;
  #outline: BoxTree | undefined;
  #asked = 0;

  constructor(area: Rect | Loop) {
    this.#area = area;
    this.#bounds = area instanceof Rect ? area : area.bounds();
    this.#size = Math.max(this.#bounds.width, this.#bounds.height);
  }

  static of(clip: ClipArea): Window {
    return new Window(areaOf(clip, new Map()));
  }

  /** Where the box of a curve lies, if that is quickly told. */
  sideOf(box: Rect, numberOfPoints: number): Side {
    const { left, top, right, bottom } = this.#bounds;
    const margin = MARGIN * this.#size;
    const gap = Math.max(box.left - right, left - box.right, box.top - bottom, top - box.bottom);
    if (gap > margin || this.#bounds.isEmpty()) return 'outside';
    if (this.#area instanceof Rect) {
      return left <= box.left && box.right <= right && top <= box.top && box.bottom <= bottom ? 'inside' : 'unknown';
    }
    if ((this.#asked += numberOfPoints) < WORTH_INDEXING) return 'unknown';
    this.#outline ??= indexOf(this.#area, this.#size);
    const { center } = box;
    const reach = Math.max(box.width, box.height) / 2 + 2 * margin;
    if (this.#outline.near(center.x, center.y, reach).length > 0) return 'unknown';
    return this.cut(Curve.fromLine(new Line(center, center.add([margin, 0])))).length > 0 ? 'inside' : 'outside';
  }

  /** The sections that show. A curve that shows whole is returned as it is. */
  cut(curve: Curve): Curve[] {
    return clipCurve(curve, this.#area);
  }

  /** The part of an area that shows. One that shows whole is returned as it is. */
  cutArea(area: Loop): Loop {
    const curves = area.curves.filter((curve) => !curve.isEmpty());
    const points = curves.reduce((sum, curve) => sum + curve.numberOfPoints, 0);
    const side = this.sideOf(area.bounds(), points);
    if (side !== 'unknown') return side === 'inside' ? area : new Loop([]);
    const shown = intersection(area, this.#area);
    if (!curves.every((curve) => this.cut(curve)[0] === curve)) return shown;
    // The outline shows, but the window may have a hole within it.
    return shown.signedArea() >= (1 - ROUNDING) * union([area]).signedArea() ? area : shown;
  }
}

function areaOf(clip: ClipArea, known: Map<ClipArea, Rect | Loop>): Rect | Loop {
  const earlier = known.get(clip);
  if (earlier) return earlier;
  // Parts that have the innermost of their own clips in common have them all in common.
  const sets = new Map<ClipArea | undefined, { areas: (Rect | Loop)[]; within: readonly ClipArea[] }>();
  for (const { geometry, transform, within } of clip) {
    const set = sets.get(within.at(-1)) ?? { areas: [], within };
    sets.set(within.at(-1), set);
    set.areas.push(
      geometry instanceof Rect && keepsAxes(transform)
        ? transform.transformRect(geometry.orderPoints())
        : new Loop(flatCurvesOf(geometry), fillRuleOf(geometry)).transformBy(transform),
    );
  }
  const area = united(
    Array.from(sets.values(), ({ areas, within }) =>
      within.reduce((shown: Rect | Loop, inner) => intersection(shown, areaOf(inner, known)), united(areas)),
    ),
  );
  known.set(clip, area);
  return area;
}

function united(areas: readonly (Rect | Loop)[]): Rect | Loop {
  return areas.length === 1 ? areas[0] : union(areas);
}

/** Small boxes along the outline, with the lines that close its open runs. */
function indexOf(area: Loop, size: number): BoxTree {
  const boxes: number[] = [];
  const addEdge = (from: Point, to: Point) => {
    const count = Math.ceil(from.distanceTo(to) / (PIECE * size));
    const along = (at: number) => from.add(to.subtract(from).multiply(at / count));
    for (let at = 0; at < count; at++)
      boxes.push(
        ...Rect.fromCorners(along(at), along(at + 1))
          .orderPoints()
          .toArray(),
      );
  };
  for (const run of area.curves.flatMap((curve) => (curve.isEmpty() ? [] : curve.flatten((MARGIN * size) / 2)))) {
    run.points().forEach((to, at, points) => addEdge(points.at(at - 1) as Point, to));
  }
  return new BoxTree(boxes);
}
