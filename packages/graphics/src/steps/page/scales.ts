/** Those of ISO 5455, and the 1:25 and 1:250 of building plans. */
const METRIC = [1, 2, 2.5, 5];
/** From 3 inches to the foot down to 1/32 inch, and then 40 to 100 feet to the inch. */
const IMPERIAL = [1, 2, 4, 8, 12, 16, 24, 32, 48, 64, 96, 128, 192, 384, 480, 600, 720, 1200];

/** A factor as a ratio, such as 1:50 or 2.5:1. */
export function spellScale(factor: number, digits = 4): string {
  const short = (value: number) => (value >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits)));
  return factor >= 1 ? `${short(factor)}:1` : `1:${short(1 / factor)}`;
}

/** The largest usual scale that is at most `most`: one in feet and inches if `asked` is, and otherwise a metric one. */
export function usualScale(most: number, asked: number): number {
  const limit = most * (1 + 1e-9);
  const isImperial = IMPERIAL.some((ratio) => ratio % 12 === 0 && Math.abs(ratio * asked - 1) < 1e-9);
  const imperial = isImperial ? IMPERIAL.find((ratio) => 1 / ratio <= limit) : undefined;
  if (imperial) return 1 / imperial;
  const power = 10 ** Math.floor(Math.abs(Math.log10(limit)));
  const ratios = [...METRIC, 10].map((lead) => lead * power).filter(Number.isInteger);
  return Math.max(...ratios.map((ratio) => (limit < 1 ? 1 / ratio : ratio)).filter((scale) => scale <= limit));
}
