// The 8 × 8 cosine transform, factored as by Arai, Agui and Nakajima (1988). It leaves each coefficient multiplied by
// `gainAt`, which the callers fold into their quantization tables.

const SQRT2 = 1.4142135623730951;
const SQRT_HALF = 0.7071067811865476;
/** The cosine and sine of π/8. */
const COS = 0.9238795325112867;
const SIN = 0.3826834323650898;

function zigzagOrder(): Uint8Array {
  const rank = (index: number) => {
    const diagonal = (index >> 3) + (index & 7);
    return diagonal * 8 + (diagonal & 1 ? index >> 3 : index & 7);
  };
  return Uint8Array.from({ length: 64 }, (_, index) => index).sort((a, b) => rank(a) - rank(b));
}

/** For each coefficient in a file's order, its index in a block's rows. */
export const ZIGZAG: Uint8Array = /* @__PURE__ */ zigzagOrder();

/** The scale of the coefficient at `index`, besides a factor of 8 for the whole block. */
export function gainAt(index: number): number {
  const gain = (frequency: number) => (frequency === 0 ? 1 : SQRT2 * Math.cos((frequency * Math.PI) / 16));
  return gain(index >> 3) * gain(index & 7);
}

/** Transforms each row of `from` into a column of `to`, so that two calls do a block. */
export function forwardPass(from: Float64Array, to: Float64Array): void {
  for (let line = 0, at = 0; line < 8; line++, at += 8) {
    const sum0 = from[at] + from[at + 7];
    const sum1 = from[at + 1] + from[at + 6];
    const sum2 = from[at + 2] + from[at + 5];
    const sum3 = from[at + 3] + from[at + 4];
    const step0 = from[at] - from[at + 7];
    const step1 = from[at + 1] - from[at + 6];
    const step2 = from[at + 2] - from[at + 5];
    const step3 = from[at + 3] - from[at + 4];

    const outer = sum0 - sum3;
    const turned = (sum1 - sum2 + outer) * SQRT_HALF;
    to[line] = sum0 + sum3 + sum1 + sum2;
    to[line + 32] = sum0 + sum3 - sum1 - sum2;
    to[line + 16] = outer + turned;
    to[line + 48] = outer - turned;

    const low = (step3 + step2) * COS - (step1 + step0) * SIN;
    const high = (step1 + step0) * COS + (step3 + step2) * SIN;
    const middle = (step2 + step1) * SQRT_HALF;
    to[line + 8] = step0 + middle + high;
    to[line + 56] = step0 + middle - high;
    to[line + 40] = step0 - middle + low;
    to[line + 24] = step0 - middle - low;
  }
}

/** The inverse of {@link forwardPass}, but for the scale. */
export function inversePass(from: Float64Array, to: Float64Array): void {
  for (let line = 0, at = 0; line < 8; line++, at += 8) {
    const sum04 = from[at] + from[at + 4];
    const step04 = from[at] - from[at + 4];
    const sum26 = from[at + 2] + from[at + 6];
    const turned = (from[at + 2] - from[at + 6]) * SQRT2 - sum26;

    const sum17 = from[at + 1] + from[at + 7];
    const step17 = from[at + 1] - from[at + 7];
    const sum53 = from[at + 5] + from[at + 3];
    const step53 = from[at + 5] - from[at + 3];
    const odd0 = sum17 + sum53;
    const odd1 = 2 * (step17 * COS - step53 * SIN) - odd0;
    const odd2 = (sum17 - sum53) * SQRT2 - odd1;
    const odd3 = 2 * (step17 * SIN + step53 * COS) - odd2;

    to[line] = sum04 + sum26 + odd0;
    to[line + 56] = sum04 + sum26 - odd0;
    to[line + 8] = step04 + turned + odd1;
    to[line + 48] = step04 + turned - odd1;
    to[line + 16] = step04 - turned + odd2;
    to[line + 40] = step04 - turned - odd2;
    to[line + 24] = sum04 - sum26 + odd3;
    to[line + 32] = sum04 - sum26 - odd3;
  }
}
