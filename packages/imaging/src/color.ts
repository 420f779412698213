import { CollectibleValue, type State } from '@grafport/core';
import { checkRange, checkString, invalidArgument } from '@grafport/core/internal';
import { parseCssColor } from './css-color.js';
import { toEncoded, toLinear } from './srgb.js';

/** A {@link Color}, its components, or a CSS colour: a name, hex, `rgb()` or `hsl()`. */
export type ColorLike =
  Color | string | { readonly r: number; readonly g: number; readonly b: number; readonly a?: number };

/** An sRGB-encoded colour with straight alpha. Each component runs from 0 to 1. */
export class Color extends CollectibleValue {
  /** Opaque black. */
  static readonly BLACK: Color = /* @__PURE__ */ Object.freeze(/* @__PURE__ */ new Color(0, 0, 0));
  /** Opaque white. */
  static readonly WHITE: Color = /* @__PURE__ */ Object.freeze(/* @__PURE__ */ new Color(1, 1, 1));
  /** Black with an alpha of 0. */
  static readonly TRANSPARENT: Color = /* @__PURE__ */ Object.freeze(/* @__PURE__ */ new Color(0, 0, 0, 0));

  /** Red. */
  declare readonly r: number;
  /** Green. */
  declare readonly g: number;
  /** Blue. */
  declare readonly b: number;
  /** Alpha: 0 is transparent. */
  declare readonly a: number;

  constructor(r: number, g: number, b: number, a = 1) {
    super();
    this.r = checkRange('Red', r, 0, 1);
    this.g = checkRange('Green', g, 0, 1);
    this.b = checkRange('Blue', b, 0, 1);
    this.a = checkRange('Alpha', a, 0, 1);
  }

  /** The colour that any colour argument stands for. */
  static from(color: ColorLike): Color {
    if (color instanceof Color) return color;
    if (typeof color === 'object' && color !== null && 'r' in color)
      return new Color(color.r, color.g, color.b, color.a);
    const parsed = typeof color === 'string' ? Color.parse(color) : undefined;
    if (!parsed) throw invalidArgument('A colour', 'a CSS name, hex, rgb() or hsl() colour', color);
    return parsed;
  }

  /** The colour of a CSS name, hex, `rgb()` or `hsl()` text, or undefined if the text is none of these. */
  static parse(css: string): Color | undefined {
    const components = parseCssColor(checkString('css', css));
    return components && new Color(...components);
  }

  /** One sRGB-encoded component as linear light. Both run from 0 to 1, and a value beyond that is not clipped. */
  static srgbToLinear(encoded: number): number {
    return toLinear(encoded);
  }

  /** One component in linear light as sRGB encodes it: the inverse of {@link Color.srgbToLinear}. */
  static linearToSrgb(linear: number): number {
    return toEncoded(linear);
  }

  get typeId(): string {
    return 'grafport.Color';
  }

  /** The same colour with another alpha. */
  withAlpha(a: number): Color {
    return new Color(this.r, this.g, this.b, a);
  }

  /** `#rrggbb`, or `#rrggbbaa` if it is not opaque, rounded to 8 bits. */
  toCss(): string {
    const components = this.a === 1 ? [this.r, this.g, this.b] : [this.r, this.g, this.b, this.a];
    return `#${components
      .map((value) =>
        Math.round(value * 255)
          .toString(16)
          .padStart(2, '0'),
      )
      .join('')}`;
  }

  toState(): State {
    return [this.r, this.g, this.b, this.a];
  }
}
