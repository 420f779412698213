import type { Run } from './flatten-near.js';
import type { PenStyle } from '../model/style/pen.js';
import { headingOf, miterOf, type Heading } from './stroke-tips.js';

/** Takes the overlapping pieces whose union is a stroke. */
export interface PieceSink {
  /** A convex polygon: x and y in turn. */
  polygon(xy: readonly number[]): void;
  /** A disc as wide as the pen. */
  disc(x: number, y: number): void;
}

/** Sends the pieces of a run's solid stroke to `sink`. */
export function strokePieces({ xy, smooth, closed }: Run, pen: PenStyle, halfWidth: number, sink: PieceSink): void {
  const last = xy.length - 2;
  const headingFrom = (i: number) => headingOf(xy[i + 2] - xy[i], xy[i + 3] - xy[i + 1]);

  function bar(x0: number, y0: number, x1: number, y1: number, [dx, dy]: Heading): void {
    const [nx, ny] = [dy * halfWidth, -dx * halfWidth];
    sink.polygon([x0 + nx, y0 + ny, x1 + nx, y1 + ny, x1 - nx, y1 - ny, x0 - nx, y0 - ny]);
  }

  function cap(x: number, y: number, heading: Heading, reach: number): void {
    if (pen.cap === 'round') sink.disc(x, y);
    else if (pen.cap === 'square') bar(x, y, x + heading[0] * reach, y + heading[1] * reach, heading);
  }

  function join(i: number, before: Heading, after: Heading): void {
    const [x, y] = [xy[i], xy[i + 1]];
    const isCusp = before[0] * after[0] + before[1] * after[1] < 0.9;
    if (smooth[i / 2] ? isCusp : pen.join === 'round') return sink.disc(x, y);
    const outward = before[0] * after[1] - before[1] * after[0] < 0 ? -halfWidth : halfWidth;
    const edge = ([dx, dy]: Heading) => [x + dy * outward, y - dx * outward];
    const miter = miterOf(before, after, pen);
    const tip = miter ? [x + miter[0] * halfWidth, y + miter[1] * halfWidth] : [];
    sink.polygon([x, y, ...edge(before), ...tip, ...edge(after)]);
  }

  const first: Heading = last > 0 ? headingFrom(0) : [1, 0];
  let heading = first;
  for (let i = 0; i < last; i += 2) {
    if (i > 0) join(i, heading, (heading = headingFrom(i)));
    bar(xy[i], xy[i + 1], xy[i + 2], xy[i + 3], heading);
  }
  if (closed && last > 0) return join(0, heading, first);
  cap(xy[0], xy[1], first, -halfWidth);
  cap(xy[last], xy[last + 1], heading, halfWidth);
}
