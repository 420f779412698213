// PNG's row filters. src/row-filters.ts drives them and describes the arguments; src/plain-filters.ts is their twin.

function distance(a: v128, b: v128): v128 {
  return v128.or(i8x16.sub_sat_u(a, b), i8x16.sub_sat_u(b, a));
}

function average(left: v128, up: v128): v128 {
  return i8x16.sub(i8x16.avgr_u(left, up), v128.and(v128.xor(left, up), i8x16.splat(1)));
}

/** Stays in 8 bits: the corner's distance may saturate only where it is the largest of the three anyway. */
function paeth(left: v128, up: v128, corner: v128): v128 {
  const toLeft = distance(up, corner);
  const toUp = distance(left, corner);
  const opposed = v128.xor(i8x16.ge_u(up, corner), i8x16.ge_u(left, corner));
  const toCorner = v128.or(distance(toLeft, toUp), v128.not(opposed));
  const least = i8x16.min_u(toLeft, toUp);
  const nearer = v128.bitselect(left, up, i8x16.eq(least, toLeft));
  return v128.bitselect(nearer, corner, i8x16.le_u(least, toCorner));
}

export function unfilter(type: i32, filtered: usize, row: usize, above: usize, length: usize, step: usize): void {
  // All but "up" go pixel by pixel. The lanes past a pixel hold rubbish, which the next pixel overwrites.
  let left = i8x16.splat(0);
  if (type === 0) {
    memory.copy(row, filtered, length);
  } else if (type === 1) {
    for (let i: usize = 0; i < length; i += step) {
      left = i8x16.add(v128.load64_zero(filtered + i), left);
      v128.store64_lane(row + i, left, 0);
    }
  } else if (type === 2) {
    for (let i: usize = 0; i < length; i += 16) {
      v128.store(row + i, i8x16.add(v128.load(filtered + i), v128.load(above + i)));
    }
  } else if (type === 3) {
    for (let i: usize = 0; i < length; i += step) {
      left = i8x16.add(v128.load64_zero(filtered + i), average(left, v128.load64_zero(above + i)));
      v128.store64_lane(row + i, left, 0);
    }
  } else {
    let corner = left;
    for (let i: usize = 0; i < length; i += step) {
      const up = v128.load64_zero(above + i);
      left = i8x16.add(v128.load64_zero(filtered + i), inline.always(paeth(left, up, corner)));
      v128.store64_lane(row + i, left, 0);
      corner = up;
    }
  }
}

function predict(type: i32, row: usize, above: usize, step: usize): v128 {
  if (type === 0) return i8x16.splat(0);
  if (type === 1) return v128.load(row - step);
  if (type === 2) return v128.load(above);
  if (type === 3) return average(v128.load(row - step), v128.load(above));
  return inline.always(paeth(v128.load(row - step), v128.load(above), v128.load(above - step)));
}

function magnitudes(residues: v128): v128 {
  return i32x4.extadd_pairwise_i16x8_u(i16x8.extadd_pairwise_i8x16_u(i8x16.abs(residues)));
}

export function filter(type: i32, filtered: usize, row: usize, above: usize, length: usize, step: usize): i32 {
  let sums = i32x4.splat(0);
  for (let i: usize = 0; i < length; i += 16) {
    let residues = i8x16.sub(v128.load(row + i), inline.always(predict(type, row + i, above + i, step)));
    if (length - i < 16) {
      const lanes = i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
      residues = v128.and(residues, i8x16.lt_s(lanes, i8x16.splat(<i8>(length - i))));
    }
    v128.store(filtered + i, residues);
    sums = i32x4.add(sums, magnitudes(residues));
  }
  return (
    i32x4.extract_lane(sums, 0) +
    i32x4.extract_lane(sums, 1) +
    i32x4.extract_lane(sums, 2) +
    i32x4.extract_lane(sums, 3)
  );
}
