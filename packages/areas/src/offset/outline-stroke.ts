import { checkArgument, GrafportError } from '@grafport/core';
import { Curve, Loop } from '@grafport/curves';
import { Ellipse, Line, Polygon, Polyline, Rect } from '@grafport/geometry-2d';
import { reversed } from '../bezier/controls.js';
import { contoursOf, type Area, type Contour } from '../contours.js';
import { ANY, overlay } from '../overlay/overlay.js';
import { boxOfContours, Workspace, type AreaOptions } from '../workspace.js';
import { dashesOf } from './dashes.js';
import { snapOf, styleOf } from './offset-area.js';
import { RawOffset, type OffsetStyle } from './raw-offset.js';

/** The fields of a pen that shape its stroke. They mean what they do in a bundle, so a resolved `PenStyle` will do. */
export interface StrokePen {
  /** A hairline has no width, and is refused. */
  readonly width: number | 'hairline';
  /** By default `'butt'`. */
  readonly cap?: 'butt' | 'round' | 'square' | undefined;
  /** By default `'miter'`. */
  readonly join?: 'miter' | 'round' | 'bevel' | undefined;
  /** A miter longer than this many widths becomes a bevel. By default 4. */
  readonly miterLimit?: number | undefined;
  /** Lengths that are drawn and skipped in turn. By default the line is solid. */
  readonly dash?: readonly number[] | undefined;
  /** How far into the dashes the stroke starts. */
  readonly dashOffset?: number | undefined;
}

/**
 * The area that a pen covers along some geometry, without its overlaps.
 *
 * ```ts
 * const slot = outlineStroke(new Line([0, 0], [20, 0]), { width: 6, cap: 'round' });
 * ```
 *
 * @throws `limit` past `limits.maxItems` dashes or crossings.
 */
export function outlineStroke(geometry: Area | Line | Polyline, pen: StrokePen, options: AreaOptions = {}): Loop {
  if (![Curve, Loop, Line, Polyline, Polygon, Rect, Ellipse].some((type) => geometry instanceof type)) {
    throw GrafportError.invalidArgument(
      'geometry',
      'a Line, Rect, Ellipse, Polyline, Polygon, Curve or Loop',
      geometry,
    );
  }
  const {
    width,
    cap = 'butt',
    join = 'miter',
    miterLimit,
    dash = [],
    dashOffset = 0,
  } = checkArgument.object('pen', pen);
  const reach = checkArgument.nonNegative('pen.width', width) / 2;
  checkArgument.choice('pen.cap', cap, ['butt', 'round', 'square']);
  const whole = contoursOf(geometry);
  const workspace = new Workspace(whole, options, reach);
  const style = styleOf(workspace, reach, join, miterLimit);
  const runs = dashesOf(whole, dash, dashOffset, workspace);
  if (reach <= style.gap) return new Loop([]);
  const contours = runs.flatMap((run) => sidesOf(run, cap, style));
  return workspace.loopOf(overlay([{ contours, fillRule: 'positive' }], ANY, workspace, snapOf(workspace)));
}

function sidesOf(
  run: Contour & { readonly direction?: readonly number[] },
  cap: 'butt' | 'round' | 'square',
  given: OffsetStyle,
): Contour[] {
  const { spans, isClosed, direction = [1, 0] } = run;
  const { left, top, right, bottom } = boxOfContours([run]);
  const size = Math.max(right - left, bottom - top);
  if (size <= 4 * given.gap) return cap === 'butt' ? [] : [dotOf(left, top, direction, cap, given.distance)];

  // A closed run that lies wholly within reach of a point would wind round it no times.
  const style = { ...given, keepsSweep: given.keepsSweep || (isClosed ? size <= 4 * given.distance : cap !== 'round') };
  const back = spans.map(reversed).reverse();
  if (isClosed) return [spans, back].flatMap((side) => new RawOffset(style).addSpans(side).finish());
  return new RawOffset(style).addSpans(spans).addCap(cap).addSpans(back).addCap(cap).finish();
}

/** What the two caps of a stroke of no length cover. */
function dotOf(x: number, y: number, [ux, uy]: readonly number[], cap: 'round' | 'square', reach: number): Contour {
  const corners = [[1, 1], [-1, 1], [-1, -1], [1, -1]].map(([a, b]) => [x + reach * (a * ux - b * uy), y + reach * (a * uy + b * ux)] as const); // prettier-ignore
  const [{ spans }] = contoursOf(cap === 'round' ? new Ellipse([x, y], reach) : new Polygon(corners));
  return { spans, isClosed: true };
}
