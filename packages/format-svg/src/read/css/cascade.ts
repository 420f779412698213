import { checkLimit, type Limits } from '@grafport/core';
import type { Document, Element, Warn } from '../xml/element.js';
import { parseDeclarations, type Declaration } from './declarations.js';
import { longhandsOfFont, longhandsOfVariant, type Longhands } from './font-values.js';
import { htmlDefaultsOf } from './html-defaults.js';
import { ONLY_IN_CSS, PROPERTIES, RESET, type PropertyName } from './properties.js';
import { StyleSheet, type Rule } from './style-sheet.js';
import { Deferred, INHERIT, Style, type Specified } from './style.js';
import { isDependent } from './variables.js';

const NOTHING: Specified = new Map();

/** Uses that each restyle their target cannot share it. Beyond a few for each element, a style counts as many items. */
const STYLES_PER_ELEMENT = 4;
const ITEMS_PER_STYLE = 50;

const NEWER_FUNCTION = /\b(calc|min|max|clamp|env|attr|color|color-mix)\(|\(from /;

const OTHER_ATTRIBUTES = new Set(['xml:space', 'xml:lang', 'font-variant']);

function isPresentation(attribute: string): boolean {
  return (PROPERTIES.has(attribute) && !ONLY_IN_CSS.has(attribute)) || OTHER_ATTRIBUTES.has(attribute);
}

/** Decides what each element sets, from its attributes, the style sheets and its `style`. */
export class Cascade {
  /** Whether an element seen so far has a blend mode. */
  blends = false;
  /** Whether an element seen so far takes its paint from a `use`. */
  usesContext = false;
  readonly #sheet: StyleSheet;
  readonly #initial: Style;
  readonly #byText = new Map<string, Specified>();

  constructor(
    document: Document,
    limits: Limits,
    private readonly warn: Warn,
  ) {
    this.#sheet = new StyleSheet(document.styleElements, warn);
    let styles = 0;
    this.#initial = Style.initial(() => {
      const multiplied = ++styles - STYLES_PER_ELEMENT * document.elementCount;
      checkLimit(limits, 'maxItems', ITEMS_PER_STYLE * multiplied, 'Styling each use of the SVG file’s elements');
    });
  }

  /** The declarations of each `@font-face` rule. */
  get fontFaces(): readonly (readonly Declaration[])[] {
    return this.#sheet.fontFaces;
  }

  specifiedOf(element: Element): Specified {
    return (element.specified ??= this.#lookUp(element));
  }

  /** The style that an element has where it stands in the file. */
  styleOf(element: Element | undefined): Style {
    return element ? this.styleOf(element.parent).derive(this.specifiedOf(element)) : this.#initial;
  }

  /** All that CSS says of an element, from the weakest to the strongest. */
  declarationsOf(element: Element, rules = this.#sheet.rulesFor(element)): Declaration[] {
    const inline = parseDeclarations(element.attributes.get('style') ?? '');
    const all = [
      ...(element.html ? htmlDefaultsOf(element) : []),
      ...rules.flatMap((rule) => rule.declarations),
      ...inline,
    ];
    return all.some(({ isImportant }) => isImportant)
      ? all.sort((a, b) => Number(a.isImportant) - Number(b.isImportant))
      : all;
  }

  #lookUp(element: Element): Specified {
    const { attributes } = element;
    const rules = this.#sheet.rulesFor(element);
    let key = element.html ? JSON.stringify([element.html, attributes.list]) : '';
    for (let i = 0, { list } = attributes; i < list.length; i += 2) {
      const name = list[i];
      if (name.length > 3 && (name === 'style' || isPresentation(name))) key += `${name}\0${list[i + 1]}\0`;
    }
    for (const { order } of rules) key += `${order}\0`;
    if (key === '') return NOTHING;
    let specified = this.#byText.get(key);
    if (!specified) this.#byText.set(key, (specified = this.#resolve(element, rules)));
    return specified;
  }

  #resolve(element: Element, rules: readonly Rule[]): Specified {
    const specified = new Map<PropertyName, unknown>();
    for (const [name, value] of element.html ? [] : element.attributes) {
      if (name === 'xml:space') specified.set('white-space', value === 'preserve' ? 'pre' : 'normal');
      else if (isPresentation(name)) this.#setAll(specified, name, value.trim());
    }
    const variables = new Map<string, string>();
    for (const { name, value } of this.declarationsOf(element, rules)) {
      if (name.startsWith('--')) variables.set(name, value);
      else this.#setAll(specified, name, value);
      this.usesContext ||= name.startsWith('--') && value.includes('context-');
    }
    if (variables.size > 0) specified.set('--', variables);
    return specified;
  }

  #setAll(specified: Map<PropertyName, unknown>, name: string, text: string): void {
    if (name === 'd') this.warn('Path data in CSS was left out');
    const isDeferred = isDependent(text);
    for (const [longhand, part] of longhandsOf(name, isDeferred ? 'inherit' : text)) {
      if (!PROPERTIES.has(longhand)) continue;
      const value = isDeferred ? this.#deferred(name, longhand, text) : this.#parse(longhand, part);
      if (value === undefined) continue;
      specified.set(longhand as PropertyName, value);
      this.blends ||= longhand === 'mix-blend-mode' && value !== 'normal';
      this.usesContext ||= /context-/i.test(text);
    }
  }

  /** One that turns out to be in error is unset. */
  #deferred(name: string, longhand: string, text: string): Deferred {
    return new Deferred(text, (completed = '') => {
      const part = longhandsOf(name, completed).findLast(([other]) => other === longhand)?.[1];
      return (part ? this.#parse(longhand, part) : undefined) ?? this.#parse(longhand, 'unset');
    });
  }

  #parse(name: string, text: string): unknown {
    const property = PROPERTIES.get(name);
    const word = text.toLowerCase();
    const isUnset = word === 'unset' || word === 'revert';
    if (word === 'inherit' || (isUnset && !(name in RESET))) return INHERIT;
    const value = word === 'initial' || isUnset ? property?.initial : property?.parse(text);
    if (value === undefined && NEWER_FUNCTION.test(word))
      this.warn('CSS values such as calc() and some colours were left out');
    return value;
  }
}

function longhandsOf(name: string, value: string): Longhands {
  switch (name) {
    case 'marker':
      return ['start', 'mid', 'end'].map((place) => [`marker-${place}`, value]);
    case 'mask-image':
      return [['mask', value]];
    case 'font':
      return longhandsOfFont(value);
    case 'font-variant':
      return longhandsOfVariant(value);
    case 'text-decoration-line':
      return [['text-decoration', value]];
    case 'word-wrap':
      return [['overflow-wrap', value]];
    case 'word-break':
      return value.startsWith('break') ? [['overflow-wrap', value]] : [];
    case 'xml:lang':
      return [['lang', value]];
    default:
      return [[name, value]];
  }
}
