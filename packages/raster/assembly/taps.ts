// Covers a pixel's footprint with a grid of square taps, as `Taps` of @grafport/texture does.

const MOST_TAPS: f64 = 32;
const WIDEST: f64 = 4294967296;
const SLACK: f64 = 1e-6;

/** The width of each tap in texels, how many there are, and the steps between them in uv. */
export let tapWidth: f64 = 1;
export let along = 1;
export let across = 1;
export let alongStep = f64x2(0, 0);
export let acrossStep = f64x2(0, 0);

export function coverSquare(width: f64): void {
  tapWidth = min<f64>(WIDEST, max<f64>(1, width));
  along = across = 1;
  alongStep = acrossStep = f64x2.splat(0);
}

/** Takes the sums of the products of the pixel's sides, in texels, and the texture's size. */
export function coverParallelogram(xx: f64, xy: f64, yy: f64, width: f64, height: f64): void {
  const size = f64x2(width, height);
  const skew = (xx - yy) / 2;
  const radius = sqrt(skew * skew + xy * xy);
  const major = sqrt((xx + yy) / 2 + radius);
  const minor = sqrt(max<f64>(0, (xx + yy) / 2 - radius));
  const cosOfDouble = radius > 0 ? min<f64>(1, max<f64>(-1, skew / radius)) : 1;
  const cos = sqrt((1 + cosOfDouble) / 2);
  const sin = sqrt((1 - cosOfDouble) / 2) * (xy < 0 ? -1 : 1);

  const narrow = major > 2 * minor ? minor / 2 : (minor * minor) / (major > 0 ? major : 1);
  tapWidth = max<f64>(max<f64>(1, narrow), major / MOST_TAPS);
  along = max<f64>(1, ceil(major / tapWidth - SLACK)) as i32;
  across = minor / tapWidth > 1 + SLACK ? 2 : 1;
  const alongLength = along > 1 ? (major - tapWidth) / ((along - 1) as f64) : 0;
  const acrossLength = across > 1 ? minor - tapWidth : 0;
  alongStep = f64x2.div(f64x2(alongLength * cos, alongLength * sin), size);
  acrossStep = f64x2.div(f64x2(-acrossLength * sin, acrossLength * cos), size);
}
