import { curvatureAt, endX, endY, evaluate, isLine, lineOf, norm, sample, type Controls } from '../bezier/controls.js';
import type { Piece } from '../bezier/piece.js';

/** A point of the source, the direction there, and how fast the parallel moves for each step of the parameter. */
export interface Station {
  readonly x: number;
  readonly y: number;
  readonly ux: number;
  readonly uy: number;
  readonly speed: number;
}

/** Receives a piece's parallel, stretch by stretch. Between two stretches the direction may jump, as at a corner. */
export interface ParallelSink {
  /** The parallel between two stations. */
  follow(from: Station, to: Station, parallel: Controls): void;
  /** A stretch that curves more tightly than the distance, so that its parallel runs backwards. None of it can show. */
  fold(from: Station, to: Station): void;
}

const DEEPEST = 24;
/** Where a cubic is compared with the true parallel. */
const CHECKS = [0.5, 0.2, 0.8];
/** Between the checks the error may be a little larger, so they allow only this share of the tolerance. */
const CHECKED_SHARE = 0.7;
/** A leg within the tolerance and this share of the chord has no length. Its direction would be noise, or a tiny hook's. */
const SHORT_LEG = 1e-3;

/** Makes the curves that lie `distance` to the right of simple pieces: exactly for lines and arcs, and else as cubics. */
export class Parallels {
  constructor(
    private readonly distance: number,
    private readonly tolerance: number,
    private readonly sink: ParallelSink,
  ) {}

  add(piece: Piece): void {
    const { controls, ux, uy } = piece;
    if (isLine(controls)) {
      const from = { x: controls[0], y: controls[1], ux, uy, speed: piece.length };
      const to = { x: controls[3], y: controls[4], ux, uy, speed: piece.length };
      return this.sink.follow(from, to, lineOf(this.#xOf(from), this.#yOf(from), this.#xOf(to), this.#yOf(to)));
    }
    const from = this.#stationAt(controls, 0);
    const to = this.#stationAt(controls, 1);
    if (controls.length !== 9 || !this.#addArc(piece, from, to)) this.#addCubics(controls, 0, 1, from, to, 0);
  }

  #xOf({ x, uy }: Station): number {
    return x + this.distance * uy;
  }

  #yOf({ y, ux }: Station): number {
    return y - this.distance * ux;
  }

  #stationAt(controls: Controls, t: number): Station {
    evaluate(controls, t);
    const x = t === 1 ? endX(controls) : sample.x;
    const y = t === 1 ? endY(controls) : sample.y;
    const pace = norm(sample.dx, sample.dy);
    if (t === 0 || t === 1) {
      const chord = norm(endX(controls) - controls[0], endY(controls) - controls[1]);
      const speck = Math.min(this.tolerance, SHORT_LEG * chord);
      const inner = t === 0 ? 3 : controls.length - 6;
      if (norm(controls[inner] - x, controls[inner + 1] - y) <= speck) return stillStation(controls, t, x, y, speck);
    }
    const ux = sample.dx / pace;
    const uy = sample.dy / pace;
    return { x, y, ux, uy, speed: pace * (1 + this.distance * curvatureAt(controls, t)) };
  }

  /** False if the conic is no arc of a circle, as far as the tolerance can tell. */
  #addArc({ controls, length }: Piece, from: Station, to: Station): boolean {
    const before = norm(controls[3] - from.x, controls[4] - from.y);
    const after = norm(to.x - controls[3], to.y - controls[4]);
    const weight = controls[5] / Math.sqrt(controls[2] * controls[8]);
    const cosine = length / (before + after);
    const sine = (from.ux * to.uy - from.uy * to.ux) / (2 * cosine);
    const growth = 1 + (2 * this.distance * sine) / length;
    const unevenness = Math.abs(before - after) + length * Math.abs(weight - cosine);
    if (!(unevenness * Math.abs(sine) * (1 + Math.abs(growth)) <= this.tolerance / 2 && unevenness < 0.01 * length))
      return false;
    if (growth <= 0) {
      this.sink.fold(from, to);
      return true;
    }
    const reach = this.distance / (2 * cosine * cosine);
    const x = controls[3] + reach * (from.uy + to.uy);
    const y = controls[4] - reach * (from.ux + to.ux);
    this.sink.follow(from, to, [this.#xOf(from), this.#yOf(from), 1, x, y, weight, this.#xOf(to), this.#yOf(to), 1]);
    return true;
  }

  #addCubics(controls: Controls, start: number, end: number, from: Station, to: Station, depth: number): void {
    const width = end - start;
    const inner = CHECKS.map((share) => this.#stationAt(controls, start + share * width));
    const folded = inner.filter(({ speed }) => speed < 0).length;
    const x0 = this.#xOf(from);
    const y0 = this.#yOf(from);
    const x1 = this.#xOf(to);
    const y1 = this.#yOf(to);
    // How far the parallel may run the other way at an end without showing.
    const slack = this.tolerance / width / 4;
    if (folded === CHECKS.length && from.speed < slack && to.speed < slack) return this.sink.fold(from, to);

    const [ahead, behind] = [from.speed, to.speed].map((speed) => (Math.max(speed, 0) * width) / 3);
    const cubic = [
      x0,
      y0,
      1,
      x0 + ahead * from.ux,
      y0 + ahead * from.uy,
      1,
      x1 - behind * to.ux,
      y1 - behind * to.uy,
      1,
      x1,
      y1,
      1,
    ];
    const fits = inner.every((station, at) => {
      evaluate(cubic, CHECKS[at]);
      return norm(sample.x - this.#xOf(station), sample.y - this.#yOf(station)) <= CHECKED_SHARE * this.tolerance;
    });
    if (fits) return this.sink.follow(from, to, cubic);
    // What is left is a corner: the sink turns from one direction to the next.
    if (depth === DEEPEST || norm(to.x - from.x, to.y - from.y) < this.tolerance / 4) {
      this.sink.fold(from, from);
      return this.sink.fold(to, to);
    }

    const t =
      from.speed * to.speed < 0 && Math.min(Math.abs(from.speed), Math.abs(to.speed)) > slack
        ? this.#cuspIn(controls, start, end, from)
        : start + width / 2;
    const middle = t === start + width / 2 ? inner[0] : this.#stationAt(controls, t);
    this.#addCubics(controls, start, t, from, middle, depth + 1);
    this.#addCubics(controls, t, end, middle, to, depth + 1);
  }

  /** Where the parallel turns back. */
  #cuspIn(controls: Controls, start: number, end: number, from: Station): number {
    let low = start;
    let high = end;
    for (let step = 0; step < 30; step++) {
      const t = (low + high) / 2;
      if (from.speed * (1 + this.distance * curvatureAt(controls, t)) > 0) low = t;
      else high = t;
    }
    return (low + high) / 2;
  }
}

/** At an end whose first leg has no length, the next leg gives the direction. */
function stillStation(controls: Controls, t: number, x: number, y: number, speck: number): Station {
  const step = t < 0.5 ? 3 : -3;
  let at = t < 0.5 ? 3 : controls.length - 6;
  while (controls[at + step] !== undefined && norm(controls[at] - x, controls[at + 1] - y) <= speck) at += step;
  const leg = Math.sign(step) * norm(controls[at] - x, controls[at + 1] - y);
  return { x, y, ux: (controls[at] - x) / leg, uy: (controls[at + 1] - y) / leg, speed: 0 };
}
