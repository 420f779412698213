import { Curve, CurveBuilder, Loop } from '@grafport/curves';
import { Polygon, Polyline, type FillRule } from '@grafport/geometry-2d';
import type { Geometry } from '@grafport/graphics';

/** A piece is one of these, or else the weight of a conic. */
const LINE = 0;
const CUBIC = -1;

/** How far, relative to its coordinates, a sum of relative moves may miss the start that it was meant to reach. */
const ROUNDING = 1e-12;

/**
 * The current subpath. It is shared, since growing an array for each one takes longer than parsing it. A plain array
 * of doubles is the quickest to copy from.
 */
const coordinates = [0.5];

/** What takes the commands of a path. */
export type Tracer = Pick<Outline, 'moveTo' | 'lineTo' | 'linesTo' | 'conicTo' | 'cubicTo' | 'arcTo' | 'closePath'>;

/** Collects the subpaths of one shape, which must be done before the next starts. Straight ones stay lists of points. */
export class Outline {
  /** Kept for the reason that `Scanner.specimen` gives. */
  static readonly specimen: Outline = new Outline();

  readonly #subpaths: (Polyline | Polygon | Curve)[] = [];
  /** How many of the coordinates belong to the current subpath. */
  #length = 0;
  /** Undefined while the subpath is straight. */
  #pieces: number[] | undefined;
  #justClosed = false;

  moveTo(x: number, y: number): void {
    this.#endSubpath(false);
    this.#add(x, y);
    this.#justClosed = false;
  }

  lineTo(x: number, y: number): void {
    this.#add(x, y);
    this.#pieces?.push(LINE);
  }

  /** Lines through the first `count` numbers, an even count. Relative ones are made absolute where they are. */
  linesTo(xy: Float64Array, count: number, isRelative: boolean): void {
    const start = this.#length;
    while (start + count > coordinates.length) coordinates.push(0.5);
    const to = coordinates;
    for (let i = 0; i < count; i++) to[start + i] = isRelative ? (xy[i] += to[start + i - 2]) : xy[i];
    this.#length += count;
    if (this.#pieces) for (let i = 0; i < count; i += 2) this.#pieces.push(LINE);
  }

  conicTo(x1: number, y1: number, x: number, y: number, weight: number): void {
    this.#curved().push(weight);
    this.#add(x1, y1);
    this.#add(x, y);
  }

  cubicTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void {
    this.#curved().push(CUBIC);
    this.#add(x1, y1);
    this.#add(x2, y2);
    this.#add(x, y);
  }

  /** An elliptical arc as SVG gives it, made of exact conics. Radii that are too small grow. */
  arcTo(radiusX: number, radiusY: number, degrees: number, large: boolean, sweep: boolean, x: number, y: number): void {
    const startX = coordinates[this.#length - 2];
    const startY = coordinates[this.#length - 1];
    // Such an arc is dropped, unless it is all that a subpath has to show its caps.
    if (startX === x && startY === y && this.#length > 2) return;
    const cos = Math.cos((degrees * Math.PI) / 180);
    const sin = Math.sin((degrees * Math.PI) / 180);
    // The chord where the ellipse is a unit circle.
    const chordU = (cos * (x - startX) + sin * (y - startY)) / radiusX;
    const chordV = (cos * (y - startY) - sin * (x - startX)) / radiusY;
    const halfChord = Math.hypot(chordU, chordV) / 2;
    if (!(halfChord > 0 && halfChord < Infinity)) return this.lineTo(x, y);
    const isHalfTurn = halfChord > 1 - 1e-14;
    const smallTurn = isHalfTurn ? Math.PI : 2 * Math.asin(halfChord);
    const turn = large ? 2 * Math.PI - smallTurn : smallTurn;
    const count = Math.max(Math.ceil(turn / (Math.PI / 2) - 1e-9), 1);
    const step = (sweep ? turn : -turn) / count;
    const leg = Math.tan(turn / count / 2) * (isHalfTurn ? halfChord : 1);

    // Walking along the tangents avoids the centre, which may be very far away.
    let heading = Math.atan2(chordV, chordU) - (step * count) / 2;
    const along = (): [number, number] => {
      const [u, v] = [leg * radiusX * Math.cos(heading), leg * radiusY * Math.sin(heading)];
      return [cos * u - sin * v, sin * u + cos * v];
    };
    let [endX, endY] = [startX, startY];
    let [legX, legY] = along();
    for (let i = 1; i <= count; i++) {
      const [apexX, apexY] = [endX + legX, endY + legY];
      heading += step;
      [legX, legY] = along();
      [endX, endY] = i === count ? [x, y] : [apexX + legX, apexY + legY];
      this.conicTo(apexX, apexY, endX, endY, Math.cos(step / 2));
    }
  }

  closePath(): void {
    const xy = coordinates;
    const x = xy[0];
    const y = xy[1];
    const last = this.#length - 2;
    if (last === 0 && this.#justClosed) return;
    const gap = Math.abs(xy[last] - x) + Math.abs(xy[last + 1] - y);
    const size = Math.abs(x) + Math.abs(y) + (last > 0 ? Math.abs(xy[2]) + Math.abs(xy[3]) : 0);
    if (last > 0 && gap <= ROUNDING * size) {
      this.#length = last;
      this.#add(x, y);
    } else {
      this.lineTo(x, y);
    }
    this.#endSubpath(true);
    this.#add(x, y);
    this.#justClosed = true;
  }

  /** The simplest geometry that holds the subpaths. Without a rule, it is not going to be filled. */
  toGeometry(fillRule: FillRule | undefined): Geometry | undefined {
    this.#endSubpath(false);
    const subpaths = this.#subpaths;
    if (subpaths.length === 0) return undefined;
    if (subpaths.length === 1) {
      const [only] = subpaths;
      if (!fillRule) return only;
      if (only instanceof Polygon) return only.withFillRule(fillRule);
    }
    const curves = subpaths.map((subpath) => (subpath instanceof Curve ? subpath : Curve.fromPolyline(subpath)));
    return new Loop(curves, fillRule ?? 'nonzero');
  }

  #add(x: number, y: number): void {
    coordinates[this.#length++] = x;
    coordinates[this.#length++] = y;
  }

  #curved(): number[] {
    return (this.#pieces ??= new Array<number>(this.#length / 2 - 1).fill(LINE));
  }

  #endSubpath(closed: boolean): void {
    const length = this.#length;
    if (this.#pieces || (closed && length === 4)) this.#subpaths.push(curveOf(coordinates, this.#curved(), closed));
    else if (closed) this.#subpaths.push(Polygon.fromCoordinates(coordinates.slice(0, length - 2)));
    else if (length >= 4) this.#subpaths.push(Polyline.fromCoordinates(coordinates.slice(0, length)));
    this.#length = 0;
    this.#pieces = undefined;
  }
}

function curveOf(xy: readonly number[], pieces: readonly number[], closed: boolean): Curve {
  const builder = new CurveBuilder().moveTo(xy[0], xy[1]);
  let at = 2;
  for (const piece of pieces) {
    if (piece === LINE) builder.lineTo(xy[at++], xy[at++]);
    else if (piece === CUBIC) builder.cubicTo(xy[at++], xy[at++], xy[at++], xy[at++], xy[at++], xy[at++]);
    else builder.conicTo(xy[at++], xy[at++], xy[at++], xy[at++], piece);
  }
  return (closed ? builder.closePath() : builder).curves()[0];
}
