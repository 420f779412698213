/** How much a mask lets through, from its premultiplied sRGB values. */
export function luminanceOf(red: number, green: number, blue: number): number {
  return 0.2125 * red + 0.7154 * green + 0.0721 * blue;
}
