export const CONTENTS = /* @__PURE__ */ Object.freeze(['color', 'data', 'normal'] as const);

/** What samples mean: colours, unrelated numbers, or unit vectors with 0 to 1 standing for -1 to 1. */
export type Content = (typeof CONTENTS)[number];

/** A shorter mean of normals is only their rounding error, and has no direction. */
export const LEAST_NORMAL_LENGTH = 0.008;

/**
 * Gives each vector in a row the length 1. Where normals cancel, the result faces straight out.
 *
 * @param red - The place of x among a pixel's four samples.
 * @param top - The sample that stands for 1.
 * @param slack - A vector whose length is this near to 1 stays as it is.
 */
export function renormalize(row: Float32Array, red: number, top: number, slack = 0): void {
  const half = top / 2;
  for (let at = red; at < row.length; at += 4) {
    const x = row[at] - half;
    const y = row[at + 1] - half;
    const z = row[at + 2] - half;
    const length = Math.sqrt(x * x + y * y + z * z) / half;
    if (Math.abs(length - 1) < slack) continue;
    const scale = length < LEAST_NORMAL_LENGTH ? 0 : 1 / length;
    row[at] = half + x * scale;
    row[at + 1] = half + y * scale;
    row[at + 2] = scale ? half + z * scale : top;
  }
}
