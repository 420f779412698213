import { checkArgument, runAtOnce, stageOf, type Work } from '@grafport/core';
import { CurveBuilder, type Loop } from '@grafport/curves';
import { Piece } from '../bezier/piece.js';
import { ContourSink, operandOf, type Area, type Contour, type Operand } from '../contours.js';
import { loneRingOf } from '../overlay/lone-ring.js';
import { ANY, overlayInTurns } from '../overlay/overlay.js';
import type { Ring } from '../overlay/rings.js';
import { keepSpecimens } from '../specimens.js';
import { Workspace, type AreaOptions } from '../workspace.js';
import { RawOffset, type OffsetStyle } from './raw-offset.js';

/** Specimens take longer to make than a small offset does, so they are renewed only once in this many. */
const MANY = 100;
let offsets = 0;

/** How {@link offsetArea} turns corners. Its `tolerance` is how far the offset of a spline may stray. */
export interface OffsetOptions extends AreaOptions {
  /** By default `'round'`, which keeps the distance everywhere. */
  readonly join?: 'round' | 'miter' | 'bevel' | undefined;
  /** A miter whose tip would be more than this many distances from its corner becomes a bevel. By default 4. */
  readonly miterLimit?: number | undefined;
}

/**
 * The area grown by `distance`, or shrunk if that is negative. It may split, merge, lose holes or vanish. Lines and
 * circular arcs stay exact, and the rest is within the tolerance.
 *
 * ```ts
 * const cutPath = offsetArea(part, kerf / 2);
 * ```
 *
 * @throws `limit` past `limits.maxItems` crossings.
 */
export function offsetArea(area: Area, distance: number, options: OffsetOptions = {}): Loop {
  return runAtOnce(offsetAreaInTurns(area, distance, options));
}

/** {@link offsetArea} as work that can pause, for `runInTurns`. */
export function* offsetAreaInTurns(area: Area, distance: number, options: OffsetOptions = {}): Work<Loop> {
  const operand = operandOf('area', area);
  const workspace = new Workspace(operand.contours, options, Math.max(checkArgument.finite('distance', distance), 0));
  const { join = 'round', miterLimit } = options;
  const style = styleOf(workspace, distance, join, miterLimit);
  const rings = yield* stageOf(ringsAround(operand, workspace), 0, 0.3);
  if (Math.abs(distance) <= style.gap) return workspace.loopOf(rings);

  // A ring that shrinks is gone if it has less area than a disc of the distance. That includes all that fit in such a disc.
  const lasting = rings.filter(({ area }) => area * distance > 0 || Math.abs(area) > Math.PI * distance * distance);
  const contours: Contour[] = [];
  for (const { spans } of lasting) {
    contours.push(...new RawOffset(style).addSpans(spans).finish());
    yield;
  }
  if (offsets++ % MANY === 0) keepOffsetSpecimens(style, workspace);
  return workspace.loopOf(yield* stageOf(ringsAround({ contours, fillRule: 'positive' }, workspace), 0.5, 1));
}

function keepOffsetSpecimens(style: OffsetStyle, workspace: Workspace): void {
  const conic = [0.5, 0.5, 1, 1.5, 0.5, 0.7, 1.5, 1.5, 1];
  keepSpecimens(
    new RawOffset(style).addSpans([conic]),
    new Piece(conic, 0, 1),
    new ContourSink(),
    new CurveBuilder(),
    workspace,
  );
}

function* ringsAround(operand: Operand, workspace: Workspace): Work<Ring[]> {
  const ring = loneRingOf(operand, snapOf(workspace));
  return ring ? [ring] : yield* overlayInTurns([operand], ANY, workspace, snapOf(workspace));
}

/** Half of the tolerance is for the parallels, and the rest for finding their crossings. */
export function snapOf({ tolerance, usualTolerance, finest }: Workspace): number {
  return Math.max(Math.min(tolerance / 5, usualTolerance), finest);
}

export function styleOf(workspace: Workspace, distance: number, join: unknown, miterLimit: unknown = 4): OffsetStyle {
  return {
    distance,
    join: checkArgument.choice('join', join, ['round', 'miter', 'bevel']),
    miterLimit: checkArgument.range('miterLimit', miterLimit, 1, Infinity),
    tolerance: workspace.tolerance / 2,
    gap: snapOf(workspace) / 2,
    keepsSweep: join !== 'round',
  };
}
