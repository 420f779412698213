import { GrafportError } from '@grafport/core';
import { Curve, Loop, type PathSink } from '@grafport/curves';
import { Ellipse, Line, Polygon, Polyline, Rect, type FillRule } from '@grafport/geometry-2d';
import { endX, endY, lineOf, type Controls } from './bezier/controls.js';

/** What bounds an area. An open curve in a `Loop` is closed by a straight line, as it is for filling. */
export type Area = Loop | Polygon | Rect | Ellipse | Curve;

/** Béziers, each of which starts where the one before ends. */
export interface Contour {
  readonly spans: Controls[];
  isClosed: boolean;
  /** The closed curve that it is the whole of, if there is one. */
  curve?: Curve | undefined;
}

/** Closed contours, and the winding numbers that count as inside them. */
export interface Operand {
  readonly contours: readonly Contour[];
  readonly fillRule: FillRule | 'positive';
}

/** As a share of the coordinates. */
const ROUNDING = 1e-14;

export function operandOf(name: string, area: Area): Operand {
  const isArea = [Loop, Polygon, Rect, Ellipse].some((type) => area instanceof type);
  if (!isArea && !(area instanceof Curve && (area.closed || area.isEmpty() || endsMeet(area)))) {
    throw GrafportError.invalidArgument(name, 'a Loop, a Polygon, a Rect, an Ellipse or a closed Curve', area);
  }
  // A rect whose sides are out of order is empty.
  const contours = area instanceof Rect && area.isEmpty() ? [] : contoursOf(area);
  for (const contour of contours) close(contour);
  return { contours, fillRule: 'fillRule' in area ? area.fillRule : 'even-odd' };
}

function endsMeet(curve: Curve): boolean {
  return curve.evaluate(curve.minParameter).equals(curve.evaluate(curve.maxParameter));
}

/** The unbroken runs of any geometry. */
export function contoursOf(geometry: Area | Line | Polyline): Contour[] {
  const sink = new ContourSink();
  if (geometry instanceof Loop) for (const curve of geometry.curves) sink.addCurve(curve);
  else if (geometry instanceof Curve) sink.addCurve(geometry);
  else if (geometry instanceof Ellipse) sink.addCurve(Curve.arc(geometry, 0, 360));
  else if (geometry instanceof Line) sink.addCurve(Curve.fromLine(geometry));
  else {
    const corners = geometry instanceof Rect ? Polygon.fromRect(geometry) : geometry;
    if (corners.numberOfPoints > 1) sink.addCurve(Curve.fromPolyline(corners));
  }
  return sink.contours;
}

/** Adds a line back to the start, unless the contour is there. */
function close(contour: Contour): void {
  const { spans } = contour;
  const first = spans[0];
  const last = spans[spans.length - 1];
  if (first[0] !== endX(last) || first[1] !== endY(last))
    spans.push(lineOf(endX(last), endY(last), first[0], first[1]));
  contour.isClosed = true;
}

export class ContourSink implements PathSink {
  readonly contours: Contour[] = [];
  #spans: Controls[] = [];
  #x = 0.5;
  #y = 0.5;
  #isBridged = false;

  addCurve(curve: Curve): void {
    const before = this.contours.length;
    if (!curve.isEmpty()) curve.trace(this);
    const contour = this.contours[before];
    if (this.contours.length === before + 1 && contour.isClosed && !this.#isBridged) contour.curve = curve;
  }

  moveTo(x: number, y: number): void {
    this.contours.push({ spans: (this.#spans = []), isClosed: false, curve: undefined });
    this.#x = x;
    this.#y = y;
  }

  lineTo(x: number, y: number): void {
    this.#add(lineOf(this.#x, this.#y, x, y));
  }

  conicTo(x1: number, y1: number, x: number, y: number, weight: number): void {
    this.#add([this.#x, this.#y, 1, x1, y1, weight, x, y, 1]);
  }

  cubicTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void {
    this.#add([this.#x, this.#y, 1, x1, y1, 1, x2, y2, 1, x, y, 1]);
  }

  bezierTo(controls: Float64Array, order: number): void {
    this.#add([this.#x, this.#y, ...controls.subarray(2, 3 * order)]);
  }

  /** A closed curve's ends may differ by rounding, or by a gap that a file with few digits has left. */
  closePath(): void {
    const [x, y] = this.#spans[0];
    const last = this.#spans[this.#spans.length - 1] as number[];
    this.#isBridged =
      Math.abs(x - this.#x) + Math.abs(y - this.#y) >
      ROUNDING * (Math.abs(x) + Math.abs(y) + Math.abs(last[0]) + Math.abs(last[1]));
    if (this.#isBridged) this.lineTo(x, y);
    else [last[last.length - 3], last[last.length - 2]] = [x, y];
    this.contours[this.contours.length - 1].isClosed = true;
  }

  #add(span: Controls): void {
    this.#spans.push(span);
    this.#x = endX(span);
    this.#y = endY(span);
  }
}
