import { eachInTurns, GrafportError, runAtOnce, stageOf, type Work } from '@grafport/core';
import { Loop, type Curve } from '@grafport/curves';
import { boxAround, BoxIndex, type Box } from './box-index.js';
import { operandOf, type Area, type Operand } from './contours.js';
import { ANY, operandOfRings, overlay, overlayInTurns } from './overlay/overlay.js';
import type { Ring } from './overlay/rings.js';
import type { Rule } from './overlay/winding.js';
import { boxOfContours, Workspace, type AreaOptions } from './workspace.js';

/** Areas that each overlap more than this many others are united in halves, which sheds most of their crossings early. */
const MOST_NEIGHBOURS = 14;
const SAMPLES = 24;

/**
 * All that lies in any of the areas. Of one area, it is that area without crossings, with its holes turned.
 *
 * ```ts
 * const keyhole = union([new Ellipse([0, 0], 4), new Rect(-2, 0, 2, 10)]);
 * ```
 *
 * Like every result here, the loop's curves are closed and do not cross, and holes run against their outlines, so that
 * `signedArea()` is the area. A line stays a line, an arc an arc, and a spline a section of itself.
 *
 * @throws `limit` past `limits.maxItems` crossings.
 */
export function union(areas: Iterable<Area>, options: AreaOptions = {}): Loop {
  return runAtOnce(unionInTurns(areas, options));
}

/** {@link union} as work that can pause, for `runInTurns`. */
export function* unionInTurns(areas: Iterable<Area>, options: AreaOptions = {}): Work<Loop> {
  if (typeof areas?.[Symbol.iterator] !== 'function')
    throw GrafportError.invalidArgument('areas', 'a list of areas', areas);
  const operands: Operand[] = [];
  yield* stageOf(
    eachInTurns([...areas], (area, at) => operands.push(operandOf(`areas[${at}]`, area))),
    0,
    0.05,
  );
  const workspace = new Workspace(
    operands.flatMap(({ contours }) => contours),
    options,
  );
  const placed = operands.map((operand) => ({ operand, ...boxOfContours(operand.contours) }));
  const rings = yield* stageOf(unite(placed, workspace), 0.05, 0.95);
  const curves: Curve[] = [];
  yield* stageOf(
    eachInTurns(rings, (ring) => curves.push(workspace.curveOfRing(ring))),
    0.95,
    1,
  );
  return new Loop(curves);
}

/** What lies in both areas. */
export function intersection(a: Area, b: Area, options: AreaOptions = {}): Loop {
  return combine(a, b, (holders) => holders === 2, options);
}

/** What lies in `a` and not in `b`. */
export function difference(a: Area, b: Area, options: AreaOptions = {}): Loop {
  return combine(a, b, (holders, isInFirst) => holders === 1 && isInFirst, options);
}

/** What lies in one of the areas and not in the other. */
export function xor(a: Area, b: Area, options: AreaOptions = {}): Loop {
  return combine(a, b, (holders) => holders === 1, options);
}

function combine(a: Area, b: Area, rule: Rule, options: AreaOptions): Loop {
  const operands = [operandOf('a', a), operandOf('b', b)];
  const workspace = new Workspace(
    operands.flatMap(({ contours }) => contours),
    options,
  );
  return workspace.loopOf(overlay(operands, rule, workspace));
}

interface Placed extends Box {
  readonly operand: Operand;
}

function* unite(areas: readonly Placed[], workspace: Workspace): Work<Ring[]> {
  if (!isCrowded(areas))
    return yield* overlayInTurns(
      areas.map(({ operand }) => operand),
      ANY,
      workspace,
    );
  const { left, top, right, bottom } = boxAround(areas);
  const isWide = right - left > bottom - top;
  const sorted = areas.toSorted((a, b) =>
    isWide ? a.left + a.right - b.left - b.right : a.top + a.bottom - b.top - b.bottom,
  );
  const first = yield* stageOf(unite(sorted.slice(0, areas.length >> 1), workspace), 0, 0.45);
  const second = yield* stageOf(unite(sorted.slice(areas.length >> 1), workspace), 0.45, 0.9);
  return yield* stageOf(overlayInTurns([first, second].map(operandOfRings), ANY, workspace), 0.9, 1);
}

function isCrowded(areas: readonly Placed[]): boolean {
  if (areas.length <= MOST_NEIGHBOURS) return false;
  const index = new BoxIndex(areas);
  let neighbours = 0;
  for (let at = 0; at < SAMPLES; at++) {
    const { left, top, right, bottom } = areas[Math.floor(((at + 0.5) * areas.length) / SAMPLES)];
    index.forEachTouching(left, top, right, bottom, () => neighbours++);
  }
  return neighbours > SAMPLES * (MOST_NEIGHBOURS + 1);
}
