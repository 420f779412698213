// A pixel's footprint is the part of a texture that it covers. It is taken to be the parallelogram spanned by the
// derivatives of u and v across and down the pixel. That is exact for an affine map, and close under perspective.
import type { Matrix } from '../outline/matrix.js';

/** Sides are cut to this many texels, which is more than any texture has. */
const WIDEST = 2 ** 32;

/** NaN becomes a number too. */
function limited(side: number): number {
  return side > -WIDEST ? Math.min(side, WIDEST) : -WIDEST;
}

/** Where one pixel at a time lies on a texture. Results are left in fields, so that nothing is allocated. */
export class PixelFootprint {
  /** The pixel's centre. */
  u = NaN;
  v = NaN;
  /** The pixel's sides, in texels. */
  private rightX = NaN;
  private rightY = NaN;
  private downX = NaN;
  private downY = NaN;

  constructor(
    private readonly pixelsToUv: Matrix,
    private readonly width: number,
    private readonly height: number,
  ) {}

  /** Returns false if the pixel lies beyond the horizon. */
  moveTo(column: number, row: number): boolean {
    const { pixelsToUv: m, width, height } = this;
    const x = column + 0.5;
    const y = row + 0.5;
    const w = m[6] * x + (m[7] * y + m[8]);
    if (!(w > 0)) return false;
    const inverse = 1 / w;
    const u = (this.u = (m[0] * x + (m[1] * y + m[2])) * inverse);
    const v = (this.v = (m[3] * x + (m[4] * y + m[5])) * inverse);
    this.rightX = limited((m[0] - u * m[6]) * (width * inverse));
    this.rightY = limited((m[3] - v * m[6]) * (height * inverse));
    this.downX = limited((m[1] - u * m[7]) * (width * inverse));
    this.downY = limited((m[4] - v * m[7]) * (height * inverse));
    return true;
  }

  /** Moves the centre to that of its texel. */
  snap(): void {
    this.u = (Math.floor(this.u * this.width) + 0.5) / this.width;
    this.v = (Math.floor(this.v * this.height) + 0.5) / this.height;
  }

  /** Writes one number: the length of the longer side. */
  writeWidth(numbers: Float64Array, at: number): void {
    const { rightX, rightY, downX, downY } = this;
    numbers[at] = Math.sqrt(Math.max(rightX * rightX + rightY * rightY, downX * downX + downY * downY));
  }

  /** Writes eight numbers: the corners, as offsets from the centre. */
  writeCorners(numbers: Float64Array, at: number): void {
    const { rightX, rightY, downX, downY } = this;
    numbers[at] = -(numbers[at + 4] = (rightX + downX) / 2);
    numbers[at + 1] = -(numbers[at + 5] = (rightY + downY) / 2);
    numbers[at + 6] = -(numbers[at + 2] = (rightX - downX) / 2);
    numbers[at + 7] = -(numbers[at + 3] = (rightY - downY) / 2);
  }
}
