import { Color } from '@grafport/imaging';
import type { Drawing } from '../../model/drawing.js';
import { contrastWith, type Paint } from '../../model/style/paint.js';

/** The colours that CAD and laser programs start with, by their names in CSS. */
const NAMES: Readonly<Partial<Record<string, string>>> = {
  '#000000': 'black',
  '#ffffff': 'white',
  '#ff0000': 'red',
  '#00ff00': 'lime',
  '#008000': 'green',
  '#0000ff': 'blue',
  '#ffff00': 'yellow',
  '#00ffff': 'cyan',
  '#ff00ff': 'magenta',
  '#808080': 'gray',
  '#c0c0c0': 'silver',
};

/** Colours count as one if they have the same eight bits in each channel, whatever their alpha. */
export function hexOf({ r, g, b }: Color): string {
  return `#${[r, g, b]
    .map((channel) =>
      Math.round(255 * channel)
        .toString(16)
        .padStart(2, '0'),
    )
    .join('')}`;
}

export function nameOf(hex: string): string {
  return NAMES[hex] ?? hex;
}

/** Gives the colour in which a paint is drawn, unless it has several or none. */
export function colorReader({ background }: Drawing): (paint: Paint | null | undefined) => string | undefined {
  const known = new Map<Paint, string>([['foreground', hexOf(contrastWith(background ?? Color.WHITE))]]);
  return (paint) => {
    if (paint instanceof Color && paint.a > 0 && !known.has(paint)) known.set(paint, hexOf(paint));
    return paint ? known.get(paint) : undefined;
  };
}
