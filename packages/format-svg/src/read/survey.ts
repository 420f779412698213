import { checkLimit, runAtOnce, type Limits, type Work } from '@grafport/core';
import type { Cascade } from './css/cascade.js';
import { urlOf } from './css/properties.js';
import { Deferred, INHERIT, type Specified } from './css/style.js';
import { illustratorLayers } from './makers/illustrator.js';
import { charactersOf, hrefOf, lookUp, type Document, type Element } from './xml/element.js';
import { checkNesting } from './xml/nesting.js';

/** What an element amounts to with its references expanded. */
interface Extent {
  readonly items: number;
  readonly levels: number;
  readonly holdsText: boolean;
}

export const CYCLE = 'References that lead back to themselves were left out';
export const EXPANDED = 'The SVG file, with its references expanded,';

const ELEMENTS_AT_ONCE = 500;

const SINGLE: Extent = { items: 1, levels: 0, holdsText: false };
const NOTHING: Extent = { items: 0, levels: 0, holdsText: false };
const ONLY_BY_REFERENCE = new Set(
  ',defs,symbol,clipPath,mask,marker,pattern,filter,linearGradient,radialGradient,style,title,desc,metadata'.split(','),
);
const DEFINITIONS = new Set(['marker', 'pattern', 'mask', 'filter']);
const REFERRING = ['fill', 'stroke', 'marker-start', 'marker-mid', 'marker-end', 'mask', 'filter'] as const;

/** Follows the references before anything is built, to cut their cycles and to refuse a file that expands too far. */
export class Survey {
  /** For each layer, whether some element of it is displayed. */
  readonly layers = new Map<string, boolean>();
  /** The markers, patterns, masks and filters that are referred to, and the elements that those filters show. */
  readonly definitions = new Set<Element>();
  hasFilters = false;
  /** The definitions that have an id, until all of them are taken to be referred to. */
  readonly #candidates: Element[] = [];
  /** The settings whose references have been noted. */
  readonly #noted = new Set<Specified>();
  readonly #illustratorLayers: ReadonlyMap<Element, string>;
  readonly #extents = new Map<Element, Extent>();
  readonly #characters = new Map<Element, string>();
  readonly #open = new Set<Element>();
  /** The references being followed: the set that each joins if it is cut, and the element that makes it. */
  readonly #followed: (readonly [Set<Element>, Element])[] = [];
  readonly #cutUses = new Set<Element>();
  readonly #cutClips = new Set<Element>();
  #visits = 0;

  constructor(
    private readonly document: Document,
    private readonly cascade: Cascade,
    private readonly limits: Limits,
  ) {
    this.#illustratorLayers = illustratorLayers(document);
    for (const element of document.ids.values()) if (DEFINITIONS.has(element.name)) this.#candidates.push(element);
  }

  /** It must be done before anything is asked. */
  *run(): Work {
    const { document } = this;
    yield* this.#measure(document.root);
    // The set grows on the way.
    for (const element of this.definitions) {
      yield* this.#measure(element);
      if (element.name === 'pattern' || element.name === 'filter') this.#note(hrefOf(element));
      for (const child of element.children) {
        const shown = child.name === 'feImage' ? lookUp(document, hrefOf(child)) : undefined;
        if (shown) this.definitions.add(shown);
      }
    }
  }

  /** Without what its markers, patterns, masks and filters add. */
  extentOf(element: Element): Extent {
    return this.#glanceAt(element) ?? runAtOnce(this.#lookInto(element));
  }

  get cycles(): number {
    return this.#cutUses.size + this.#cutClips.size;
  }

