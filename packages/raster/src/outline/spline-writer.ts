import { PEEK_STATE } from '@grafport/core/internal';
import { Curve, Loop } from '@grafport/curves';
import { Ellipse, Line, Polygon, Rect } from '@grafport/geometry-2d';
import { coordinatesOf, cosSin } from '@grafport/geometry-2d/internal';
import type { Geometry } from '@grafport/graphics';

// A spline's flags.
const CLOSED = 1;
const HAS_WEIGHTS = 2;
const HAS_KNOTS = 4;
const HIGHEST_ORDER = 4;
/** A shorter list is copied more quickly by a loop than by `set`. */
const LONG_LIST = 24;

/** The unit circle as four arcs: the x and y of each control point, and then the weights and the knots. */
const CIRCLE = [1, 0, 1, 1, 0, 1, -1, 1, -1, 0, -1, -1, 0, -1, 1, -1, 1, 0];
const HALF_ROOT = 0.7071067811865476;
const CIRCLE_TAIL = [1, HALF_ROOT, 1, HALF_ROOT, 1, HALF_ROOT, 1, HALF_ROOT, 1, 0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4];

interface SplineState {
  readonly order: number;
  readonly points: readonly number[];
  readonly weights: readonly number[] | null;
  readonly knots: readonly number[];
  readonly closed: boolean;
}

/** Separate straight lines, as the x and y of the start and the end of each. There are a few thousand at most. */
export class Strokes {
  constructor(readonly coordinates: readonly number[]) {}
}

/**
 * Writes any geometry as a list of splines. Each is its order, its number of points and its flags, followed by the
 * points' x and y, the weights and the knots. A polyline needs neither of the last two.
 */
export class SplineWriter {
  private readonly numbers: Float64Array;
  private length = 0;

  constructor(numbers: Float64Array) {
    this.numbers = numbers;
  }

  /** Returns how many numbers it took, or -1 for a geometry that is too long or of too high an order. */
  write(geometry: Geometry | Strokes): number {
    this.length = 0;
    if (geometry instanceof Line) this.addLine(geometry);
    else if (geometry instanceof Curve) return this.addCurve(geometry) ? this.length : -1;
    else if (geometry instanceof Loop) {
      for (const curve of geometry.curves) if (!this.addCurve(curve)) return -1;
    } else if (geometry instanceof Ellipse) this.addEllipse(geometry);
    else if (geometry instanceof Strokes) this.addStrokes(geometry);
    else {
      const corners = geometry instanceof Rect ? cornersOf(geometry) : coordinatesOf(geometry);
      if (corners.length < 4 || corners.length + 3 > this.numbers.length) return -1;
      this.addHead(2, corners.length >> 1, geometry instanceof Rect || geometry instanceof Polygon ? CLOSED : 0);
      this.addAll(corners);
    }
    return this.length;
  }

  private addHead(order: number, count: number, flags: number): void {
    const { numbers, length } = this;
    numbers[length] = order;
    numbers[length + 1] = count;
    numbers[length + 2] = flags;
    this.length = length + 3;
  }

  private addAll(list: readonly number[]): void {
    const { numbers, length } = this;
    if (list.length >= LONG_LIST) numbers.set(list, length);
    else for (let i = 0; i < list.length; i++) numbers[length + i] = list[i];
    this.length = length + list.length;
  }

  private addLine({ start, end }: Line): void {
    const { numbers } = this;
    this.addHead(2, 2, 0);
    numbers[3] = start.x;
    numbers[4] = start.y;
    numbers[5] = end.x;
    numbers[6] = end.y;
    this.length = 7;
  }

  private addStrokes({ coordinates }: Strokes): void {
    for (let at = 0; at < coordinates.length; at++) {
      if (at % 4 === 0) this.addHead(2, 2, 0);
      this.numbers[this.length++] = coordinates[at];
    }
  }

  private addCurve(curve: Curve): boolean {
    const { order, points, weights, knots, closed } = curve[PEEK_STATE]() as unknown as SplineState;
    if (order === 0) return true;
    if (order > HIGHEST_ORDER || this.length + 4 * knots.length > this.numbers.length) return false;
    this.addHead(order, points.length >> 1, (closed ? CLOSED : 0) | (weights ? HAS_WEIGHTS : 0) | HAS_KNOTS);
    this.addAll(points);
    if (weights) this.addAll(weights);
    this.addAll(knots);
    return true;
  }

  private addEllipse({ center, radiusX, radiusY, rotation }: Ellipse): void {
    const { numbers } = this;
    const [cos, sin] = cosSin(rotation);
    this.addHead(3, CIRCLE.length >> 1, CLOSED | HAS_WEIGHTS | HAS_KNOTS);
    for (let i = 0; i < CIRCLE.length; i += 2) {
      const x = CIRCLE[i] * radiusX;
      const y = CIRCLE[i + 1] * radiusY;
      numbers[3 + i] = center.x + (x * cos - y * sin);
      numbers[4 + i] = center.y + (x * sin + y * cos);
    }
    this.length += CIRCLE.length;
    this.addAll(CIRCLE_TAIL);
  }
}

function cornersOf({ left, top, right, bottom }: Rect): number[] {
  return [left, top, right, top, right, bottom, left, bottom];
}
