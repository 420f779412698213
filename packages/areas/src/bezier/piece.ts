import type { Box } from '../box-index.js';
import { endX, endY, evaluate, isLine, lineOf, norm, sample, split, type Controls } from './controls.js';

/** What {@link Piece.locate} found last: the parameter in the span, and the distance, which is positive on the left. */
export const foot = { t: 0.5, offset: 0.5, isAtEnd: false };

/** A place where two pieces meet: `s` is in the first one's span, and `t` in the second's. */
export interface Meeting {
  s: number;
  t: number;
  x: number;
  y: number;
  /** How far apart the pieces are there. */
  gap: number;
}

/** A simple piece's legs lie within this angle's cosine of its chord: 48°, so that a quarter circle is simple. */
const LEAST_COSINE = 0.67;
/** Beyond this ratio of weights, the parameter is too uneven to search by. */
const WIDEST_WEIGHTS = 2;
/** A leg that is shorter than this share of the chord has no direction worth knowing. */
const SHORT_LEG = 1e-9;
const DEEPEST = 60;
/** Halves are kept down to this share of the span. Finer ones seldom serve twice. */
const LEAST_KEPT = 1 / 40;

/** A part of a span, with the bounds by which it is compared with others: a box, a strip along its chord, and a cone. */
export class Piece implements Box {
  readonly controls: Controls;
  /** All its numbers are in one array, because each field that held one would be an object of its own. */
  readonly #numbers: readonly number[];
  #halves: readonly [Piece, Piece] | undefined;

  constructor(controls: Controls, from: number, to: number) {
    const x = controls[0];
    const y = controls[1];
    const length = norm(endX(controls) - x, endY(controls) - y);
    const ux = length > 0 ? (endX(controls) - x) / length : 1;
    const uy = length > 0 ? (endY(controls) - y) / length : 0;
    let left = x, top = y, right = x, bottom = y, low = 0, high = 0, cosine = 1, sine = 0; // prettier-ignore
    for (let i = 3; i < controls.length; i += 3) {
      const px = controls[i];
      const py = controls[i + 1];
      if (px < left) left = px;
      else if (px > right) right = px;
      if (py < top) top = py;
      else if (py > bottom) bottom = py;
      if (controls.length === 6) break;
      const across = ux * (py - y) - uy * (px - x);
      if (across < low) low = across;
      else if (across > high) high = across;
      const dx = px - controls[i - 3];
      const dy = py - controls[i - 2];
      const leg = norm(dx, dy);
      if (leg <= SHORT_LEG * length) continue;
      cosine = Math.min(cosine, (ux * dx + uy * dy) / leg);
      sine = Math.max(sine, Math.abs(ux * dy - uy * dx) / leg);
    }
    this.controls = controls;
    this.#numbers = [left, top, right, bottom, length, ux, uy, low, high, cosine, sine, from, to];
  }

