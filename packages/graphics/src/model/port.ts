import type { Rect, Transform } from '@grafport/geometry-2d';
import type { BundleLike } from './style/bundle.js';
import type { Camera } from '../space/camera.js';
import type { Filter } from './effects/filter.js';
import type { Mask } from './effects/mask.js';
import type { Geometry } from './geometry.js';
import type { Paint } from './style/paint.js';
import type { PenStyle } from './style/pen.js';
import type { Sampling } from './style/texture-paint.js';
import type { TransferMode } from './style/transfer-mode.js';

/** How one shape looks, with nothing left to inherit. */
export interface Style {
  /** The paint inside, or `null` for none. */
  readonly fill: Paint | null;
  /** The stroke along the outline, or `null` for none. */
  readonly pen: PenStyle | null;
  /** From 0 to 1. */
  readonly opacity: number;
  /** How the shape is mixed with what lies under it. */
  readonly transferMode: TransferMode;
  /** How a texture is filtered. */
  readonly sampling: Sampling;
  /** Set where an enlarged image blends sRGB values, not light. */
  readonly enlargesInSrgb?: boolean | undefined;
}

/** The union of some filled areas. An empty one hides everything. */
export type ClipArea = readonly {
  readonly geometry: Geometry;
  /** To world coordinates. */
  readonly transform: Transform;
  /** The part counts only where it is inside all of these. */
  readonly within: readonly ClipArea[];
}[];

/** A group's mask, in its place. */
export interface PlacedMask {
  /** The mask as the group has it. */
  readonly mask: Mask;
  /** From the coordinates of its graphic to the world's. */
  readonly transform: Transform;
  /** Draws its graphic on a port, in the world's coordinates. It does not call `flush`. */
  draw(port: Port): void;
}

/** A group's filter, in its place. */
export interface PlacedFilter {
  /** The filter as the group has it. */
  readonly filter: Filter;
  /** From the coordinates of its region, primitives and images to the world's. The filter's own transform is in it. */
  readonly transform: Transform;
  /** @internal Measures what the group is about to draw, before the filter and in the world, so that less need be filtered. */
  contentBounds?(): Rect;
}

/** How all that is drawn in a group is put, as one, on what lies under it: filtered, clipped, masked, faded and mixed. */
export interface GroupEffects {
  /** From 0 to 1. */
  readonly opacity: number;
  /** How the group is mixed with what lies under it. */
  readonly transferMode: TransferMode;
  /** Where the group may show; everywhere if undefined. */
  readonly clip: ClipArea | undefined;
  /** How much of the group shows at each place. */
  readonly mask?: PlacedMask | undefined;
  /** What is done to the group's pixels. It may draw something even if the group is empty. */
  readonly filter?: PlacedFilter | undefined;
}

/**
 * A device that graphics draw on. Groups, layers and inheritance are resolved before it is called, and the geometry
 * is still exact.
 *
 * ```ts
 * const port = { drawShape: (geometry, style, transform) => traceGeometry(geometry, myPathSink) };
 * drawing.draw(port);
 * ```
 */
export interface Port {
  /** Supplies what no graphic, group or layer sets. */
  readonly bundle?: BundleLike | undefined;
  /** How space is seen; by default from above. It is applied before the port is called. */
  readonly camera?: Camera | undefined;
  /**
   * Fills the geometry and then strokes it. `transform` takes it to world coordinates, and may have perspective.
   * A pen that `scales` is transformed with the geometry; any other is in world units.
   */
  drawShape(geometry: Geometry, style: Style, transform: Transform): void;
  /**
   * Starts a group that has an opacity, a transfer mode, a clip, a mask or a filter. Groups nest. A port without this
   * method gets the opacity and the mode in each shape's style, and none of the rest.
   */
  beginGroup?(effects: GroupEffects): void;
  /** Ends the group that was begun last. */
  endGroup?(): void;
  /** Called when the outermost `draw` ends, for a port that batches its work. */
  flush?(): void;
}

/** All that measuring and hit testing ask of a port: a port itself, or just `{ camera }`. */
export type PortSettings = Pick<Port, 'bundle' | 'camera'> & Partial<Port>;
