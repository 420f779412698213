import { nameOfHandle } from '../entities/text-content.js';
import type { RecordCursor } from '../tags/record-cursor.js';

/** An entry of the LTYPE table. */
export interface Linetype {
  /** Dashes and gaps in turn, where a dash of no length is a dot. Empty for a solid line. */
  readonly dash: readonly number[];
  /** The length after which it repeats. */
  readonly period: number;
  readonly texts: readonly LinetypeText[];
  /** Whether it also places shapes from a font file along the line. */
  readonly hasShapes: boolean;
}

/** A text that a linetype repeats. */
export interface LinetypeText {
  /** With the codes of a TEXT. */
  content: string;
  styleName: string;
  /** From the start of the first dash. */
  distance: number;
  /** How far it is moved along the line, and to its left. */
  x: number;
  y: number;
  /** Its height, or a factor for that of its style. */
  size: number;
  /** In degrees. */
  angle: number;
  /** Whether the angle is from the line, from the x axis, or from the line but never upside down. */
  readonly turn: 'relative' | 'absolute' | 'upright';
}

/** CAD programs allow 12. Each entity may scale a copy of them, so there must be some bound. */
const MOST_LENGTHS = 256;

// Group 74.
const ABSOLUTE = 1;
const TEXT = 2;
const SHAPE = 4;
const UPRIGHT = 8;

const TEXT_NUMBERS: Readonly<Partial<Record<number, 'x' | 'y' | 'size' | 'angle'>>> = {
  44: 'x',
  45: 'y',
  46: 'size',
  50: 'angle',
};

/** With less of its length in dashes, a linetype is made of its shapes, and would vanish without them. */
const LEAST_INK = 0.05;

/** An LTYPE record. One whose lengths cannot be read is solid. */
export function readLinetype(record: RecordCursor): Linetype {
  const lengths: number[] = [];
  const texts: LinetypeText[] = [];
  let text: LinetypeText | undefined;
  let period = 0;
  let hasShapes = false;
  for (let index = 0; index < record.size; index++) {
    const code = record.codeAt(index);
    const field = TEXT_NUMBERS[code];
    if (code === 49) {
      lengths.push(record.settingAt(index, NaN));
      period += Math.abs(lengths[lengths.length - 1]);
      text = undefined;
    } else if (code === 74 && !text) {
      const flags = record.integerAt(index, 0);
      const turn = flags & ABSOLUTE ? 'absolute' : flags & UPRIGHT ? 'upright' : 'relative';
      hasShapes ||= (flags & SHAPE) !== 0;
      if (flags & TEXT)
        texts.push((text = { content: '', styleName: '', distance: period, x: 0, y: 0, size: 1, angle: 0, turn }));
    } else if (!text) continue;
    else if (code === 9) text.content = record.nameAt(index);
    else if (code === 340) text.styleName = nameOfHandle(record.nameAt(index));
    else if (field) text[field] = record.settingAt(index, text[field]);
  }
  if (lengths.length > MOST_LENGTHS || !(period > 0)) return { dash: [], period: 0, texts: [], hasShapes };

  const first = lengths.findIndex((length, index) => length >= 0 && lengths[(index || lengths.length) - 1] < 0);
  const skipped = lengths.slice(0, Math.max(first, 0)).reduce((sum, length) => sum + Math.abs(length), 0);
  for (const each of texts) each.distance = (each.distance - skipped + period) % period;
  const ink = lengths.reduce((sum, length) => sum + Math.max(length, 0), 0);
  const dash = first < 0 || (hasShapes && ink < LEAST_INK * period) ? [] : alternate(lengths, first);
  return { dash, period, texts: texts.filter(({ content }) => content !== ''), hasShapes };
}

/** The file's lengths are negative for gaps, and come in any order; a pen's take turns, starting with a dash. */
function alternate(lengths: readonly number[], first: number): number[] {
  const dash: number[] = [];
  for (const length of lengths.slice(first).concat(lengths.slice(0, first))) {
    const expectsGap = dash.length % 2 === 1;
    if (length < 0 === expectsGap) dash.push(Math.abs(length));
    else dash[dash.length - 1] += Math.abs(length);
  }
  return dash;
}
