import type { Tracer } from '../geometry/outline.js';

/** For each vertex: x, y, and the directions in which the path arrives and leaves, or NaN where it does not. */
const STRIDE = 4;
const [ARRIVAL, DEPARTURE] = [2, 3];
const ROUNDING = 1e-12;

/** NaN for no direction. */
function angleOf(dx: number, dy: number): number {
  return dx === 0 && dy === 0 ? NaN : Math.atan2(dy, dx);
}

function firstOf(angle: number, otherwise: number): number {
  return Number.isNaN(angle) ? otherwise : angle;
}

/** The ends of a path's commands as they are written, with the directions that browsers give to markers there. */
export class Vertices implements Tracer {
  /** Kept for the reason that `Scanner.specimen` gives. */
  static readonly specimen: Vertices = new Vertices();

  readonly #numbers: number[] = [];
  /** Where the numbers of the subpath's first vertex start. */
  #start = 0;
  // No small integers, so that V8 gives the specimen the layout that all the others end up with.
  #x = -0;
  #y = -0;

  get count(): number {
    return this.#numbers.length / STRIDE;
  }

  x(index: number): number {
    return this.#numbers[index * STRIDE];
  }

  y(index: number): number {
    return this.#numbers[index * STRIDE + 1];
  }

  /** In radians, halfway between arrival and departure. */
  angle(index: number): number {
    const arrival = this.#numbers[index * STRIDE + ARRIVAL];
    const departure = this.#numbers[index * STRIDE + DEPARTURE];
    if (Number.isNaN(arrival + departure)) return firstOf(arrival, firstOf(departure, 0));
    const turn = departure - arrival;
    // A path that doubles back counts as turning left.
    return arrival + turn / 2 - Math.PI * Math.floor(turn / (2 * Math.PI) + 0.5 + ROUNDING);
  }

  moveTo(x: number, y: number): void {
    this.#start = this.#numbers.length;
    this.#numbers.push((this.#x = x), (this.#y = y), NaN, NaN);
  }

  lineTo(x: number, y: number): void {
    const angle = angleOf(x - this.#x, y - this.#y);
    this.#add(angle, angle, x, y);
  }

  linesTo(xy: Float64Array, count: number, isRelative: boolean): void {
    for (let i = 0; i < count; i += 2) {
      if (isRelative) [xy[i], xy[i + 1]] = [xy[i] + this.#x, xy[i + 1] + this.#y];
      this.lineTo(xy[i], xy[i + 1]);
    }
  }

  conicTo(x1: number, y1: number, x: number, y: number): void {
    this.cubicTo(x1, y1, x1, y1, x, y);
  }

  cubicTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void {
    const [x0, y0] = [this.#x, this.#y];
    const chord = angleOf(x - x0, y - y0);
    const departure = firstOf(angleOf(x1 - x0, y1 - y0), firstOf(angleOf(x2 - x0, y2 - y0), chord));
    const arrival = firstOf(angleOf(x - x2, y - y2), firstOf(angleOf(x - x1, y - y1), chord));
    this.#add(departure, arrival, x, y);
  }

  arcTo(radiusX: number, radiusY: number, degrees: number, large: boolean, sweep: boolean, x: number, y: number): void {
    const tilt = (degrees * Math.PI) / 180;
    const [cos, sin, dx, dy] = [Math.cos(tilt), Math.sin(tilt), x - this.#x, y - this.#y];
    // Where the ellipse is a unit circle, each end's tangent is half of the turn away from the chord.
    const [u, v] = [(cos * dx + sin * dy) / radiusX, (cos * dy - sin * dx) / radiusY];
    const halfChord = Math.hypot(u, v) / 2;
    if (!(halfChord > 0 && halfChord < Infinity)) return this.lineTo(x, y);
    const small = Math.asin(Math.min(halfChord, 1));
    const halfTurn = (large ? Math.PI - small : small) * (sweep ? 1 : -1);
    const tangent = (heading: number): number => {
      const [along, across] = [radiusX * Math.cos(heading), radiusY * Math.sin(heading)];
      return angleOf(cos * along - sin * across, sin * along + cos * across);
    };
    this.#add(tangent(Math.atan2(v, u) - halfTurn), tangent(Math.atan2(v, u) + halfTurn), x, y);
  }

  closePath(): void {
    const numbers = this.#numbers;
    const start = this.#start;
    const [x, y] = [numbers[start], numbers[start + 1]];
    const angle = firstOf(angleOf(x - this.#x, y - this.#y), numbers[start + DEPARTURE]);
    this.#add(angle, angle, x, y);
    this.#start = numbers.length - STRIDE;
    numbers[start + ARRIVAL] = numbers[this.#start + ARRIVAL];
    numbers[this.#start + DEPARTURE] = numbers[start + DEPARTURE];
  }

  /** In browsers, a piece without length points along x. */
  #add(departure: number, arrival: number, x: number, y: number): void {
    const numbers = this.#numbers;
    numbers[numbers.length - STRIDE + DEPARTURE] = firstOf(departure, 0);
    numbers.push((this.#x = x), (this.#y = y), firstOf(arrival, 0), NaN);
  }
}
