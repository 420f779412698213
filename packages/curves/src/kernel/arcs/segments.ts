// Finding the lines and arcs that a spline is exactly made of, in three stages:
//   1. Classify each span as a line, as part of an ellipse, or as neither.
//   2. Merge neighbouring spans of one kind. Lines merge only if they are collinear and the knot between them is
//      smooth.
//   3. Divide each row of elliptical spans into the longest runs that lie on one ellipse (arc-fit.ts).
// to-arcs.ts approximates a spline by arcs instead.
import { distanceBetween, distanceToChord } from '../numeric/distance.js';
import { longestRun } from '../numeric/longest-run.js';
import type { Vector } from '../numeric/vector.js';
import { Bezier } from '../spline/bezier.js';
import { reduceToSimplest } from '../spline/simplest-form.js';
import type { Spline } from '../spline/spline.js';
import { controlPoint, fitArc, toArcPiece, type Arc, type ArcPiece } from './arc-fit.js';

/** A stretch of a spline, between two of its knots, that is one line, one arc, or neither. */
export interface Stretch {
  kind: 'line' | 'arc' | 'spline';
  from: number;
  to: number;
  start: Vector;
  end: Vector;
  arc: Arc | undefined;
}

/** A span that is part of an ellipse, and the arc that it makes alone. */
interface Conic {
  from: number;
  pieces: ArcPiece[];
  arc: Arc;
}

/** A stretch whose spans, if they are all parts of ellipses, have still to be sorted into arcs. */
interface Draft extends Stretch {
  conics: Conic[];
}

const piece = /* @__PURE__ */ new Bezier();

/** Cuts a spline into lines, arcs and what remains. No stretch crosses a break. */
export function findStretches(spline: Spline): Stretch[] {
  const { order, count } = spline;
  const drafts: Draft[] = [];
  for (
    let span = spline.firstSpan, previous = -Infinity;
    span < count;
    previous = span, span = spline.spanAfter(span)
  ) {
    const tolerance = piece.load(spline, span).roundingError();
    const isPoint = distanceBetween(piece.values, 0, piece.last) + piece.deviation() <= tolerance;
    const next = classify(spline, span);
    const multiplicity = span - previous;
    const last = drafts[drafts.length - 1];
    if (multiplicity >= order) drafts.push(next);
    else if (isPoint && last.kind !== 'line') extend(last, next);
    else if (last.kind !== next.kind) drafts.push(next);
    else if (next.kind !== 'line' || (multiplicity < order - 1 && isOneLine(last, next, tolerance))) extend(last, next);
    else drafts.push(next);
  }
  const stretches: Stretch[] = [];
  for (const draft of drafts) {
    if (draft.kind === 'arc') addArcs(draft, stretches);
    else stretches.push(draft);
  }
  return stretches;
}

/** Names the span that `piece` holds, and uses `piece` up. */
function classify({ knots }: Spline, span: number): Draft {
  const from = knots[span];
  const to = knots[span + 1];
  const start = controlPoint(piece, 0);
  const end = controlPoint(piece, piece.last);
  const isLine = reduceToSimplest(piece).order === 2;
  const pieces = isLine ? undefined : arcPiecesOf(piece);
  const arc = pieces && fitArc(pieces);
  const kind = isLine ? 'line' : arc ? 'arc' : 'spline';
  return { kind, from, to, start, end, arc: undefined, conics: arc ? [{ from, pieces, arc }] : [] };
}

/** A rational cubic can sweep half a turn or more, which no conic with positive weights does; each half of it is one. */
function arcPiecesOf(bezier: Bezier): ArcPiece[] | undefined {
  if (bezier.order > 3 && bezier.weightSpread() === 1) return undefined;
  const parts = bezier.order === 3 ? [bezier] : [bezier.splitOff(0.5), bezier].map(reduceToSimplest);
  const pieces: ArcPiece[] = [];
  for (const part of parts) {
    const arcPiece = part.order === 3 && toArcPiece(part);
    if (!arcPiece) return undefined;
    pieces.push(arcPiece);
  }
  return pieces;
}

function isOneLine(first: Stretch, second: Stretch, tolerance: number): boolean {
  const coordinates = [first.start, first.end, second.end].flatMap(({ x, y, z }) => [x, y, z]);
  return distanceToChord(coordinates, 3, 0, 6) <= tolerance;
}

function extend(draft: Draft, next: Draft): void {
  draft.to = next.to;
  draft.end = next.end;
  for (const conic of next.conics) draft.conics.push(conic);
}

function addArcs({ conics, to }: Draft, stretches: Stretch[]): void {
  for (let first = 0; first < conics.length;) {
    const { from, pieces } = conics[first];
    let { arc } = conics[first];
    // The last run that fits is the longest.
    const count = longestRun(conics.length - first, (tried) => {
      const longer = fitArc(piecesOf(conics, first, first + tried));
      arc = longer ?? arc;
      return longer !== undefined;
    });
    first += count;
    const last = conics[first - 1].pieces;
    const { end } = last[last.length - 1];
    stretches.push({
      kind: 'arc',
      from,
      to: first < conics.length ? conics[first].from : to,
      start: pieces[0].start,
      end,
      arc,
    });
  }
}

function piecesOf(conics: readonly Conic[], from: number, to: number): ArcPiece[] {
  const pieces: ArcPiece[] = [];
  for (let at = from; at < to; at++) for (const arcPiece of conics[at].pieces) pieces.push(arcPiece);
  return pieces;
}
