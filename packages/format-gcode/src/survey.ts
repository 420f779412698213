import type { Work } from '@grafport/core';
import type { WriteContext } from '@grafport/formats';
import { curvesOf, Group, ImageGraphic, Shape, Shape3, walkGraphics } from '@grafport/graphics';
import type { Drawing, Graphic, Place } from '@grafport/graphics';
import { Transform } from '@grafport/geometry-2d';
import { RESOLUTION } from './option-values.js';

/** What a drawing shows besides flat line work. */
export interface Survey {
  hatches: number;
  annotations: number;
  images: number;
  /** Shapes that leave the plane z = 0. */
  raised: number;
}

/** The names of the shapes that a CAD drawing has for a wipeout or a text's mask, and for a thickness. */
const NOT_CONTENT: readonly unknown[] = ['grafport.mask', 'grafport.thickness'];

/** Graphics between two pauses. */
const BATCH = 500;

/** @param scale - Millimetres in the drawing's unit. */
export function* survey(drawing: Drawing, scale: number): Work<Survey> {
  const found = { hatches: 0, annotations: 0, images: 0, raised: 0 };
  /** The role of the outermost group that has one, until something in it is seen. */
  let uncounted: Place['role'];
  let visits = 0;
  for (const [graphic, place] of walkGraphics(drawing)) {
    if (++visits % BATCH === 0) yield;
    if (graphic instanceof Group) {
      if (place.outer?.role === undefined) uncounted = graphic.role;
    } else if (graphic instanceof ImageGraphic) found.images++;
    else if (place.role === undefined) found.raised += Number(leavesPlane(graphic, place, RESOLUTION / scale));
    // What draws nothing, such as a tab, is no loss.
    else if ((place.style.pen || place.style.fill) && !NOT_CONTENT.includes(graphic.name)) {
      if (uncounted === 'hatch') found.hatches++;
      if (uncounted === 'annotation') found.annotations++;
      uncounted = undefined;
    }
  }
  return found;
}

function leavesPlane(graphic: Graphic, { transform }: Place, tolerance: number): boolean {
  if (!(graphic instanceof Shape3 || (graphic instanceof Shape && !(transform instanceof Transform)))) return false;
  return curvesOf((graphic as Shape | Shape3).geometry, transform).some((curve) =>
    curve.points().some((point) => 'z' in point && Math.abs(point.z) > tolerance),
  );
}

/** Tells of what no machine is given. */
export function reportLeftOut({ hatches, annotations, raised }: Survey, { warn, note }: WriteContext): void {
  if (hatches > 0) warn('Hatches are left out of G-code; --hatch turns them into lines', hatches);
  if (raised > 0) warn('The z of curves in space is left out of G-code: they are cut as seen from above', raised);
  if (annotations > 0) {
    const lines = [`Dimensions and other annotations are left out of G-code: ${annotations}`];
    note({ topic: 'annotations', lines, data: { count: annotations } });
  }
}
