import { unionInTurns } from '@grafport/areas';
import { stageOf, type Work } from '@grafport/core';
import type { StepContext } from '@grafport/formats';
import { Shape, type Drawing, type Graphic } from '@grafport/graphics';
import { Color } from '@grafport/imaging';
import { groupBy } from '../grouping.js';
import { itemsOf, replaceItems, type Item } from '../items.js';
import { areaOf, isFilled, placedBundleOf, shapeOf } from '../looks.js';
import { fromAbove, isRing, runsOf } from '../runs.js';

/** The drawing with its text as line work. The letters of one text and colour are welded; single strokes stay as they are. */
export function* run(drawing: Drawing, { limits, note }: StepContext): Work<Drawing> {
  const letters = yield* stageOf(
    itemsOf(drawing, ({ role }) => role === 'text'),
    0,
    0.05,
  );
  if (letters.length === 0) note({ topic: 'outline-text', lines: ['The drawing has no text to outline'] });
  const replacements = new Map<Item, Graphic[]>();
  let done = 0;
  for (const text of groupBy(letters, ({ owner }) => owner).values()) {
    const share = 0.05 + (0.9 * done) / letters.length;
    done += text.length;
    yield share;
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
      const welded = yield* stageOf(unionInTurns(alike.map(areaOf), { limits }), share, share);
      for (const letter of alike) replacements.set(letter, []);
      if (welded.curves.length > 0) replacements.set(alike[0], [new Shape(welded, placedBundleOf(alike[0]))]);
    }
  }
  return yield* stageOf(replaceItems(drawing, replacements), 0.95, 1);
}

function lookOf({ place: { style, layer } }: Item): string {
  const keys = [style.fill, style.pen?.paint].map((paint) => (paint instanceof Color ? paint.hash() : typeof paint));
  return `${keys.join()} ${layer}`;
}
