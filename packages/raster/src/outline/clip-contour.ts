// Clipping a polygon to the target's rectangle. Its points flow through four stages, one for each side. A stage passes
// on the points inside its side, and adds a point wherever an edge crosses it. A last stage divides by w.
import type { Matrix } from './matrix.js';
import type { PointBuffer } from './point-buffer.js';

/** Stands in for coordinates that overflow, and leaves room to subtract them. */
const HUGE = 1e300;

/** Takes a polygon one homogeneous point at a time. */
interface Stage {
  add(x: number, y: number, w: number): void;
  close(): void;
}

/**
 * Writes to `clipped` the part of the contour's image under `m` that lies in a `width` by `height` rectangle; every
 * point in there keeps its winding number (Sutherland and Hodgman). The cuts are made before the perspective division,
 * and so remove what is behind the horizon too.
 */
export function clipContour(
  contour: PointBuffer,
  m: Matrix,
  width: number,
  height: number,
  clipped: PointBuffer,
): void {
  const rows = new Cut('y', 0, 1, new Cut('y', height, -1, new Division(clipped, width, height)));
  const cuts = new Cut('x', 0, 1, new Cut('x', width, -1, rows));
  const { coordinates, length } = contour;
  clipped.length = 0;
  for (let i = 0; i < length; i += 2) {
    const x = clamp(m[0] * coordinates[i] + m[1] * coordinates[i + 1] + m[2], -HUGE, HUGE);
    const y = clamp(m[3] * coordinates[i] + m[4] * coordinates[i + 1] + m[5], -HUGE, HUGE);
    const w = clamp(m[6] * coordinates[i] + m[7] * coordinates[i + 1] + m[8], -HUGE, HUGE);
    if (!Number.isNaN(x + y + w)) cuts.add(x, y, w);
  }
  cuts.close();
}

function clamp(value: number, min: number, max: number): number {
  return Math.min(Math.max(value, min), max);
}

/** Passes on the side of the line `axis = limit` that `side` points to. */
class Cut implements Stage {
  private first: [x: number, y: number, w: number] | undefined;
  /** The point before, and how far inside it is. */
  private x = 0.5;
  private y = 0.5;
  private w = 0.5;
  private depth = 0.5;

  constructor(
    private readonly axis: 'x' | 'y',
    private readonly limit: number,
    private readonly side: number,
    private readonly next: Stage,
  ) {}

  add(x: number, y: number, w: number): void {
    const depth = ((this.axis === 'x' ? x : y) - this.limit * w) * this.side;
    if (this.first) this.addCrossing(x, y, w, depth);
    else this.first = [x, y, w];
    if (depth >= 0) this.next.add(x, y, w);
    this.x = x;
    this.y = y;
    this.w = w;
    this.depth = depth;
  }

  close(): void {
    if (this.first) this.add(...this.first);
    this.next.close();
  }

  /** Passes on the point where the edge to `x, y, w` crosses the line, if it does. */
  private addCrossing(x: number, y: number, w: number, depth: number): void {
    if (this.depth < 0 === depth < 0) return;
    const cutW = atDepthZero(this.w, this.depth, w, depth);
    if (this.axis === 'x') this.next.add(this.limit * cutW, atDepthZero(this.y, this.depth, y, depth), cutW);
    else this.next.add(atDepthZero(this.x, this.depth, x, depth), this.limit * cutW, cutW);
  }
}

/** Interpolates from the nearer end, which keeps the digits that the other one may be too far away to have. */
function atDepthZero(from: number, fromDepth: number, to: number, toDepth: number): number {
  const span = toDepth - fromDepth;
  return Math.abs(fromDepth) < Math.abs(toDepth)
    ? from + (to - from) * Math.abs(fromDepth / span)
    : to + (from - to) * Math.abs(toDepth / span);
}

/** The last stage, which writes pixel coordinates. */
class Division implements Stage {
  constructor(
    private readonly points: PointBuffer,
    private readonly width: number,
    private readonly height: number,
  ) {}

  add(x: number, y: number, w: number): void {
    if (Number.isFinite(x / w + y / w)) this.points.add(clamp(x / w, 0, this.width), clamp(y / w, 0, this.height));
  }

  close(): void {
    // The first point comes again at the end, once for each cut that it passed. An outline drops such repeats.
  }
}
