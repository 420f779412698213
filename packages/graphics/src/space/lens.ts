import { invalidArgument } from '@grafport/core/internal';
import { Rect } from '@grafport/geometry-2d';
import { Transform3 } from '@grafport/geometry-3d';
import { Camera } from './camera.js';

/** What a camera does to a drawing. */
export interface Lens {
  readonly transform: Transform3;
  /** With perspective: the plane whose positive side is seen, as the factors of x, y, z and 1. */
  readonly nearPlane: readonly number[] | undefined;
  /** The edge of the picture, if it has one. */
  readonly window: Rect | undefined;
}

/** Undefined for the view from above, which changes nothing. Where y points down, so does the picture's. */
export function lensOf(camera: Camera | undefined, yAxis: 'down' | 'up'): Lens | undefined {
  if (camera === undefined || camera === Camera.TOP) return undefined;
  if (!(camera instanceof Camera)) throw invalidArgument('camera', 'a Camera', camera);
  const { from, to, near, fieldOfView } = camera;
  let { transform } = camera;
  if (yAxis === 'down') {
    const flip = Transform3.scaling([1, -1, 1]);
    // A standard view shows the sheet as it lies, with its bottom edge in front, and not its mirror image.
    transform = flip.multiply(camera.view ? transform.multiply(flip) : transform);
  }
  const ahead = to.subtract(from).normalize();
  const half = fieldOfView && from.distanceTo(to) * Math.tan((fieldOfView * Math.PI) / 360);
  return {
    transform,
    nearPlane: near === undefined ? undefined : [...ahead.toArray(), -ahead.dot(from) - near],
    window: half ? new Rect(-half, -half, half, half) : undefined,
  };
}
