import { unitsPerInch } from '@grafport/core';
import type { FileCoordinates } from '@grafport/formats';
import { Transform } from '@grafport/geometry-2d';
import type { Drawing } from '@grafport/graphics';

/** Millimetres with y up. Where y points down, it is measured from the page's lower edge, or turned over in place. */
export function coordinatesOf(drawing: Drawing): FileCoordinates {
  const scale = unitsPerInch('mm') / unitsPerInch(drawing.unit ?? 'mm');
  if (drawing.yAxis === 'up') return { unit: 'mm', scale };
  if (drawing.page) return { unit: 'mm', scale, flipAt: scale * drawing.page.bottom };
  const { top, bottom } = drawing.geometricBounds();
  return { unit: 'mm', scale, flipAt: scale * (top + bottom) };
}

/** From the drawing's coordinates to the machine's, with the job moved right and up by `margin`. */
export function toMachine(drawing: Drawing, margin: number): Transform {
  const { scale, flipAt } = coordinatesOf(drawing);
  return Transform.fromAffine([scale, 0, 0, flipAt === undefined ? scale : -scale, margin, margin + (flipAt ?? 0)]);
}

/** The drawing moved so that its page's bottom left corner is the machine's 0, 0. */
export function pageAtOrigin(drawing: Drawing): Drawing {
  const { page, root, yAxis } = drawing;
  if (!page) return drawing;
  const [x, y] = [page.left, yAxis === 'up' ? page.top : 0];
  if (x === 0 && y === 0) return drawing;
  return drawing.with({ root: root.transformBy(Transform.translation(-x, -y)), page: page.offset([-x, -y]) });
}
