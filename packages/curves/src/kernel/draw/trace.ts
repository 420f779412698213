// Tracing a spline as the commands of a path, with no approximation. Each span becomes a Bézier, and is sent as the
// simplest command that holds it: a line, a conic, a cubic, or else a rational Bézier of any order.
import type { PathSink } from '../../path-sink.js';
import { Bezier } from '../spline/bezier.js';
import { endsMeet } from '../spline/closure.js';
import { reduceToSimplest } from '../spline/simplest-form.js';
import type { Spline } from '../spline/spline.js';

/** Taken while in use, since a sink may trace another curve. */
let sparePiece: Bezier | undefined;

/** Sends a plane spline to `sink`, span by span. */
export function trace(spline: Spline, sink: PathSink): void {
  const { order, count, coordinates } = spline;
  const piece = sparePiece ?? new Bezier();
  sparePiece = undefined;
  const { values } = piece;
  let controls: Float64Array | undefined;
  let runs = 0;
  for (let span = spline.firstSpan, previous = -1; span < count; previous = span, span = spline.spanAfter(span)) {
    const continues = previous >= 0 && span - previous < order;
    if (continues && order === 2) {
      sink.lineTo(coordinates[2 * span], coordinates[2 * span + 1]);
      continue;
    }
    piece.load(spline, span);
    if (previous < 0 || (!continues && startsAwayFrom(piece, coordinates, previous))) {
      sink.moveTo(values[0], values[1]);
      runs++;
    }
    reduceToSimplest(piece);
    if (piece.order === 2) sink.lineTo(values[4], values[5]);
    else if (piece.order === 3) {
      piece.normalizeWeights();
      sink.conicTo(values[4], values[5], values[8], values[9], values[7]);
    } else if (piece.order === 4 && piece.weightSpread() < 1 + 1e-13) {
      sink.cubicTo(values[4], values[5], values[8], values[9], values[12], values[13]);
    } else {
      if (controls?.length !== 3 * piece.order) controls = new Float64Array(3 * piece.order);
      sink.bezierTo(copyControls(piece, controls), piece.order);
    }
  }
  sparePiece = piece;
  if (spline.closed && runs === 1 && endsMeet(spline)) sink.closePath();
}

/** Whether there is a gap between control point `index`, at which the curve stopped, and the start of `piece`. */
function startsAwayFrom(piece: Bezier, coordinates: readonly number[], index: number): boolean {
  const gap =
    Math.abs(piece.values[0] - coordinates[2 * index]) + Math.abs(piece.values[1] - coordinates[2 * index + 1]);
  return gap > piece.roundingError();
}

function copyControls({ values, order }: Bezier, controls: Float64Array): Float64Array {
  for (let i = 0; i < order; i++) {
    controls[3 * i] = values[4 * i];
    controls[3 * i + 1] = values[4 * i + 1];
    controls[3 * i + 2] = values[4 * i + 3];
  }
  return controls;
}
