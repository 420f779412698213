import { Transform, type Rect } from '@grafport/geometry-2d';
import { Box3 } from '@grafport/geometry-3d';
import { isEmptyGeometry } from '../model/geometry.js';
import type { Graphic } from '../model/graphic.js';
import { Group } from '../model/group.js';
import { Shape3 } from '../model/shape3.js';
import { compose, inSpace, keepsPlane, type AnyTransform } from '../model/transforms.js';

/** Whether the transform is affine, and z has no bearing on x and y. */
export function ignoresDepth(transform: AnyTransform): boolean {
  if (transform instanceof Transform) return transform.isAffine();
  const m = transform.toArray();
  return m[2] === 0 && m[6] === 0 && m[12] === 0 && m[13] === 0 && m[14] === 0 && m[15] === 1;
}

/** Finds how much of z some graphics take up. */
export class DepthGauge {
  #least = Infinity;
  #most = -Infinity;

  /** Not above 0 if all lies in one level plane. */
  get range(): number {
    return this.#most - this.#least;
  }

  /** Takes in a graphic; of a group, only the first shape. A thickness does not count. */
  measure(graphic: Graphic, transform: AnyTransform): void {
    if (graphic instanceof Group) {
      if (graphic.children.length > 0) this.measure(graphic.children[0], compose(transform, graphic.transform));
    } else if (graphic instanceof Shape3) {
      if (isEmptyGeometry(graphic.geometry) || graphic.source?.type === 'thickness') return;
      this.#addBox(graphic.geometricBounds(), transform);
    } else if (keepsPlane(transform)) {
      this.#add(0);
    } else {
      const { left, top, right, bottom } = graphic.geometricBounds() as Rect;
      this.#addBox(new Box3([left, top, 0], [right, bottom, 0]), transform);
    }
  }

  #addBox({ min, max }: Box3, transform: AnyTransform): void {
    const [x, y, z, offset] = inSpace(transform).toArray().slice(8, 12);
    for (const pick of [Math.min, Math.max]) {
      this.#add(pick(x * min.x, x * max.x) + pick(y * min.y, y * max.y) + pick(z * min.z, z * max.z) + offset);
    }
  }

  #add(z: number): void {
    this.#least = Math.min(this.#least, z);
    this.#most = Math.max(this.#most, z);
  }
}
