import type { Transform } from '@grafport/geometry-2d';
import { cutFlat, type Remainder } from '../../space/clip-to-view.js';
import { isEmptyGeometry, type Geometry } from '../geometry.js';
import type { Paint } from '../style/paint.js';
import type { Port, Style } from '../port.js';
import type { Scope } from './scope.js';
import { TexturePaint } from '../style/texture-paint.js';

/** Draws flat geometry in its place, without what is behind the camera. */
export function drawFlat(port: Port, geometry: Geometry, style: Style, scope: Scope): void {
  const plane = scope.nearPlane;
  const remainder = plane && cutFlat(geometry, plane);
  if (remainder) drawRemainder(port, remainder, pinTextures(style, geometry), scope.planar);
  else drawWhole(port, geometry, style, scope.planar);
}

export function drawWhole(port: Port, geometry: Geometry, style: Style, transform: Transform): void {
  if (!needsGroup(port, style)) port.drawShape(geometry, style, transform);
  else inGroup(port, style, (plain) => port.drawShape(geometry, plain, transform));
}

export function drawRemainder(port: Port, { area, outline }: Remainder, style: Style, transform: Transform): void {
  function draw(both: Style): void {
    if (both.fill && !isEmptyGeometry(area)) port.drawShape(area, { ...both, pen: null }, transform);
    if (both.pen && !isEmptyGeometry(outline)) port.drawShape(outline, { ...both, fill: null }, transform);
  }
  if (needsGroup(port, style)) inGroup(port, style, draw);
  else draw(style);
}

/** A fill and a pen are composited as one, so that the fill does not show through the pen. */
function needsGroup(port: Port, { fill, pen, opacity, transferMode }: Style): boolean {
  return (opacity < 1 || transferMode !== 'normal') && fill !== null && pen !== null && port.beginGroup !== undefined;
}

function inGroup(port: Port, style: Style, draw: (plain: Style) => void): void {
  port.beginGroup?.({ opacity: style.opacity, transferMode: style.transferMode, clip: undefined });
  try {
    draw({ ...style, opacity: 1, transferMode: 'normal' });
  } finally {
    port.endGroup?.();
  }
}

/** Keeps a texture that is fitted to the geometry's bounds from shrinking to those of a part. */
function pinTextures(style: Style, geometry: Geometry): Style {
  const pin = (paint: Paint) =>
    paint instanceof TexturePaint ? new TexturePaint(paint.texture, paint.transformOn(geometry)) : paint;
  const { fill, pen } = style;
  return { ...style, fill: fill && pin(fill), pen: pen && { ...pen, paint: pin(pen.paint) } };
}
