import { GrafportError, stageOf, type Work } from '@grafport/core';
import { checkNonNegative } from '@grafport/core/internal';
import type { Rect } from '@grafport/geometry-2d';
import { leaveOutEndlessLines, withoutEndlessLines } from '../drafting/endless-lines.js';
import type { Drawing } from '../model/drawing.js';
import { measureTree } from '../model/graphic.js';
import type { PortSettings } from '../model/port.js';
import type { Camera } from '../space/camera.js';

/** In pixels: the size of a drawing's image where none is asked for. */
export const LONG_SIDE = 1600;
/** In pixels. It holds a hairline, and puts one along the edge of the drawing on the centres of pixels, where it is crisp. */
const HAIRLINE_PADDING = 1.5;

/** The part of a drawing that an image or a sheet shows. */
export interface Framing {
  /** In the drawing's coordinates. */
  readonly area: Rect;
  /** How many pixels to add on each side of it. */
  readonly padding: number;
}

/** The drawing's page, or else what is visible, with the margin. Without either, there is room for the pens. */
export function framingOf(drawing: Drawing, margin: unknown, camera?: Camera): Framing {
  return framingAround(drawing.page ? drawing : withoutEndlessLines(drawing), margin, camera);
}

/** {@link framingOf} without a camera, as work that can pause. */
export function* framingInTurns(drawing: Drawing, margin: unknown): Work<Framing> {
  if (drawing.page) return framingAround(drawing, margin);
  const measured = yield* stageOf(leaveOutEndlessLines(drawing), 0, 0);
  yield* measured.measureInTurns(margin === undefined);
  return framingAround(measured, margin);
}

function framingAround(drawing: Drawing, margin: unknown, camera?: Camera): Framing {
  const port = { camera };
  const outset = checkNonNegative('margin', margin ?? 0);
  const bounds =
    drawing.page ?? (margin === undefined ? drawing.looseFitBounds(port) : boundsWithoutPens(drawing, port));
  checkMeasurable(bounds.width + bounds.height + outset * 4);
  return {
    area: bounds.inset([-outset, -outset]),
    padding: margin === undefined && !drawing.page ? HAIRLINE_PADDING : 0,
  };
}

/** A shadow is part of the picture, even where a margin is given. */
function boundsWithoutPens(drawing: Drawing, port: PortSettings): Rect {
  return drawing.root.isFiltered ? measureTree(drawing, false, port, true) : drawing.geometricBounds(port);
}

export function checkMeasurable(size: number): void {
  if (Number.isFinite(size)) return;
  throw new GrafportError('out-of-range', 'The drawing is too large to measure: its size is not a finite number');
}
