import { Curve, CurveBuilder, Loop } from '@grafport/curves';
import { Polygon, Polyline, type FillRule } from '@grafport/geometry-2d';
import type { Geometry } from '@grafport/graphics';

/** A piece is one of these, or else the weight of a conic. */
const LINE = 0;
const CUBIC = -1;

/** How far, relative to its coordinates, a sum of relative moves may miss the start that it was meant to reach. */
const ROUNDING = 1e-12;

/** A longer curve is built on the way, so that its end holds nothing up. */
const PIECES_AT_ONCE = 4096;

/** Growing an array for each subpath takes longer than parsing it. A plain array of doubles is the quickest to copy from. */
const sharedCoordinates = [0.5];

type Subpath = Polyline | Polygon | Curve;

/** What takes the commands of a path. */
export type Tracer = Pick<Outline, 'moveTo' | 'lineTo' | 'linesTo' | 'conicTo' | 'cubicTo' | 'arcTo' | 'closePath'>;

/** Collects the subpaths of one shape, which must be done before the next starts. A lone straight one stays a list of points. */
export class Outline {
  /** Kept for the reason that `Scanner.specimen` gives. */
  static readonly specimen: Outline = new Outline();

  readonly #subpaths: Subpath[] = [];
  /** Those of the current subpath. */
  #coordinates = sharedCoordinates;
  /** How many of the coordinates belong to the current subpath. */
  #length = 0;
  /** Undefined while the subpath is straight. */
  #pieces: number[] | undefined;
  /** The curve so far: it has the first `#piecesBuilt` pieces, and so `#lengthBuilt` of the coordinates. */
  #builder: CurveBuilder | undefined;
  #piecesBuilt = 0;
  #lengthBuilt = 2;
  #justClosed = false;

  /** An outline that may pause while others are made. */
  static apart(): Outline {
    const outline = new Outline();
    outline.#coordinates = [0.5];
    return outline;
  }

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
    while (start + count > this.#coordinates.length) this.#coordinates.push(0.5);
    const to = this.#coordinates;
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
    const startX = this.#coordinates[this.#length - 2];
    const startY = this.#coordinates[this.#length - 1];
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
    const weight = Math.cos(step / 2);
    let endX = startX;
    let endY = startY;
    let apexX = 0;
    let apexY = 0;
    for (let i = 0; i <= count; i++) {
      const u = leg * radiusX * Math.cos(heading);
      const v = leg * radiusY * Math.sin(heading);
      const legX = cos * u - sin * v;
      const legY = sin * u + cos * v;
      if (i > 0) {
        endX = i === count ? x : apexX + legX;
        endY = i === count ? y : apexY + legY;
        this.conicTo(apexX, apexY, endX, endY, weight);
      }
      apexX = endX + legX;
      apexY = endY + legY;
      heading += step;
    }
  }

  closePath(): void {
    const xy = this.#coordinates;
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
      const only = subpaths[0];
      if (!fillRule) return only;
      if (only instanceof Polygon) return only.withFillRule(fillRule);
    }
    return new Loop(subpaths.map(asCurve), fillRule ?? 'nonzero');
  }

  #add(x: number, y: number): void {
    this.#coordinates[this.#length++] = x;
    this.#coordinates[this.#length++] = y;
  }

  /** Several subpaths always make a loop of curves. */
  #addSubpath(subpath: Subpath): void {
    this.#subpaths.push(this.#subpaths.length > 0 ? asCurve(subpath) : subpath);
  }

  #curved(): number[] {
    const pieces = (this.#pieces ??= new Array<number>(this.#length / 2 - 1).fill(LINE));
    if (pieces.length - this.#piecesBuilt > PIECES_AT_ONCE) this.#build(pieces);
    return pieces;
  }

  #build(pieces: readonly number[]): CurveBuilder {
    const xy = this.#coordinates;
    const builder = (this.#builder ??= new CurveBuilder().moveTo(xy[0], xy[1]));
    let at = this.#lengthBuilt;
    for (let i = this.#piecesBuilt; i < pieces.length; i++) {
      const piece = pieces[i];
      if (piece === LINE) builder.lineTo(xy[at++], xy[at++]);
      else if (piece === CUBIC) builder.cubicTo(xy[at++], xy[at++], xy[at++], xy[at++], xy[at++], xy[at++]);
      else builder.conicTo(xy[at++], xy[at++], xy[at++], xy[at++], piece);
    }
    this.#piecesBuilt = pieces.length;
    this.#lengthBuilt = at;
    return builder;
  }

  #endCurve(closed: boolean): Curve {
    const builder = this.#build(this.#curved());
    this.#builder = undefined;
    this.#piecesBuilt = 0;
    this.#lengthBuilt = 2;
    return (closed ? builder.closePath() : builder).curves()[0];
  }

  #endSubpath(closed: boolean): void {
    const length = this.#length;
    if (this.#pieces || (closed && length === 4)) this.#addSubpath(this.#endCurve(closed));
    else if (closed) this.#addSubpath(Polygon.fromCoordinates(this.#coordinates.slice(0, length - 2)));
    else if (length >= 4) this.#addSubpath(Polyline.fromCoordinates(this.#coordinates.slice(0, length)));
    this.#length = 0;
    this.#pieces = undefined;
  }
}

function asCurve(subpath: Subpath): Curve {
  return subpath instanceof Curve ? subpath : Curve.fromPolyline(subpath);
}
