import { checkArgument, GrafportError, resolveLimits, type Limits } from '@grafport/core';
import { CurveBuilder, Loop, type Curve } from '@grafport/curves';
import { endX, endY, isLine, type Controls } from './bezier/controls.js';
import type { Box } from './box-index.js';
import type { Contour } from './contours.js';
import type { Ring } from './overlay/rings.js';

/** What every operation on areas takes. */
export interface AreaOptions {
  /**
   * Points and curves that are this near count as one. By default a millionth of the operands' size, but from 0.00001 to
   * 0.0001, which suits coordinates with six decimals; and a hundred thousandth of the size if that is less.
   */
  readonly tolerance?: number | undefined;
  /** Overrides some of the default limits. `maxItems` bounds the crossings, and the lines or dashes that are made. */
  readonly limits?: Partial<Limits> | undefined;
}

/** As shares of the size and of the largest coordinate: below these, a tolerance would be lost in rounding. */
const FINEST_OF_SIZE = 1e-12;
const FINEST_OF_COORDINATE = 1e-15;
/** Sizes beyond these have squares and cubes that cannot be computed. */
const [SMALLEST, LARGEST] = [1e-80, 1e80];

export function boxOfContours(contours: readonly Contour[]): Box {
  let left = Infinity, top = Infinity, right = -Infinity, bottom = -Infinity; // prettier-ignore
  for (const { spans } of contours) {
    for (const span of spans) {
      for (let i = 0; i < span.length; i += 3) {
        if (span[i] < left) left = span[i];
        if (span[i] > right) right = span[i];
        if (span[i + 1] < top) top = span[i + 1];
        if (span[i + 1] > bottom) bottom = span[i + 1];
      }
    }
  }
  return left > right ? { left: 0, top: 0, right: 0, bottom: 0 } : { left, top, right, bottom };
}

/** The coordinates, the tolerance and the limits of one operation. Shapes that lie far out are moved to the origin. */
export class Workspace {
  /** The one that was asked for, or else the default. */
  readonly tolerance: number;
  readonly usualTolerance: number;
  /** The least that rounding allows. */
  readonly finest: number;
  readonly limits: Limits;
  /** What has been subtracted from all coordinates. */
  readonly x: number;
  readonly y: number;

  /** Takes the contours into its coordinates. The result may reach further than they do by `reach`. */
  constructor(contours: readonly Contour[], options: AreaOptions, reach = 0) {
    const { tolerance, limits } = checkArgument.object('options', options);
    const { left, top, right, bottom } = boxOfContours(contours);
    const size = Math.max(right - left, bottom - top) + 2 * reach || 1;
    if (!(size > SMALLEST && size < LARGEST)) {
      throw new GrafportError('out-of-range', `An area must be from ${SMALLEST} to ${LARGEST} across, but is ${size}`);
    }
    this.finest = FINEST_OF_SIZE * size + FINEST_OF_COORDINATE * Math.max(-left, -top, right, bottom);
    this.usualTolerance = Math.max(Math.min(Math.max(1e-6 * size, 1e-5), 1e-4, 1e-5 * size), 100 * this.finest);
    this.tolerance =
      tolerance === undefined
        ? this.usualTolerance
        : Math.max(checkArgument.positive('tolerance', tolerance), this.finest);
    this.limits = resolveLimits(limits);
    // So far out, the differences are exact, and moving back restores every coordinate.
    this.x = Math.abs(left) > 4 * size ? left : 0;
    this.y = Math.abs(top) > 4 * size ? top : 0;
    this.takeIn(contours);
  }

  takeIn(contours: readonly Contour[]): void {
    if (this.x === 0 && this.y === 0) return;
    for (const { spans } of contours) spans.forEach((span, at) => (spans[at] = moved(span, -this.x, -this.y)));
  }

  /** The curve of some spans, in the caller's coordinates. */
  curveOf(spans: readonly Controls[], isClosed: boolean): Curve {
    const { x, y } = this;
    const builder = new CurveBuilder().moveTo(spans[0][0] + x, spans[0][1] + y);
    for (const span of spans) {
      if (isLine(span)) builder.lineTo(endX(span) + x, endY(span) + y);
      else if (span.length === 9 && span[2] === 1 && span[8] === 1) {
        builder.conicTo(span[3] + x, span[4] + y, span[6] + x, span[7] + y, span[5]);
      } else builder.bezierTo(x === 0 && y === 0 ? span : moved(span, x, y), span.length / 3);
    }
    return (isClosed ? builder.closePath() : builder).curves()[0];
  }

  /** An outline that has come through whole is the curve that was given. */
  curveOfRing({ spans, curve, isReversed }: Ring): Curve {
    return curve ? (isReversed ? curve.reverseDirection() : curve) : this.curveOf(spans, true);
  }

  loopOf(rings: readonly Ring[]): Loop {
    return new Loop(rings.map((ring) => this.curveOfRing(ring)));
  }
}

function moved(span: Controls, x: number, y: number): Controls {
  const result = span.slice();
  for (let at = 0; at < result.length; at += 3) {
    result[at] += x;
    result[at + 1] += y;
  }
  return result;
}
