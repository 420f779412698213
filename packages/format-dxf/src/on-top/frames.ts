import { Point, Polygon } from '@grafport/geometry-2d';
import { Point3 } from '@grafport/geometry-3d';
import { Group, Shape, type Graphic, type GraphicSource } from '@grafport/graphics';
import type { EntityContext } from '../entities/entity-reader.js';
import { readObjectAxes, toWorld, WORLD } from '../entities/object-axes.js';
import { readPoint } from '../entities/points.js';
import { textPlane } from '../entities/text-plane.js';
import type { RecordCursor } from '../tags/record-cursor.js';
import { outlineThrough, readCorners } from './block-clip.js';
import { maskOf } from './mask.js';

/** In group 70 of an image. */
const USES_CLIP = 4;
/** In group 280 of an underlay. */
const IS_CLIPPED = 1;

/** A WIPEOUT: an area in the background's colour, with its frame if the file shows those. */
export function readWipeout(record: RecordCursor, context: EntityContext): Graphic {
  const outline = inRaster(record, record.has(14) ? readCorners(record, 14) : undefined);
  const hasFrame = context.overlays.hasWipeoutFrames;
  const mask = new Group([maskOf(new Polygon(outline.corners))], { role: 'hatch' });
  const parts = hasFrame ? [mask, linesOf(record, context, outline)] : [mask];
  return placed(outline, parts, context, { type: 'wipeout', hasFrame });
}

/** The frame of an IMAGE, which follows its clip. */
export function readImageFrame(record: RecordCursor, context: EntityContext): Graphic {
  const isClipped = record.integer(280) === 1 && (record.integer(70, USES_CLIP) & USES_CLIP) !== 0 && record.has(14);
  const frame = frameOf(record, context, 'image', inRaster(record, isClipped ? readCorners(record, 14) : undefined));
  context.warn('An IMAGE is in another file, which is never opened; only its frame is drawn');
  const isInverted = isClipped && record.integer(290) === 1;
  return isInverted ? new Group([frameOf(record, context, 'image', inRaster(record, undefined)), frame]) : frame;
}

/** The frame of a PDF, DWF or DGN underlay. Only the other file knows the size of one that is not clipped. */
export function readUnderlayFrame(record: RecordCursor, context: EntityContext): Graphic | undefined {
  const cause = `A ${record.type} is in another file, which is never opened`;
  const corners = record.integer(280, IS_CLIPPED) & IS_CLIPPED ? readCorners(record, 11) : [];
  if (corners.length < 2) return void context.warn(`${cause}; it was left out`);
  const axes = readObjectAxes(record);
  const { x: cos, y: sin } = Point.fromPolar(record.number(50, 0));
  const x = toWorld(axes, cos, sin, 0).multiply(record.number(41, 1));
  const y = toWorld(axes, -sin, cos, 0).multiply(record.number(42, 1));
  const at = readPoint(record, 10, Point3.ORIGIN);
  const outline = { corners: outlineThrough(corners), x, y, origin: toWorld(axes, at.x, at.y, at.z) };
  context.warn(`${cause}; only its frame is drawn`);
  return frameOf(record, context, 'underlay', outline);
}

/** The frame of an OLE2FRAME. */
export function readObjectFrame(record: RecordCursor, context: EntityContext): Graphic {
  const [first, second] = [readPoint(record, 10), readPoint(record, 11)];
  const corners = outlineThrough([first, second].map(({ x, y }) => new Point(x, y)));
  context.warn('An embedded object (OLE2FRAME) is not opened; only its frame is drawn');
  return frameOf(record, context, 'ole', { corners, x: WORLD.x, y: WORLD.y, origin: new Point3(0, 0, first.z) });
}

/** Corners in a plane with these axes. */
interface Outline {
  readonly corners: readonly Point[];
  readonly x: Point3;
  readonly y: Point3;
  readonly origin: Point3;
}

/** A boundary counts pixels from the middle of the top left one, and the insertion point is the bottom left corner. */
function inRaster(record: RecordCursor, boundary: readonly Point[] | undefined): Outline {
  const size = new Point(record.number(13, 1), record.number(23, 1));
  const corners = boundary?.map(({ x, y }) => new Point(x + 0.5, size.y - y - 0.5)) ?? [Point.ORIGIN, size];
  const [origin, x, y] = [10, 11, 12].map((code) => readPoint(record, code));
  return { corners: outlineThrough(corners), x, y, origin };
}

function frameOf(record: RecordCursor, context: EntityContext, type: string, outline: Outline): Group {
  return placed(outline, [linesOf(record, context, outline)], context, { type });
}

function linesOf(record: RecordCursor, { styles }: EntityContext, { corners }: Outline): Group {
  return new Group([new Shape(new Polygon(corners), styles.ofLineWork(record))], { role: 'annotation' });
}

function placed(outline: Outline, parts: Graphic[], { layer }: EntityContext, source: GraphicSource): Group {
  const transform = textPlane(outline.x, outline.y, outline.origin);
  return new Group(parts, {
    transform,
    layer,
    source: { ...source, outline: outline.corners.map(({ x, y }) => [x, y]) },
  });
}