  get left(): number { return this.#numbers[0]; } // prettier-ignore
  get top(): number { return this.#numbers[1]; } // prettier-ignore
  get right(): number { return this.#numbers[2]; } // prettier-ignore
  get bottom(): number { return this.#numbers[3]; } // prettier-ignore
  /** Of its chord. */
  get length(): number { return this.#numbers[4]; } // prettier-ignore
  /** The direction of its chord. */
  get ux(): number { return this.#numbers[5]; } // prettier-ignore
  get uy(): number { return this.#numbers[6]; } // prettier-ignore
  /** How far it may reach to the right of its chord, as a negative number. */
  get low(): number { return this.#numbers[7]; } // prettier-ignore
  /** How far it may reach to the left. */
  get high(): number { return this.#numbers[8]; } // prettier-ignore
  /** Of the widest angle that its direction may make with its chord. */
  get cosine(): number { return this.#numbers[9]; } // prettier-ignore
  get sine(): number { return this.#numbers[10]; } // prettier-ignore
  /** Its parameters in the span. */
  get from(): number { return this.#numbers[11]; } // prettier-ignore
  get to(): number { return this.#numbers[12]; } // prettier-ignore

  get thickness(): number {
    return this.high - this.low;
  }

  halves(): readonly [Piece, Piece] {
    if (this.#halves) return this.#halves;
    const parts = split(this.controls, 0.5);
    const middle = (this.from + this.to) / 2;
    const halves = [new Piece(parts[0], this.from, middle), new Piece(parts[1], middle, this.to)] as const;
    if (this.to - this.from > LEAST_KEPT) this.#halves = halves;
    return halves;
  }

  /** Fills `sample` at a parameter of the span. */
  evaluate(t: number): void {
    evaluate(this.controls, (t - this.from) / (this.to - this.from));
  }

  /** Whether a point is within `reach`. If so, {@link foot} says where. */
  isNear(x: number, y: number, reach: number): boolean {
    if (x < this.left - reach || x > this.right + reach || y < this.top - reach || y > this.bottom + reach)
      return false;
    const across = this.ux * (y - this.controls[1]) - this.uy * (x - this.controls[0]);
    if (across < this.low - reach || across > this.high + reach) return false;
    this.locate(x, y);
    return Math.abs(foot.offset) <= reach;
  }

  /** Fills {@link foot} for a point. It is exact for one that is near; for any other, only the side is. */
  locate(x: number, y: number): void {
    const { controls, ux, uy, length } = this;
    const along = ux * (x - controls[0]) + uy * (y - controls[1]);
    let t = along <= 0 ? 0 : along >= length ? 1 : along / length;
    foot.isAtEnd = t === 0 || t === 1;
    evaluate(controls, t);
    // A simple piece advances steadily along its chord, so Newton's method can be kept in a bracket.
    for (let low = 0, high = 1, steps = isLine(controls) || foot.isAtEnd ? 0 : 50; steps > 0; steps--) {
      const miss = ux * (sample.x - x) + uy * (sample.y - y);
      if (Math.abs(miss) <= 1e-13 * length + 4e-16 * (Math.abs(x) + Math.abs(y))) break;
      if (miss > 0) high = t;
      else low = t;
      t -= miss / (ux * sample.dx + uy * sample.dy);
      if (!(t > low && t < high)) t = (low + high) / 2;
      evaluate(controls, t);
    }
    const dx = x - sample.x;
    const dy = y - sample.y;
    const speed = norm(sample.dx, sample.dy);
    if (foot.isAtEnd || !(speed > 1e-6 * length)) {
      foot.offset = ux * dy - uy * dx < 0 ? -norm(dx, dy) : norm(dx, dy);
    } else {
      foot.offset = (sample.dx * dy - sample.dy * dx) / speed;
      t = Math.min(Math.max(t + (sample.dx * dx + sample.dy * dy) / (speed * speed), 0), 1);
    }
    foot.t = t === 1 ? this.to : this.from + t * (this.to - this.from);
  }
}

/**
 * Adds a span's simple pieces to `pieces`: those that advance steadily along their chords, and so can neither cross
 * themselves nor turn by much more than a right angle. What is left of a cusp within `speck` becomes a line.
 */
export function addSimplePieces(span: Controls, speck: number, pieces: Piece[]): void {
  addParts(new Piece(span, 0, 1), speck, pieces, 0);
}

function addParts(piece: Piece, speck: number, pieces: Piece[], depth: number): void {
  const { controls, from, to } = piece;
  if (isLine(controls) || (piece.cosine >= LEAST_COSINE && piece.length > 0 && hasEvenWeights(controls))) {
    pieces.push(piece);
  } else if (depth === DEEPEST || piece.right - piece.left + piece.bottom - piece.top <= speck) {
    pieces.push(new Piece(lineOf(controls[0], controls[1], endX(controls), endY(controls)), from, to));
  } else {
    for (const half of piece.halves()) addParts(half, speck, pieces, depth + 1);
  }
}

function hasEvenWeights(controls: Controls): boolean {
  let least = controls[2];
  let most = least;
  for (let i = 5; i < controls.length; i += 3) {
    least = Math.min(least, controls[i]);
    most = Math.max(most, controls[i]);
  }
  return most <= WIDEST_WEIGHTS * least;
}
