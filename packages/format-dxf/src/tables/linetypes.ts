import type { RecordCursor } from '../tags/record-cursor.js';

/** An entry of the LTYPE table. */
export interface Linetype {
  /** Dashes and gaps in turn, where a dash of no length is a dot. Empty for a solid line. */
  readonly dash: readonly number[];
  /** Whether it also places shapes or text along the line. */
  readonly hasSymbols: boolean;
}

/** CAD programs allow 12. Each entity may scale a copy of them, so there must be some bound. */
const MOST_LENGTHS = 256;

/** An LTYPE record. One whose lengths cannot be read is solid. */
export function readLinetype(record: RecordCursor): Linetype {
  const lengths: number[] = [];
  let hasSymbols = false;
  for (let index = 0; index < record.size; index++) {
    const code = record.codeAt(index);
    if (code === 49) lengths.push(record.settingAt(index, NaN));
    else if (code === 74) hasSymbols ||= (record.integerAt(index, 0) & ~1) !== 0;
  }
  return { dash: lengths.length > MOST_LENGTHS || lengths.some(Number.isNaN) ? [] : alternate(lengths), hasSymbols };
}

/** The file's lengths are negative for gaps, and come in any order; a pen's take turns, starting with a dash. */
function alternate(lengths: readonly number[]): number[] {
  const first = lengths.findIndex((length, index) => length >= 0 && lengths[(index || lengths.length) - 1] < 0);
  if (first < 0) return [];
  const dash: number[] = [];
  for (const length of lengths.slice(first).concat(lengths.slice(0, first))) {
    const expectsGap = dash.length % 2 === 1;
    if (length < 0 === expectsGap) dash.push(Math.abs(length));
    else dash[dash.length - 1] += Math.abs(length);
  }
  return dash;
}
