import { endX, endY, isLine, lineOf, norm, type Controls } from '../bezier/controls.js';

/** A line that strays less than this share of the tolerance from the one before is the same line. */
const STRAIGHT = 1e-4;
/** A conic whose leg, squared, is more than this many times its chord, squared, would swing too far if it were turned. */
const LONGEST_LEGS = 4;

/**
 * Makes the sections of a ring meet exactly. Where their ends differ, by twice the tolerance at most, a line gives way to
 * a curve, and two of a kind meet half-way. Lines in a row become one.
 */
export function glue(sections: readonly Controls[], tolerance: number): Controls[] {
  const count = sections.length;
  const joints: number[] = [];
  for (let at = 0; at < count; at++) {
    const before = sections[(at + count - 1) % count];
    const after = sections[at];
    if (isLine(before) && isLine(after)) {
      // A level or an upright line stays so.
      joints.push(jointOfLines(before, after, 0), jointOfLines(before, after, 1));
    } else {
      const share = isLine(before) ? 1 : isLine(after) ? 0 : 0.5;
      joints.push(mix(endX(before), after[0], share), mix(endY(before), after[1], share));
    }
  }

  const spans: Controls[] = [];
  for (let at = 0; at < count; at++) {
    const end = 2 * ((at + 1) % count);
    const span = withEnds(sections[at], joints[2 * at], joints[2 * at + 1], joints[end], joints[end + 1]);
    const line = spans.length > 0 && asOneLine(spans[spans.length - 1], span, tolerance);
    if (line) spans[spans.length - 1] = line;
    else spans.push(span);
  }
  const line = spans.length > 2 && asOneLine(spans[spans.length - 1], spans[0], tolerance);
  return line ? [line, ...spans.slice(1, -1)] : spans;
}

const mix = (a: number, b: number, share: number) => (share === 1 ? b : a + share * (b - a));

function jointOfLines(before: Controls, after: Controls, axis: 0 | 1): number {
  if (before[axis] === before[3 + axis]) return before[axis];
  return after[axis] === after[3 + axis] ? after[axis] : mix(before[3 + axis], after[axis], 0.5);
}

function asOneLine(a: Controls, b: Controls, tolerance: number): Controls | undefined {
  if (!isLine(a) || !isLine(b)) return undefined;
  const ax = a[3] - a[0];
  const ay = a[4] - a[1];
  const bx = b[3] - b[0];
  const by = b[4] - b[1];
  // Measured along the longer one, so that many small bends cannot add up.
  const isStraight = Math.abs(ax * by - ay * bx) <= STRAIGHT * tolerance * Math.min(norm(ax, ay), norm(bx, by));
  return isStraight && ax * bx + ay * by >= 0 ? lineOf(a[0], a[1], b[3], b[4]) : undefined;
}

/** A conic is turned and scaled to its new ends, so that a circle's arc stays one. Any other is sheared. */
function withEnds(span: Controls, x0: number, y0: number, x1: number, y1: number): Controls {
  const startX = x0 - span[0];
  const startY = y0 - span[1];
  const finishX = x1 - endX(span);
  const finishY = y1 - endY(span);
  if (startX === 0 && startY === 0 && finishX === 0 && finishY === 0) return span;
  const result = span.slice();
  const last = span.length - 3;
  const chordX = endX(span) - span[0];
  const chordY = endY(span) - span[1];
  const square = chordX * chordX + chordY * chordY;
  for (let i = 3; i < last; i += 3) {
    const x = span[i] - span[0];
    const y = span[i + 1] - span[1];
    const turns = span.length === 9 && x * x + y * y < LONGEST_LEGS * square;
    const along = turns ? (x * chordX + y * chordY) / square : i / last;
    const across = turns ? (chordX * y - chordY * x) / square : 0;
    result[i] += startX + along * (finishX - startX) - across * (finishY - startY);
    result[i + 1] += startY + along * (finishY - startY) + across * (finishX - startX);
  }
  [result[0], result[1], result[last], result[last + 1]] = [x0, y0, x1, y1];
  return result;
}
