import { CurveBuilder, Polyline, type Geometry, type Point } from 'grafport';
import { STEPS_PER_MM } from './plotter.js';

/** One run with the pen down. It takes points in steps, and gives a geometry in millimetres. */
export class Stroke {
  /** x and y in turn, while all is straight. */
  readonly #corners: number[];
  #curve: CurveBuilder | undefined;

  constructor(start: Point) {
    this.#corners = inMm(start);
  }

  lineTo(end: Point): void {
    if (this.#curve) this.#curve.lineTo(...inMm(end));
    else this.#corners.push(...inMm(end));
  }

  conicTo(control: Point, end: Point, weight: number): void {
    this.#asCurve().conicTo(...inMm(control), ...inMm(end), weight);
  }

  cubicTo(first: Point, second: Point, end: Point): void {
    this.#asCurve().cubicTo(...inMm(first), ...inMm(second), ...inMm(end));
  }

  close(): void {
    this.#asCurve().closePath();
  }

  get isDot(): boolean {
    return !this.#curve && this.#corners.length === 2;
  }

  toGeometry(): Geometry {
    // A pen that goes down and up again leaves a dot.
    const corners = this.#corners.length === 2 ? [...this.#corners, ...this.#corners] : this.#corners;
    return this.#curve?.curves()[0] ?? new Polyline(Float64Array.from(corners));
  }

  #asCurve(): CurveBuilder {
    if (this.#curve) return this.#curve;
    const corners = this.#corners;
    this.#curve = new CurveBuilder().moveTo(corners[0], corners[1]);
    for (let at = 2; at < corners.length; at += 2) this.#curve.lineTo(corners[at], corners[at + 1]);
    return this.#curve;
  }
}

function inMm({ x, y }: Point): [number, number] {
  return [x / STEPS_PER_MM, y / STEPS_PER_MM];
}
