import type { Point } from '@grafport/geometry-2d';

/** The most taps along a footprint. There are at most 2 across it. A longer footprint gets wider taps. */
const MOST_TAPS = 32;
/** Footprints are cut to this many texels, which is more than any texture has. */
const WIDEST = 2 ** 32;
/** Keeps rounding error in a length from adding a tap. */
const SLACK = 1e-6;

/**
 * A grid of square taps that covers one footprint. Numbers travel in its fields, because passing them as arguments
 * would allocate. The fields start as NaN so that engines store them as doubles from the first.
 */
export class Taps {
  /** The place sampled, and after a `cover…` call that of the first tap. */
  u = NaN;
  v = NaN;
  /** The steps between taps, in uv. */
  alongU = NaN;
  alongV = NaN;
  acrossU = NaN;
  acrossV = NaN;
  along = 1;
  across = 1;
  /** The width of each tap, in texels. */
  width = NaN;

  readonly #size: Point;
  readonly #finest: number;
  #major = NaN;
  #minor = NaN;
  #cos = NaN;
  #sin = NaN;

  /** `finest` is the least width that a tap can have. */
  constructor(size: Point, finest: number) {
    this.#size = size;
    this.#finest = finest;
  }

  /** A square, whose width is at `at`. */
  coverSquare(numbers: ArrayLike<number>, at: number): void {
    this.width = Math.min(WIDEST, Math.max(this.#finest, numbers[at]));
    this.along = this.across = 1;
    this.alongU = this.alongV = this.acrossU = this.acrossV = 0;
  }

  /** A rectangle, whose widths in u and v start at `at`. */
  coverRectangle(numbers: ArrayLike<number>, at: number): void {
    this.#major = Math.min(WIDEST, Math.max(numbers[at], numbers[at + 1]));
    this.#minor = Math.min(WIDEST, numbers[at], numbers[at + 1]);
    this.#cos = numbers[at] >= numbers[at + 1] ? 1 : 0;
    this.#sin = 1 - this.#cos;
    this.#spread();
  }

  /** The rectangle whose corners have the mean and covariance of the four from `at` on, which may be in any order. */
  coverQuadrilateral(numbers: ArrayLike<number>, at: number): void {
    let x = 0;
    let y = 0;
    let xx = 0;
    let xy = 0;
    let yy = 0;
    for (let i = at; i < at + 8; i += 2) {
      const cornerX = Math.min(WIDEST, Math.max(-WIDEST, numbers[i]));
      const cornerY = Math.min(WIDEST, Math.max(-WIDEST, numbers[i + 1]));
      x += cornerX;
      y += cornerY;
      xx += cornerX * cornerX;
      xy += cornerX * cornerY;
      yy += cornerY * cornerY;
    }
    xx -= (x * x) / 4;
    xy -= (x * y) / 4;
    yy -= (y * y) / 4;
    this.u += x / 4 / this.#size.x;
    this.v += y / 4 / this.#size.y;
    const skew = (xx - yy) / 2;
    const radius = Math.sqrt(skew * skew + xy * xy);
    this.#major = Math.sqrt(Math.max(0, (xx + yy) / 2 + radius));
    this.#minor = Math.sqrt(Math.max(0, (xx + yy) / 2 - radius));
    const cosOfDouble = radius > 0 ? Math.min(1, Math.max(-1, skew / radius)) : 1;
    this.#cos = Math.sqrt((1 + cosOfDouble) / 2);
    this.#sin = Math.sqrt((1 - cosOfDouble) / 2) * (xy < 0 ? -1 : 1);
    this.#spread();
  }

  #spread(): void {
    const major = this.#major;
    const minor = this.#minor;
    // A tap blurs more than its width, so a long footprint gets two rows of narrower ones. A square gets one tap.
    const narrow = major > 2 * minor ? minor / 2 : (minor * minor) / (major || 1);
    const width = (this.width = Math.max(this.#finest, narrow, major / MOST_TAPS));
    this.along = Math.max(1, Math.ceil(major / width - SLACK)) | 0;
    this.across = minor / width > 1 + SLACK ? 2 : 1;
    const alongStep = this.along > 1 ? (major - width) / (this.along - 1) : 0;
    const acrossStep = this.across > 1 ? minor - width : 0;
    this.alongU = (alongStep * this.#cos) / this.#size.x;
    this.alongV = (alongStep * this.#sin) / this.#size.y;
    this.acrossU = (-acrossStep * this.#sin) / this.#size.x;
    this.acrossV = (acrossStep * this.#cos) / this.#size.y;
    this.u -= (this.alongU * (this.along - 1) + this.acrossU) / 2;
    this.v -= (this.alongV * (this.along - 1) + this.acrossV) / 2;
  }
}
