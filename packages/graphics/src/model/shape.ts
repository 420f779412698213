import { GrafportError, type State } from '@grafport/core';
import { Transform, type Rect } from '@grafport/geometry-2d';
import type { BundleLike } from './style/bundle.js';
import { carryPaints } from './style/carry-paints.js';
import { drawFlat } from './tree/draw-shape.js';
import { boundsOf, checkGeometry, transformGeometry, type Geometry } from './geometry.js';
import { DRAW_IN, Graphic, measureTree } from './graphic.js';
import { stateOfMeaning, toShapeMeaning, transformMeaning, type ShapeOptions } from './meaning.js';
import type { Port, PortSettings } from './port.js';
import type { Scope } from './tree/scope.js';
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

  constructor(geometry: G, bundle?: BundleLike, options?: ShapeOptions) {
    super(bundle, toShapeMeaning(options));
    checkGeometry(geometry);
    this.geometry = geometry;
  }

  get typeId(): string {
    return 'grafport.Shape';
  }

  /** From the coordinates of the source's data to those of the geometry: the transforms that it has taken in since. */
  get sourceTransform(): AnyTransform {
    return this.meaning?.sourceTransform ?? Transform.IDENTITY;
  }

  /** Other geometry with the same bundle and name. The source stays only if the geometry is this very one. */
  withGeometry<Other extends Geometry>(geometry: Other): Shape<Other> {
    const isSame = Object.is(geometry, this.geometry);
    return new Shape(geometry, this.bundle, isSame ? this.meaning : { name: this.name });
  }

  withBundle(bundle: BundleLike | undefined): this {
    return new Shape(this.geometry, bundle, this.meaning) as this;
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
    const bundle = carryPaints(this.bundle, this.geometry, planar);
    return new Shape(
      transformGeometry(this.geometry, planar),
      bundle,
      transformMeaning(this.meaning, transform),
    ) as this;
  }

  toState(): State {
    const { meaning } = this;
    return meaning ? [this.geometry, this.bundle, stateOfMeaning(meaning)] : [this.geometry, this.bundle];
  }

  /** @internal */
  [DRAW_IN](scope: Scope, port: Port): void {
    if (scope.showsShapes) drawFlat(port, this.geometry, scope.styleOf(this.bundle), scope);
  }
}
