// A glyph's outline as a Type 2 charstring: numbers, each relative to the point before, and then their operator.

import { Rect, Transform } from '@grafport/geometry-2d';
import { fillRuleOf, traceOutline, type Sheet } from '@grafport/graphics';

/** The units of a font in an em. Viewers are surest with the usual value. */
export const EM = 1000;
/** Coordinates are rounded to this part of a unit. */
const STEPS = 16;
/** In units. The difference of two coordinates must fit in 16 bits. */
const FARTHEST = 16_000;
/** The format's limit, less the room for a width. */
const MOST_BYTES = 65_500;

const [LINE, CURVE, END, MOVE, SHORT, FIXED] = [5, 8, 14, 21, 28, 255];

/** An outline in a font's units. */
export interface Drawn {
  /** Its operators, without a width or an end. */
  readonly bytes: readonly number[];
  /** Left, bottom, right and top. They hold the origin too. */
  readonly box: readonly number[];
}

/** Geometry in ems, or undefined if a font cannot hold it. */
export function drawGlyph(geometry: Sheet.Outline['geometry']): Drawn | undefined {
  const bytes: number[] = [];
  const box = [0, 0, 0, 0];
  const pen = [0, 0];
  let contours = 0;
  const add = (operator: number, ...coordinates: number[]): void => {
    coordinates.forEach((exact, at) => {
      const [value, axis] = [Math.round(exact * STEPS) / STEPS, at % 2];
      bytes.push(...operand(value - pen[axis]));
      pen[axis] = value;
      box[axis] = Math.min(box[axis], Math.floor(value));
      box[axis + 2] = Math.max(box[axis + 2], Math.ceil(value));
    });
    bytes.push(operator);
  };
  traceOutline({ geometry, transform: Transform.scaling(EM) }, 1 / STEPS, {
    moveTo(x, y) {
      contours++;
      add(MOVE, x, y);
    },
    lineTo: (x, y) => add(LINE, x, y),
    cubicTo: (...coordinates) => add(CURVE, ...coordinates),
    closePath() {},
  });
  const fits = bytes.length <= MOST_BYTES && box.every((side) => Math.abs(side) <= FARTHEST);
  const isNonzero = contours === 0 || geometry instanceof Rect || fillRuleOf(geometry) === 'nonzero';
  return fits && isNonzero ? { bytes, box } : undefined;
}

/** The whole program of a glyph. */
export function charstring(width: number, outline: readonly number[]): number[] {
  return [...operand(width), ...outline, END];
}

function operand(value: number): number[] {
  if (!Number.isInteger(value)) return [FIXED, ...bigEndian(value * 0x10000, 4)];
  const beyond = Math.abs(value) - 108;
  if (beyond < 0) return [value + 139];
  return beyond < 1024 ? [(value > 0 ? 247 : 251) + (beyond >> 8), beyond & 255] : [SHORT, ...bigEndian(value, 2)];
}

/** The last `length` bytes of an integer, the highest first. */
export function bigEndian(value: number, length: number): number[] {
  return Array.from({ length }, (_, at) => (value >> (8 * (length - 1 - at))) & 255);
}
