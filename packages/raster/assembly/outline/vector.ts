// Points and vectors in the plane, as two f64 in a v128.

export function xOf(v: v128): f64 {
  return f64x2.extract_lane(v, 0);
}

export function yOf(v: v128): f64 {
  return f64x2.extract_lane(v, 1);
}

export function times(v: v128, factor: f64): v128 {
  return f64x2.mul(v, f64x2.splat(factor));
}

/** The point `factor` times `v` away from `point`. */
export function moved(point: v128, v: v128, factor: f64): v128 {
  return f64x2.add(point, f64x2.mul(v, f64x2.splat(factor)));
}

export function dot(a: v128, b: v128): f64 {
  const products = f64x2.mul(a, b);
  return f64x2.extract_lane(products, 0) + f64x2.extract_lane(products, 1);
}

export function cross(a: v128, b: v128): f64 {
  const products = f64x2.mul(a, v128.shuffle<f64>(b, b, 1, 0));
  return f64x2.extract_lane(products, 0) - f64x2.extract_lane(products, 1);
}

/** The vector turned a quarter from +x towards +y. */
export function normalOf(v: v128): v128 {
  return f64x2.mul(v128.shuffle<f64>(v, v, 1, 0), f64x2(-1, 1));
}

export function lengthOf(v: v128): f64 {
  return sqrt<f64>(inline.always(dot(v, v)));
}

export function unit(v: v128): v128 {
  return f64x2.div(v, f64x2.splat(inline.always(lengthOf(v))));
}

/** Unlike `max`, it does not stop to look for NaN. */
export function greater(a: f64, b: f64): f64 {
  return f64x2.extract_lane(f64x2.pmax(f64x2.splat(a), f64x2.splat(b)), 0);
}

export function lesser(a: f64, b: f64): f64 {
  return f64x2.extract_lane(f64x2.pmin(f64x2.splat(a), f64x2.splat(b)), 0);
}

/** Whether the box from `least` to `most` has no point in the one from `low` to `high`. */
export function isApart(least: v128, most: v128, low: v128, high: v128): bool {
  return v128.any_true(v128.or(f64x2.lt(most, low), f64x2.gt(least, high)));
}
