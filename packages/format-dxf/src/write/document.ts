import type { Point, Rect } from '@grafport/geometry-2d';
import type { Point3 } from '@grafport/geometry-3d';
import type { Role } from '@grafport/graphics';
import type { EntityList } from './entity-list.js';

// What a file holds, in DXF's terms but in no version's tags. A figure with a `normal` is in the object coordinates
// that it defines, except for an ellipse. Angles are degrees, anticlockwise about the normal.

/** A polyline in one plane. */
export interface PolylineFigure {
  readonly type: 'polyline';
  /** x and y in turn. A closed one does not repeat its start. */
  readonly coordinates: readonly number[];
  /** For each vertex, the tangent of a quarter of the sweep to the next. Empty if all edges are straight. */
  readonly bulges: readonly number[];
  readonly closed: boolean;
  readonly elevation: number;
  readonly normal: Point3;
  readonly width?: number;
  /** Whether a dash pattern runs on through its vertices. */
  readonly isDashed?: boolean;
}

/** A spline without gaps. */
export interface SplineFigure {
  readonly type: 'spline';
  readonly degree: number;
  readonly points: readonly Point3[];
  readonly weights: readonly number[] | undefined;
  readonly knots: readonly number[];
  readonly closed: boolean;
}

/** A straight line. */
export interface LineFigure {
  readonly type: 'line';
  readonly start: Point3;
  readonly end: Point3;
}

interface Round {
  readonly center: Point3;
  readonly normal: Point3;
}

interface Span {
  readonly from: number;
  readonly sweep: number;
}

/** One unbroken curve. */
export type Outline =
  | LineFigure
  | PolylineFigure
  | SplineFigure
  | { readonly type: 'polyline3'; readonly points: readonly Point3[]; readonly closed: boolean }
  | ({ readonly type: 'circle'; readonly radius: number } & Round)
  | ({ readonly type: 'arc'; readonly radius: number } & Round & Span)
  | ({ readonly type: 'ellipse'; readonly major: Point3; readonly ratio: number } & Round & Span);

/** Part of a circle or ellipse around a hatch. Its angles are parameters, and its sweep is negative if it runs clockwise. */
export interface ArcEdge extends Span {
  readonly type: 'arc';
  readonly center: Point;
  /** Along +x for a circle. */
  readonly major: Point;
  readonly ratio: number;
}

/** A part of a hatch's outline. */
export type Edge = LineFigure | ArcEdge | SplineFigure;

/** A closed outline of a hatch: one polyline, or edges that join end to end. */
export type Boundary = PolylineFigure | { readonly type: 'edges'; readonly edges: Edge[] };

/** Stands in a tag for the name or the handle of something else in the file. */
export interface Reference {
  readonly table: Style['table'] | 'BLOCK' | 'LAYER' | 'LTYPE' | 'ATTDEF' | 'OUTLINE';
  /** Its place in the document's list; for an outline, among the entities of its sheet. */
  readonly index: number;
  /** The name of a linetype, or the tag of an ATTDEF. */
  readonly name?: string;
  /** The block of an ATTDEF. */
  readonly block?: Reference;
}

/** A group code and its value. A list is a point, and the code that of its x. */
export type Tag = readonly [code: number, value: number | string | readonly number[] | Reference];

/** An entity that was kept from a DXF file, as the checked tags of its own subclasses. */
export interface RecordFigure {
  readonly type: 'record';
  readonly entity: string;
  readonly tags: readonly Tag[];
  readonly vertices?: readonly RecordFigure[];
  readonly attributes?: readonly Entity[];
}

/** A style that kept entities refer to, under a name that DXF may not allow. */
export interface Style {
  readonly table: 'STYLE' | 'DIMSTYLE' | 'MLINESTYLE' | 'MLEADERSTYLE';
  readonly name: string;
  readonly tags: readonly Tag[];
}

/** An area by the even-odd rule. It is filled unless it has a pattern. */
export interface HatchFigure {
  readonly type: 'hatch';
  readonly boundaries: readonly Boundary[];
  readonly pattern?: { readonly name: string; readonly tags: readonly Tag[] } | undefined;
  /** Those of a gradient or a background. */
  readonly closingTags?: readonly Tag[] | undefined;
  readonly elevation: number;
  readonly normal: Point3;
}

