import type { Work } from '@grafport/core';
import type { PathSink } from '@grafport/curves';
import type { Rect, Transform } from '@grafport/geometry-2d';
import type { Color, FilterPrimitive, RasterImage } from '@grafport/imaging';
import type { Drawing } from '../model/drawing.js';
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
  /** The part of the drawing that it shows. */
  readonly frame: Sheet.Frame;
  /** In the sheet's units, as are all its lengths. */
  readonly width: number;
  /** In the sheet's units. */
  readonly height: number;
  /** How far a curve may stray. */
  readonly tolerance: number;
  /** The decimal places that a coordinate needs. */
  readonly decimals: number;
  /** From back to front. */
  readonly nodes: readonly Sheet.Node[];
}

/** The parts of a sheet. */
// eslint-disable-next-line @typescript-eslint/no-namespace -- Only types, whose short names would be unclear alone.
export declare namespace Sheet {
  /** The page for a drawing. Its lengths are in the drawing's unit. */
  export interface Frame {
    /** What is to be written. */
    readonly drawing: Drawing;
    /** The page with its margin, in the drawing's coordinates. */
    readonly area: Rect;
    /** How many of the drawing's units make an inch. */
    readonly unitsPerInch: number;
    /** The size of a pixel in the drawing's default image. */
    readonly pixel: number;
    /** How far a curve may stray. */
    readonly tolerance: number;
    /** The colour behind everything. */
    readonly background: Color;
  }

  /** A sheet whose nodes are made as they are written, so that they are never all in memory. */
  export interface InPieces extends Omit<Sheet, 'nodes'> {
    /**
     * Lays the nodes out, from back to front, and does the work that `take` returns for each few. A layer may come as
     * several nodes. Call it once.
     */
    layOut(take: (nodes: readonly Node[]) => Work): Work;
  }

  /** How a format wants its sheet. */
  export interface Style {
    /** The sheet's units in one of the drawing's. By default 1. */
    readonly scale?: number;
    /** Which way y grows on the sheet. By default `'down'`. */
    readonly yAxis?: 'down' | 'up';
    /** The width of a hairline, in the sheet's units. By default 0, the device's thinnest line. */
    readonly hairline?: number;
    /** The least width of a pen that does not scale, in the sheet's units. By default 0. */
    readonly thinnest?: number;
    /** If true, what is hidden stays, in layer nodes that say so. By default it is left out. */
    readonly keepsHiddenLayers?: boolean;
    /** If true, paths say which glyphs they draw, and a space is a path with no curves and no paint. */
    readonly keepsGlyphs?: boolean;
    /** If true, groups have their `mask`. By default a mask is not applied, which is a warning. */
    readonly keepsMasks?: boolean;
    /** If true, groups have their `filter`. By default a filter is not applied, which is a warning. */
    readonly keepsFilters?: boolean;
    /** If true, a paint may be a {@link Sheet.Pattern}. By default a pattern becomes a picture, which is a warning. */
    readonly keepsPatterns?: boolean;
    /**
     * If true, the image of a picture that was read from a JPEG is left as it is stored, with its profile, and the
     * picture's transform turns it upright. Such images are for an `ImageEmbedder`.
     */
    readonly keepsJpegs?: boolean;
  }

  /** Receives an outline in the pieces that vector files have. */
  export interface Sink extends Pick<PathSink, 'moveTo' | 'lineTo' | 'cubicTo' | 'closePath'> {
    /** Is offered each conic, as its three control points and the middle weight. If it declines, cubics follow. */
    takeConic?(points: readonly number[], weight: number): boolean;
  }

  /** Geometry, and the affine transform that puts it in place. */
  export interface Outline {
    /** Still exact. */
    readonly geometry: Geometry;
    /** To the coordinates of the sheet, or of the block that it is in. */
    readonly transform: Transform;
  }

  /** The union of some outlines. */
  export type Clip = readonly (Outline & {
    /** The part counts only where it is inside all of these. */
    readonly within: readonly Clip[];
  })[];

  /** Upright sRGB pixels, unless the sheet keeps JPEGs. `transform` places the unit square, in which y = 0 is the top row. */
  export interface Picture {
    /** The pixels. */
    readonly image: RasterImage;
    /** From the unit square to the coordinates around it. */
    readonly transform: Transform;
    /** False if its pixels are to show as squares. */
    readonly isSmooth: boolean;
  }

  /** Nodes that repeat without gaps. */
  export interface Pattern {
    /** One repeat, with its corner at the origin. What lies outside it does not show. */
    readonly tile: Rect;
    /** In the tile's coordinates. */
    readonly content: UseNode;
    /** From the tile's coordinates to those of the path. */
    readonly transform: Transform;
  }

