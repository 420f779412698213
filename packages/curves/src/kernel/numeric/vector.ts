import { norm } from '@grafport/geometry-2d/internal';

/** Unchecked arithmetic in space. `Point3` would bring its checks, and its package, into a bundle of plane curves. */
export class Vector {
  // A field that is only declared never holds undefined, so the engine can keep it as a double.
  declare readonly x: number;
  declare readonly y: number;
  declare readonly z: number;

  constructor(x: number, y: number, z: number) {
    this.x = x;
    this.y = y;
    this.z = z;
  }

  add({ x, y, z }: Vector): Vector {
    return new Vector(this.x + x, this.y + y, this.z + z);
  }

  subtract({ x, y, z }: Vector): Vector {
    return new Vector(this.x - x, this.y - y, this.z - z);
  }

  multiply(factor: number): Vector {
    return new Vector(this.x * factor, this.y * factor, this.z * factor);
  }

  divide(divisor: number): Vector {
    return new Vector(this.x / divisor, this.y / divisor, this.z / divisor);
  }

  dot({ x, y, z }: Vector): number {
    return this.x * x + this.y * y + this.z * z;
  }

  cross({ x, y, z }: Vector): Vector {
    return new Vector(this.y * z - this.z * y, this.z * x - this.x * z, this.x * y - this.y * x);
  }

  length(): number {
    return norm(this.x, this.y, this.z);
  }

  /** The zero vector stays as it is. */
  normalize(): Vector {
    return this.divide(this.length() || 1);
  }
}
