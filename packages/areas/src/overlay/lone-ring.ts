// Most outlines of parts and holes never come near themselves, and an overlay of one only gives it back. That is much
// quicker to prove than to find out: a span lies within its control points, so it is enough that a line runs between those
// of any two spans. For neighbours, it runs through their joint. Wherever no line is found, the overlay must decide.
import { endX, endY, isLine, norm, section, type Controls } from '../bezier/controls.js';
import type { Operand } from '../contours.js';
import { glue } from './glue.js';
import type { Ring } from './rings.js';

/** Every two spans are compared, which beyond this many is no quicker than an overlay. */
const MOST_SPANS = 200;
/** In tolerances: the room between spans that leaves an overlay nothing to snap. */
const CLEARANCE = 4;
/** Above this weight, the formula for a conic's area cancels, and a series takes its place. */
const NEARLY_PARABOLA = 0.9999;

/** The least x and y, then the greatest, of each span. */
const boxes = /* @__PURE__ */ new Float64Array(4 * MOST_SPANS);

/** The ring that an overlay would make of a single contour of lines and arcs, if that plainly stays clear of itself. */
export function loneRingOf({ contours, fillRule }: Operand, tolerance: number): Ring | undefined {
  if (contours.length !== 1) return undefined;
  const { spans, curve } = contours[0];
  if (spans.length < 3 || spans.length > MOST_SPANS || !spans.every(isLineOrArc)) return undefined;
  if (!staysClear(spans, CLEARANCE * tolerance)) return undefined;
  const area = areaWithin(spans);
  const isReversed = area < 0;
  if (isReversed && fillRule === 'positive') return undefined;
  const sections = isReversed ? spans.map((_, at) => section(spans[at && spans.length - at], 1, 0)) : spans;
  const [x, y] = spans[0];
  return { spans: curve ? sections : glue(sections, tolerance), area: Math.abs(area), x, y, curve, isReversed };
}

function isLineOrArc(span: Controls): boolean {
  return isLine(span) || (span.length === 9 && span[2] === 1 && span[8] === 1 && span[5] <= 1);
}

function staysClear(spans: readonly Controls[], room: number): boolean {
  const count = spans.length;
  for (let at = 0; at < count; at++) {
    const span = spans[at];
    if (!leadsOn(spans[(at || count) - 1], span, room)) return false;
    const left = (boxes[4 * at] = Math.min(span[0], span[3], endX(span)));
    const top = (boxes[4 * at + 1] = Math.min(span[1], span[4], endY(span)));
    const right = (boxes[4 * at + 2] = Math.max(span[0], span[3], endX(span)));
    const bottom = (boxes[4 * at + 3] = Math.max(span[1], span[4], endY(span)));
    for (let other = at === count - 1 ? 1 : 0; other < at - 1; other++) {
      const box = 4 * other;
      if (boxes[box] - right > room || left - boxes[box + 2] > room) continue;
      if (boxes[box + 1] - bottom > room || top - boxes[box + 3] > room) continue;
      if (!liesBeyond(span, spans[other], room) && !liesBeyond(spans[other], span, room)) return false;
    }
  }
  return true;
}

/** Whether one span lies behind the joint and the next ahead of it, in the mean direction of their chords. */
function leadsOn(before: Controls, after: Controls, room: number): boolean {
  const x = after[0];
  const y = after[1];
  if (norm(endX(before) - x, endY(before) - y) > room / CLEARANCE / 2) return false;
  const behind = norm(x - before[0], y - before[1]);
  const ahead = norm(endX(after) - x, endY(after) - y);
  const ux = (x - before[0]) / behind + (endX(after) - x) / ahead;
  const uy = (y - before[1]) / behind + (endY(after) - y) / ahead;
  // The direction is up to 2 long, so a span that doubles back fails by itself.
  const least = 2 * room;
  for (let i = 0; i < before.length - 3; i += 3) {
    if (!((x - before[i]) * ux + (y - before[i + 1]) * uy > least)) return false;
  }
  for (let i = 3; i < after.length; i += 3) {
    if (!((after[i] - x) * ux + (after[i + 1] - y) * uy > least)) return false;
  }
  return true;
}

/** Whether `other` lies to one side of the rectangle that holds `span` and runs along its chord. */
function liesBeyond(span: Controls, other: Controls, room: number): boolean {
  const length = norm(endX(span) - span[0], endY(span) - span[1]);
  const ux = (endX(span) - span[0]) / length;
  const uy = (endY(span) - span[1]) / length;
  let first = Infinity, last = -Infinity, low = Infinity, high = -Infinity; // prettier-ignore
  for (let i = 0; i < other.length; i += 3) {
    const along = (other[i] - span[0]) * ux + (other[i + 1] - span[1]) * uy;
    const across = (other[i + 1] - span[1]) * ux - (other[i] - span[0]) * uy;
    first = Math.min(first, along);
    last = Math.max(last, along);
    low = Math.min(low, across);
    high = Math.max(high, across);
  }
  const lean = (span[3] - span[0]) * ux + (span[4] - span[1]) * uy;
  const rise = (span[4] - span[1]) * ux - (span[3] - span[0]) * uy;
  return (
    first - Math.max(lean, length) > room ||
    Math.min(lean, 0) - last > room ||
    low - Math.max(rise, 0) > room ||
    Math.min(rise, 0) - high > room
  );
}

/** Positive if the spans run from +x towards +y. */
function areaWithin(spans: readonly Controls[]): number {
  const x = spans[0][0];
  const y = spans[0][1];
  let doubled = 0;
  for (const span of spans) {
    const chordX = endX(span) - span[0];
    const chordY = endY(span) - span[1];
    doubled += (span[0] - x) * chordY - (span[1] - y) * chordX;
    if (!isLine(span)) doubled += ((span[3] - span[0]) * chordY - (span[4] - span[1]) * chordX) * shareFilled(span[5]);
  }
  return doubled / 2;
}

/** How much of the triangle of its control points lies between a conic of this weight and its chord. */
function shareFilled(weight: number): number {
  if (weight > NEARLY_PARABOLA) return 2 / 3 - (4 / 15) * (1 - weight);
  const squaredSine = 1 - weight * weight;
  return (weight * (Math.acos(weight) / Math.sqrt(squaredSine) - weight)) / squaredSine;
}