  /** The name of the layer that an element starts, if it starts one. */
  layerOf(element: Element): string | undefined {
    const { attributes } = element;
    if (attributes.get('inkscape:groupmode') !== 'layer') {
      return attributes.get('data-layer') ?? (element.name === 'g' ? this.#illustratorLayers.get(element) : undefined);
    }
    return attributes.get('inkscape:label') ?? attributes.get('data-layer') ?? attributes.get('id') ?? 'Layer';
  }

  /** Whether there is text in an element or in what it refers to. */
  holdsText(element: Element): boolean {
    return this.#extents.get(element)?.holdsText ?? false;
  }

  /** The characters that a `tref` stands for. */
  charactersFor(tref: Element): string {
    const target = lookUp(this.document, hrefOf(tref));
    if (target && !this.#characters.has(target)) this.#characters.set(target, charactersOf(target));
    return (target && this.#characters.get(target)) ?? '';
  }

  targetOf(use: Element): Element | undefined {
    return this.#cutUses.has(use) ? undefined : lookUp(this.document, hrefOf(use));
  }

  clipPathOf(element: Element): Element | undefined {
    let value = this.cascade.specifiedOf(element).get('clip-path');
    if (value === INHERIT || value instanceof Deferred) value = this.cascade.styleOf(element).values['clip-path'];
    if (typeof value !== 'string' || this.#cutClips.has(element)) return undefined;
    const target = lookUp(this.document, urlOf(value));
    return target?.name === 'clipPath' ? target : undefined;
  }

  *#measure(element: Element): Work<Extent> {
    return this.#glanceAt(element) ?? (yield* this.#lookInto(element));
  }

  /** Notes what an element itself says. Returns its extent, unless that needs a look into it. */
  #glanceAt(element: Element): Extent | undefined {
    const { name, children, content } = element;
    const layer = this.layerOf(element);
    if (layer !== undefined && !this.layers.get(layer)) {
      this.layers.set(layer, this.cascade.specifiedOf(element).get('display') !== 'none');
    }
    const specified = this.cascade.specifiedOf(element);
    this.hasFilters ||= specified.has('filter');
    if (this.#candidates.length > 0 && !this.#noted.has(specified)) this.#noteAll(specified);
    if (name === 'tref') return { ...SINGLE, items: 1 + this.charactersFor(element).length };
    if (
      children.length === 0 &&
      !content &&
      name !== 'use' &&
      !(specified.has('clip-path') && this.clipPathOf(element))
    )
      return SINGLE;
    const known = this.#extents.get(element);
    if (known) return known;
    if (this.#open.has(element)) {
      const [cut, from] = this.#followed[this.#followed.length - 1];
      cut.add(from);
      return NOTHING;
    }
    return undefined;
  }

  *#lookInto(element: Element): Work<Extent> {
    const { name, children, content } = element;
    const clipPath = this.clipPathOf(element);
    checkNesting(this.limits, this.#open.size);
    this.#open.add(element);
    let items = 0;
    let levels = 0;
    let holdsText = name === 'text' || name === 'foreignObject';
    const add = (part: Extent): void => {
      items += part.items;
      levels = Math.max(levels, part.levels);
      holdsText ||= part.holdsText;
    };
    for (let at = 0; at < children.length; at++) {
      const child = children[at];
      if (!ONLY_BY_REFERENCE.has(child.name)) add(this.#glanceAt(child) ?? (yield* this.#lookInto(child)));
      if (++this.#visits % ELEMENTS_AT_ONCE === 0) yield Math.min(this.#visits / this.document.elementCount, 1);
    }
    if (name === 'use') add(yield* this.#follow(element, this.targetOf(element), this.#cutUses));
    for (const part of content ?? []) if (typeof part === 'string') items += part.trim().length;
    if (name === 'foreignObject') items += charactersOf(element).length;
    items = Math.max(items, 1);
    if (clipPath) add(yield* this.#follow(element, clipPath, this.#cutClips));
    this.#open.delete(element);

    checkNesting(this.limits, levels);
    checkLimit(this.limits, 'maxItems', items, EXPANDED);
    const extent = { items, levels: levels + 1, holdsText };
    this.#extents.set(element, extent);
    return extent;
  }

  #noteAll(specified: Specified): void {
    this.#noted.add(specified);
    for (const name of REFERRING) {
      const value = specified.get(name);
      // A variable may lead to any of them.
      if (value instanceof Deferred) for (const element of this.#candidates.splice(0)) this.definitions.add(element);
      else if (typeof value === 'string') for (const link of value.split(/(?=url\()/i)) this.#note(urlOf(link));
      else this.#note((value as { url?: string } | undefined)?.url);
    }
  }

  #note(url: string | undefined): void {
    const target = lookUp(this.document, url);
    if (target && DEFINITIONS.has(target.name)) this.definitions.add(target);
  }

  *#follow(from: Element, target: Element | undefined, cut: Set<Element>): Work<Extent> {
    if (!target) return NOTHING;
    this.#followed.push([cut, from]);
    const extent = this.#glanceAt(target) ?? (yield* this.#lookInto(target));
    this.#followed.pop();
    return extent;
  }
}
