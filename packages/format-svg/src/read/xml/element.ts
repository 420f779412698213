import type { Specified } from '../css/style.js';
import type { Attributes } from './attributes.js';

/** An element of a parsed file. */
export interface Element {
  /** The local name of an SVG element; empty for one of another namespace. */
  readonly name: string;
  /** The name of an HTML element, in lower case. */
  readonly html: string | undefined;
  /** Those of a known namespace have its usual prefix, whichever the file gave it. */
  readonly attributes: Attributes;
  readonly parent: Element | undefined;
  /** Its place among its parent's children. */
  readonly index: number;
  readonly children: Element[];
  /** The children and the characters between them, only where characters have a meaning. */
  readonly content: (Element | string)[] | undefined;
  /** The cascade's note of what it sets. */
  specified: Specified | undefined;
}

/** A parsed file. */
export interface Document {
  readonly root: Element;
  /** The first element with each id. */
  readonly ids: ReadonlyMap<string, Element>;
  readonly styleElements: readonly Element[];
  readonly elementCount: number;
  /** The characters in all path data and lists of points. */
  readonly dataLength: number;
  /** The first comment that starts with `Generator:`. */
  readonly generator: string | undefined;
}

export type Warn = (message: string) => void;

export const EXTERNAL_REFERENCE = 'References to other files were left out';

export function hrefOf({ attributes }: Element): string | undefined {
  return (attributes.get('href') ?? attributes.get('xlink:href'))?.trim();
}

/** All the characters in an element, at any depth. */
export function charactersOf({ content, children }: Element): string {
  return (content ?? children).reduce<string>(
    (all, part) => all + (typeof part === 'string' ? part : charactersOf(part)),
    '',
  );
}

export function isExternal(url: string | undefined): boolean {
  return url !== undefined && url !== '' && !url.startsWith('#');
}

/** The element that a URL such as `#logo` names. */
export function lookUp({ ids }: Document, url: string | undefined): Element | undefined {
  if (!url?.startsWith('#')) return undefined;
  const id = url.slice(1);
  try {
    return ids.get(id) ?? ids.get(decodeURIComponent(id));
  } catch {
    return undefined;
  }
}
