// Placing a text, after the algorithm of SVG 2. Each absolute position and each path starts a chunk, which is shaped as
// a line of its own. Chunks are laid out along and across the line, anchored, and then turned upright or bent to a path.
import type { Font, FontSet } from '@grafport/graphics';
import type { Content, TextLetter, TextSpan } from './content.js';
import { shapeLine, type Cluster, type Flow } from './shape-line.js';
import { fitLengths } from './text-length.js';
import type { Station } from './text-path.js';

/** A cluster, and where on its baseline it starts. */
export interface Placed extends Station {
  readonly cluster: Cluster<TextLetter>;
  /** Whether it goes straight on from the cluster before it. */
  readonly continues: boolean;
}

/** Coordinates that follow the line: `along` it, and `across` it towards the foot of its letters. */
interface Pen {
  along: number;
  across: number;
}

/** In visual order, chunk by chunk. Clusters beyond the ends of their path are left out. */
export function layOut(content: Content, fonts: FontSet): Placed[] {
  const { letters, text, isVertical } = content;
  const flow: Flow = { direction: text.style.values.direction, isVertical };
  const chunks = chunksOf(letters, isVertical);
  const lines = chunks.map((chunk) => shapeLine(chunk, flow, fonts));
  if (content.measures.length > 0) fitLengths(content, lines.flat());

  const placed: Placed[] = [];
  let pen: Pen = { along: 0, across: 0 };
  chunks.forEach((chunk, at) => {
    const { x, y, span } = chunk[0];
    const pathBefore = chunks[at - 1]?.[0].span.path;
    if (span.path !== pathBefore) {
      const end = span.path ? undefined : pathBefore?.end;
      pen = end ? toPen(end.x, end.y, isVertical) : { along: 0, across: 0 };
    }
    pen.along = (isVertical ? y : x) ?? pen.along;
    if (!span.path) pen.across = (isVertical ? x && -x : y) ?? pen.across;
    placeChunk(chunk, lines[at], pen, flow, placed);
  });
  return placed;
}

function toPen(x: number, y: number, isVertical: boolean): Pen {
  return isVertical ? { along: y, across: -x } : { along: x, across: y };
}

function chunksOf(letters: readonly TextLetter[], isVertical: boolean): TextLetter[][] {
  const chunks: TextLetter[][] = [];
  for (let first = 0, at = 1; at <= letters.length; at++) {
    if (at < letters.length) {
      const { x, y, span } = letters[at];
      // A path has no use for the position across the line.
      const position = span.path ? (isVertical ? y : x) : (x ?? y);
      if (position === undefined && span.path === letters[first].span.path) continue;
    }
    chunks.push(letters.slice(first, at));
    first = at;
  }
  return chunks;
}

/** Moves the pen to the chunk's end. */
function placeChunk(
  chunk: readonly TextLetter[],
  line: readonly Cluster<TextLetter>[],
  pen: Pen,
  flow: Flow,
  placed: Placed[],
): void {
  const { isVertical } = flow;
  // Relative moves add up in logical order, whichever way the letters run.
  let shift: Pen = { along: 0, across: 0 };
  const shifts = chunk.map(({ dx = 0, dy = 0 }) => {
    if (dx === 0 && dy === 0) return shift;
    const move = toPen(dx, dy, isVertical);
    return (shift = { along: shift.along + move.along, across: shift.across + move.across });
  });
  const shiftOf = ({ letter }: Cluster<TextLetter>) => shifts[letter.index - chunk[0].index];

  let [length, least, most] = [0, Infinity, -Infinity];
  for (const cluster of line) {
    const start = length + shiftOf(cluster).along;
    least = Math.min(least, start);
    most = Math.max(most, start + cluster.width);
    length += cluster.width + cluster.gap;
  }
  const { style, path } = chunk[0].span;
  const { 'text-anchor': anchor, direction } = style.values;
  const share = anchor === 'middle' ? 0.5 : (anchor === 'end') === (direction === 'ltr') ? 1 : 0;
  let along = pen.along + (share === 0 ? 0 : shifts[0].along - least - share * (most - least));

  let before: Pen | undefined;
  let span: TextSpan | undefined;
  let baseline = 0;
  for (const cluster of line) {
    const own = shiftOf(cluster);
    const { letter, width } = cluster;
    if (letter.span !== span) baseline = baselineOf((span = letter.span), isVertical);
    const [start, across] = [along + own.along, pen.across + own.across + baseline];
    const turn = ((letter.rotate ?? 0) * Math.PI) / 180;
    along += width + cluster.gap;
    if (path) {
      const middle = path.at(start + width / 2);
      if (!middle) continue;
      const [cos, sin] = [Math.cos(middle.angle), Math.sin(middle.angle)];
      const [x, y] = [middle.x - (cos * width) / 2 - sin * across, middle.y - (sin * width) / 2 + cos * across];
      placed.push({ x, y, angle: middle.angle + turn, cluster, continues: false });
    } else {
      const continues = own === before && turn === 0;
      if (isVertical) placed.push({ x: -across, y: start, angle: Math.PI / 2 + turn, cluster, continues });
      else placed.push({ x: start, y: across, angle: turn, cluster, continues });
      before = turn === 0 ? own : undefined;
    }
  }
  pen.along += shift.along + (flow.direction === 'rtl' ? -length : length);
  pen.across += shift.across;
}

/** How far a span lies below the position that it is given. Vertical text is placed by its middle. */
function baselineOf(span: TextSpan, isVertical: boolean): number {
  const { font } = span.face.typeface;
  const name = baselineNameOf(span);
  if (!font || name === 'auto') return span.drop;
  return span.drop + (heightOf(name, font) - (isVertical ? heightOf('central', font) : 0)) * span.style.fontSize;
}

function baselineNameOf({ style: { values }, outer }: TextSpan): string {
  const own = values['alignment-baseline'];
  const name = own === 'auto' || own === 'baseline' ? values['dominant-baseline'] : own;
  return name === 'no-change' && outer ? baselineNameOf(outer) : name;
}

/** Of a baseline above the alphabetic one, in ems. */
function heightOf(baseline: string, { ascent, descent, xHeight }: Font): number {
  if (baseline === 'middle') return xHeight / 2;
  if (baseline === 'central') return (ascent - descent) / 2;
  if (baseline === 'hanging') return 0.8 * ascent;
  if (baseline === 'mathematical') return ascent / 2;
  if (/before-edge|text-top/.test(baseline)) return ascent;
  return /after-edge|text-bottom|ideographic/.test(baseline) ? -descent : 0;
}
