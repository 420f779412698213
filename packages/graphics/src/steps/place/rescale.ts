import { Transform } from '@grafport/geometry-2d';
import { Transform3 } from '@grafport/geometry-3d';
import type { Drawing } from '../../model/drawing.js';

/** The drawing enlarged about the origin. */
export function scaleDrawing(drawing: Drawing, factor: number): Drawing {
  const page = drawing.page && Transform.scaling(factor).transformRect(drawing.page);
  return drawing.with({ root: drawing.root.transformBy(Transform3.scaling(factor)), page });
}
