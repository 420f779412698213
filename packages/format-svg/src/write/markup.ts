import type { ByteWriter } from '@grafport/core';
import type { Transform } from '@grafport/geometry-2d';
import type { Color } from '@grafport/imaging';

/** Attributes by name. Those that are undefined are left out; the others must need no escaping. */
export type Attributes = Readonly<Record<string, string | number | undefined>>;

/** Attributes as they stand in a tag, each after a space. */
export function attributes(values: Attributes): string {
  let text = '';
  for (const name in values) if (values[name] !== undefined) text += ` ${name}="${values[name]}"`;
  return text;
}

/** An element on lines of its own. */
export function element(name: string, values: Attributes, content = ''): string {
  return `<${name}${attributes(values)}${content ? `>\n${content}</${name}>` : '/>'}\n`;
}

/** A user's text as the value of an attribute. XML has no way to hold most control characters. */
export function escapeText(text: string, warn: (message: string) => void): string {
  if (/^[\w ()*+,./:=-]*$/.test(text)) return text;
  const legal = text.replace(/[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, '\ufffd');
  if (legal !== text) warn('A name or a text held characters that XML does not allow, which were replaced');
  return legal.replace(/[&<>"'\t\n\r\x7f-\x9f\u2028\u2029]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** A length or a factor whose own size says how many digits it needs. */
export function significant(value: number, digits = 10): number {
  return +value.toPrecision(digits);
}

/** Adds a number as {@link significant} rounds it. */
export function putSignificant(out: ByteWriter, value: number, digits = 10): ByteWriter {
  if (value === 0) return out.text('0');
  const places = digits - 1 - Math.floor(Math.log10(Math.abs(value)));
  return places >= 0 && places < digits + 6 ? out.decimal(value, places) : out.text(`${significant(value, digits)}`);
}

/** The first four numbers of a transform, without what is only rounding. */
export function linearPartOf(a: number, b: number, c: number, d: number): number[] {
  const noise = 1e-10 * Math.min(Math.hypot(a, b), Math.hypot(c, d));
  return [a, b, c, d].map((value) => (Math.abs(value) < noise ? 0 : value));
}

/** The value of a `transform` attribute. `round` is for the offset. */
export function transformText(transform: Transform, round: (value: number) => number): string | undefined {
  const [a, b, c, d, e, f] = transform.toAffine();
  const linear = linearPartOf(a, b, c, d)
    .map((value) => significant(value, 9))
    .join(' ');
  const offset = `${round(e)} ${round(f)}`;
  if (linear !== '1 0 0 1') return `matrix(${linear} ${offset})`;
  return offset === '0 0' ? undefined : `translate(${offset})`;
}

/** The value of an opacity attribute, which is left out for 1. */
export function opacityText(opacity: number): number | undefined {
  return opacity < 1 ? +opacity.toFixed(5) : undefined;
}

/** A colour without its alpha, as `#rrggbb`. */
export function hexOf({ r, g, b }: Color): string {
  return `#${[r, g, b]
    .map((value) =>
      Math.round(255 * value)
        .toString(16)
        .padStart(2, '0'),
    )
    .join('')}`;
}
