import { Point3 } from '@grafport/geometry-3d';
import type { AnyTransform } from '@grafport/graphics';
import { toWorld } from '../../entities/object-axes.js';
import { angleInPlane, normalAlong, toObject } from '../compose/planes.js';
import type { Placement } from '../document.js';
import { columnsOf, rounded } from './motion.js';
import { Unfit } from './tags.js';

/** The cosine below which two axes count as square to each other. */
const SQUARE = 1e-10;

/**
 * The one INSERT that does what a transform does to a block with this base point. A mirror image has a negative scale.
 *
 * @param flipsY - Whether the scale of y is the negative one, and not that of x.
 * @throws {@link Unfit} if the transform shears or flattens.
 */
export function placementOf(transform: AnyTransform, base: Point3, flipsY: boolean): Placement {
  const columns = columnsOf(transform);
  const { x, y, z, origin } = columns;
  const areSquare = (a: Point3, b: Point3) => Math.abs(a.dot(b)) < SQUARE * a.length() * b.length();
  if (!areSquare(x, y) || !areSquare(x, z) || !areSquare(y, z)) throw new Unfit();
  const across = x.cross(y);
  const facing = z.z < 0 && z.x === 0 && z.y === 0 ? z.multiply(-1) : z;
  const normal = normalAlong(across.dot(facing) < 0 ? across.multiply(-1) : across);
  const signY = flipsY ? -1 : 1;
  const signX = across.dot(normal) < 0 ? -signY : signY;
  return {
    position: toObject(normal, [toWorld(columns, base.x, base.y, base.z).add(origin)])[0],
    scale: new Point3(rounded(signX * x.length()), rounded(signY * y.length()), rounded(z.dot(normal))),
    rotation: Number(angleInPlane(normal, x.multiply(signX)).toFixed(12)) + 0,
    normal,
  };
}
