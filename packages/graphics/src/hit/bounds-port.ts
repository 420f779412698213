import { Rect, Transform } from '@grafport/geometry-2d';
import { beforeHorizon } from '../space/clip-to-view.js';
import { Extent } from './extent.js';
import {
  boundsOf,
  isEmptyGeometry,
  keepsAxes,
  traceGeometry,
  transformGeometry,
  type Geometry,
} from '../model/geometry.js';
import type { PenStyle } from '../model/style/pen.js';
import type { ClipArea, GroupEffects, Port, Style } from '../model/port.js';
import { StrokeTips } from './stroke-tips.js';

/** Half the width of a stroke, in the pen's own units. A hairline has no width in the world. */
export function halfWidthOf(pen: PenStyle | null): number {
  return !pen || pen.width === 'hairline' ? 0 : pen.width / 2;
}

/** How far a stroke can reach from its path at worst, in the pen's own units. */
export function penReach(pen: PenStyle | null): number {
  if (!pen || halfWidthOf(pen) === 0) return 0;
  return halfWidthOf(pen) * Math.max(pen.cap === 'square' ? Math.SQRT2 : 1, pen.join === 'miter' ? pen.miterLimit : 1);
}

/** A port that only measures what is drawn on it, as far as that lies in the bounds of its clips. */
export class BoundsPort implements Port {
  readonly #extent = new Extent();
  readonly #clips: (Extent | undefined)[] = [];

  constructor(private readonly withPens: boolean) {}

  get bounds(): Rect {
    return this.#extent.toRect();
  }

  drawShape(geometry: Geometry, { pen }: Style, transform: Transform): void {
    if (isEmptyGeometry(geometry)) return;
    const extent = shapeExtent(geometry, this.withPens ? pen : null, transform, this.#extent);
    const clip = this.#clips.at(-1);
    if (clip) extent.limitTo(clip);
    if (!extent.isEmpty) this.#extent.add(extent);
  }

  beginGroup({ clip }: GroupEffects): void {
    const outer = this.#clips.at(-1);
    const inner = clip && clipExtent(clip);
    this.#clips.push(inner && outer ? inner.limitTo(outer) : (inner ?? outer));
  }

  endGroup(): void {
    this.#clips.pop();
  }
}

/** Bounds that hold a shape's stroke. If they are sure to lie within `known`, they may be looser. */
export function shapeExtent(geometry: Geometry, pen: PenStyle | null, transform: Transform, known?: Extent): Extent {
  const bounds = worldBounds(geometry, transform);
  const halfWidth = halfWidthOf(pen);
  if (!pen || halfWidth === 0) return new Extent().add(bounds);
  if (pen.scales && !transform.isAffine()) {
    const image = transform.transformRect(shapeExtent(geometry, pen, Transform.IDENTITY).toRect());
    // A stroke that reaches the horizon has no bounds, and would leave nothing else to be seen.
    return new Extent().add(image.equals(Rect.INFINITE) ? bounds : image);
  }
  const [a, b, c, d, e, f] = (pen.scales ? transform : Transform.IDENTITY).toAffine();
  const widened = (reach: number) => new Extent().add(bounds, reach * Math.hypot(a, c), reach * Math.hypot(b, d));
  const reach = penReach(pen);
  if (reach === halfWidth || known?.holds(widened(reach))) return widened(reach);

  // A dash can end anywhere, and show the corner of its cap there.
  const extent = widened(pen.cap === 'square' && pen.dash.length > 0 ? halfWidth * Math.SQRT2 : halfWidth);
  const tips = new StrokeTips(pen, halfWidth, (x, y) => extent.addPoint(a * x + c * y + e, b * x + d * y + f));
  traceGeometry(pen.scales || transform.isIdentity() ? geometry : transformGeometry(geometry, transform), tips);
  tips.finish();
  return extent;
}

function clipExtent(clip: ClipArea): Extent {
  const union = new Extent();
  for (const { geometry, transform, within } of clip) {
    const { area } = beforeHorizon(geometry, transform);
    if (isEmptyGeometry(area)) continue;
    const part = new Extent().add(worldBounds(area, transform));
    for (const outer of within) part.limitTo(clipExtent(outer));
    if (!part.isEmpty) union.add(part);
  }
  return union;
}

function worldBounds(geometry: Geometry, transform: Transform): Rect {
  if (transform.isIdentity()) return boundsOf(geometry);
  if (keepsAxes(transform)) return transform.transformRect(boundsOf(geometry));
  return boundsOf(transformGeometry(geometry, transform));
}
