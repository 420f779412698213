import type { Work } from '@grafport/core';
import type { Tracer } from './outline.js';
import { Scanner } from './scanner.js';

const A = 0x41;
const C = 0x43;
const H = 0x48;
const L = 0x4c;
const M = 0x4d;
const Q = 0x51;
const S = 0x53;
const T = 0x54;
const V = 0x56;
const Z = 0x5a;
const LOWER_CASE = 0x20;

/** The numbers of one command. */
const given = /* @__PURE__ */ new Float64Array(6);

const firstLine = /* @__PURE__ */ new Float64Array(4);

/** The numbers of a run of lines, which are read together. */
const run = /* @__PURE__ */ new Float64Array(1024);

const CHARACTERS_AT_ONCE = 1 << 15;

/** Where reading has paused. */
type Position = Record<'letter' | 'previous' | 'x' | 'y' | 'startX' | 'startY' | 'controlX' | 'controlY', number>;

/** Sends path data to `outline`, up to its first error. Returns whether it has none. */
export function tracePathData(text: string, outline: Tracer): boolean {
  return traceUpTo(text.length + 1, new Scanner(text), beginning(), outline) as boolean;
}

/** The same for a text that is longer than `LONGEST_AT_ONCE`. */
export function* traceLongPathData(text: string, outline: Tracer): Work<boolean> {
  const scanner = new Scanner(text);
  const position = beginning();
  for (;;) {
    const isWhole = traceUpTo(scanner.at + CHARACTERS_AT_ONCE, scanner, position, outline);
    if (isWhole !== undefined) return isWhole;
    yield scanner.at / text.length;
  }
}

/** Sends the `points` of a polyline or polygon to `outline`, up to the first error. Returns whether there is none. */
export function* tracePoints(text: string, isClosed: boolean, outline: Tracer): Work<boolean> {
  const scanner = new Scanner(text);
  const first = scanner.fillAll(firstLine);
  if (first < firstLine.length) return first % 2 === 0 && scanner.peek() < 0;
  outline.moveTo(firstLine[0], firstLine[1]);
  outline.lineTo(firstLine[2], firstLine[3]);
  let count: number;
  for (;;) {
    count = scanner.fillAll(run);
    outline.linesTo(run, count & ~1, false);
    if (count < run.length) break;
    yield scanner.at / text.length;
  }
  if (isClosed) outline.closePath();
  return count % 2 === 0 && scanner.peek() < 0;
}

function beginning(): Position {
  return { letter: 0, previous: 0, x: 0, y: 0, startX: 0, startY: 0, controlX: 0, controlY: 0 };
}

/** Returns whether the data has no error; or undefined, if it goes on at `end` or later. */
function traceUpTo(end: number, scanner: Scanner, position: Position, outline: Tracer): boolean | undefined {
  let { letter, previous, x, y, startX, startY, controlX, controlY } = position;
  for (let next = scanner.peek(); next >= 0; next = scanner.peek()) {
    if (scanner.at >= end) {
      Object.assign(position, { letter, previous, x, y, startX, startY, controlX, controlY });
      return undefined;
    }
    if (next >= A) {
      letter = next;
      scanner.at++;
    } else if (previous === Z) return false;
    else if (previous === M) letter = L | (letter & LOWER_CASE);
    const command = letter & ~LOWER_CASE;
    if (previous === 0 && command !== M) return scanner.text.trim() === 'none';
    const originX = letter & LOWER_CASE ? x : 0;
    const originY = letter & LOWER_CASE ? y : 0;

    if (command === L) {
      const count = scanner.fillAll(run);
      outline.linesTo(run, count & ~1, letter !== L);
      if (count === 0 || count % 2 === 1) return false;
      x = run[count - 2];
      y = run[count - 1];
    } else if (command === M || command === H || command === V) {
      if (!scanner.fill(given, command === V ? 1 : 0, command === H ? 1 : 2)) return false;
      if (command !== V) x = originX + given[0];
      if (command !== H) y = originY + given[1];
      if (command === M) outline.moveTo((startX = x), (startY = y));
      else outline.lineTo(x, y);
    } else if (command === C || command === S) {
      if (!scanner.fill(given, command === C ? 0 : 2, 6)) return false;
      const mirrors = previous === C || previous === S;
      const x1 = command === C ? originX + given[0] : mirrors ? 2 * x - controlX : x;
      const y1 = command === C ? originY + given[1] : mirrors ? 2 * y - controlY : y;
      controlX = originX + given[2];
      controlY = originY + given[3];
      x = originX + given[4];
      y = originY + given[5];
      outline.cubicTo(x1, y1, controlX, controlY, x, y);
    } else if (command === Q || command === T) {
      if (!scanner.fill(given, command === Q ? 0 : 2, 4)) return false;
      const mirrors = previous === Q || previous === T;
      controlX = command === Q ? originX + given[0] : mirrors ? 2 * x - controlX : x;
      controlY = command === Q ? originY + given[1] : mirrors ? 2 * y - controlY : y;
      x = originX + given[2];
      y = originY + given[3];
      outline.conicTo(controlX, controlY, x, y, 1);
    } else if (command === A) {
      if (!scanner.fill(given, 0, 3)) return false;
      const large = scanner.flag();
      const sweep = scanner.flag();
      if (Number.isNaN(large + sweep) || !scanner.fill(given, 3, 5)) return false;
      x = originX + given[3];
      y = originY + given[4];
      outline.arcTo(Math.abs(given[0]), Math.abs(given[1]), given[2], large === 1, sweep === 1, x, y);
    } else if (command === Z) {
      outline.closePath();
      x = startX;
      y = startY;
    } else return false;
    previous = command;
  }
  return true;
}
