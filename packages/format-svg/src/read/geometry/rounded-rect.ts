import type { Rect } from '@grafport/geometry-2d';
import type { Geometry } from '@grafport/graphics';
import { Outline } from './outline.js';

/** A side that is longer than its two corners only by rounding has no straight part. */
const SLACK = 1 + 1e-12;

/** The radii are at most half of the sides. */
export function roundedRect(rect: Rect, radiusX: number, radiusY: number): Geometry | undefined {
  if (radiusX <= 0 || radiusY <= 0) return rect;
  const { left, top, right, bottom } = rect;
  const outline = new Outline();
  const [isWide, isTall] = [rect.width > SLACK * 2 * radiusX, rect.height > SLACK * 2 * radiusY];
  outline.moveTo(left + radiusX, top);
  if (isWide) outline.lineTo(right - radiusX, top);
  outline.conicTo(right, top, right, top + radiusY, Math.SQRT1_2);
  if (isTall) outline.lineTo(right, bottom - radiusY);
  outline.conicTo(right, bottom, right - radiusX, bottom, Math.SQRT1_2);
  if (isWide) outline.lineTo(left + radiusX, bottom);
  outline.conicTo(left, bottom, left, bottom - radiusY, Math.SQRT1_2);
  if (isTall) outline.lineTo(left, top + radiusY);
  outline.conicTo(left, top, left + radiusX, top, Math.SQRT1_2);
  outline.closePath();
  return outline.toGeometry(undefined);
}
