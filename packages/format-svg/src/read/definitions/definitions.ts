// Markers, patterns, masks and filters are drawn only by reference. Which ones a shape uses depends on what it inherits,
// so their cycles are cut and their items counted while the tree is built: each is built once, and counted at every use.
import { checkLimit, type Limits, type Work } from '@grafport/core';
import { Group, type Graphic } from '@grafport/graphics';
import { urlOf } from '../css/properties.js';
import type { Style } from '../css/style.js';
import type { Instance, Scene } from '../scene.js';
import { CYCLE, EXPANDED } from '../survey.js';
import { Attributes } from '../xml/attributes.js';
import { EXTERNAL_REFERENCE, hrefOf, isExternal, lookUp, type Element } from '../xml/element.js';
import { checkNesting } from '../xml/nesting.js';

/** What turns elements into graphics. */
interface Builder {
  element(instance: Instance): Graphic | undefined;
  children(parent: Instance): Graphic[];
}

/** Something that has been built, and how many items it added. */
interface Built {
  readonly value: unknown;
  readonly items: number;
}

/** Builds what references lead to. */
export class Definitions {
  /** How many items the references have added so far. */
  items = 0;
  readonly #built = new Map<Element, Map<Style, Map<string, Built>>>();
  readonly #templates = new Map<Element, Element>();
  readonly #open = new Set<Element>();
  #levels = 0;

  constructor(
    private readonly scene: Scene,
    private readonly limits: Limits,
    private readonly builder: Builder,
  ) {}

  /** Refuses the file if these are too many. It is called before they are made. */
  count(items: number): void {
    checkLimit(this.limits, 'maxItems', (this.items += items), EXPANDED);
  }

  /** Refuses the file if so many more levels are too deep here. */
  checkLevels(levels: number): void {
    checkNesting(this.limits, this.#levels + levels);
  }

  /** The element of that name which a value such as `url(#a)` refers to. */
  find(value: string, name: string): Element | undefined {
    const url = urlOf(value);
    if (isExternal(url)) this.scene.warn(EXTERNAL_REFERENCE);
    const element = lookUp(this.scene.document, url);
    return element?.name === name ? element : undefined;
  }

  /** Whether an element is being built, so that a reference to it has to be dropped. That is a warning. */
  leadsBack(element: Element): boolean {
    if (this.#open.has(element)) this.scene.warn(CYCLE);
    return this.#open.has(element);
  }

  /** Builds something that belongs to an element which does not {@link leadsBack}. */
  inside<T>(element: Element, build: () => T): T {
    const { items, levels } = this.scene.survey.extentOf(element);
    this.count(items);
    this.checkLevels(levels + 1);
    this.#levels += levels + 1;
    this.#open.add(element);
    const value = build();
    this.#open.delete(element);
    this.#levels -= levels + 1;
    return value;
  }

  /** Builds only once for an instance. `detail` holds the rest of the circumstances. */
  once<T>(instance: Instance, detail: string, build: () => T): T {
    const [byKey, key, before] = [this.#builtFor(instance), keyOf(instance, detail), this.items];
    const known = byKey.get(key);
    return known ? this.#reuse(known) : this.#keep(byKey, key, build(), before);
  }

  /** Like {@link once}, for work that can pause. */
  *onceInTurns<T>(instance: Instance, detail: string, build: () => Work<T>): Work<T> {
    const [byKey, key, before] = [this.#builtFor(instance), keyOf(instance, detail), this.items];
    const known = byKey.get(key);
    return known ? this.#reuse<T>(known) : this.#keep(byKey, key, yield* build(), before);
  }

  #builtFor({ element, style }: Instance): Map<string, Built> {
    let byStyle = this.#built.get(element);
    if (!byStyle) this.#built.set(element, (byStyle = new Map<Style, Map<string, Built>>()));
    let byKey = byStyle.get(style);
    if (!byKey) byStyle.set(style, (byKey = new Map<string, Built>()));
    return byKey;
  }

  #reuse<T>({ value, items }: Built): T {
    this.count(items);
    return value as T;
  }

  #keep<T>(byKey: Map<string, Built>, key: string, value: T, itemsBefore: number): T {
    byKey.set(key, { value, items: this.items - itemsBefore });
    return value;
  }

  /** The children of a marker, mask or pattern, as one graphic. */
  contentOf(instance: Instance): Graphic | undefined {
    return this.once(instance, 'content', () => {
      const children = this.inside(instance.element, () => this.builder.children(instance));
      return children.length > 1 ? new Group(children) : children[0];
    });
  }

  /** An element that a filter shows. */
  pictureOf(instance: Instance): Graphic | undefined {
    if (this.leadsBack(instance.element)) return undefined;
    return this.once(instance, 'picture', () => this.inside(instance.element, () => this.builder.element(instance)));
  }

  /** A pattern or filter with the attributes among `names`, and the children, that it takes from those that it refers to. */
  templateOf(element: Element, names: RegExp): Element {
    const chain = new Set<Element>();
    let link: Element | undefined = element;
    while (link?.name === element.name && !chain.has(link) && !this.#templates.has(link)) {
      chain.add(link);
      if (isExternal(hrefOf(link))) this.scene.warn(EXTERNAL_REFERENCE);
      link = lookUp(this.scene.document, hrefOf(link));
    }
    let base = link?.name === element.name ? this.#templates.get(link) : undefined;
    for (const own of [...chain].reverse()) {
      const taken = new Map([...(base?.attributes ?? []), ...[...own.attributes].filter(([name]) => names.test(name))]);
      const hasContent = own.children.some(({ name }) => !/^(title|desc|metadata|)$/.test(name));
      const children = hasContent ? own.children : (base?.children ?? []);
      base = { ...own, attributes: new Attributes([...taken].flat()), children };
      this.#templates.set(own, base);
    }
    return base ?? element;
  }
}

function keyOf({ purpose, viewport }: Instance, detail: string): string {
  return `${purpose} ${viewport.width} ${viewport.height} ${detail}`;
}
