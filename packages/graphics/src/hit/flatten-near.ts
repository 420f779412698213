import type { PathSink } from '@grafport/curves';
import type { Transform } from '@grafport/geometry-2d';
import { matrixOf } from '@grafport/geometry-2d/internal';
import { Extent, type Sides } from './extent.js';
import { traceGeometry, type Geometry } from '../model/geometry.js';

/** One subpath as a polyline. No two neighbours are equal, and a closed one ends with its first point. */
export interface Run {
  readonly xy: number[];
  /** For each point, whether it lies within a curve, where a pen makes no join. */
  readonly smooth: boolean[];
  closed: boolean;
}

/** Where and how closely curves are followed, all in the coordinates of the result. */
export interface Focus {
  readonly window: Sides;
  readonly tolerance: number;
  /** Of a pen whose edges must keep to the tolerance too. */
  readonly halfWidth?: number;
  /** Keeps the length of what is outside the window, for dashes. */
  readonly keepsLength?: boolean;
}

const DEEPEST = 52;

/**
 * Flattens the image of a geometry that lies in front of the horizon. Curves outside the window become chords, which
 * changes nothing inside it, so the work does not grow with the zoom.
 */
export function flattenNear(geometry: Geometry, transform: Transform, focus: Focus): Run[] {
  const flattener = new Flattener(matrixOf(transform), focus);
  traceGeometry(geometry, flattener);
  return flattener.runs;
}

export function distanceToSegment(x: number, y: number, x0: number, y0: number, x1: number, y1: number): number {
  const dx = x1 - x0;
  const dy = y1 - y0;
  const along = Math.min(1, Math.max(0, ((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy) || 0));
  return Math.sqrt((x0 + along * dx - x) ** 2 + (y0 + along * dy - y) ** 2);
}

class Flattener implements PathSink {
  readonly runs: Run[] = [];
  #x = 0;
  #y = 0;

  constructor(
    private readonly m: ArrayLike<number>,
    private readonly focus: Focus,
  ) {}

  moveTo(x: number, y: number): void {
    this.runs.push({ xy: [], smooth: [], closed: false });
    this.lineTo(x, y);
  }

  lineTo(x: number, y: number): void {
    const { m } = this;
    const w = m[6] * x + m[7] * y + m[8];
    this.#add((m[0] * x + m[1] * y + m[2]) / w, (m[3] * x + m[4] * y + m[5]) / w, false);
    this.#x = x;
    this.#y = y;
  }

  conicTo(x1: number, y1: number, x: number, y: number, weight: number): void {
    this.bezierTo([this.#x, this.#y, 1, x1, y1, weight, x, y, 1], 3);
  }

  cubicTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void {
    this.bezierTo([this.#x, this.#y, 1, x1, y1, 1, x2, y2, 1, x, y, 1], 4);
  }

  bezierTo(controls: ArrayLike<number>, order: number): void {
    const { m } = this;
    const sign = m[6] === 0 && m[7] === 0 ? Math.sign(m[8]) : 1;
    const piece: number[] = [];
    for (let i = 0; i < 3 * order; i += 3) {
      for (let row = 0; row < 9; row += 3) {
        piece.push((m[row] * controls[i] + m[row + 1] * controls[i + 1] + m[row + 2]) * controls[i + 2] * sign);
      }
    }
    this.#divide(piece, 0, true, true);
    this.lineTo(controls[3 * order - 3], controls[3 * order - 2]);
  }

  closePath(): void {
    const run = this.runs[this.runs.length - 1];
    this.#add(run.xy[0], run.xy[1], false);
    run.closed = true;
  }

  #add(x: number, y: number, isSmooth: boolean): void {
    const { xy, smooth } = this.runs[this.runs.length - 1];
    const gap = Math.abs(x - xy[xy.length - 2]) + Math.abs(y - xy[xy.length - 1]);
    if (gap <= 1e-6 * this.focus.tolerance) {
      smooth[smooth.length - 1] &&= isSmooth;
    } else {
      xy.push(x, y);
      smooth.push(isSmooth);
    }
  }

  /** Adds the points between the ends of a piece, whose controls are homogeneous. */
  #divide(piece: number[], depth: number, isFirst: boolean, isLast: boolean): void {
    if (depth === DEEPEST || this.#isChord(piece, isFirst || isLast)) return;
    const before: number[] = [];
    for (let end = piece.length; end > 0; end -= 3) {
      before.push(piece[0], piece[1], piece[2]);
      for (let i = 0; i < end - 3; i++) piece[i] = (piece[i] + piece[i + 3]) / 2;
    }
    this.#divide(before, depth + 1, isFirst, false);
    this.#add(piece[0] / piece[2], piece[1] / piece[2], true);
    this.#divide(piece, depth + 1, false, isLast);
  }

  #isChord(piece: readonly number[], isAtEnd: boolean): boolean {
    const { window, tolerance, halfWidth = 0, keepsLength } = this.focus;
    const last = piece.length - 3;
    if (!(piece[2] > 0 && piece[last + 2] > 0)) return true;
    const x0 = piece[0] / piece[2];
    const y0 = piece[1] / piece[2];
    const x1 = piece[last] / piece[last + 2];
    const y1 = piece[last + 1] / piece[last + 2];
    const hull = new Extent();
    let bulge = 0;
    for (let i = 0; i <= last; i += 3) {
      const w = piece[i + 2];
      if (w <= 0) return false;
      hull.addPoint(piece[i] / w, piece[i + 1] / w);
      bulge = Math.max(bulge, distanceToSegment(piece[i] / w, piece[i + 1] / w, x0, y0, x1, y1));
    }
    const chord = Math.hypot(x1 - x0, y1 - y0);
    if (!Number.isFinite(bulge + chord) || bulge + chord <= tolerance / 16) return true;
    if (hull.limitTo(window).isEmpty) return !keepsLength || bulge <= Math.max(tolerance, 2e-4 * chord);
    // A chord is turned against the curve: that tilts a cap or a join, and between chords it flattens the pen's edge.
    const tilt = Math.min(1, (2 * bulge) / chord);
    return bulge + halfWidth * (isAtEnd ? tilt : tilt * tilt) <= tolerance;
  }
}
