import { union } from '@grafport/areas';
import type { StepContext } from '@grafport/formats';
import { Shape, type Drawing, type Graphic } from '@grafport/graphics';
import { Color } from '@grafport/imaging';
import { groupBy } from '../grouping.js';
import { itemsOf, replaceItems, type Item } from '../items.js';
import { areaOf, isFilled, placedBundleOf, shapeOf } from '../looks.js';
import { fromAbove, isRing, runsOf } from '../runs.js';

/** The drawing with its text as line work. The letters of one text and colour are welded; single strokes stay as they are. */
export function run(drawing: Drawing, { limits, signal, note }: StepContext): Drawing {
  const letters = itemsOf(drawing).filter(({ role }) => role === 'text');
  if (letters.length === 0) note({ topic: 'outline-text', lines: ['The drawing has no text to outline'] });
  const replacements = new Map<Item, Graphic[]>();
  for (const text of groupBy(letters, ({ owner }) => owner).values()) {
    signal?.throwIfAborted();
    const isOutlined = (letter: Item) =>
      isFilled(letter) ||
      (letter.graphic.source?.isSingleStroke !== true && runsOf(letter).map(fromAbove).every(isRing));
    const kinds = groupBy(text, isOutlined);
    for (const letter of kinds.get(false) ?? []) {
      const bundle = placedBundleOf(letter);
      replacements.set(
        letter,
        runsOf(letter).map((stroke) => shapeOf(stroke, bundle)),
      );
    }
    for (const alike of groupBy(kinds.get(true) ?? [], lookOf).values()) {
      const welded = union(alike.map(areaOf), { limits });
      for (const letter of alike) replacements.set(letter, []);
      if (welded.curves.length > 0) replacements.set(alike[0], [new Shape(welded, placedBundleOf(alike[0]))]);
    }
  }
  return replaceItems(drawing, replacements);
}

function lookOf({ place: { style, layer } }: Item): string {
  const keys = [style.fill, style.pen?.paint].map((paint) => (paint instanceof Color ? paint.hash() : typeof paint));
  return `${keys.join()} ${layer}`;
}
