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
  arc?: Arc;
}

/** A stretch whose spans, if they are all parts of ellipses, have still to be sorted into arcs. */
interface Draft extends Stretch {
  conics: { from: number; pieces: ArcPiece[] }[];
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
  return drafts.flatMap((draft) => (draft.kind === 'arc' ? sortIntoArcs(draft) : [draft]));
}

/** Names the span that `piece` holds, and uses `piece` up. */
function classify({ knots }: Spline, span: number): Draft {
  const from = knots[span];
  const to = knots[span + 1];
  const start = controlPoint(piece, 0);
  const end = controlPoint(piece, piece.last);
  if (reduceToSimplest(piece).order === 2) return { kind: 'line', from, to, start, end, conics: [] };
  const pieces = arcPiecesOf(piece);
  if (!pieces) return { kind: 'spline', from, to, start, end, conics: [] };
  return { kind: 'arc', from, to, start, end, conics: [{ from, pieces }] };
}

/** A rational cubic can sweep half a turn or more, which no conic with positive weights does; each half of it is one. */
function arcPiecesOf(bezier: Bezier): ArcPiece[] | undefined {
  if (bezier.order > 3 && bezier.weightSpread() === 1) return undefined;
  const parts = bezier.order === 3 ? [bezier] : [bezier.splitOff(0.5), bezier].map(reduceToSimplest);
  const pieces = parts.flatMap((part) => (part.order === 3 && toArcPiece(part)) || []);
  return pieces.length === parts.length && fitArc(pieces) ? pieces : undefined;
}

function isOneLine(first: Stretch, second: Stretch, tolerance: number): boolean {
  const coordinates = [first.start, first.end, second.end].flatMap(({ x, y, z }) => [x, y, z]);
  return distanceToChord(coordinates, 3, 0, 6) <= tolerance;
}

function extend(draft: Draft, next: Draft): void {
  draft.to = next.to;
  draft.end = next.end;
  draft.conics.push(...next.conics);
}

function sortIntoArcs({ conics, to }: Draft): Stretch[] {
  const arcs: Stretch[] = [];
  for (let first = 0; first < conics.length;) {
    const take = (count: number): ArcPiece[] => conics.slice(first, first + count).flatMap(({ pieces }) => pieces);
    const count = longestRun(conics.length - first, (tried) => fitArc(take(tried)) !== undefined);
    const pieces = take(count);
    arcs.push({
      kind: 'arc',
      from: conics[first].from,
      to: conics[first + count]?.from ?? to,
      start: pieces[0].start,
      end: pieces[pieces.length - 1].end,
      arc: fitArc(pieces),
    });
    first += count;
  }
  return arcs;
}
