// Weighted sums of pixels of four f32. src/resize/plain-kernel.ts is the twin, and src/resize/kernel.ts says what each does.

function term(pixel: v128, base: v128, weight: v128): v128 {
  return f32x4.mul(f32x4.sub(pixel, base), weight);
}

export function filterRow(from: usize, to: usize, count: i32, taps: usize): void {
  for (const end = to + (count << 4); to < end; to += 16) {
    let at = from + (load<i32>(taps) << 4);
    const last = taps + 8 + (load<i32>(taps, 4) << 2);
    const base = v128.load(at);
    let even = f32x4.splat(0);
    let odd = even;
    taps += 8;
    do {
      even = f32x4.add(
        even,
        f32x4.add(
          inline.always(term(v128.load(at), base, v128.load32_splat(taps))),
          inline.always(term(v128.load(at, 32), base, v128.load32_splat(taps, 8))),
        ),
      );
      odd = f32x4.add(
        odd,
        f32x4.add(
          inline.always(term(v128.load(at, 16), base, v128.load32_splat(taps, 4))),
          inline.always(term(v128.load(at, 48), base, v128.load32_splat(taps, 12))),
        ),
      );
      at += 64;
      taps += 16;
    } while (taps < last);
    v128.store(to, f32x4.add(base, f32x4.add(even, odd)));
  }
}

export function addDifference(sum: usize, row: usize, base: usize, count: i32, weight: f32): void {
  const weights = f32x4.splat(weight);
  for (let at: usize = 0, end: usize = count << 4; at < end; at += 16) {
    const added = inline.always(term(v128.load(row + at), v128.load(base + at), weights));
    v128.store(sum + at, f32x4.add(v128.load(sum + at), added));
  }
}
