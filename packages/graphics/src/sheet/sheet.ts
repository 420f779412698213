import type { Rect, Transform } from '@grafport/geometry-2d';
import type { Color, RasterImage } from '@grafport/imaging';
import type { Geometry } from '../model/geometry.js';
import type { LinearGradient, RadialGradient } from '../model/style/gradient.js';
import type { Role } from '../model/group.js';
import type { PenStyle } from '../model/style/pen.js';
import type { TransferMode } from '../model/style/transfer-mode.js';

/**
 * A drawing laid out for a vector file: flat, with nothing left to inherit, with only affine transforms, and with
 * coordinates that start at a corner of the page, so that viewers which count in single precision get them right.
 */
export interface Sheet {
  readonly width: number;
  readonly height: number;
  /** How far a curve may stray. */
  readonly tolerance: number;
  /** The decimal places that a coordinate needs. */
  readonly decimals: number;
  readonly nodes: readonly SheetNode[];
}

/** Geometry, and the affine transform that puts it in place. */
export interface Outline {
  readonly geometry: Geometry;
  readonly transform: Transform;
}

/** The union of some outlines, each of which counts only inside all of its `within`. */
export type SheetClip = readonly (Outline & { readonly within: readonly SheetClip[] })[];

/** Upright sRGB pixels. `transform` places the unit square, in which y = 0 is the top row. */
export interface Picture {
  readonly image: RasterImage;
  readonly transform: Transform;
  readonly isSmooth: boolean;
}

/** A picture, as a paint, repeats. */
export type SheetPaint = Color | LinearGradient | RadialGradient | Picture;

/** A pen whose lengths are in the coordinates of its path. A width of 0 is the device's thinnest line. */
export interface SheetPen extends Omit<PenStyle, 'paint' | 'width' | 'scales'> {
  readonly paint: SheetPaint;
  readonly width: number;
}

interface Placed {
  /** Holds all that the node paints. */
  readonly bounds: Rect;
  /** Whether a transfer mode in it reaches what lies under it. */
  readonly blends: boolean;
}

/** A shape. */
export interface PathNode extends Placed {
  readonly kind: 'path';
  readonly outline: Outline;
  readonly fill: SheetPaint | undefined;
  readonly pen: SheetPen | undefined;
  /** Multiplies the alpha of each paint. */
  readonly opacity: number;
  /** Applies to the outline and the paints, where the pen is not round on the page. */
  readonly space: Transform | undefined;
}

/** An image. */
export interface PictureNode extends Placed, Picture {
  readonly kind: 'picture';
}

/** Nodes that have a role, or are composited as one. */
export interface GroupNode extends Placed {
  readonly kind: 'group';
  readonly children: readonly SheetNode[];
  readonly role?: Role | undefined;
  readonly opacity: number;
  readonly transferMode: TransferMode;
  readonly clip?: SheetClip | undefined;
}

/** Nodes on one layer. */
export interface LayerNode extends Placed {
  readonly kind: 'layer';
  readonly name: string;
  readonly isHidden: boolean;
  readonly children: readonly SheetNode[];
}

/** One occurrence of a block. Others may have the same `block`. */
export interface UseNode extends Placed {
  readonly kind: 'use';
  readonly block: GroupNode;
  readonly transform: Transform;
}

/** Anything on a sheet. */
export type SheetNode = PathNode | PictureNode | GroupNode | LayerNode | UseNode;

/** The node for some children, of which there is at least one. */
export function groupNode(
  children: readonly SheetNode[],
  { role, opacity = 1, transferMode = 'normal', clip }: Partial<GroupNode> = {},
): GroupNode {
  const bounds = children.reduce((all, child) => all.extendTo(child.bounds), children[0].bounds);
  const blends = transferMode !== 'normal' || (opacity === 1 && !clip && children.some((child) => child.blends));
  return { kind: 'group', children, role, opacity, transferMode, clip, bounds, blends };
}

/** The node for some children on a layer, of which there is at least one. */
export function layerNode(name: string, isHidden: boolean, children: readonly SheetNode[]): LayerNode {
  const { bounds, blends } = groupNode(children);
  return { kind: 'layer', name, isHidden, children, bounds, blends };
}
