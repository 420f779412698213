// Clipping a curve in space by its picture from above. The picture may pass over itself, as a helix's does, so it is taken
// in stretches that never turn back. There each point of a cut has one parameter, which is the curve's too.
import type { Curve } from '@grafport/curves';

/** A stretch that still turns back after so many halvings is a point. */
const MOST_HALVINGS = 20;
/** As a share of the coordinates or of a stretch's parameters: what is smaller is rounding. */
const ROUNDING = 1e-12;

export type Range = [from: number, to: number];

/** The ranges of parameters whose sections `cut` keeps, in order. */
export function shownRanges(picture: Curve, cut: (curve: Curve) => Curve[]): Range[] {
  const ranges: Range[] = [];
  function keep(from: number, to: number): void {
    const last = ranges.at(-1);
    if (last && from <= last[1]) last[1] = to;
    else if (from < to) ranges.push([from, to]);
  }
  function visit(stretch: Curve, halvings: number): void {
    const { minParameter: from, maxParameter: to } = stretch;
    const middle = (from + to) / 2;
    if (halvings < MOST_HALVINGS && from < middle && middle < to && turnsBack(stretch)) {
      visit(stretch.section(from, middle), halvings + 1);
      return visit(stretch.section(middle, to), halvings + 1);
    }
    const parameterOf = (piece: Curve, at: number) => {
      const found = stretch.nearestParametric(piece.evaluate(at));
      return [from, to].find((end) => Math.abs(end - found) <= Math.sqrt(ROUNDING) * (to - from)) ?? found;
    };
    for (const piece of cut(stretch)) {
      if (piece === stretch) keep(from, to);
      else keep(parameterOf(piece, piece.minParameter), parameterOf(piece, piece.maxParameter));
    }
  }
  const knots = [...new Set(picture.knots())].filter((u) => u >= picture.minParameter && u <= picture.maxParameter);
  for (let at = 1; at < knots.length; at++) visit(picture.section(knots[at - 1], knots[at]), 0);
  return ranges;
}

function turnsBack(stretch: Curve): boolean {
  const points = stretch.points();
  const legs = points
    .slice(1)
    .map((point, at) => point.subtract(points[at]))
    .filter((leg) => leg.length() > ROUNDING * points[0].length());
  return legs.some((a) => legs.some((b) => a.x * b.x + a.y * b.y < 0));
}
