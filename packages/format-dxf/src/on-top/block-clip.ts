import { Curve, Loop } from '@grafport/curves';
import { Point, Polygon, Rect } from '@grafport/geometry-2d';
import { Transform3 } from '@grafport/geometry-3d';
import { Group, Shape } from '@grafport/graphics';
import type { EntityContext } from '../entities/entity-reader.js';
import { readPoints } from '../entities/points.js';
import { EntityFault } from '../fault.js';
import type { RecordCursor } from '../tags/record-cursor.js';
import { FRAME_IS_PLOTTED, type ClipRecords } from './overlays.js';

/** The numbers of two matrices of three rows. */
const MATRIX_NUMBERS = 24;

/** A boundary in the coordinates of its block. */
interface BlockClip {
  readonly outline: Polygon;
  readonly isInverted: boolean;
}

const blockBounds = /* @__PURE__ */ new WeakMap<Group, Rect>();

/** A block as the current INSERT shows it: within its clip (XCLIP), if it has one that is on. */
export function clippedBlock(record: RecordCursor, context: EntityContext, block: Group): Group {
  const records = context.overlays.clipOf(record);
  if (!records) return block;
  const { offset } = record;
  let clip: BlockClip | undefined;
  try {
    clip = readClip(record, records);
  } catch (error) {
    if (!(error instanceof EntityFault)) throw error;
    context.warn(`A block’s clip was ignored because ${error.cause}`);
  }
  record.moveTo(offset);
  if (!clip) return block;
  const { outline, isInverted } = clip;
  const source = { type: 'clip', outline: outline.points().map(({ x, y }) => [x, y]), isInverted };
  const clipped = new Group([block], { clip: isInverted ? outsideOf(outline, block) : outline, source });
  if (context.header.clipFrames !== FRAME_IS_PLOTTED) return clipped;
  // The frame sets no pen of its own, and so takes the INSERT's.
  return new Group([clipped, new Group([new Shape(outline, { fill: null })], { role: 'annotation' })]);
}

function readClip(record: RecordCursor, { filter, inversion }: ClipRecords): BlockClip | undefined {
  record.moveTo(filter);
  if (record.integer(71, 1) === 0) return undefined;
  const stored = readCorners(record);
  const toBlock = readTransform(record);
  let drawn: Point[] = [];
  if (inversion !== undefined) {
    // For older programs the filter holds the outside as one outline with a slit. The record has the boundary as it was
    // drawn, and then a copy of that outline, which differs if such a program has changed the clip since.
    record.moveTo(inversion);
    const both = readCorners(record);
    const count = both.length - stored.length;
    if (count >= 2 && stored.every((corner, at) => corner.equals(both[count + at]))) drawn = both.slice(0, count);
  }
  const corners = outlineThrough(drawn.length > 0 ? drawn : stored).map(({ x, y }) =>
    toBlock.transformPoint([x, y, 0]),
  );
  return { outline: new Polygon(corners.map(({ x, y }) => [x, y] as const)), isInverted: drawn.length > 0 };
}

/** The points whose x is in a group, without their z. */
export function readCorners(record: RecordCursor, code = 10): Point[] {
  const xyz = readPoints(record, code);
  return Array.from({ length: xyz.length / 3 }, (_, at) => new Point(xyz[3 * at], xyz[3 * at + 1]));
}

/** The corners of a stored boundary, where two stand for a rectangle. */
export function outlineThrough(corners: readonly Point[]): Point[] {
  if (corners.length < 2) throw new EntityFault('its boundary has fewer than two corners');
  const [first, second] = corners;
  if (corners.length === 2) return [first, new Point(second.x, first.y), second, new Point(first.x, second.y)];
  return corners.slice(0, first.equals(corners[corners.length - 1]) ? -1 : undefined);
}

/** The first matrix leads from the world, as it was when the clip was made, to the block; the second to the boundary. */
function readTransform(record: RecordCursor): Transform3 {
  const numbers = record.numbers(40).slice(-MATRIX_NUMBERS);
  if (numbers.length < MATRIX_NUMBERS) return Transform3.IDENTITY;
  const [toBlock, toBoundary] = [0, 12].map((at) => new Transform3([...numbers.slice(at, at + 12), 0, 0, 0, 1]));
  if (toBoundary.determinant() === 0) throw new EntityFault('its matrix has no inverse');
  return toBlock.multiply(toBoundary.invert());
}

/** The outer edge leaves room for pens, and for construction lines as far as a page is likely to reach. */
function outsideOf(outline: Polygon, block: Group): Loop {
  if (!blockBounds.has(block)) blockBounds.set(block, block.geometricBounds());
  const both = (blockBounds.get(block) as Rect).extendTo(outline.bounds());
  const room = both.size.length();
  const edges = [Polygon.fromRect(both.inset([-room, -room])), outline];
  return new Loop(
    edges.map((edge) => Curve.fromPolyline(edge)),
    'even-odd',
  );
}
