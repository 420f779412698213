import { checkArgument } from '@grafport/core';
import type { Loop } from '@grafport/curves';
import { operandOf, type Area, type Contour, type Operand } from '../contours.js';
import { loneRingOf } from '../overlay/lone-ring.js';
import { ANY, overlay } from '../overlay/overlay.js';
import type { Ring } from '../overlay/rings.js';
import { keepSpecimens } from '../specimens.js';
import { Workspace, type AreaOptions } from '../workspace.js';
import { RawOffset, type OffsetStyle } from './raw-offset.js';

/** An offset of this many spans has run long enough for its code to be optimised. */
const LARGE = 200;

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
  const operand = operandOf('area', area);
  const workspace = new Workspace(operand.contours, options, Math.max(checkArgument.finite('distance', distance), 0));
  const { join = 'round', miterLimit } = options;
  const style = styleOf(workspace, distance, join, miterLimit);
  const rings = ringsAround(operand, workspace);
  if (Math.abs(distance) <= style.gap) return workspace.loopOf(rings);

  // A ring that shrinks is gone if it has less area than a disc of the distance. That includes all that fit in such a disc.
  const lasting = rings.filter(({ area }) => area * distance > 0 || Math.abs(area) > Math.PI * distance * distance);
  const contours: Contour[] = [];
  for (const { spans } of lasting) contours.push(...new RawOffset(style).addSpans(spans).finish());
  if (contours.reduce((count, { spans }) => count + spans.length, 0) > LARGE) {
    keepSpecimens(new RawOffset(style).addSpans([[0.5, 0.5, 1, 1.5, 0.5, 0.7, 1.5, 1.5, 1]]));
  }
  return workspace.loopOf(ringsAround({ contours, fillRule: 'positive' }, workspace));
}

function ringsAround(operand: Operand, workspace: Workspace): Ring[] {
  const ring = loneRingOf(operand, snapOf(workspace));
  return ring ? [ring] : overlay([operand], ANY, workspace, snapOf(workspace));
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
