import type { State } from '@grafport/core';
import { checkNonNegative } from '@grafport/core/internal';
import type { Curve3 } from '@grafport/curves';
import { Transform, type PointLike } from '@grafport/geometry-2d';
import { Box3, type Point3Like } from '@grafport/geometry-3d';
import { isThicknessSeenEndOn } from '../drafting/thickness.js';
import { halfWidthOf } from '../hit/bounds-port.js';
import { type BundleLike } from './style/bundle.js';
import { carryPaints, hasPlacedPaints } from './style/carry-paints.js';
import { cutSpatial } from '../space/clip-to-view.js';
import { drawRemainder, drawWhole } from './tree/draw-shape.js';
import { checkGeometry3, curveOf3, type Geometry3 } from './geometry.js';
import { DRAW_IN, Graphic, measureTree } from './graphic.js';
import { stateOfMeaning, toShapeMeaning, transformMeaning, type ShapeOptions } from './meaning.js';
import type { Port, PortSettings, Style } from './port.js';
import { Scope } from './tree/scope.js';
import { checkTransform, fromAbove, hasZ, inSpace, type AnyTransform } from './transforms.js';

/** Geometry in space with a bundle. It is drawn through the port's camera, by default from above. */
export class Shape3<G extends Geometry3 = Geometry3> extends Graphic {
  /** What is drawn. */
  readonly geometry: G;

  constructor(geometry: G, bundle?: BundleLike, options?: ShapeOptions) {
    super(bundle, toShapeMeaning(options));
    checkGeometry3(geometry);
    this.geometry = geometry;
  }

  get typeId(): string {
    return 'grafport.Shape3';
  }

  /** From the coordinates of the source's data to those of the geometry: the transforms that it has taken in since. */
  get sourceTransform(): AnyTransform {
    return this.meaning?.sourceTransform ?? Transform.IDENTITY;
  }

  /** Other geometry with the same bundle and name. The source stays only if the geometry is this very one. */
  withGeometry<Other extends Geometry3>(geometry: Other): Shape3<Other> {
    const isSame = Object.is(geometry, this.geometry);
    return new Shape3(geometry, this.bundle, isSame ? this.meaning : { name: this.name });
  }

  withBundle(bundle: BundleLike | undefined): this {
    return new Shape3(this.geometry, bundle, this.meaning) as this;
  }

  geometricBounds(): Box3 {
    return this.geometry.bounds();
  }

  /** The box that holds the stroke as it is seen from above, and half the pen's width above and below the geometry. */
  looseFitBounds(port?: PortSettings): Box3 {
    const { min, max } = this.geometricBounds();
    if (curveOf3(this.geometry).isEmpty()) return new Box3(min, max);
    const reach = this.#halfWidth(port);
    const { left, top, right, bottom } = measureTree({ root: this }, true, { bundle: port?.bundle });
    return new Box3([left, top, min.z - reach], [right, bottom, max.z + reach]);
  }

  /** A point with a z is tested in space, against a round stroke. One without is a point of the picture. */
  override hitTest(point: PointLike | Point3Like, tolerance = 0, port?: PortSettings): boolean {
    if (!hasZ(point)) return super.hitTest(point as PointLike, tolerance, port);
    const reach = checkNonNegative('tolerance', tolerance) + this.#halfWidth(port);
    const curve = curveOf3(this.geometry);
    if (curve.isEmpty()) return false;
    const { min, max } = curve.bounds();
    const slack = 1e-9 * min.distanceTo(max) + 1e-14 * min.length();
    return curve.evaluate(curve.nearestParametric(point)).distanceTo(point) <= reach + slack;
  }

  transformBy(transform: AnyTransform): this {
    const { geometry, bundle } = this;
    const moved = geometry.transformBy(inSpace(checkTransform(transform)));
    const meaning = transformMeaning(this.meaning, transform);
    if (!hasPlacedPaints(bundle)) return new Shape3(moved, bundle, meaning) as this;
    return new Shape3(moved, carryPaints(bundle, curveOf3(geometry).toCurve(), fromAbove(transform)), meaning) as this;
  }

  toState(): State {
    const { meaning } = this;
    return meaning ? [this.geometry, this.bundle, stateOfMeaning(meaning)] : [this.geometry, this.bundle];
  }

  /** @internal */
  [DRAW_IN](scope: Scope, port: Port): void {
    if (!scope.showsShapes || (this.meaning && isThicknessSeenEndOn(this, scope.projection))) return;
    const style = scope.styleOf(this.bundle);
    const curve = curveOf3(this.geometry);
    if (curve.isEmpty()) return;
    const { projection, nearPlane } = scope;
    // Under a transform of the plane the projection can come first, which lets the pen scale as a flat shape's does.
    if (projection instanceof Transform) return drawWhole(port, curve.toCurve(), style, projection);
    const project = (piece: Curve3) => piece.transformBy(projection).toCurve();
    const remainder = nearPlane && cutSpatial(curve, nearPlane, project);
    const seen = withScaledPen(style, scope.transform);
    if (remainder) drawRemainder(port, remainder, seen, Transform.IDENTITY);
    else drawWhole(port, project(curve), seen, Transform.IDENTITY);
  }

  #halfWidth(port: PortSettings | undefined): number {
    return halfWidthOf(Scope.outermost([], port?.bundle).styleOf(this.bundle).pen);
  }
}

/** Keeps a pen as wide through a camera as the groups' transforms of the plane make it from above. */
function withScaledPen(style: Style, transform: AnyTransform): Style {
  const { pen } = style;
  if (!pen?.scales || !(transform instanceof Transform) || !transform.isAffine()) return style;
  const [a, b, c, d] = transform.toAffine();
  const scale = Math.sqrt(Math.abs(a * d - b * c));
  if (scale === 1) return style;
  const width = pen.width === 'hairline' ? pen.width : pen.width * scale;
  const dash = pen.dash.map((length) => length * scale);
  return { ...style, pen: { ...pen, width, dash, dashOffset: pen.dashOffset * scale } };
}
