import type { Header } from '../tables/header.js';
import type { RecordCursor } from '../tags/record-cursor.js';

const INVISIBLE = 1;
const CONSTANT = 2;

// $ATTMODE.
const NONE_SHOWN = 0;
const ALL_SHOWN = 2;

/** Whether an ATTRIB or ATTDEF is not to be shown. */
export function isHiddenAttribute(record: RecordCursor, { attributeMode }: Header): boolean {
  if (record.integer(60) === 1) return true;
  // An ATTDEF that waits for a value is no attribute yet.
  if (attributeMode === NONE_SHOWN && (record.type === 'ATTRIB' || isConstantAttribute(record))) return true;
  return attributeMode !== ALL_SHOWN && (record.integer(70) & INVISIBLE) !== 0;
}

/** Whether an ATTDEF has one value for all inserts, which then carry no ATTRIB for it. */
export function isConstantAttribute(record: RecordCursor): boolean {
  return (record.integer(70) & CONSTANT) !== 0;
}

/**
 * What a text entity says, with its codes. An ATTDEF that waits for a value shows its tag. For a multi-line attribute,
 * this moves the cursor on to the MTEXT that is embedded in it.
 */
export function readContent(record: RecordCursor): { content: string; isMultiline: boolean } {
  const { type } = record;
  if (isMultileader(record)) return { content: hasLeaderText(record) ? record.text(304) : '', isMultiline: true };
  if (type === 'ATTDEF' && !isConstantAttribute(record)) return { content: record.text(2), isMultiline: false };
  const isMultiline = type === 'MTEXT' || (type !== 'TEXT' && record.enterEmbeddedObject());
  return { content: isMultiline ? record.text(1, 3) : record.text(1), isMultiline };
}

/** The name of a text entity's style. A MULTILEADER gives a handle, which {@link nameOfHandle} turns into one. */
export function styleNameOf(record: RecordCursor): string {
  return isMultileader(record) ? nameOfHandle(record.name(340)) : record.name(7);
}

/** A second name for a style, which no real one can have. */
export function nameOfHandle(handle: string): string {
  return `\n${handle}`;
}

/** Whether the record is a MULTILEADER, under either of its names. */
export function isMultileader({ type }: RecordCursor): boolean {
  return type === 'MULTILEADER' || type === 'MLEADER';
}

/** Group 304 also opens each leader line, but those come after the first group 302. */
function hasLeaderText(record: RecordCursor): boolean {
  for (let index = 0; index < record.size && record.codeAt(index) !== 302; index++) {
    if (record.codeAt(index) === 304) return true;
  }
  return false;
}
