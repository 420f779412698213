import { Transform } from '@grafport/geometry-2d';
import { Point3, Transform3 } from '@grafport/geometry-3d';
import type { AnyTransform } from '@grafport/graphics';
import { axesAbout, toWorld, type ObjectAxes } from '../../entities/object-axes.js';
import { angleInPlane, normalAlong, toObject } from '../compose/planes.js';
import { numbersOf, Unfit } from './tags.js';

/** As a share of the scale: a transform that is this near to keeping shapes is taken to keep them. */
const NEARLY = 1e-9;

/** A transform of the plane or of space, as one of space. */
export function inSpace(transform: AnyTransform): Transform3 {
  return transform instanceof Transform3 ? transform : Transform3.fromTransform(transform);
}

/** The transform whose matrix a source holds. It must not flatten. */
export function transformIn(matrix: unknown): AnyTransform {
  const cells = numbersOf(matrix);
  if (cells.length !== 9 && cells.length !== 16) throw new Unfit();
  const transform = cells.length === 9 ? new Transform(cells) : new Transform3(cells);
  if (!(Math.abs(transform.determinant()) > 0)) throw new Unfit();
  return transform;
}

/** The images of the three axes and of the origin. */
export function columnsOf(transform: AnyTransform): Record<'x' | 'y' | 'z' | 'origin', Point3> {
  if (!transform.isAffine()) throw new Unfit();
  const m = inSpace(transform).toArray();
  const [x, y, z, origin] = [0, 1, 2, 3].map((at) => new Point3(m[at] / m[15], m[at + 4] / m[15], m[at + 8] / m[15]));
  return { x, y, z, origin };
}

/** A point from the two or three coordinates of a tag. */
export function pointOf([x, y, z = 0]: readonly number[]): Point3 {
  return new Point3(x, y, z);
}

/** Rounds away the noise that a chain of transforms leaves in a scale or an angle. */
export function rounded(value: number): number {
  return Number(value.toPrecision(14)) + 0;
}

/** A transform that keeps shapes in an entity's plane: it moves, turns, mirrors, and scales evenly. */
export class Motion {
  readonly scale: number;
  /** The entity's new extrusion direction. */
  readonly normal: Point3;
  readonly isMirrored: boolean;
  readonly #columns: ReturnType<typeof columnsOf>;
  readonly #axes: ObjectAxes;

  /**
   * @param facing - The new normal; or whether a mirror image faces as before, or is the entity seen from behind.
   * @throws {@link Unfit} if the transform stretches or shears the plane.
   */
  constructor(transform: AnyTransform, normal: Point3, facing: Point3 | 'front' | 'behind') {
    this.#columns = columnsOf(transform);
    this.#axes = axesAbout(normal.x, normal.y, normal.z);
    const [x, y, z] = [this.#axes.x, this.#axes.y, this.#axes.z].map((axis) => this.offset(axis));
    if (!(Math.abs(x.dot(y)) + Math.abs(x.dot(x) - y.dot(y)) < NEARLY * x.dot(x))) throw new Unfit();
    const across = x.cross(y);
    this.scale = rounded(x.length());
    this.isMirrored = across.dot(z) < 0;
    const side = this.isMirrored && facing === 'front' ? -1 : 1;
    this.normal = typeof facing === 'string' ? normalAlong(across.multiply(side)) : facing;
  }

  /** For a difference of two points. */
  offset({ x, y, z }: Point3): Point3 {
    return toWorld(this.#columns, x, y, z);
  }

  /** For a direction, which keeps its length. */
  direction(direction: Point3): Point3 {
    const image = this.offset(direction);
    return image.length() > 0 ? image.multiply(direction.length() / image.length()) : image;
  }

  /** For a point in world coordinates. */
  point(point: Point3): Point3 {
    return this.offset(point).add(this.#columns.origin);
  }

  /** For a point in the entity's object coordinates. */
  objectPoint({ x, y, z }: Point3): Point3 {
    return toObject(this.normal, [this.point(toWorld(this.#axes, x, y, z))])[0];
  }

  /** For a difference of points in the entity's plane. */
  objectOffset(x: number, y: number): Point3 {
    return toObject(this.normal, [this.offset(toWorld(this.#axes, x, y, 0))])[0];
  }

  /** For a direction in the entity's plane, in degrees from 0 up to 360. */
  angle(degrees: number): number {
    const radians = (degrees * Math.PI) / 180;
    const image = this.offset(toWorld(this.#axes, Math.cos(radians), Math.sin(radians), 0));
    return Number(((angleInPlane(this.normal, image) + 360) % 360).toFixed(11)) % 360;
  }
}