/** Where an INSERT puts its block. */
export interface Placement {
  readonly position: Point3;
  readonly scale: Point3;
  readonly rotation: number;
  readonly normal: Point3;
}

/** A copy of a block, or an array of them. */
export interface InsertFigure extends Placement {
  readonly type: 'insert';
  /** The block's index. */
  readonly block: number;
  /** The corners of the area that shows, as x and y in turn, in the block's coordinates. */
  readonly clip?: readonly number[] | undefined;
  readonly array?: Readonly<Record<'columns' | 'rows' | 'stepX' | 'stepY', number>> | undefined;
  readonly attributes?: readonly Entity[];
}

/** The geometry of an entity. */
export type Figure = Outline | HatchFigure | InsertFigure | RecordFigure;

/** How a layer or an entity is drawn. */
export interface Ink {
  /** 0xRRGGBB, or black or white against the background. */
  readonly color: number | 'foreground';
  /** In hundredths of a millimetre, and one that DXF allows. */
  readonly weight: number;
  /** The name of a {@link Linetype}, or {@link SOLID_LINE}. */
  readonly linetype: string;
}

/** The linetype that every file has. */
export const SOLID_LINE = 'Continuous';

/** In place of a field of an {@link Ink}: that of the entity's layer, or of the INSERT that places it. */
export type Deferred = 'ByLayer' | 'ByBlock';

/** All of an entity but its geometry. */
export type Properties = { readonly [Field in keyof Ink]: Ink[Field] | Deferred } & {
  /** The layer's place in the document's list. The first is layer 0, which in a block is the INSERT's layer. */
  readonly layer: number;
  /** From 0 to 255. */
  readonly alpha: number;
  readonly role: Role | undefined;
  readonly isInvisible?: boolean;
};

/** One thing that is drawn. */
export interface Entity {
  readonly figure: Figure;
  readonly properties: Properties;
}

/** Entities that INSERTs place. */
export interface Block {
  /** The drawing's name for it, which DXF may not allow and other blocks may have too. */
  readonly name: string | undefined;
  /** For one that is anonymous, the start of its name, such as `*D`. */
  readonly family?: string | undefined;
  /** The made-up name that an anonymous block had in the file that it came from. */
  readonly alias?: string | undefined;
  /** By default the origin. */
  readonly base?: Point3 | undefined;
  /** Its place in the document's list. */
  readonly index: number;
  /** Whether it holds a mirrored or sheared copy of what the name stands for. */
  readonly isDistorted: boolean;
  readonly entities: readonly Entity[];
}

/** A layer, under the drawing's name for it, which DXF may not allow. */
export interface LayerRecord extends Ink {
  readonly name: string;
  readonly visible: boolean;
  readonly frozen: boolean;
  readonly plot: boolean;
}

/** A dash pattern. */
export interface Linetype {
  readonly name: string;
  /** Lengths that are drawn and skipped in turn. */
  readonly dash: readonly number[];
}

/** A layout, under a name that DXF may not allow. */
export interface SheetRecord {
  readonly name: string;
  /** The tags of its LAYOUT, as far as they are known. */
  readonly setup: readonly Tag[];
  readonly viewports: readonly Entity[];
  readonly entities: readonly Entity[];
}

/** A whole file. */
export interface DxfDocument {
  /** The value of `$INSUNITS`. */
  readonly unitCode: number;
  readonly isMetric: boolean;
  readonly extents: Rect;
  /** The corners of the sheet. */
  readonly limits: readonly [Point, Point];
  readonly layers: readonly LayerRecord[];
  readonly linetypes: readonly Linetype[];
  readonly styles: readonly Style[];
  readonly sheets: readonly SheetRecord[];
  /** `$PDMODE` and `$PDSIZE`. */
  readonly pointStyle: { readonly mode: number; readonly size: number } | undefined;
  /** Undefined if there are no wipeouts. */
  readonly framesWipeouts: boolean | undefined;
  /** The header's switches that are not at their defaults, such as `$FILLMODE`. */
  readonly switches: readonly (readonly [name: string, value: number])[];
  readonly blocks: readonly Block[];
  readonly entities: EntityList;
}
