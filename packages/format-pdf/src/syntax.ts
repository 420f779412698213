import type { Rect, Transform } from '@grafport/geometry-2d';

/** Far beyond any page, and still an integer that every reader takes. */
const LARGEST = 2e9;

/** A number with at most `decimals` places. PDF has no exponents. */
export function fixed(value: number, decimals: number): string {
  const factor = 10 ** decimals;
  const rounded = Math.round(Math.max(-LARGEST, Math.min(value, LARGEST)) * factor) / factor;
  return rounded === 0 || Math.abs(rounded) >= 1e-6 ? String(rounded) : rounded.toFixed(decimals);
}

/** Numbers with nine significant digits, or down to 1e-12. */
export function numbers(...values: number[]): string {
  const decimalsOf = (value: number) => Math.max(0, Math.min(8 - Math.floor(Math.log10(Math.abs(value))), 12));
  return values.map((value) => fixed(value, decimalsOf(value))).join(' ');
}

/** The six numbers of an affine transform. */
export function matrix(transform: Transform): string {
  return numbers(...transform.toAffine());
}

/** A rectangle, as an array. */
export function box({ left, top, right, bottom }: Rect): string {
  return `[${numbers(left, top, right, bottom)}]`;
}

/** A user's text as UTF-16 in hexadecimal, in which no character has a meaning to a reader. */
export function textString(text: string): string {
  return `<feff${utf16(text)}>`;
}

/** UTF-16 in hexadecimal. Half a surrogate pair becomes U+FFFD. */
export function utf16(text: string): string {
  return text.replace(/\p{Cs}/gu, '\ufffd').replace(/[^]/g, (unit) => hex16(unit.charCodeAt(0)));
}

/** Two bytes in hexadecimal. */
export function hex16(value: number): string {
  return value.toString(16).padStart(4, '0');
}
