// Holes are told from outlines by what holds them. These find the closed paths that count as outlines only because what
// lies around them is open, or on another layer.
import type { Work } from '@grafport/core';
import type { Curve } from '@grafport/curves';
import { nest, type Nested } from './nesting.js';

/** A path as seen from above. */
export interface FlatPath {
  readonly curve: Curve;
  readonly layer: string | undefined;
}

/** The strokes that would hold one of the outermost rings, if a line closed them. */
export function* brokenOutlinesOf(strokes: readonly FlatPath[], outermost: readonly FlatPath[]): Work<FlatPath[]> {
  if (strokes.length === 0) return [];
  const holders = new Set(
    (yield* nestAll([...strokes, ...outermost])).slice(strokes.length).map(({ holder }) => holder?.member),
  );
  return strokes.filter((stroke) => holders.has(stroke));
}

/** The layers that have an outermost ring inside one of another layer. */
export function* heldLayersOf(outermost: readonly FlatPath[]): Work<(string | undefined)[]> {
  if (outermost.every(({ layer }) => layer === outermost[0].layer)) return [];
  return [...new Set((yield* nestAll(outermost)).flatMap(({ member, holder }) => (holder ? [member.layer] : [])))];
}

function nestAll(paths: readonly FlatPath[]): Work<Nested<FlatPath>[]> {
  return nest(paths, ({ curve }) => curve, () => true); // prettier-ignore
}
