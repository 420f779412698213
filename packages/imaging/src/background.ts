import { Color, type ColorLike } from './color.js';

/** The value of a `background` option: a colour, or `none`. */
export function parseBackground(color: unknown): Color {
  return color === 'none' ? Color.TRANSPARENT : Color.from(color as ColorLike);
}
