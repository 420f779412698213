import { checkLimit, type Limits } from '@grafport/core';
import type { Document, Element, Warn } from '../xml/element.js';
import { parseDeclarations, type Declaration } from './declarations.js';
import { longhandsOfFont, longhandsOfVariant, type Longhands } from './font-values.js';
import { ONLY_IN_CSS, PROPERTIES, RESET, type PropertyName } from './properties.js';
import { StyleSheet, type Rule } from './style-sheet.js';
import { INHERIT, Style, type Specified } from './style.js';

const NOTHING: Specified = new Map();

/** Uses that each restyle their target cannot share it. Beyond a few for each element, a style counts as many items. */
const STYLES_PER_ELEMENT = 4;
const ITEMS_PER_STYLE = 50;

const NEWER_COLOR = /\b(hwb|(ok)?l(ab|ch)|color|color-mix|light-dark)\(/;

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

  #lookUp(element: Element): Specified {
    const { attributes } = element;
    const rules = this.#sheet.rulesFor(element);
    let key = '';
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

  #resolve({ attributes }: Element, rules: readonly Rule[]): Specified {
    const specified = new Map<PropertyName, unknown>();
    for (const [name, value] of attributes) {
      if (name === 'xml:space') specified.set('white-space', value === 'preserve' ? 'pre' : 'normal');
      else if (isPresentation(name)) this.#setAll(specified, name, value.trim());
    }
    const inline = parseDeclarations(attributes.get('style') ?? '');
    const declarations = [...rules.flatMap((rule) => rule.declarations), ...inline];
    for (const important of [false, true]) {
      for (const { name, value, isImportant } of declarations) {
        if (isImportant === important) this.#setAll(specified, name, value);
      }
    }
    return specified;
  }

  #setAll(specified: Map<PropertyName, unknown>, name: string, text: string): void {
    for (const [longhand, value] of longhandsOf(name, text)) this.#set(specified, longhand, value);
  }

  #set(specified: Map<PropertyName, unknown>, name: string, text: string): void {
    const property = PROPERTIES.get(name);
    if (name === 'd') this.warn('Path data in CSS was left out');
    if (!property) return;
    if (text.includes('var(')) {
      this.warn('CSS variables were left out, or replaced by their fallbacks');
      text = /^var\([^,()]*,(.*)\)$/.exec(text)?.[1].trim() ?? 'unset';
    }
    const word = text.toLowerCase();
    let value;
    if (word === 'inherit' || (word === 'unset' && !(name in RESET))) value = INHERIT;
    else value = word === 'initial' || word === 'unset' ? property.initial : property.parse(text);
    if (value === undefined && NEWER_COLOR.test(word)) this.warn('Colours such as lab() and oklch() were left out');
    if (value === undefined) return;
    specified.set(name as PropertyName, value);
    this.blends ||= name === 'mix-blend-mode' && value !== 'normal';
    this.usesContext ||= word.includes('context-');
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
    case 'xml:lang':
      return [['lang', value]];
    default:
      return [[name, value]];
  }
}
