import { Rect, type Transform } from '@grafport/geometry-2d';
import { boundsOf, isEmptyGeometry, keepsAxes, transformGeometry, type Geometry } from './geometry.js';
import type { PenStyle } from './pen.js';
import type { Port, Style } from './port.js';

/** How far a stroke can reach from its path, in the pen's own units. A hairline has no width in the world. */
export function penReach(pen: PenStyle | null): number {
  if (!pen || pen.width === 'hairline') return 0;
  const corner = Math.max(pen.cap === 'square' ? Math.SQRT2 : 1, pen.join === 'miter' ? pen.miterLimit : 1);
  return (pen.width / 2) * corner;
}

/** A port that only measures what is drawn on it, with and without the pens. */
export class BoundsPort implements Port {
  readonly #geometric = new Extent();
  readonly #loose = new Extent();

  get geometricBounds(): Rect {
    return this.#geometric.toRect();
  }

  get looseFitBounds(): Rect {
    return this.#loose.toRect();
  }

  drawShape(geometry: Geometry, { pen }: Style, transform: Transform): void {
    if (isEmptyGeometry(geometry)) return;
    const bounds = worldBounds(geometry, transform);
    const reach = penReach(pen);
    this.#geometric.add(bounds, 0, 0);
    if (reach === 0 || !pen?.scales) {
      this.#loose.add(bounds, reach, reach);
    } else if (transform.isAffine()) {
      const [a, b, c, d] = transform.toAffine();
      this.#loose.add(bounds, reach * Math.hypot(a, c), reach * Math.hypot(b, d));
    } else {
      this.#loose.add(transform.transformRect(boundsOf(geometry).inset([-reach, -reach])), 0, 0);
    }
  }
}

function worldBounds(geometry: Geometry, transform: Transform): Rect {
  if (transform.isIdentity()) return boundsOf(geometry);
  if (keepsAxes(transform)) return transform.transformRect(boundsOf(geometry));
  return boundsOf(transformGeometry(geometry, transform));
}

class Extent {
  #left = Infinity;
  #top = Infinity;
  #right = -Infinity;
  #bottom = -Infinity;

  add(rect: Rect, marginX: number, marginY: number): void {
    this.#left = Math.min(this.#left, rect.left - marginX);
    this.#top = Math.min(this.#top, rect.top - marginY);
    this.#right = Math.max(this.#right, rect.right + marginX);
    this.#bottom = Math.max(this.#bottom, rect.bottom + marginY);
  }

  toRect(): Rect {
    return this.#left > this.#right ? Rect.ZERO : new Rect(this.#left, this.#top, this.#right, this.#bottom);
  }
}
