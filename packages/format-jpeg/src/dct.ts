// The 8 × 8 cosine transform, factored as by Arai, Agui and Nakajima (1988). It leaves each coefficient multiplied by
// `gainAt`, which the callers fold into their quantization tables.
// Every operation is rounded to 32 bits, so that the results are exactly those of assembly/dct.ts.

const SQRT2 = /* @__PURE__ */ Math.fround(1.4142135623730951);
const SQRT_HALF = /* @__PURE__ */ Math.fround(0.7071067811865476);
/** The cosine and sine of π/8. */
const COS = /* @__PURE__ */ Math.fround(0.9238795325112867);
const SIN = /* @__PURE__ */ Math.fround(0.3826834323650898);

function zigzagOrder(): Uint8Array {
  const rank = (index: number) => {
    const diagonal = (index >> 3) + (index & 7);
    return diagonal * 8 + (diagonal & 1 ? index >> 3 : index & 7);
  };
  return Uint8Array.from({ length: 64 }, (_, index) => index).sort((a, b) => rank(a) - rank(b));
}

/** For each coefficient in a file's order, its index in a block's rows. */
export const ZIGZAG: Uint8Array = /* @__PURE__ */ zigzagOrder();

/** The place of a coefficient in a block that is stored by columns. */
export const byColumns = (index: number): number => ((index & 7) << 3) | (index >> 3);

/** The scale of the coefficient at `index`, besides a factor of 8 for the whole block. */
export function gainAt(index: number): number {
  const gain = (frequency: number) => (frequency === 0 ? 1 : Math.SQRT2 * Math.cos((frequency * Math.PI) / 16));
  return gain(index >> 3) * gain(index & 7);
}

/** Transforms each column of `from` into a row of `to`, so that two calls do a block. */
export function forwardPass(from: Float32Array, to: Float32Array): void {
  const f = Math.fround;
  for (let line = 0, at = 0; line < 8; line++, at += 8) {
    const sum0 = f(from[line] + from[line + 56]);
    const sum1 = f(from[line + 8] + from[line + 48]);
    const sum2 = f(from[line + 16] + from[line + 40]);
    const sum3 = f(from[line + 24] + from[line + 32]);
    const step0 = f(from[line] - from[line + 56]);
    const step1 = f(from[line + 8] - from[line + 48]);
    const step2 = f(from[line + 16] - from[line + 40]);
    const step3 = f(from[line + 24] - from[line + 32]);

    const outer = f(sum0 - sum3);
    const turned = f(f(f(sum1 - sum2) + outer) * SQRT_HALF);
    to[at] = f(sum0 + sum3) + f(sum1 + sum2);
    to[at + 4] = f(sum0 + sum3) - f(sum1 + sum2);
    to[at + 2] = outer + turned;
    to[at + 6] = outer - turned;

    const step32 = f(step3 + step2);
    const step10 = f(step1 + step0);
    const low = f(f(step32 * COS) - f(step10 * SIN));
    const high = f(f(step10 * COS) + f(step32 * SIN));
    const middle = f(f(step2 + step1) * SQRT_HALF);
    to[at + 1] = f(step0 + middle) + high;
    to[at + 7] = f(step0 + middle) - high;
    to[at + 5] = f(step0 - middle) + low;
    to[at + 3] = f(step0 - middle) - low;
  }
}

/** The inverse of {@link forwardPass}, but for the scale: each row of `from` becomes a column of `to`. */
export function inversePass(from: Float32Array, to: Float32Array): void {
  const f = Math.fround;
  for (let line = 0, at = 0; line < 8; line++, at += 8) {
    const sum04 = f(from[at] + from[at + 4]);
    const step04 = f(from[at] - from[at + 4]);
    const sum26 = f(from[at + 2] + from[at + 6]);
    const turned = f(f(f(from[at + 2] - from[at + 6]) * SQRT2) - sum26);

    const sum17 = f(from[at + 1] + from[at + 7]);
    const step17 = f(from[at + 1] - from[at + 7]);
    const sum53 = f(from[at + 5] + from[at + 3]);
    const step53 = f(from[at + 5] - from[at + 3]);
    const odd0 = f(sum17 + sum53);
    const odd1 = f(2 * f(f(step17 * COS) - f(step53 * SIN)) - odd0);
    const odd2 = f(f(f(sum17 - sum53) * SQRT2) - odd1);
    const odd3 = f(2 * f(f(step17 * SIN) + f(step53 * COS)) - odd2);

    to[line] = f(sum04 + sum26) + odd0;
    to[line + 56] = f(sum04 + sum26) - odd0;
    to[line + 8] = f(step04 + turned) + odd1;
    to[line + 48] = f(step04 + turned) - odd1;
    to[line + 16] = f(step04 - turned) + odd2;
    to[line + 40] = f(step04 - turned) - odd2;
    to[line + 24] = f(sum04 - sum26) + odd3;
    to[line + 32] = f(sum04 - sum26) - odd3;
  }
}
