import { CollectibleValue } from '@grafport/core';
import { PREPARE, type Preparable } from '@grafport/core/internal';
import type { PointLike, Rect } from '@grafport/geometry-2d';
import type { Box3, Point3Like } from '@grafport/geometry-3d';
import type { Registry } from '@grafport/registry';
import type { TextureMap } from '@grafport/texture';
import { BoundsPort } from './bounds-port.js';
import { Bundle, hasTextures, texturesOf, type BundleLike } from './bundle.js';
import type { Layer } from './layer.js';
import { lensOf } from './lens.js';
import type { Port } from './port.js';
import { Scope } from './scope.js';
import { rotation, scaling, translation, type AnyTransform, type Pivot } from './transforms.js';

/** The key of the method by which a graphic draws as part of a tree. */
export const DRAW_IN: unique symbol = /* @__PURE__ */ Symbol('drawIn');
/** The key of whether a graphic, or any in it, has an image or a texture map. */
export const IS_TEXTURED: unique symbol = /* @__PURE__ */ Symbol('isTextured');
/** The key of the method that lists a graphic's own texture maps, and those of its children that have any. */
export const PARTS: unique symbol = /* @__PURE__ */ Symbol('parts');

/** Something that can be drawn: geometry or other graphics, with a bundle. Graphics are immutable, so they can be shared. */
export abstract class Graphic extends CollectibleValue {
  /** How it looks, as far as it does not inherit that. */
  readonly bundle: Bundle;

  protected constructor(bundle: BundleLike | undefined) {
    super();
    this.bundle = Bundle.from(bundle);
  }

  /** The same graphic with another bundle. */
  abstract withBundle(bundle: BundleLike | undefined): this;

  /** The tight bounds of the geometry, without the pen. */
  abstract geometricBounds(): Rect | Box3;

  /** Bounds that hold the pen's stroke too. `port` supplies what the bundles leave unset. */
  abstract looseFitBounds(port?: Port): Rect | Box3;

  /** The graphic, transformed exactly. */
  abstract transformBy(transform: AnyTransform): this;

  /** @internal */
  abstract [DRAW_IN](scope: Scope, port: Port): void;

  /** Draws on `port`. The result is complete when this returns. */
  draw(port: Port): void {
    drawTree(this, [], port);
  }

  /** The graphic, moved by `offset`. */
  translateBy(offset: PointLike | Point3Like): this {
    return this.transformBy(translation(offset));
  }

  /** The graphic, scaled by one factor or by one for each axis, about `center` or the origin. */
  scaleBy(factor: number | PointLike | Point3Like, center?: PointLike | Point3Like): this {
    return this.transformBy(scaling(factor, center));
  }

  /** The graphic, turned from +x towards +y about a point (by default the origin), or right-handed about an axis. */
  rotateBy(angle: number, centerOrAxis?: Pivot): this {
    return this.transformBy(rotation(angle, centerOrAxis));
  }

  /** @internal */
  get [IS_TEXTURED](): boolean {
    return hasTextures(this.bundle);
  }

  /** @internal */
  [PARTS](): readonly (Graphic | TextureMap)[] {
    return texturesOf(this.bundle);
  }

  /** @internal */
  [PREPARE](registry: Registry, warn: (message: string) => void): Promise<void> {
    return prepareTree(this, [], registry, warn);
  }
}

/** Prepares each texture map once, however often it is used. Groups that have none are not entered. */
export async function prepareTree(
  root: Graphic,
  layers: readonly Layer[],
  registry: Registry,
  warn: (message: string) => void,
): Promise<void> {
  // Iterating a Set also visits what is added on the way.
  const parts = new Set<Graphic | TextureMap>(layers.flatMap(({ bundle }) => texturesOf(bundle)));
  if (root[IS_TEXTURED]) parts.add(root);
  for (const part of parts) {
    if (part instanceof Graphic) for (const inner of part[PARTS]()) parts.add(inner);
    else await (part as Preparable<Registry>)[PREPARE]?.(registry, warn);
  }
}

export function drawTree(root: Graphic, layers: readonly Layer[], port: Port, yAxis: 'down' | 'up' = 'up'): void {
  try {
    root[DRAW_IN](Scope.outermost(layers, port.bundle, lensOf(port.camera, yAxis)), port);
  } finally {
    port.flush?.();
  }
}

export function measureTree(
  root: Graphic,
  layers: readonly Layer[],
  port?: Port,
  yAxis: 'down' | 'up' = 'up',
): BoundsPort {
  const bounds = new BoundsPort();
  root[DRAW_IN](Scope.outermost(layers, port?.bundle, lensOf(port?.camera, yAxis)), bounds);
  return bounds;
}
