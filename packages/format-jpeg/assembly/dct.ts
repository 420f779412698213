// The cosine transforms of src/dct.ts, on four lines at once, with the same operations in the same order.
// A block is 8 rows of 8 f32, and a pass works down four of its columns.

const SQRT2: f32 = 1.4142135623730951;
const SQRT_HALF: f32 = 0.7071067811865476;
const COS: f32 = 0.9238795325112867;
const SIN: f32 = 0.3826834323650898;

function add(a: v128, b: v128): v128 {
  return f32x4.add(a, b);
}

function sub(a: v128, b: v128): v128 {
  return f32x4.sub(a, b);
}

function times(a: v128, factor: f32): v128 {
  return f32x4.mul(a, f32x4.splat(factor));
}

/** Stores four rows of four as columns. */
function storeTurned(to: usize, a: v128, b: v128, c: v128, d: v128): void {
  const abLow = v128.shuffle<f32>(a, b, 0, 4, 1, 5);
  const abHigh = v128.shuffle<f32>(a, b, 2, 6, 3, 7);
  const cdLow = v128.shuffle<f32>(c, d, 0, 4, 1, 5);
  const cdHigh = v128.shuffle<f32>(c, d, 2, 6, 3, 7);
  v128.store(to, v128.shuffle<f64>(abLow, cdLow, 0, 2));
  v128.store(to, v128.shuffle<f64>(abLow, cdLow, 1, 3), 32);
  v128.store(to, v128.shuffle<f64>(abHigh, cdHigh, 0, 2), 64);
  v128.store(to, v128.shuffle<f64>(abHigh, cdHigh, 1, 3), 96);
}

/** Turns the four columns at `from` into the four rows at `to`. */
export function turnColumns(from: usize, to: usize): void {
  inline.always(storeTurned(to, v128.load(from), v128.load(from, 32), v128.load(from, 64), v128.load(from, 96)));
  inline.always(
    storeTurned(to + 16, v128.load(from, 128), v128.load(from, 160), v128.load(from, 192), v128.load(from, 224)),
  );
}

export function forwardPass(from: usize, to: usize): void {
  const sum0 = add(v128.load(from), v128.load(from, 224));
  const sum1 = add(v128.load(from, 32), v128.load(from, 192));
  const sum2 = add(v128.load(from, 64), v128.load(from, 160));
  const sum3 = add(v128.load(from, 96), v128.load(from, 128));
  const step0 = sub(v128.load(from), v128.load(from, 224));
  const step1 = sub(v128.load(from, 32), v128.load(from, 192));
  const step2 = sub(v128.load(from, 64), v128.load(from, 160));
  const step3 = sub(v128.load(from, 96), v128.load(from, 128));

  const outer = sub(sum0, sum3);
  const turned = times(add(sub(sum1, sum2), outer), SQRT_HALF);
  v128.store(to, add(add(sum0, sum3), add(sum1, sum2)));
  v128.store(to, sub(add(sum0, sum3), add(sum1, sum2)), 128);
  v128.store(to, add(outer, turned), 64);
  v128.store(to, sub(outer, turned), 192);

  const step32 = add(step3, step2);
  const step10 = add(step1, step0);
  const low = sub(times(step32, COS), times(step10, SIN));
  const high = add(times(step10, COS), times(step32, SIN));
  const middle = times(add(step2, step1), SQRT_HALF);
  v128.store(to, add(add(step0, middle), high), 32);
  v128.store(to, sub(add(step0, middle), high), 224);
  v128.store(to, add(sub(step0, middle), low), 160);
  v128.store(to, sub(sub(step0, middle), low), 96);
}

export function inversePass(from: usize, to: usize): void {
  const sum04 = add(v128.load(from), v128.load(from, 128));
  const step04 = sub(v128.load(from), v128.load(from, 128));
  const sum26 = add(v128.load(from, 64), v128.load(from, 192));
  const turned = sub(times(sub(v128.load(from, 64), v128.load(from, 192)), SQRT2), sum26);

  const sum17 = add(v128.load(from, 32), v128.load(from, 224));
  const step17 = sub(v128.load(from, 32), v128.load(from, 224));
  const sum53 = add(v128.load(from, 160), v128.load(from, 96));
  const step53 = sub(v128.load(from, 160), v128.load(from, 96));
  const odd0 = add(sum17, sum53);
  const odd1 = sub(sub(times(step17, 2 * COS), times(step53, 2 * SIN)), odd0);
  const odd2 = sub(times(sub(sum17, sum53), SQRT2), odd1);
  const odd3 = sub(add(times(step17, 2 * SIN), times(step53, 2 * COS)), odd2);

  v128.store(to, add(add(sum04, sum26), odd0));
  v128.store(to, sub(add(sum04, sum26), odd0), 224);
  v128.store(to, add(add(step04, turned), odd1), 32);
  v128.store(to, sub(add(step04, turned), odd1), 192);
  v128.store(to, add(sub(step04, turned), odd2), 64);
  v128.store(to, sub(sub(step04, turned), odd2), 160);
  v128.store(to, add(sub(sum04, sum26), odd3), 96);
  v128.store(to, sub(sub(sum04, sum26), odd3), 128);
}
