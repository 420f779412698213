import { GrafportError, type State } from '@grafport/core';
import type { Rect } from '@grafport/geometry-2d';
import type { BundleLike } from './style/bundle.js';
import { carryPaints } from './style/carry-paints.js';
import { drawFlat } from './draw-shape.js';
import { boundsOf, checkGeometry, transformGeometry, type Geometry } from './geometry.js';
import { DRAW_IN, Graphic, measureTree } from './graphic.js';
import type { Port, PortSettings } from './port.js';
import type { Scope } from './scope.js';
import { checkTransform, fromAbove, keepsPlane, type AnyTransform } from './transforms.js';

/**
 * Flat geometry with a bundle.
 *
 * ```ts
 * const hole = new Shape(new Ellipse([20, 20], 3), { pen: { paint: 'red', width: 0.2 } });
 * hole.translateBy([40, 0]).draw(port);
 * ```
 */
export class Shape<G extends Geometry = Geometry> extends Graphic {
  /** What is drawn. */
  readonly geometry: G;

  constructor(geometry: G, bundle?: BundleLike) {
    super(bundle);
    checkGeometry(geometry);
    this.geometry = geometry;
  }

  get typeId(): string {
    return 'grafport.Shape';
  }

  /** Other geometry with the same bundle. */
  withGeometry<Other extends Geometry>(geometry: Other): Shape<Other> {
    return new Shape(geometry, this.bundle);
  }

  withBundle(bundle: BundleLike | undefined): this {
    return new Shape(this.geometry, bundle) as this;
  }

  geometricBounds(): Rect {
    return boundsOf(this.geometry);
  }

  looseFitBounds(port?: PortSettings): Rect {
    return measureTree({ root: this }, true, port);
  }

  /**
   * Transforms the geometry and the shape's own gradients and textures, and leaves the pen's width as it is. A `Rect` that turns
   * becomes a `Polygon`, and an `Ellipse` in perspective a `Curve`.
   *
   * @throws `invalid-argument` if the shape would leave its plane; put it in a `Group` for that.
   */
  transformBy(transform: AnyTransform): this {
    if (!keepsPlane(checkTransform(transform))) {
      throw new GrafportError(
        'invalid-argument',
        'A Shape cannot leave the plane z = 0; transform a Group that holds it',
      );
    }
    const planar = fromAbove(transform);
    return new Shape(transformGeometry(this.geometry, planar), carryPaints(this.bundle, this.geometry, planar)) as this;
  }

  toState(): State {
    return [this.geometry, this.bundle];
  }

  /** @internal */
  [DRAW_IN](scope: Scope, port: Port): void {
    if (scope.showsShapes) drawFlat(port, this.geometry, scope.styleOf(this.bundle), scope);
  }
}
