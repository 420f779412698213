import type { State } from '@grafport/core';
import { checkObject, checkString } from '@grafport/core/internal';
import { Transform } from '@grafport/geometry-2d';
import { setFields } from './set-fields.js';
import { toSource, type GraphicSource } from './source.js';
import { checkTransform, compose, simplest, type AnyTransform } from './transforms.js';

/** What any graphic may say about itself, besides its picture. */
export interface GraphicOptions {
  /** What people call it. In DXF, a group with a name is a block of that name. */
  readonly name?: string | undefined;
  /** What it was before it became a picture. It is copied. */
  readonly source?: GraphicSource | undefined;
}

/** What a shape may say about itself, besides its picture. */
export interface ShapeOptions extends GraphicOptions {
  /** From the coordinates of the source's data to those of the geometry. By default they are the same. */
  readonly sourceTransform?: AnyTransform | undefined;
}

/** For the sources that serve without a copy. Thousands of graphics may have the same one, and no name. */
const sharedMeanings = /* @__PURE__ */ new WeakMap<GraphicSource, GraphicOptions>();

/** The checked options, or undefined if they say nothing. */
export function toMeaning({ name, source }: GraphicOptions): GraphicOptions | undefined {
  if (name === undefined && source === undefined) return undefined;
  const known = name === undefined && sharedMeanings.get(source as GraphicSource);
  if (known) return known;
  const meaning = {
    name: name === undefined ? undefined : checkString('name', name),
    source: source === undefined ? undefined : toSource(source),
  };
  if (source && name === undefined && meaning.source === source) sharedMeanings.set(source, meaning);
  return meaning;
}

/** As {@link toMeaning}, for a shape. */
export function toShapeMeaning(options: ShapeOptions | undefined): ShapeOptions | undefined {
  if (options === undefined) return undefined;
  const meaning = toMeaning(checkObject('A shape’s options', options));
  if (options.sourceTransform === undefined) return meaning;
  const sourceTransform = simplest(checkTransform(options.sourceTransform));
  return meaning?.source && sourceTransform !== Transform.IDENTITY ? { ...meaning, sourceTransform } : meaning;
}

/** The meaning of a shape whose geometry has been transformed. */
export function transformMeaning(meaning: ShapeOptions | undefined, transform: AnyTransform): ShapeOptions | undefined {
  if (!meaning?.source) return meaning;
  return { ...meaning, sourceTransform: compose(transform, meaning.sourceTransform ?? Transform.IDENTITY) };
}

/** The fields that are set. */
export function stateOfMeaning({ name, source, sourceTransform }: ShapeOptions = {}): Record<string, State> {
  return setFields({ name, source: source as State | undefined, sourceTransform });
}
