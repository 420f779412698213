import type { Transform } from '@grafport/geometry-2d';
import type { Geometry } from './geometry.js';
import type { Port, Style } from './port.js';

/** Draws a shape so that its fill and pen are composited as one: the fill does not show through the pen. */
export function drawAsOne(port: Port, geometry: Geometry, style: Style, transform: Transform): void {
  const { opacity, transferMode } = style;
  if ((opacity === 1 && transferMode === 'normal') || !style.fill || !style.pen || !port.beginGroup) {
    port.drawShape(geometry, style, transform);
    return;
  }
  port.beginGroup({ opacity, transferMode, clip: undefined });
  try {
    port.drawShape(geometry, { ...style, opacity: 1, transferMode: 'normal' }, transform);
  } finally {
    port.endGroup?.();
  }
}
