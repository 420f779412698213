import { Rect, Transform } from '@grafport/geometry-2d';
import { beforeHorizon } from '../space/clip-to-view.js';
import { filteredExtent } from '../model/effects/filter-reach.js';
import { extentUnder, inverseOf } from '../model/effects/projective.js';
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
import type { ClipArea, GroupEffects, PlacedFilter, PlacedMask, Port, Style } from '../model/port.js';
import { RoughBounds } from './rough-bounds.js';
import { StrokeTips } from './stroke-tips.js';

/** Half the width of a stroke, in the pen's own units. A hairline has no width in the world. */
export function halfWidthOf(pen: Pick<PenStyle, 'width'> | null): number {
  return !pen || pen.width === 'hairline' ? 0 : pen.width / 2;
}

/** How far a stroke can reach from its path at worst, in the pen's own units. */
export function penReach(pen: Pick<PenStyle, 'width' | 'cap' | 'join' | 'miterLimit'> | null): number {
  if (!pen || halfWidthOf(pen) === 0) return 0;
  return halfWidthOf(pen) * Math.max(pen.cap === 'square' ? Math.SQRT2 : 1, pen.join === 'miter' ? pen.miterLimit : 1);
}

/** What is drawn within a filter, or outside all filters, and the bounds of its clips and masks. */
interface Level {
  readonly extent: Extent;
  readonly clip: Extent | undefined;
  /** Set for the group that has it. */
  readonly filter?: PlacedFilter;
}

/** A port that only measures what is drawn on it, as far as that lies in the bounds of its clips and masks. */
export class BoundsPort implements Port {
  readonly #outer: Level[] = [];
  #rough: RoughBounds | undefined;
  #level: Level = { extent: new Extent(), clip: undefined };

  /** @param withFilters - `'regions'` takes all of a filter's region, which holds the result at any resolution. */
  constructor(
    private readonly withPens: boolean,
    private readonly withFilters: boolean | 'regions' = withPens,
  ) {}

  get bounds(): Rect {
    return this.#level.extent.toRect();
  }

  drawShape(geometry: Geometry, { pen }: Style, transform: Transform): void {
    const { extent } = this.#level;
    if (!extent.isEmpty) {
      const reach = this.withPens ? penReach(pen) : 0;
      const scales = pen?.scales === true;
      this.#rough ??= new RoughBounds();
      if (this.#rough.liesWithin(extent, geometry, transform, scales ? reach : 0, scales ? 0 : reach)) return;
    }
    if (isEmptyGeometry(geometry)) return;
    this.#add(shapeExtent(geometry, this.withPens ? pen : null, transform, extent));
  }

  beginGroup({ clip, mask, filter }: GroupEffects): void {
    const outer = this.#level;
    let inner = clip && clipExtent(clip);
    if (mask) inner = inner ? inner.limitTo(maskExtent(mask)) : maskExtent(mask);
    const level = {
      extent: outer.extent,
      clip: inner && outer.clip ? inner.limitTo(outer.clip) : (inner ?? outer.clip),
    };
    this.#outer.push(outer);
    this.#level = level;
    if (!filter || !this.withFilters) return;
    this.#outer.push(level);
    this.#level = { extent: new Extent(), clip: undefined, filter };
  }

  endGroup(): void {
    const { extent, filter } = this.#level;
    this.#level = this.#outer.pop() ?? this.#level;
    if (!filter) return;
    this.#add(this.#filtered(extent, filter));
    this.#level = this.#outer.pop() ?? this.#level;
  }

  #add(extent: Extent): void {
    const { extent: all, clip } = this.#level;
    if (clip) extent.limitTo(clip);
    if (!extent.isEmpty) all.add(extent);
  }

  #filtered(content: Extent, { filter, transform }: PlacedFilter): Extent {
    if (this.withFilters === 'regions') return extentUnder(transform, filter.region);
    const fromWorld = inverseOf(transform);
    if (!fromWorld) return new Extent();
    const result = filteredExtent(filter, content.isEmpty ? content : extentUnder(fromWorld, content));
    const image = result.isEmpty ? result : extentUnder(transform, result);
    // What reaches the horizon has no bounds, and would leave nothing else to be seen.
    return image.left === -Infinity ? content : image;
  }
}

/** Bounds outside which a mask lets nothing show. */
export function maskExtent(mask: PlacedMask): Extent {
  const port = new BoundsPort(true);
  mask.draw(port);
  const { bounds } = port;
  return bounds.equals(Rect.ZERO) ? new Extent() : new Extent().add(bounds);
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

/** Bounds, in a device's pixels, that hold a fill or a stroke with `margin` to spare. */
export function pixelsTouched(
  geometry: Geometry,
  pen: PenStyle | null,
  transform: Transform,
  worldToDevice: Transform,
  margin: number,
): Extent {
  if (isEmptyGeometry(geometry)) return new Extent();
  const reach = penReach(pen);
  const own = new Extent().add(boundsOf(geometry), pen?.scales ? reach : 0);
  const inWorld = new Extent().add(extentUnder(transform, own), pen?.scales ? 0 : reach);
  return new Extent().add(extentUnder(worldToDevice, inWorld), margin);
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
