// PDF paints no square cap on a line of no length, and some viewers no round one. So a dot is a very short line.

import type { ByteWriter } from '@grafport/core';
import { traceOutline, type Sheet } from '@grafport/graphics';
import { numbers, putFixed } from './syntax.js';

/** 0.25 mm, in points. The thinnest line of a device, with no length, would be too little to see. */
export const HAIRLINE_DOT = 0.71;
/** The length of a dot, as a share of its width. */
const LENGTH = 0.01;
/** A share of a coordinate that viewers which count in single precision still tell from nothing. */
const PRECISION = 3e-7;

/**
 * Adds the operators that construct an outline. With a `pen` that has caps, the subpaths of no length are left out, and
 * their operators are returned.
 */
export function addPath(out: ByteWriter, outline: Sheet.Outline, sheet: Omit<Sheet, 'nodes'>, pen?: Sheet.Pen): string {
  const path = new PathOperators(out, outline, sheet.decimals, pen);
  traceOutline(outline, sheet.tolerance, path);
  path.endSubpath();
  return path.dots;
}

class PathOperators implements Sheet.Sink {
  dots = '';
  readonly #factor: number;
  #startX = 0;
  #startY = 0;
  /** Where the subpath's operators begin. */
  #start = 0;
  #hasSegments = false;
  /** Whether the subpath is sure to be no dot. */
  #isKept = true;

  constructor(
    private readonly out: ByteWriter,
    private readonly outline: Sheet.Outline,
    private readonly decimals: number,
    private readonly pen: Sheet.Pen | undefined,
  ) {
    this.#factor = 10 ** decimals;
  }

  moveTo(x: number, y: number): void {
    this.endSubpath();
    this.#start = this.out.size;
    this.#point((this.#startX = x), (this.#startY = y)).text('m\n');
    this.#hasSegments = false;
    this.#isKept = !this.pen || this.pen.cap === 'butt';
  }

  lineTo(x: number, y: number): void {
    this.#point(x, y).text('l\n');
    this.#hasSegments = true;
  }

  cubicTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void {
    this.#point(x1, y1);
    this.#point(x2, y2);
    this.#point(x, y).text('c\n');
    this.#hasSegments = true;
  }

  closePath(): void {
    this.out.text('h\n');
    this.#hasSegments = true;
  }

  endSubpath(): void {
    if (this.#isKept || !this.#hasSegments) return;
    this.out.truncate(this.#start);
    this.dots += dotAt(this.#startX, this.#startY, this.outline, this.pen?.width || HAIRLINE_DOT);
  }

  #point(x: number, y: number): ByteWriter {
    this.#isKept ||= this.#differ(x, this.#startX) || this.#differ(y, this.#startY);
    return putFixed(putFixed(this.out, x, this.decimals), y, this.decimals);
  }

  #differ(one: number, other: number): boolean {
    return Math.round(one * this.#factor) !== Math.round(other * this.#factor);
  }
}

/** It runs along the shape's own x axis, which turns a square cap. */
function dotAt(x: number, y: number, { transform }: Sheet.Outline, width: number): string {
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
