import type { FormatContext } from '@grafport/formats';
import type { Transform } from '@grafport/geometry-2d';
import { Gradient, mapShapes, stretchOf, type Drawing, type Paint, type PenStyle, type Port } from '@grafport/graphics';
import { Color } from '@grafport/imaging';

// A picture of one bit keeps only what covers half a pixel in a dark colour. So lines are made dark and wide enough first.

/** In pixels. A line this wide covers more than half of some pixel wherever it passes. */
const UNBROKEN = 1.25;
/** A colour whose every channel is above this is meant as white: an eraser, or a line on a dark fill. */
const WHITE = 0.96;

const isBlank = (paint: Paint) =>
  paint instanceof Color && (paint.a === 0 || Math.min(paint.r, paint.g, paint.b) > WHITE);
const darknessOf = ({ r, g, b, a }: Color) => (1 - 0.2126 * r - 0.7152 * g - 0.0722 * b) * a;

/** What to render, and through which port, for a picture that is to have one bit for each pixel. */
export function forOneBit(drawing: Drawing, { options, warn }: FormatContext) {
  const isDithered = (options.dither ?? 'none') !== 'none';
  const onLightFill = () =>
    isDithered || warn('Light fills become white in one bit; --dither ordered keeps their tone');
  return { drawing: withDarkText(drawing, onLightFill), through: withBoldLines };
}

/** The drawing with its text and its arrowheads in the foreground colour. `onLightFill` is told of each fill that would turn white. */
function withDarkText(drawing: Drawing, onLightFill: () => void): Drawing {
  return mapShapes(drawing, (shape, { role, visible, style: { fill, pen, opacity } }) => {
    const isLight = (color: Color) => !isBlank(color) && darknessOf(color) * opacity < 0.5;
    if (fill instanceof Gradient && visible && !pen && fill.stops.some(({ color }) => isLight(color))) onLightFill();
    if (!(fill instanceof Color) || isBlank(fill)) return shape;
    if (role === 'text' || role === 'annotation') return shape.withBundle({ ...shape.bundle, fill: 'foreground' });
    if (visible && !pen && isLight(fill)) onLightFill();
    return shape;
  });
}

/** A port whose every line is in the foreground colour, and unbroken. `pixel` is a pixel's size in the world. */
function withBoldLines(port: Port, pixel: number): Port {
  function bold(pen: PenStyle, transform: Transform): PenStyle {
    const stretch = pen.scales && transform.isAffine() ? stretchOf(transform.toAffine()).minor || 1 : 1;
    const width = Math.max(pen.width === 'hairline' ? 0 : pen.width, (UNBROKEN * pixel) / stretch);
    return { ...pen, width, paint: isBlank(pen.paint) ? pen.paint : 'foreground' };
  }
  return {
    camera: port.camera,
    drawShape(geometry, style, transform) {
      const { pen, fill, opacity } = style;
      if (!pen || pen.width === 0 || opacity === 0) return port.drawShape(geometry, style, transform);
      port.drawShape(geometry, { ...style, pen: bold(pen, transform), opacity: fill ? opacity : 1 }, transform);
    },
    beginGroup: (effects) => port.beginGroup?.(effects),
    endGroup: () => port.endGroup?.(),
    flush: () => port.flush?.(),
  };
}
