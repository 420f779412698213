import type { State } from '@grafport/core';
import { Transform } from '@grafport/geometry-2d';
import { Box3 } from '@grafport/geometry-3d';
import { penReach } from './bounds-port.js';
import { type BundleLike } from './bundle.js';
import { carryPaints, hasPlacedPaints } from './carry-paints.js';
import { drawAsOne } from './draw-shape.js';
import { checkGeometry3, curveOf3, type Geometry3 } from './geometry.js';
import { DRAW_IN, Graphic } from './graphic.js';
import type { Port } from './port.js';
import { Scope } from './scope.js';
import { checkTransform, compose, fromAbove, inSpace, type AnyTransform } from './transforms.js';

/** Geometry in space with a bundle. It is drawn as seen from above. */
export class Shape3<G extends Geometry3 = Geometry3> extends Graphic {
  /** What is drawn. */
  readonly geometry: G;

  constructor(geometry: G, bundle?: BundleLike) {
    super(bundle);
    checkGeometry3(geometry);
    this.geometry = geometry;
  }

  get typeId(): string {
    return 'grafport.Shape3';
  }

  /** Other geometry with the same bundle. */
  withGeometry<Other extends Geometry3>(geometry: Other): Shape3<Other> {
    return new Shape3(geometry, this.bundle);
  }

  withBundle(bundle: BundleLike | undefined): this {
    return new Shape3(this.geometry, bundle) as this;
  }

  geometricBounds(): Box3 {
    return this.geometry.bounds();
  }

  looseFitBounds(port?: Port): Box3 {
    const reach = penReach(Scope.outermost([], port?.bundle).look.withBundle(this.bundle).style.pen);
    const { min, max } = this.geometricBounds();
    return new Box3(min.subtract([reach, reach, reach]), max.add([reach, reach, reach]));
  }

  transformBy(transform: AnyTransform): this {
    const { geometry, bundle } = this;
    const moved = geometry.transformBy(inSpace(checkTransform(transform)));
    if (!hasPlacedPaints(bundle)) return new Shape3(moved, bundle) as this;
    return new Shape3(moved, carryPaints(bundle, curveOf3(geometry).toCurve(), fromAbove(transform))) as this;
  }

  toState(): State {
    return [this.geometry, this.bundle];
  }

  /** @internal */
  [DRAW_IN](scope: Scope, port: Port): void {
    if (!scope.showsShapes) return;
    const { style } = scope.look.withBundle(this.bundle);
    const curve = curveOf3(this.geometry);
    // Under a transform of the plane the projection can come first, which lets the pen scale as a flat shape's does.
    const transform = scope.lens ? compose(scope.lens.transform, scope.transform) : scope.transform;
    if (transform instanceof Transform) drawAsOne(port, curve.toCurve(), style, transform);
    else drawAsOne(port, curve.transformBy(transform).toCurve(), style, Transform.IDENTITY);
  }
}
