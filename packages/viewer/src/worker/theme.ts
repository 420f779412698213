// CAD colours are chosen for a black screen or for white paper, and half of them vanish on the other. So lines and
// letters are darkened or lightened, in their own hue, just until they stand out. Areas keep their colours.
import { Loop } from '@grafport/curves';
import type { Geometry, Paint, Port, Style } from '@grafport/graphics';
import { Color } from '@grafport/imaging';
import type { Theme } from '../protocol.js';

/** The least contrast, as WCAG measures it and asks of graphics. */
const LEAST_CONTRAST = 3;

/** The colours of the paper, and of what is around a page or an image. */
export function backdropOf(theme: Theme): { paper: Color; surround: Color } {
  return theme === 'dark'
    ? { paper: Color.from('#20252e'), surround: Color.from('#14171d') }
    : { paper: Color.WHITE, surround: Color.from('#e4e7ec') };
}

function luminanceOf({ r, g, b }: Color): number {
  const linear = (value: number) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
  return 0.2126 * linear(r) + 0.7152 * linear(g) + 0.0722 * linear(b);
}

function contrastOf(a: Color, b: Color): number {
  const ratio = (luminanceOf(a) + 0.05) / (luminanceOf(b) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

/** The colour, moved towards black or white as far as it must be to be read on `paper`. */
export function readableOn(paper: Color, color: Color): Color {
  if (contrastOf(color, paper) >= LEAST_CONTRAST) return color;
  const goal = luminanceOf(paper) > 0.18 ? 0 : 1;
  const { r, g, b, a } = color;
  // White on white and black on black mean the opposite, as colour 7 does in CAD.
  if (r === 1 - goal && g === r && b === r) return new Color(goal, goal, goal, a);
  const moved = (share: number) => new Color(r + (goal - r) * share, g + (goal - g) * share, b + (goal - b) * share, a);
  let share = 0;
  while (share < 1 && contrastOf(moved(share), paper) < LEAST_CONTRAST) share += 1 / 32;
  return moved(share);
}

/** A port in front of another, which makes a CAD drawing readable on `paper`. It does not pass `flush` on. */
export function themedPort(port: Port, paper: Color, letters: ReadonlySet<Geometry>): Port {
  const colors = new Map<Paint, Paint>();
  function readable(paint: Paint): Paint {
    if (!(paint instanceof Color)) return paint;
    if (!colors.has(paint)) colors.set(paint, readableOn(paper, paint));
    return colors.get(paint) as Paint;
  }
  function themed(style: Style, isLetter: boolean): Style {
    const { fill, pen } = style;
    // A wipeout and a text's mask are white areas.
    const isMask = !isLetter && fill instanceof Color && fill.equals(Color.WHITE);
    const area = isMask ? paper : fill && isLetter ? readable(fill) : fill;
    return { ...style, fill: area, pen: pen && { ...pen, paint: readable(pen.paint) } };
  }
  let last: { style: Style; isLetter: boolean; themed: Style } | undefined;
  return {
    ...unflushed(port),
    drawShape(geometry, style, transform) {
      const isLetter = geometry instanceof Loop && letters.has(geometry);
      if (last?.style !== style || last.isLetter !== isLetter)
        last = { style, isLetter, themed: themed(style, isLetter) };
      port.drawShape(geometry, last.themed, transform);
    },
  };
}

/** The port without its `flush`, so that many slices are painted as one. */
export function unflushed(port: Port): Port {
  return {
    bundle: port.bundle,
    drawShape: (geometry, style, transform) => port.drawShape(geometry, style, transform),
    beginGroup: (effects) => port.beginGroup?.(effects),
    endGroup: () => port.endGroup?.(),
  };
}
