/** The nearest whole numbers to floats from 0 to 2²³. */
export function rounded(floats: v128): v128 {
  const shift = f32x4.splat(8388608);
  return i32x4.sub(f32x4.add(floats, shift), shift);
}
