import { resolveLength, withoutEms, type Length } from '../geometry/lengths.js';
import { resolveWeight } from './font-values.js';
import { INITIAL, RESET, type PropertyName, type Values } from './properties.js';
import { Variables } from './variables.js';

export const INHERIT = Symbol('inherit');

/** A value that uses `var()` or `light-dark()`, and so is parsed for each style that it is part of. */
export class Deferred {
  /** @param parse - Is given undefined where the text cannot be completed. */
  constructor(
    readonly text: string,
    readonly parse: (completed: string | undefined) => unknown,
  ) {}
}

/** The values that an element itself sets. Elements that say the same share one. */
export type Specified = ReadonlyMap<PropertyName, unknown>;

const LENGTHS = ['stroke-width', 'stroke-dashoffset', 'letter-spacing', 'word-spacing'] as const;

/** The values of all properties for an element. Equal paths through the cascade give the same object. */
export class Style {
  #derived: Map<Specified, Style> | undefined;
  #inContexts: Map<Style, Style> | undefined;

  private constructor(
    readonly values: Values,
    /** That of the root element; undefined above it. */
    private readonly rootFontSize: number | undefined,
    /** Whether no property that is not inherited has been set. */
    readonly isPlain: boolean,
    /** The style of the nearest `use`, or of the shape that a marker is on, for `context-fill` and `context-stroke`. */
    readonly context: Style | undefined,
    /** The bits of `text-decoration` that the element or one around it sets. */
    readonly decorations: number,
    private readonly beforeComputing: () => void,
  ) {}

  static initial(beforeComputing: () => void): Style {
    return new Style(INITIAL, undefined, true, undefined, 0, beforeComputing);
  }

  get fontSize(): number {
    return this.values['font-size'].value;
  }

  get fontWeight(): number {
    return this.values['font-weight'] as number;
  }

  /** The same values, where `context-fill` and `context-stroke` are the paints of `context`. */
  inContext(context: Style): Style {
    const { values, rootFontSize, isPlain, decorations, beforeComputing } = this;
    let style = this.#inContexts?.get(context);
    if (!style) {
      style = new Style(values, rootFontSize, isPlain, context, decorations, beforeComputing);
      (this.#inContexts ??= new Map()).set(context, style);
    }
    return style;
  }

  /** The style of a child. */
  derive(specified: Specified): Style {
    if (specified.size === 0 && this.isPlain && this.rootFontSize !== undefined) return this;
    let style = this.#derived?.get(specified);
    if (!style) (this.#derived ??= new Map()).set(specified, (style = this.#compute(specified)));
    return style;
  }

  #compute(specified: Specified): Style {
    this.beforeComputing();
    const values = { ...this.values };
    if (!this.isPlain) Object.assign(values, RESET);
    let isPlain = true;
    const own = specified.get('--') as ReadonlyMap<string, string> | undefined;
    if (own) values['--'] = new Variables(own, this.values['--']);
    const scheme = specified.get('color-scheme');
    if (typeof scheme === 'string') values['color-scheme'] = scheme;
    for (const [name, given] of specified) {
      if (name === '--') continue;
      const value = given instanceof Deferred ? given.parse(complete(given.text, values)) : given;
      const inherits = value === INHERIT || (name === 'color' && value === 'currentcolor');
      (values as Record<PropertyName, unknown>)[name] = inherits ? this.values[name] : value;
      isPlain &&= !(name in RESET) || values[name] === RESET[name];
    }
    const fontSize = this.#fixed(values['font-size'], this.fontSize).value;
    values['font-size'] = { value: fontSize, unit: '' };
    values['font-weight'] = resolveWeight(values['font-weight'], this.fontWeight);
    for (const name of LENGTHS) values[name] = withoutEms(values[name], fontSize);
    values['stroke-dasharray'] = values['stroke-dasharray'].map((length) => withoutEms(length, fontSize));
    if (typeof values['line-height'] === 'object') values['line-height'] = this.#fixed(values['line-height'], fontSize);
    const decorations = this.decorations | values['text-decoration'];
    return new Style(values, this.rootFontSize ?? fontSize, isPlain, this.context, decorations, this.beforeComputing);
  }

  /** In user units, for a length whose percentages and ems are of `fontSize`. */
  #fixed(length: Length, fontSize: number): Length {
    const page = { width: 100, height: 100, fontSize: this.rootFontSize ?? fontSize };
    return { value: resolveLength(length, 'width', { width: fontSize, height: fontSize, page }, fontSize), unit: '' };
  }
}

/** A value without `var()` and `light-dark()`. The page is light, unless the file allows only the dark scheme. */
export function complete(text: string, values: Pick<Values, '--' | 'color-scheme'>): string | undefined {
  const scheme = values['color-scheme'];
  return values['--'].substitute(text, scheme.includes('dark') && !scheme.includes('light'));
}
