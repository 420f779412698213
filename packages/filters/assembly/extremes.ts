// The twin of src/kernels/extremes.ts, which explains the method, on one line of vectors.

export function extremes(
  line: usize,
  result: usize,
  sinceStart: usize,
  fromLength: i32,
  toLength: i32,
  shift: i64,
  radius: i64,
  isLeast: bool,
): void {
  // Inverting every bit turns the order around.
  const flip = i16x8.splat(isLeast ? -1 : 0);
  const block = <i32>min(2 * radius + 1, <i64>fromLength);
  const lastBlock = ((fromLength - 1) / block) * block;
  for (let start = 0; start < fromLength; start += block) {
    const end = min(start + block, fromLength);
    let most = i16x8.splat(-32768);
    for (let at = start; at < end; at++) {
      most = i16x8.max_s(most, v128.xor(v128.load(line + (at << 4)), flip));
      v128.store(sinceStart + (at << 4), most);
    }
    most = i16x8.splat(-32768);
    for (let at = end - 1; at >= start; at--) {
      most = i16x8.max_s(most, v128.xor(v128.load(line + (at << 4)), flip));
      v128.store(line + (at << 4), most);
    }
  }
  for (let at = 0; at < toLength; at++) {
    const first = shift - radius + at;
    const last = shift + radius + at;
    let most = flip;
    if (isLeast ? first >= 0 && last < fromLength : last >= 0 && first < fromLength) {
      most = v128.load(sinceStart + ((<i32>min(last, <i64>fromLength - 1)) << 4));
      if (first >= 0) {
        const untilEnd = v128.load(line + ((<i32>first) << 4));
        most = first >= lastBlock ? untilEnd : i16x8.max_s(untilEnd, most);
      }
    }
    v128.store(result + (at << 4), v128.xor(most, flip));
  }
}
