import { Point, type Rect } from '@grafport/geometry-2d';
import { Point3 } from '@grafport/geometry-3d';
import type { AnyTransform } from '@grafport/graphics';
import type { Face } from '../lettering/faces.js';
import { plainFormat } from '../lettering/format.js';
import { parseMtext, plainTextOf } from '../lettering/mtext-codes.js';
import { layOutMtext, type Frame } from '../lettering/mtext-layout.js';
import { layOutVertically } from '../lettering/mtext-vertical.js';
import { isInked, RULE_THICKNESS, type Mark, type Typesetter } from '../lettering/typesetter.js';
import { BY_LAYER, trueColorCode, type ColorCode } from '../tables/colors.js';
import type { RecordCursor } from '../tags/record-cursor.js';
import { readObjectAxes, toWorld, WORLD } from './object-axes.js';
import { readPoint } from './points.js';
import { textPlane, type PlacedText } from './text-plane.js';

// Group 90.
const FILLED = 1;
const MASKED = 2;
const FRAMED = 16;

// Group 72.
const DOWNWARD = 3;
const BY_STYLE = 5;

const EXACT_SPACING = 2;

/** What is drawn behind and around an MTEXT. */
interface Backdrop {
  readonly fill: ColorCode | 'mask' | undefined;
  readonly frame: ColorCode | undefined;
  readonly margin: number;
}

/** Lays out the current MTEXT, which may be one that is embedded in an attribute. */
export function placeMtext(
  record: RecordCursor,
  content: string,
  color: ColorCode,
  typesetter: Typesetter,
): PlacedText {
  const { face, widthFactor, oblique, isVertical, height: styleHeight } = typesetter.style(record.name(7));
  const height = Math.abs(record.number(40, 0)) || styleHeight;
  const transform = readPlane(record);
  const backdrop = readBackdrop(record, height, color);
  const flow = record.integer(72);
  const layOut = flow === DOWNWARD || (flow === BY_STYLE && isVertical) ? layOutVertically : layOutMtext;
  const frame = readFrame(record, height);

  const paragraphs = parseMtext(content, plainFormat(face, height, widthFactor, oblique, color));
  const { marks, box } = layOut(paragraphs, frame, typesetter);
  const behind = marks.some(isInked) ? setBackdrop(backdrop, box, face, RULE_THICKNESS * height, typesetter) : [];
  return { text: plainTextOf(paragraphs), marks: [...behind, ...marks], transform };
}

/**
 * Unlike those of TEXT, the point and the direction are in world coordinates. A direction wins over an angle, and with
 * neither the text runs along the world's x.
 */
function readPlane(record: RecordCursor): AnyTransform {
  const axes = readObjectAxes(record);
  const direction = readPoint(record, 11, record.has(50) ? Point3.ORIGIN : WORLD.x);
  const inPlane = new Point(direction.dot(axes.x), direction.dot(axes.y));
  const { x, y } = inPlane.x === 0 && inPlane.y === 0 ? Point.fromPolar(record.number(50, 0)) : inPlane.normalize();
  return textPlane(toWorld(axes, x, y, 0), toWorld(axes, -y, x, 0), readPoint(record, 10, Point3.ORIGIN));
}

/** Must come last, since it moves the cursor on to the columns that R2018 embeds. Before that, each is an MTEXT. */
function readFrame(record: RecordCursor, unit: number): Frame {
  const attachment = record.integer(71, 1);
  const frame: Frame = {
    unit,
    width: Math.max(record.number(41, 0), 0),
    attachment: attachment >= 1 && attachment <= 9 ? attachment : 1,
    spacingFactor: Math.abs(record.number(44, 1)) || 1,
    isSpacingExact: record.integer(73) === EXACT_SPACING,
    recorded: readRecordedSize(record),
  };
  if (!record.enterEmbeddedObject()) return frame;
  if (record.integer(71) === 0) return record.has(43) ? { ...frame, recorded: readRecordedSize(record) } : frame;
  const width = record.number(44, 0);
  const gutter = Math.max(record.number(45, 0), 0);
  if (width <= 0) return frame;
  // Columns that come and go with the text state their total width, and no count.
  const count = record.integer(72) || Math.round((record.number(42, 0) + gutter) / (width + gutter));
  const heights = record.has(46) ? record.numbers(46) : [record.number(41, 0)];
  return count > 1
    ? { ...frame, width, columns: { count, gutter, heights }, recorded: undefined }
    : { ...frame, recorded: readRecordedSize(record) };
}

function readRecordedSize(record: RecordCursor): Frame['recorded'] {
  return { width: record.setting(42, 0), height: record.setting(43, 0) };
}

function readBackdrop(record: RecordCursor, height: number, color: ColorCode): Backdrop {
  const flags = record.integer(90);
  const fill = record.has(421)
    ? trueColorCode(record.integer(421))
    : Math.min(Math.abs(record.integer(63, BY_LAYER)), BY_LAYER);
  return {
    fill: flags & MASKED ? 'mask' : flags & FILLED ? fill : undefined,
    frame: flags & FRAMED ? color : undefined,
    margin: Math.max(record.number(45, 1.5) - 1, 0) * height,
  };
}

function setBackdrop(
  { fill, frame, margin }: Backdrop,
  box: Rect,
  face: Face,
  thickness: number,
  typesetter: Typesetter,
): Mark[] {
  const x = box.left - margin;
  const y = box.top - margin;
  const width = box.width + 2 * margin;
  const height = box.height + 2 * margin;
  const marks: Mark[] = [];
  if (fill === 'mask') marks.push(typesetter.mask(x, y, width, height));
  else if (fill !== undefined) marks.push(typesetter.bar(x, y, width, height, fill));
  if (frame === undefined) return marks;
  return [
    ...marks,
    ...[y, y + height - thickness].map((level) => typesetter.rule(x, level, width, thickness, { face, color: frame })),
    ...[x, x + width - thickness].map((side) => typesetter.rule(side, y, thickness, height, { face, color: frame })),
  ];
}
