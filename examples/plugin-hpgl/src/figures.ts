import { Point } from 'grafport';
import type { Pen } from './pen.js';

/** Three points whose turn has a smaller sine than this lie on a line. */
const STRAIGHT = 1e-9;

/** CI: a circle about the pen. */
export function drawCircle(pen: Pen, radius: number, chord?: number): void {
  const center = pen.position;
  pen.outline(center.add([radius, 0]), () => pen.arcAbout(center, 360, chord));
}

/** EA and ER: a rectangle between the pen and the opposite corner. */
export function drawRectangle(pen: Pen, opposite: Point): void {
  const corner = pen.position;
  pen.outline(corner, () => {
    pen.moveTo(opposite.x, corner.y);
    pen.moveTo(opposite.x, opposite.y);
    pen.moveTo(corner.x, opposite.y);
  });
}

/** EW: a slice of a circle about the pen, from the end of `spoke`. */
export function drawWedge(pen: Pen, spoke: Point, sweep: number, chord?: number): void {
  const center = pen.position;
  pen.outline(center.add(spoke), () => {
    pen.arcAbout(center, sweep, chord);
    if (Math.abs(sweep) < 360) pen.moveTo(center.x, center.y);
  });
}

/** AT and RT: an arc from the pen through `via` to `end`. If it ends where it starts, it is a whole circle. */
export function drawArcThrough(pen: Pen, via: Point, end: Point, chord?: number): void {
  const start = pen.position;
  const [a, b] = [via.subtract(start), end.subtract(start)];
  if (b.length() <= STRAIGHT * a.length()) return pen.arcAbout(start.add(a.divide(2)), 360, chord);
  const cross = a.x * b.y - a.y * b.x;
  if (Math.abs(cross) <= STRAIGHT * a.length() * b.length()) return pen.moveTo(end.x, end.y);
  const toCenter = new Point(b.y * a.dot(a) - a.y * b.dot(b), a.x * b.dot(b) - b.x * a.dot(a)).divide(2 * cross);
  // An arc's sweep is twice the turn between its two chords.
  const turn = Math.atan2(cross, a.dot(b.subtract(a)));
  pen.arcAbout(start.add(toCenter), (turn * 360) / Math.PI, chord);
}
