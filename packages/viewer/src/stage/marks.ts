// What is drawn over the picture, in CSS pixels: the lines of a measurement, the signs of snapping, a search's match.
import { svg } from '../dom.js';
import type { Snap } from '../protocol.js';
import type { Spot } from '../view.js';

/** The signs that CAD programs use: a square, a triangle, a circle and a cross. */
const SIGNS = {
  end: 'm-6-6h12v12h-12z',
  midpoint: 'm0-7l7 12h-14z',
  center: 'm-7 0a7 7 0 1 0 14 0a7 7 0 1 0-14 0',
  crossing: 'm-6-6l12 12m0-12l-12 12',
  free: 'm-6 0h12m-6-6v12',
};
const ARC_RADIUS = 28;
/** Nearer than this to a side of the stage, a label turns inwards. */
const LABEL_ROOM = 50;

export function signAt({ x, y }: Spot, kind: Snap['kind']): Element {
  return svg('path', { d: `M${x} ${y}${SIGNS[kind ?? 'free']}` });
}

export function boxBetween(a: Spot, b: Spot): Element {
  return svg('rect', { x: a.x - 4, y: a.y - 4, width: b.x - a.x + 8, height: b.y - a.y + 8, rx: 3 });
}

/** The line through two or three spots, with an arc in the corner of three, and a label. */
export function dimension(spots: readonly Spot[], label: string, stageWidth: number): Element[] {
  const [first, second, third] = spots;
  const marks = [svg('polyline', { points: spots.map(({ x, y }) => `${x},${y}`).join(' ') })];
  if (third) marks.push(arcIn(first, second, third));
  const { x, y } = third ? second : { x: (first.x + second.x) / 2, y: (first.y + second.y) / 2 };
  const anchor = x < LABEL_ROOM ? 'start' : x > stageWidth - LABEL_ROOM ? 'end' : 'middle';
  return [...marks, svg('text', { x, y: y - 12, 'text-anchor': anchor }, label)];
}

function arcIn(from: Spot, corner: Spot, to: Spot): Element {
  const [start, end] = [from, to].map(({ x, y }) => Math.atan2(y - corner.y, x - corner.x));
  const at = (angle: number) => `${corner.x + ARC_RADIUS * Math.cos(angle)} ${corner.y + ARC_RADIUS * Math.sin(angle)}`;
  const sweep = Math.sin(end - start) > 0 ? 1 : 0;
  return svg('path', { d: `M${at(start)}A${ARC_RADIUS} ${ARC_RADIUS} 0 0 ${sweep} ${at(end)}` });
}
