import { checkArgument, checkLimit, eachInTurns, runAtOnce, stageOf, type Work } from '@grafport/core';
import type { Curve } from '@grafport/curves';
import { Point } from '@grafport/geometry-2d';
import { endX, endY, isLine, lineOf, split, type Controls } from '../bezier/controls.js';
import { operandOf, type Area } from '../contours.js';
import { ANY, overlayInTurns } from '../overlay/overlay.js';
import { Workspace, type AreaOptions } from '../workspace.js';

/** The lines of {@link hatchArea}. */
export interface HatchOptions extends AreaOptions {
  /** From each line to the next. */
  readonly spacing: number;
  /** Their direction, in degrees from +x towards +y. By default 0. */
  readonly angle?: number | undefined;
}

/** After this many halvings, a curve's chord is within rounding of it. */
const HALVINGS = 27;

/**
 * Parallel lines that fill an area and leave out its holes. They come row by row, back and forth. The rows lie at odd
 * multiples of half the spacing from the origin, so those of neighbouring areas line up.
 *
 * ```ts
 * const engraving = hatchArea(letters, { spacing: 0.1, angle: 45 });
 * ```
 *
 * @throws `limit` past `limits.maxItems` lines.
 */
export function hatchArea(area: Area, options: HatchOptions): Curve[] {
  return runAtOnce(hatchAreaInTurns(area, options));
}

/** {@link hatchArea} as work that can pause, for `runInTurns`. */
export function* hatchAreaInTurns(area: Area, options: HatchOptions): Work<Curve[]> {
  const { spacing, angle = 0 } = checkArgument.object('options', options);
  checkArgument.positive('spacing', spacing);
  const { x: cos, y: sin } = Point.fromPolar(checkArgument.finite('angle', angle));
  const operand = operandOf('area', area);
  const workspace = new Workspace(operand.contours, options);
  // Turned and scaled so that x runs along the lines, and each row has a whole y.
  const shift = (((workspace.y * cos - workspace.x * sin) / spacing) % 1) - 0.5;
  const rings = yield* stageOf(overlayInTurns([operand], ANY, workspace), 0, 0.3);
  const spans = rings.flatMap((ring) =>
    ring.spans.map((span) =>
      span.map((value, at) =>
        at % 3 === 0
          ? value * cos + span[at + 1] * sin
          : at % 3 === 1
            ? (value * cos - span[at - 1] * sin) / spacing + shift
            : value,
      ),
    ),
  );
  const crossings = spans.reduce((sum, span) => sum + rowsAlong(span), 0);
  checkLimit(workspace.limits, 'maxItems', Math.floor(crossings / 2), 'Hatching this area');

  const rows = new Map<number, number[]>();
  yield* stageOf(
    eachInTurns(spans, (span) => addCrossings(span, rows, 0)),
    0.3,
    0.7,
  );
  const lines: Curve[] = [];
  function addRow(row: number, at: number): void {
    const y = (row - shift) * spacing;
    const ends = joinedStretches(rows.get(row) as number[], workspace.tolerance);
    if (at % 2 === 1) ends.reverse();
    for (let end = 0; end + 1 < ends.length; end += 2) {
      const [from, to] = [ends[end], ends[end + 1]];
      const span = lineOf(from * cos - y * sin, from * sin + y * cos, to * cos - y * sin, to * sin + y * cos);
      lines.push(workspace.curveOf([span], false));
    }
  }
  yield* stageOf(
    eachInTurns(
      [...rows.keys()].sort((a, b) => a - b),
      addRow,
    ),
    0.7,
    1,
  );
  return lines;
}

/** At least as many rows as the span crosses. */
function rowsAlong(span: Controls): number {
  let rows = 0;
  for (let i = 4; i < span.length; i += 3) rows += Math.abs(span[i] - span[i - 3]);
  return rows;
}

/** A point on a row counts as lying before it, so spans that share an end cross there once. */
function addCrossings(span: Controls, rows: Map<number, number[]>, depth: number): void {
  let [least, most] = [Infinity, -Infinity];
  for (let i = 1; i < span.length; i += 3) [least, most] = [Math.min(least, span[i]), Math.max(most, span[i])];
  if (Math.ceil(least) >= most) return;
  if (!isLine(span) && depth < HALVINGS) {
    for (const half of split(span, 0.5)) addCrossings(half, rows, depth + 1);
    return;
  }
  const [x0, y0, x1, y1] = [span[0], span[1], endX(span), endY(span)];
  for (let row = Math.ceil(Math.min(y0, y1)) + 0; row < Math.max(y0, y1); row++) {
    const xs = rows.get(row) ?? [];
    rows.set(row, xs);
    xs.push(x0 + ((row - y0) / (y1 - y0)) * (x1 - x0));
  }
}

/** The ends of a row's lines, in order. A row that only touches a hole is not cut, and one that touches a part is left out. */
function joinedStretches(xs: number[], tolerance: number): number[] {
  const ends: number[] = [];
  for (const x of xs.sort((a, b) => a - b)) {
    if (ends.length > 0 && x - ends[ends.length - 1] <= tolerance) ends.pop();
    else ends.push(x);
  }
  return ends;
}
