import { FOREGROUND, paintOf } from '../tables/colors.js';

let palette: number[] | undefined;

/** A colour as 0xRRGGBB. */
export function packColor({ r, g, b }: { r: number; g: number; b: number }): number {
  return (Math.round(r * 255) << 16) | (Math.round(g * 255) << 8) | Math.round(b * 255);
}

/** The index, from 1 to 255, whose colour is nearest to 0xRRGGBB. The foreground stands for what is nearly black. */
export function nearestIndex(rgb: number): { index: number; isExact: boolean } {
  palette ??= Array.from({ length: 255 }, (_, at) => {
    const paint = paintOf(at + 1);
    return paint === 'foreground' ? 0 : packColor(paint);
  });
  let index = FOREGROUND;
  let least = Infinity;
  for (let at = 0; at < palette.length; at++) {
    const other = palette[at];
    const red = (rgb >> 16) - (other >> 16);
    const green = ((rgb >> 8) & 255) - ((other >> 8) & 255);
    const blue = (rgb & 255) - (other & 255);
    const distance = red * red + green * green + blue * blue;
    if (distance < least) [index, least] = [at + 1, distance];
  }
  return { index, isExact: least === 0 && index !== FOREGROUND };
}