  /** A picture, as a paint, repeats. Only a sheet that keeps patterns has any. */
  export type Paint = Color | LinearGradient | RadialGradient | Picture | Pattern;

  /** Says how much of a group shows at each place. Where it has nothing, nothing shows. */
  export interface Mask {
    /** In the coordinates around the group. */
    readonly content: UseNode;
    /** What counts: its luminance times its alpha, as in SVG, or its alpha alone. */
    readonly channel: 'luminance' | 'alpha';
  }

  /** What is done to a group's pixels, before it is clipped, masked and faded. */
  export interface Filter {
    /** At least one. Each has all of its `inputs`. */
    readonly primitives: readonly FilterPrimitive[];
    /** In the filter's coordinates. Nothing outside it is filtered or shown. */
    readonly region: Rect;
    /** What `image` primitives refer to, in the filter's coordinates. One that shows nothing is undefined. */
    readonly images: readonly (UseNode | undefined)[];
    /** From the filter's coordinates to those around the group. */
    readonly transform: Transform;
    /**
     * For a format that needs pixels: a drawing of the filtered children alone, with the sheet's y axis. Its page shows
     * `area`, which is in the coordinates around the group.
     */
    toDrawing(area: Rect): Drawing;
  }

  /** A pen whose lengths are in the coordinates of its path. A width of 0 is the device's thinnest line. */
  export interface Pen extends Omit<PenStyle, 'paint' | 'width' | 'scales'> {
    /** What fills the stroke. */
    readonly paint: Paint;
    /** 0 for the thinnest line. */
    readonly width: number;
  }

  /** What every node has. */
  export interface Placed {
    /** Holds all that the node paints. */
    readonly bounds: Rect;
    /** Whether a transfer mode in it reaches what lies under it. */
    readonly blends: boolean;
  }

  /** What a path, or a part of it, stands for in a text. */
  export interface Glyph {
    /** Its characters. Of several glyphs that stand for the same ones, only one has them. */
    readonly text: string;
    /** Its width, in ems. */
    readonly advance: number;
    /** From ems, with y up, to the coordinates around the node. */
    readonly transform: Transform;
    /** The name of its font. It is set only if the path's geometry is this one glyph, in ems. */
    readonly font?: string | undefined;
  }

  /** A shape. */
  export interface PathNode extends Placed {
    /** Tells the nodes apart. */
    readonly kind: 'path';
    /** What is filled and then stroked. */
    readonly outline: Outline;
    /** The paint inside, if any. `fillRuleOf` gives the rule. */
    readonly fill: Paint | undefined;
    /** The stroke, if any. */
    readonly pen: Pen | undefined;
    /** Multiplies the alpha of each paint. */
    readonly opacity: number;
    /** Applies to the outline and the paints, where the pen is not round on the page. */
    readonly space: Transform | undefined;
    /** Set only on a sheet that keeps glyphs. */
    readonly glyphs?: readonly Glyph[] | undefined;
  }

  /** An image. */
  export interface PictureNode extends Placed, Picture {
    /** Tells the nodes apart. */
    readonly kind: 'picture';
  }

  /** Nodes that have a role, or are composited as one. */
  export interface GroupNode extends Placed {
    /** Tells the nodes apart. */
    readonly kind: 'group';
    /** From back to front. Only a group with a filter may have none. */
    readonly children: readonly Node[];
    /** Set where they are not line work. */
    readonly role?: Role | undefined;
    /** What they read as, if they are a text. Its lines are parted by `\n`. */
    readonly text?: string | undefined;
    /** From 0 to 1, for the group as a whole. */
    readonly opacity: number;
    /** How the group is mixed with what lies under it. */
    readonly transferMode: TransferMode;
    /** Where the group may show; everywhere if undefined. */
    readonly clip?: Clip | undefined;
    /** Set only on a sheet that keeps masks. */
    readonly mask?: Mask | undefined;
    /** Set only on a sheet that keeps filters. */
    readonly filter?: Filter | undefined;
  }

  /** Nodes on one layer. */
  export interface LayerNode extends Placed {
    /** Tells the nodes apart. */
    readonly kind: 'layer';
    /** The layer's name. Several nodes may have the same. */
    readonly name: string;
    /** True only on a sheet that keeps hidden layers. */
    readonly isHidden: boolean;
    /** From back to front. */
    readonly children: readonly Node[];
  }

  /** One occurrence of a block. Others may have the same `block`. */
  export interface UseNode extends Placed {
    /** Tells the nodes apart. */
    readonly kind: 'use';
    /** One object for all its uses. */
    readonly block: GroupNode;
    /** From the block's coordinates to those around the node. */
    readonly transform: Transform;
  }

  /** Anything on a sheet. */
  export type Node = PathNode | PictureNode | GroupNode | LayerNode | UseNode;
}
