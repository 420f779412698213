import { Color } from '@node-projects/acad-ts';

/** The colour's index. For a true colour it is that of the nearest in the palette, which DXF writes beside it. */
export function indexOf(color: Color): number {
  if (!color.isTrueColor) return color.index;
  const [red, green, blue] = color.getRgb();
  let [nearest, least] = [0, Infinity];
  for (let index = 1; index < 256; index++) {
    const other = Color.getIndexRGB(index);
    const distance = (other[0] - red) ** 2 + (other[1] - green) ** 2 + (other[2] - blue) ** 2;
    if (distance < least) [nearest, least] = [index, distance];
  }
  return nearest;
}
