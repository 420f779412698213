// Most dashed shapes are straight lines. Their dashes need no flattening, and so can go to the quick outliner.
import type { Line } from '@grafport/geometry-2d';
import type { PenStyle } from '@grafport/graphics';
import { IDENTITY, norm } from '../outline/matrix.js';
import { Strokes } from '../outline/spline-writer.js';
import type { Pane } from '../pane.js';
import { DashPattern } from './dash-pattern.js';

/** More dashes than this, or closer ones in pixels, are left to the general outliner, which skips what is out of sight. */
const MOST_DASHES = 1000;
const CLOSEST = 1;
/** In pixels: the length that a dot is given, so that its caps face along the line. */
const DOT = 1e-5;

/** The dashes of a line, as the `Dasher` cuts them, or `undefined` if there are too many. There must be no perspective. */
export function dashesOf({ start, end }: Line, pen: PenStyle, pane: Pane): Strokes | undefined {
  const [dx, dy] = [end.x - start.x, end.y - start.y];
  const lengthUnder = (m: ArrayLike<number>) => norm(m[0] * dx + m[1] * dy, m[3] * dx + m[4] * dy);
  const length = lengthUnder(pen.scales ? IDENTITY : pane.geometryToWorld);
  const pixels = lengthUnder(pane.placed);
  const pattern = new DashPattern(pen.dash);
  const { lengths, period, ends } = pattern;
  if (!(period < Infinity && length > 0 && length / pattern.spacing <= Math.min(MOST_DASHES, pixels / CLOSEST)))
    return undefined;

  const phase = pattern.phaseAt(pen.dashOffset);
  const coordinates: number[] = [];
  let index = pattern.indexAt(phase);
  for (let from = 0, to = ends[index] - phase; from < length - period * 1e-12; from = to, to += lengths[index]) {
    if (index % 2 === 0 && (to > from || pen.cap !== 'butt')) {
      const first = from / length;
      const last = Math.max(Math.min(to / length, 1), first + DOT / pixels);
      coordinates.push(start.x + dx * first, start.y + dy * first, start.x + dx * last, start.y + dy * last);
    }
    index = (index + 1) % lengths.length;
  }
  return new Strokes(coordinates);
}
