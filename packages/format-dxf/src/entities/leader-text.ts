import { Point3 } from '@grafport/geometry-3d';
import { Group } from '@grafport/graphics';
import { UNADORNED } from '../lettering/format.js';
import { parseMtext, plainTextOf } from '../lettering/mtext-codes.js';
import { layOutMtext, type Frame } from '../lettering/mtext-layout.js';
import { BY_LAYER, readColorCode, trueColorCode, type ColorCode } from '../tables/colors.js';
import type { RecordCursor } from '../tags/record-cursor.js';
import type { EntityContext } from './entity-reader.js';
import { readPoint } from './points.js';
import { readContent, styleNameOf } from './text-content.js';
import { textPlane } from './text-plane.js';

const X_AXIS = /* @__PURE__ */ new Point3(1, 0, 0);
const Z_AXIS = /* @__PURE__ */ new Point3(0, 0, 1);

/** The text of a MULTILEADER, if it has any. Its groups come before all others that have the same codes. */
export function readLeaderText(record: RecordCursor, { typesetter, styles }: EntityContext): Group | undefined {
  const { content } = readContent(record);
  if (content === '') return undefined;
  const { face, widthFactor, oblique, height: styleHeight } = typesetter.style(styleNameOf(record));
  const height = Math.abs(record.number(41, 0)) || styleHeight;
  const frame: Frame = {
    unit: height,
    width: Math.max(record.number(43, 0), 0),
    attachment: Math.min(Math.max(record.integer(171, 1), 1), 3),
    spacingFactor: Math.abs(record.number(45, 1)) || 1,
    isSpacingExact: record.integer(170) === 2,
  };
  const format = { ...UNADORNED, face, height, widthFactor, oblique, color: readTextColor(record) };
  const paragraphs = parseMtext(content, format);
  const graphics = typesetter.paint(layOutMtext(paragraphs, frame, typesetter).marks, styles.ofMarks(record));
  const x = readDirection(record, 13, X_AXIS);
  const transform = textPlane(x, readDirection(record, 11, Z_AXIS).cross(x), readPoint(record, 12));
  const source = { type: 'text', text: plainTextOf(paragraphs) };
  return graphics.length === 0 ? undefined : new Group(graphics, { transform, role: 'text', source });
}

function readDirection(record: RecordCursor, code: number, fallback: Point3): Point3 {
  const direction = readPoint(record, code, fallback);
  return direction.length() > 0 ? direction.normalize() : fallback;
}

/** The top byte says what kind of colour it is. ByBlock here means that of the MULTILEADER. */
function readTextColor(record: RecordCursor): ColorCode {
  const value = record.integer(90);
  const kind = value >>> 24;
  if (kind === 0xc0) return BY_LAYER;
  if (kind === 0xc2) return trueColorCode(value);
  return kind === 0xc3 ? value & 255 : readColorCode(record);
}
