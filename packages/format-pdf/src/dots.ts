// PDF paints no square cap on a line of no length, and some viewers no round one. So a dot is a very short line.

import { traceOutline, type Sheet } from '@grafport/graphics';
import { fixed, numbers } from './syntax.js';

/** 0.25 mm, in points. The thinnest line of a device, with no length, would be too little to see. */
export const HAIRLINE_DOT = 0.71;
/** The length of a dot, as a share of its width. */
const LENGTH = 0.01;
/** A share of a coordinate that viewers which count in single precision still tell from nothing. */
const PRECISION = 3e-7;

/** The operators that construct an outline. With a `pen` that has caps, the subpaths of no length are set apart. */
export function pathOf(outline: Sheet.Outline, sheet: Sheet, pen?: Sheet.Pen): { lines: string; dots: string } {
  const { tolerance, decimals } = sheet;
  const parts: string[] = [];
  const dots: string[] = [];
  let start = { x: 0, y: 0, text: '', index: 0 };
  let hasLength = false;
  const at = (x: number, y: number): string => {
    const text = `${fixed(x, decimals)} ${fixed(y, decimals)}`;
    hasLength ||= text !== start.text;
    return text;
  };
  const endSubpath = (): void => {
    if (hasLength || parts.length < start.index + 2 || !pen || pen.cap === 'butt') return;
    parts.length = start.index;
    dots.push(dotAt(start, outline, pen.width || HAIRLINE_DOT));
  };
  traceOutline(outline, tolerance, {
    moveTo(x, y) {
      endSubpath();
      start = { x, y, text: at(x, y), index: parts.length };
      hasLength = false;
      parts.push(`${start.text} m\n`);
    },
    lineTo: (x, y) => parts.push(`${at(x, y)} l\n`),
    cubicTo: (x1, y1, x2, y2, x, y) => parts.push(`${at(x1, y1)} ${at(x2, y2)} ${at(x, y)} c\n`),
    closePath: () => parts.push('h\n'),
  });
  endSubpath();
  return { lines: parts.join(''), dots: dots.join('') };
}

/** It runs along the shape's own x axis, which turns a square cap. */
function dotAt({ x, y }: { x: number; y: number }, { transform }: Sheet.Outline, width: number): string {
  const [a, b] = transform.toAffine();
  const angle = Math.atan2(b, a);
  const half = Math.max(LENGTH * width, PRECISION * Math.hypot(x, y)) / 2;
  const [dx, dy] = [half * Math.cos(angle), half * Math.sin(angle)];
  return `${numbers(x - dx, y - dy)} m\n${numbers(x + dx, y + dy)} l\n`;
}

/** The pen with a little length in each dot of its dash pattern, taken from the gap that follows. */
export function withLongerDots(pen: Sheet.Pen): Sheet.Pen {
  if (pen.cap === 'butt' || !pen.dash.includes(0)) return pen;
  const dash = pairsOf(pen).flatMap(([on, off]) => {
    const added = on === 0 ? Math.min(LENGTH * (pen.width || HAIRLINE_DOT), off / 2) : 0;
    return [on + added, off - added];
  });
  return { ...pen, dash };
}

/** For a hairline, the wider pen that draws only the dots of its dash pattern, if it has any. */
export function hairlineDotsOf(pen: Sheet.Pen): Sheet.Pen | undefined {
  if (pen.width > 0 || pen.cap === 'butt') return undefined;
  const places: number[] = [];
  let period = 0;
  for (const [on, off] of pairsOf(pen)) {
    if (on === 0) places.push(period);
    period += on + off;
  }
  if (places.length === 0) return undefined;
  const dash = places.flatMap((place, i) => [0, (places[i + 1] ?? places[0] + period) - place]);
  // Dots that would run together make a thick line of a fine one.
  const width = Math.min(HAIRLINE_DOT, period / places.length / 2);
  return { ...pen, width, dash, dashOffset: (pen.dashOffset - places[0] + period) % period };
}

function pairsOf({ dash }: Sheet.Pen): [on: number, off: number][] {
  const even = dash.length % 2 === 0 ? dash : [...dash, ...dash];
  return Array.from({ length: even.length / 2 }, (_, i) => [even[2 * i], even[2 * i + 1]]);
}
