import { formatAngle, formatLength, roundTo, type LengthFormat } from './numbers.js';
import type { DimensionStyle } from './style.js';

/** What a dimension measures. An angle is in degrees. */
export interface Measurement {
  readonly value: number;
  readonly isAngle?: boolean;
  /** The sign before the number, such as R. */
  readonly sign?: string;
}

/** Writes the measured value, or else one of its tolerances. */
type Writer = (value: number, isTolerance: boolean) => string;

/** CAD programs allow about this much, and each `<>` in a user's text repeats it. */
const LONGEST_AFFIX = 255;

/** Some programs write the sign of a radius or diameter in the user's text, and do not mean it to show twice. */
const ENDS_IN_SIGN: Readonly<Partial<Record<string, RegExp>>> = {
  R: /R\}?$/,
  '⌀': /(?:%%[cC]|[⌀∅Ø]|\\U\+2205|;n)\}? ?$/,
};

/** A dimension's text, with the codes of an MTEXT. In the user's text `<>` is the measurement, and `[]` its alternate. */
export function wordingOf(userText: string, { value, isAngle, sign = '' }: Measurement, style: DimensionStyle): string {
  const template = userText || '<>';
  if (isAngle) return template.replace('<>', () => withTolerances(value, angleWriter(style), '', style));

  // A negative factor is for dimensions on a sheet that measure the model.
  const length = value * (style.number('LFAC') > 0 ? style.number('LFAC') : 1);
  const post = style.text('POST').slice(0, LONGEST_AFFIX);
  const lead = template.slice(0, Math.max(template.indexOf('<>'), 0)).slice(-12);
  const hasPrefix = post.indexOf('<>') > 0 || ENDS_IN_SIGN[sign]?.test(lead);
  const primary = (hasPrefix ? '' : sign) + withTolerances(length, lengthWriter(style), post, style);
  if (!style.isOn('ALT')) return template.replace('<>', () => primary);

  const alternatePost = style.text('APOST').slice(0, LONGEST_AFFIX).replace('[]', '<>');
  const alternate = `[${sign}${withTolerances(length, alternateWriter(style), alternatePost, style)}]`;
  if (template.includes('[]')) return template.replace('[]', () => alternate).replace('<>', () => primary);
  return template.replace('<>', () => `${primary}${post.endsWith('\\X') ? '' : ' '}${alternate}`);
}

function withTolerances(value: number, write: Writer, post: string, style: DimensionStyle): string {
  const affixed = (text: string) => (post.includes('<>') ? post.replace('<>', () => text) : text + post);
  const [plus, minus] = [style.number('TP'), style.number('TM')];
  if (style.isOn('LIM')) return affixed(stacked(write(value + plus, true), '^', write(value - minus, true), style));
  const text = affixed(write(value, false));
  if (!style.isOn('TOL')) return text;
  if (plus === minus) return `${text}{\\H${style.number('TFAC')}x;±${write(Math.abs(plus), true)}}`;
  const signed = (amount: number) => (amount > 0 ? '+' : amount < 0 ? '-' : ' ') + write(Math.abs(amount), true);
  return `\\A${style.number('TOLJ')};${text}${stacked(signed(plus), '^', signed(-minus), style)}`;
}

function stacked(upper: string, divider: string, lower: string, style: DimensionStyle): string {
  const escaped = (part: string) => part.replace(/[/#^;]/g, '\\$&');
  const between = divider === '^' ? '^ ' : divider;
  return `{\\H${style.number('TFAC')}x;\\S${escaped(upper)}${between}${escaped(lower)};}`;
}

function lengthWriter(style: DimensionStyle): Writer {
  const unit = style.number('LUNIT');
  // Before R2000 one variable held both the unit and the stacking, as it still does for alternate units.
  const base =
    unit > 0 ? formatOf(unit, style.number('FRAC') !== 2, style) : olderFormatOf(style.number('UNIT'), style);
  return (value, isTolerance) =>
    isTolerance
      ? formatLength(value, { ...base, precision: style.number('TDEC'), zeros: style.number('TZIN'), fraction: inLine })
      : formatLength(roundTo(value, style.number('RND')), {
          ...base,
          precision: style.number('DEC'),
          zeros: style.number('ZIN'),
        });
}

function alternateWriter(style: DimensionStyle): Writer {
  const base = olderFormatOf(style.number('ALTU'), style);
  return (primary, isTolerance) => {
    const value = primary * style.number('ALTF');
    return isTolerance
      ? formatLength(value, {
          ...base,
          precision: style.number('ALTTD'),
          zeros: style.number('ALTTZ'),
          fraction: inLine,
        })
      : formatLength(roundTo(value, style.number('ALTRND')), {
          ...base,
          precision: style.number('ALTD'),
          zeros: style.number('ALTZ'),
        });
  };
}

function angleWriter(style: DimensionStyle): Writer {
  const precision = style.number(style.number('ADEC') < 0 ? 'DEC' : 'ADEC');
  const zeros = (style.number('AZIN') & 3) << 2;
  return (value) =>
    formatAngle(value, { unit: style.number('AUNIT'), precision, zeros, separator: separatorOf(style) });
}

function olderFormatOf(unit: number, style: DimensionStyle) {
  const isUnstacked = unit === 6 || unit === 7;
  return formatOf(isUnstacked ? unit - 2 : unit, !isUnstacked && style.number('FRAC') !== 2, style);
}

function formatOf(unit: number, isStacked: boolean, style: DimensionStyle): Omit<LengthFormat, 'precision' | 'zeros'> {
  const divider = style.number('FRAC') === 1 ? '#' : '/';
  const stack = (upper: number, lower: number) => stacked(String(upper), divider, String(lower), style);
  return { unit, separator: separatorOf(style), fraction: isStacked ? stack : inLine };
}

function inLine(numerator: number, denominator: number, followsWhole: boolean): string {
  return `${followsWhole ? ' ' : ''}${numerator}/${denominator}`;
}

function separatorOf(style: DimensionStyle): string {
  const code = style.number('DSEP');
  return code >= 32 && code < 256 ? String.fromCharCode(code) : '.';
}
