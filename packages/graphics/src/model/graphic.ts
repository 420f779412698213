import { CollectibleValue } from '@grafport/core';
import { PREPARE, type Preparable } from '@grafport/core/internal';
import { Transform, type PointLike, type Rect } from '@grafport/geometry-2d';
import type { Box3, Point3Like } from '@grafport/geometry-3d';
import type { Registry } from '@grafport/registry';
import type { TextureMap } from '@grafport/texture';
import { BoundsPort } from '../hit/bounds-port.js';
import { Bundle, hasTextures, texturesOf, type BundleLike } from './style/bundle.js';
import type { Hit } from '../hit/hit.js';
import { hitPortOf } from '../hit/hit-port.js';
import type { Layer } from './layer.js';
import type { GraphicOptions, ShapeOptions } from './meaning.js';
import type { GraphicSource } from './source.js';
import { lensOf } from '../space/lens.js';
import type { GroupEffects, Port, PortSettings } from './port.js';
import { Scope } from './tree/scope.js';
import { rotation, scaling, translation, type AnyTransform, type Pivot } from './transforms.js';
import { VISIT, type Visitor } from './tree/visitor.js';

/** The key of the method by which a graphic draws as part of a tree. */
export const DRAW_IN: unique symbol = /* @__PURE__ */ Symbol('drawIn');
/** The key of whether a graphic, or any in it, has something to prepare: an image, a texture map or a filter. */
export const IS_TEXTURED: unique symbol = /* @__PURE__ */ Symbol('isTextured');
/** The key of the method that lists what a graphic or a pattern has to prepare, and the graphics in it that have more. */
export const PARTS: unique symbol = /* @__PURE__ */ Symbol('parts');

export type Part = Graphic | TextureMap | Preparable<Registry>;

/**
 * Something that can be drawn: geometry or other graphics, with a bundle. Graphics are immutable, so they can be shared.
 *
 * It is not meant to be extended: build a new kind of picture as a `Group` of shapes and images.
 */
export abstract class Graphic extends CollectibleValue {
  /** How it looks, as far as it does not inherit that. */
  readonly bundle: Bundle;
  /** @internal Its name and source. They share one field, since most graphics have neither. */
  readonly meaning: ShapeOptions | undefined;

  protected constructor(bundle: BundleLike | undefined, meaning?: GraphicOptions) {
    super();
    this.bundle = Bundle.from(bundle);
    this.meaning = meaning;
  }

  /** What people call it. Every method that returns a changed graphic keeps it. */
  get name(): string | undefined {
    return this.meaning?.name;
  }

  /** What it was before it became a picture. Transforms and bundles keep it; other children or geometry clear it. */
  get source(): GraphicSource | undefined {
    return this.meaning?.source;
  }

  /** The same graphic with another bundle. */
  abstract withBundle(bundle: BundleLike | undefined): this;

  /** The tight bounds of the geometry, without the pen. */
  abstract geometricBounds(): Rect | Box3;

  /** Bounds that hold the pen's stroke too. `port` supplies what the bundles leave unset. */
  abstract looseFitBounds(port?: PortSettings): Rect | Box3;

  /** The graphic, transformed exactly. */
  abstract transformBy(transform: AnyTransform): this;

  /** @internal */
  abstract [DRAW_IN](scope: Scope, port: Port): void;

  /** Draws on `port`. The result is complete when this returns. */
  draw(port: Port): void {
    drawTree({ root: this }, port);
  }

  /**
   * Whether a visible fill or stroke comes within `tolerance` of a point. A hairline has no width, and the gaps between
   * dashes count as stroke. The first call on a group or a drawing builds an index, which later ones use.
   *
   * @param port - Supplies the camera, and what the bundles leave unset.
   */
  hitTest(point: PointLike, tolerance = 0, port?: PortSettings): boolean {
    return hitPortOf(this, port).find(point, tolerance, 1).length > 0;
  }

  /** The frontmost shape or image that {@link hitTest} finds, with its layer and its place. */
  pick(point: PointLike, tolerance = 0, port?: PortSettings): Hit | undefined {
    return hitPortOf(this, port).find(point, tolerance, 1)[0];
  }

  /** All that {@link hitTest} finds, from front to back. */
  pickAll(point: PointLike, tolerance = 0, port?: PortSettings): Hit[] {
    return hitPortOf(this, port).find(point, tolerance, Infinity);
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
  [PARTS](): readonly Part[] {
    return texturesOf(this.bundle);
  }

  /** @internal */
  [PREPARE](registry: Registry, warn: (message: string) => void): Promise<void> {
    return prepareTree([this], [], registry, warn);
  }
}

/** Prepares each texture map once, however often it is used. Groups that have none are not entered. */
export async function prepareTree(
  roots: readonly Graphic[],
  layers: readonly Layer[],
  registry: Registry,
  warn: (message: string) => void,
): Promise<void> {
  // Iterating a Set also visits what is added on the way.
  const parts = new Set<Part>(layers.flatMap(({ bundle }) => texturesOf(bundle)));
  for (const root of roots) if (root[IS_TEXTURED]) parts.add(root);
  for (const part of parts) {
    if (PARTS in part) for (const inner of (part as Graphic)[PARTS]()) parts.add(inner);
    else await (part as Preparable<Registry>)[PREPARE]?.(registry, warn);
  }
}

/** A graphic, with what its drawing says about it. */
export interface Tree {
  readonly root: Graphic;
  readonly layers?: readonly Layer[];
  readonly yAxis?: 'down' | 'up';
}

export function drawTree(tree: Tree, port: Port): void {
  try {
    walk(tree, port, port);
  } finally {
    port.flush?.();
  }
}

export function measureTree(tree: Tree, withPens: boolean, settings?: PortSettings, withFilters = withPens): Rect {
  const port = new BoundsPort(withPens, withFilters);
  walk(tree, settings, port);
  return port.bounds;
}

/** When the last object of a class is collected, V8 drops the code that it has optimised for that class. */
let specimens: readonly unknown[] | undefined;

function walk({ root, layers, yAxis = 'up' }: Tree, settings: PortSettings | undefined, port: Port): void {
  const scope = Scope.outermost(layers, settings?.bundle, lensOf(settings?.camera, yAxis));
  specimens ??= [specimenScope(), new BoundsPort(false)];
  const window = windowOf(scope);
  if (window) port.beginGroup?.(window);
  try {
    (port as Partial<Visitor<Graphic>>)[VISIT]?.(root, scope);
    root[DRAW_IN](scope, port);
  } finally {
    if (window) port.endGroup?.();
  }
}

/** The group that keeps a drawing inside its camera's window, if that has one. */
export function windowOf({ lens }: Scope): GroupEffects | undefined {
  const clip = lens?.window && [{ geometry: lens.window, transform: Transform.IDENTITY, within: [] }];
  return clip && { opacity: 1, transferMode: 'normal', clip };
}

function specimenScope(): Scope | undefined {
  const scope = Scope.outermost().enter({ transform: Transform.scaling(0.5), bundle: Bundle.EMPTY, layer: undefined });
  scope?.styleOf(Bundle.EMPTY);
  return scope;
}
