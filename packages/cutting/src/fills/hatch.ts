import { hatchAreaInTurns, intersection } from '@grafport/areas';
import { checkLimit, eachInTurns, stageOf, type Work } from '@grafport/core';
import type { Loop } from '@grafport/curves';
import type { StepContext } from '@grafport/formats';
import { Bundle, type Drawing, type Graphic } from '@grafport/graphics';
import { Color } from '@grafport/imaging';
import { Boxes } from '../boxes.js';
import { itemsOf, replaceItems, type Item } from '../items.js';
import { isFilled, penOfFill, placedBundleOf, shapeOf } from '../looks.js';
import { counted } from '../reporter.js';
import { atHeightOf, runsOf } from '../runs.js';
import { ShownAreas } from './shown-areas.js';

interface Hatched {
  readonly area: Loop;
  /** Its place in the drawing order. */
  readonly index: number;
}

/** The drawing with lines for its fills. An outline stays if it has a pen, and a CAD hatch's own lines become line work. */
export function* run(drawing: Drawing, { options, optionsInForce, limits, warn, note }: StepContext): Work<Drawing> {
  const spacing = options.hatch as number;
  const angle = (options.hatchAngle as number) * (drawing.yAxis === 'up' ? 1 : -1);
  const shown = new ShownAreas({ limits });
  const replacements = new Map<Item, Graphic[]>();
  const counts = { lines: 0, areas: 0, thin: 0 };
  const white: Item[] = [];
  const hatched: Hatched[] = [];
  const items = yield* stageOf(itemsOf(drawing, isAffected), 0, 0.05);
  for (const [at, item] of items.entries()) {
    const shareAt = (share: number) => 0.05 + (0.85 * (at + share)) / items.length;
    yield shareAt(0);
    const { fill, pen } = item.place.style;
    const runs = runsOf(item);
    // Of a fill that is all covered, nothing is left to hatch.
    if (runs.length === 0 && item.role === 'hatch' && isFilled(item)) replacements.set(item, []);
    if (runs.length === 0) continue;
    const graphics: Graphic[] = [];
    if (fill instanceof Color && Math.min(fill.r, fill.g, fill.b) === 1) white.push(item);
    else if (isFilled(item)) {
      const area = shown.of(item);
      const lines = yield* stageOf(hatchAreaInTurns(area, { spacing, angle, limits }), shareAt(0), shareAt(0.9));
      checkLimit(limits, 'maxItems', (counts.lines += lines.length), 'Hatching this drawing');
      if (lines.length === 0 && !pen && area.signedArea() !== 0) counts.thin++;
      hatched.push({ area, index: item.index });
      const bundle = penOfFill(item);
      const adding = eachInTurns(lines, (line) => graphics.push(shapeOf(atHeightOf(runs[0], line), bundle)));
      yield* stageOf(adding, shareAt(0.9), shareAt(1));
    }
    if (isFilled(item) || item.role === 'hatch') counts.areas++;
    if (pen) {
      const bundle = new Bundle({ ...placedBundleOf(item), fill: null });
      for (const outline of runs) graphics.push(shapeOf(outline, bundle, item.graphic.name));
    }
    replacements.set(item, graphics);
  }
  if (counts.areas === 0) warn('Nothing is hatched, as the drawing has no fill');
  if (counts.thin > 0)
    warn('A fill lies between two lines of the hatch, and is lost; give a smaller --hatch', counts.thin);
  if (white.length > 0) {
    note({ topic: 'hatch', lines: [`Left blank: ${counted(white.length, 'white fill')}`] });
    const crossed = optionsInForce?.has('hideCovered') ? 0 : yield* countCrossed(white, hatched, shown, limits);
    if (crossed > 0)
      warn('The hatch of a fill runs through a white one on top; --hide-covered keeps that clear', crossed);
  }
  return yield* stageOf(replaceItems(drawing, replacements), 0.9, 1);
}

function isAffected(item: Item): boolean {
  const { role, place } = item;
  return role !== 'annotation' && (role === 'hatch' || isFilled(item) || (role === undefined && !place.style.pen));
}

/** How many of the white fills lie on something that is hatched. */
function* countCrossed(
  white: Item[],
  hatched: Hatched[],
  shown: ShownAreas,
  limits: StepContext['limits'],
): Work<number> {
  const boxes = new Boxes(hatched.map(({ area }) => area.bounds()));
  let count = 0;
  for (const item of white) {
    yield;
    const area = shown.of(item);
    const below = boxes.touching(area.bounds()).filter((at) => hatched[at].index < item.index);
    if (below.some((at) => intersection(area, hatched[at].area, { limits }).curves.length > 0)) count++;
  }
  return count;
}
