import { Rect } from '@grafport/geometry-2d';

/** Anything with four sides, such as a `Rect`. */
export interface Sides {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/** Bounds that grow. Unlike a `Rect`, they can hold a single point, or nothing at all. */
export class Extent implements Sides {
  left = Infinity;
  top = Infinity;
  right = -Infinity;
  bottom = -Infinity;

  get isEmpty(): boolean {
    return this.left > this.right || this.top > this.bottom;
  }

  clear(): this {
    this.left = this.top = Infinity;
    this.right = this.bottom = -Infinity;
    return this;
  }

  add(sides: Sides, marginX = 0, marginY = marginX): this {
    this.addPoint(sides.left - marginX, sides.top - marginY);
    this.addPoint(sides.right + marginX, sides.bottom + marginY);
    return this;
  }

  addPoint(x: number, y: number): void {
    this.left = Math.min(this.left, x);
    this.top = Math.min(this.top, y);
    this.right = Math.max(this.right, x);
    this.bottom = Math.max(this.bottom, y);
  }

  limitTo(sides: Sides): this {
    this.left = Math.max(this.left, sides.left);
    this.top = Math.max(this.top, sides.top);
    this.right = Math.min(this.right, sides.right);
    this.bottom = Math.min(this.bottom, sides.bottom);
    return this;
  }

  holds({ left, top, right, bottom }: Sides): boolean {
    return this.left <= left && this.top <= top && this.right >= right && this.bottom >= bottom;
  }

  toRect(): Rect {
    return this.isEmpty ? Rect.ZERO : new Rect(this.left, this.top, this.right, this.bottom);
  }
}
