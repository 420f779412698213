import type { RecordCursor } from '../tags/record-cursor.js';
import { faceOfFamily, faceOfFile, type Face } from './faces.js';

/** An entry of the STYLE table. */
export interface TextStyle {
  readonly face: Face;
  /** The height of capitals, for text that states none. */
  readonly height: number;
  /** Whether the style states that height, which then holds for dimensions too. */
  readonly isHeightFixed?: boolean;
  readonly widthFactor: number;
  /** In degrees, to the right of upright. */
  readonly oblique: number;
  readonly isVertical: boolean;
}

/** The style of text whose own is not in the table. */
export const PLAIN_STYLE: TextStyle = { face: {}, height: 2.5, widthFactor: 1, oblique: 0, isVertical: false };

const VERTICAL = 4;
const ITALIC = 1 << 24;
const BOLD = 1 << 25;

/** Reads a STYLE record. A number that cannot be read leaves the style plain, and the text is still drawn. */
export function readTextStyle(record: RecordCursor): TextStyle {
  const trueType = record.extendedData('ACAD');
  const flags = trueType.find(({ code }) => code === 1071)?.number ?? 0;
  const file = faceOfFile(record.name(3));
  const family = trueType.find(({ code }) => code === 1000)?.text;
  const bold = (flags & BOLD) !== 0 || file.bold === true;
  const italic = (flags & ITALIC) !== 0 || file.italic === true;
  const numberOr = (code: number) => (Math.abs(record.integer(code, NaN)) < 1e99 ? record.number(code) : 0);
  return {
    face: family ? faceOfFamily(family, bold, italic) : { ...file, bold, italic },
    height: Math.abs(numberOr(40)) || PLAIN_STYLE.height,
    isHeightFixed: numberOr(40) !== 0,
    widthFactor: Math.abs(numberOr(41)) || 1,
    oblique: numberOr(50),
    isVertical: (record.integer(70) & VERTICAL) !== 0,
  };
}
