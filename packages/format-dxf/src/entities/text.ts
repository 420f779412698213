import { Point, Transform } from '@grafport/geometry-2d';
import { Point3 } from '@grafport/geometry-3d';
import { Group } from '@grafport/graphics';
import { plainFormat, type Format } from '../lettering/format.js';
import { parseText } from '../lettering/text-codes.js';
import { addMoved, isInked, stretchMarks, type Mark, type Typesetter } from '../lettering/typesetter.js';
import { readColorCode, type ColorCode } from '../tables/colors.js';
import type { RecordCursor } from '../tags/record-cursor.js';
import type { EntityContext } from './entity-reader.js';
import { placeMtext } from './mtext.js';
import { readObjectAxes, toWorld } from './object-axes.js';
import { readPoint } from './points.js';
import { isHiddenAttribute, readContent } from './text-content.js';
import { textPlane, type PlacedText } from './text-plane.js';

// Group 72.
const CENTER = 1;
const RIGHT = 2;
const ALIGNED = 3;
const MIDDLE = 4;
const FIT = 5;

// Group 73, or 74 in an attribute.
const BOTTOM = 1;
const HALF_HEIGHT = 2;
const TOP = 3;

// Group 71.
const BACKWARD = 2;
const UPSIDE_DOWN = 4;

/** A TEXT, MTEXT, ATTRIB or ATTDEF as a group of glyphs, or undefined if it shows nothing. `value` fills in an ATTDEF. */
export function readText(
  record: RecordCursor,
  context: Pick<EntityContext, 'typesetter' | 'styles' | 'layer' | 'header'>,
  value?: string,
): Group | undefined {
  if (record.type.startsWith('ATT') && isHiddenAttribute(record, context.header)) return undefined;
  const color = readColorCode(record);
  const lines = context.styles.ofMarks(record);
  const { content, isMultiline } =
    value === undefined ? readContent(record) : { content: value, isMultiline: record.enterEmbeddedObject() };
  if (content.trim() === '') return undefined;
  const { text, marks, transform } = isMultiline
    ? placeMtext(record, content, color, context.typesetter)
    : placeLine(record, content, color, context.typesetter);
  const graphics = context.typesetter.paint(marks, lines);
  if (graphics.length === 0) return undefined;
  const bundle = lines.opacity === undefined ? undefined : { opacity: lines.opacity };
  return new Group(graphics, { transform, bundle, layer: context.layer, role: 'text', source: { type: 'text', text } });
}

function placeLine(record: RecordCursor, content: string, color: ColorCode, typesetter: Typesetter): PlacedText {
  const style = typesetter.style(record.name(7));
  if (style.isVertical) typesetter.warn('Single-line text in a vertical style is drawn along its baseline');
  const height = Math.abs(record.number(40, 0)) || style.height;
  const format = plainFormat(style.face, height, Math.abs(record.number(41, 1)) || 1, record.number(51, 0), color);
  const runs = parseText(content, format);
  const { marks, width } = typesetter.setLine(runs);

  if (marks.length === 0) return { text: '', marks, transform: Transform.IDENTITY };

  const across = hasTextGroup(record, 72) ? record.integer(72) : 0;
  const up = record.integer(record.type === 'TEXT' ? 73 : 74);
  const mirror = hasTextGroup(record, 71) ? record.integer(71) : 0;
  const first = readPoint(record, 10, Point3.ORIGIN);
  const second = hasTextGroup(record, 11) ? readPoint(record, 11, first) : first;
  const span = Math.hypot(second.x - first.x, second.y - first.y);
  let direction = Point.fromPolar(record.number(50, 0));
  let anchor = first;
  const placed: Mark[] = [];
  if ((across === ALIGNED || across === FIT) && span > 0 && width > 0) {
    const scale = across === ALIGNED ? span / width : 1;
    direction = new Point(((second.x - first.x) / span) * scale, ((second.y - first.y) / span) * scale);
    stretchMarks(marks, span / width / scale);
    // Backward text still lies between its two points.
    addMoved(placed, marks, mirror & BACKWARD ? -span / scale : 0, 0);
  } else {
    if (across !== 0 || up !== 0) anchor = second;
    const share = across === RIGHT ? 1 : across === CENTER || across === MIDDLE ? 0.5 : 0;
    const level = across === MIDDLE ? middleOf(marks) : levelOf(up, format, typesetter);
    addMoved(placed, marks, -share * width, -level);
  }

  const axes = readObjectAxes(record);
  const signX = mirror & BACKWARD ? -1 : 1;
  const signY = mirror & UPSIDE_DOWN ? -1 : 1;
  const transform = textPlane(
    toWorld(axes, signX * direction.x, signX * direction.y, 0),
    toWorld(axes, -signY * direction.y, signY * direction.x, 0),
    toWorld(axes, anchor.x, anchor.y, anchor.z),
  );
  return { text: runs.map(({ text }) => text).join(''), marks: placed, transform };
}

/** From R2010 on an attribute's own part, which starts with group 280, uses groups 11, 71 and 72 for other things. */
function hasTextGroup(record: RecordCursor, code: number): boolean {
  if (!record.has(280)) return record.has(code);
  for (let index = 0; index < record.size && record.codeAt(index) !== 280; index++) {
    if (record.codeAt(index) === code) return true;
  }
  return false;
}

/** How far above the baseline a vertical alignment lies. */
function levelOf(alignment: number, { face, height }: Format, typesetter: Typesetter): number {
  if (alignment !== BOTTOM) return alignment === TOP ? height : alignment === HALF_HEIGHT ? height / 2 : 0;
  const { descent, capHeight } = typesetter.fontOf(face);
  return (-height * descent) / capHeight;
}

/** Halfway up the ink, descenders included. */
function middleOf(marks: readonly Mark[]): number {
  let low = Infinity;
  let high = -Infinity;
  for (const { shape, y, scaleY } of marks.filter(isInked)) {
    const { top, bottom } = shape.geometricBounds();
    low = Math.min(low, y + top * scaleY);
    high = Math.max(high, y + bottom * scaleY);
  }
  return (low + high) / 2;
}
