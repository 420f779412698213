import type { ByteWriter } from '@grafport/core';
import type { Rect, Transform } from '@grafport/geometry-2d';

/** Far beyond any page, and still an integer that every reader takes. */
const LARGEST = 2e9;
const SPACE = 32;
const DIGITS = '0123456789abcdef';

/** A number with at most `decimals` places. PDF has no exponents. */
export function fixed(value: number, decimals: number): string {
  const factor = 10 ** decimals;
  const rounded = Math.round(Math.max(-LARGEST, Math.min(value, LARGEST)) * factor) / factor;
  return rounded === 0 || Math.abs(rounded) >= 1e-6 ? String(rounded) : rounded.toFixed(decimals);
}

/** Adds what {@link fixed} gives, and a space. */
export function putFixed(out: ByteWriter, value: number, decimals: number): ByteWriter {
  return out.decimal(Math.max(-LARGEST, Math.min(value, LARGEST)), decimals).byte(SPACE);
}

/** Numbers with nine significant digits, or down to 1e-12. */
export function numbers(...values: number[]): string {
  return values.map((value) => fixed(value, decimalsOf(value))).join(' ');
}

function decimalsOf(value: number): number {
  return Math.max(0, Math.min(8 - Math.floor(Math.log10(Math.abs(value))), 12));
}

/** Adds what {@link matrix} gives, and a space. */
export function putMatrix(out: ByteWriter, transform: Transform): ByteWriter {
  for (const value of transform.toAffine()) putFixed(out, value, decimalsOf(value));
  return out;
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
  const whole = text.replace(/\p{Cs}/gu, '\ufffd');
  let hex = '';
  for (let at = 0; at < whole.length; at++) hex += hex16(whole.charCodeAt(at));
  return hex;
}

/** Two bytes in hexadecimal. */
export function hex16(value: number): string {
  return DIGITS[value >> 12] + DIGITS[(value >> 8) & 15] + DIGITS[(value >> 4) & 15] + DIGITS[value & 15];
}
