import { EXTERNAL_REFERENCE, type Element, type Warn } from '../xml/element.js';
import { holds } from './at-rules.js';
import { findOutside, parseDeclarations, splitOutside, withoutComments, type Declaration } from './declarations.js';
import { classesOf, matches, parseSelector, type Selector } from './selector.js';

export interface Rule {
  readonly selector: Selector;
  readonly declarations: readonly Declaration[];
  /** Its place among all the rules. */
  readonly order: number;
}

const NO_RULES: readonly Rule[] = [];

/** The rules of a file's `style` elements. */
export class StyleSheet {
  readonly fontFaces: (readonly Declaration[])[] = [];
  readonly #byKey = new Map<string, Rule[]>();
  #count = 0;

  constructor(
    styleElements: readonly Element[],
    private readonly warn: Warn,
  ) {
    for (const { attributes, content = [] } of styleElements) {
      const isCss = /^\s*(text\/css\s*)?$/i.test(attributes.get('type') ?? '');
      if (!isCss || !holds(`@media ${attributes.get('media') ?? ''}`)) continue;
      const css = content.filter((part) => typeof part === 'string').join('');
      this.#addRules(withoutComments(css).replace(/<!--|-->/g, ' '));
    }
  }

  /** The rules that match, from the weakest to the strongest. */
  rulesFor(element: Element): readonly Rule[] {
    if (this.#count === 0) return NO_RULES;
    const classes = classesOf(element).map((name) => `.${name}`);
    return ['*', element.html ?? element.name, `#${element.attributes.get('id') ?? ''}`, ...classes]
      .flatMap((key) => this.#byKey.get(key)?.filter(({ selector }) => matches(selector, element)) ?? NO_RULES)
      .sort((a, b) => a.selector.specificity - b.selector.specificity || a.order - b.order);
  }

  #addRules(css: string): void {
    for (let at = 0; at < css.length;) {
      const open = findOutside(css, '{;}', at);
      const prelude = css.slice(at, open).trim();
      at = open + 1;
      if (/^@import/i.test(prelude)) this.warn(EXTERNAL_REFERENCE);
      // The rules under a condition that holds are read like any others.
      const verdict = css[open] === '{' && prelude.startsWith('@') && holds(prelude);
      if (css[open] !== '{' || verdict) continue;
      if (verdict === undefined) this.warn('CSS rules under conditions that are not supported were left out');
      const close = findOutside(css, '}', at);
      if (!prelude.startsWith('@')) this.#addRule(prelude, parseDeclarations(css.slice(at, close)));
      else if (/^@font-face$/i.test(prelude)) this.fontFaces.push(parseDeclarations(css.slice(at, close)));
      at = close + 1;
    }
  }

  #addRule(selectors: string, declarations: readonly Declaration[]): void {
    for (const text of splitOutside(selectors, ',')) {
      const selector = parseSelector(text);
      if (!selector) {
        this.warn('CSS rules whose selectors are not supported were left out');
        continue;
      }
      const rules = this.#byKey.get(selector.key) ?? [];
      rules.push({ selector, declarations, order: this.#count++ });
      this.#byKey.set(selector.key, rules);
    }
  }
}
