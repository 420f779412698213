import { checkLimit, eachInTurns, stageOf, type Work } from '@grafport/core';
import type { Curve } from '@grafport/curves';
import { runInTurns, type StepContext } from '@grafport/formats';
import type { Drawing, Graphic } from '@grafport/graphics';
import { groupBy } from '../grouping.js';
import { itemsOf, replaceItems, type Item } from '../items.js';
import { dismantle, penOfFill, shapeOf, showsFills } from '../looks.js';
import { millimetreOf, Reporter } from '../reporter.js';
import { sectionOfRing, type Run } from '../runs.js';
import { isOnPath, pathsOf, tabOf, wholeOf, type Path } from '../tool-paths.js';
import { joined, JOINING } from './joined.js';
import { nest } from './nesting.js';
import { tabPlacesOn } from './tab-places.js';

type Section = Pick<Path['sections'][number], 'run' | 'isTab'>;

/** The drawing with tabs on the outline of each part. Holes and open paths get none. */
export async function run(given: Drawing, context: StepContext): Promise<Drawing> {
  const {
    tabs: count,
    kerf,
    tabWidth,
  } = context.options as { tabs: number; kerf?: number | string; tabWidth?: number };
  if (count === 0) return given;
  const millimetre = millimetreOf(given);
  const drawing = kerf === undefined ? await joined(given, 0.01 * millimetre, context) : given;
  const reporter = await Reporter.of(drawing, context);
  const cutWidth = kerf === undefined ? 0 : reporter.inDrawing(kerf, drawing);
  const width = tabWidth ?? millimetre + cutWidth;
  if (width <= cutWidth)
    context.warn('The tabs are no wider than the kerf, so they hold nothing; give a larger --tab-width');
  const work = addTabs(drawing, { count, width }, reporter, context);
  return runInTurns(stageOf(work, drawing === given ? 0 : JOINING, 1), context);
}

function* addTabs(
  drawing: Drawing,
  { count, width }: { count: number; width: number },
  reporter: Reporter,
  context: StepContext,
): Work<Drawing> {
  const items = yield* stageOf(
    itemsOf(drawing, (item) => item.role !== 'text' && isOnPath(item)),
    0,
    0.05,
  );
  const paths = yield* stageOf(pathsOf(items), 0.05, 0.1);
  const rings = paths.filter(({ closed }) => closed);
  const tabbed = new Map<Path, Section[]>();
  let [made, done] = [0, 0];
  const share = () => 0.1 + (0.8 * done) / rings.length;
  for (const [layer, onLayer] of groupBy(rings, (path) => path.layer)) {
    for (const { member, curve, bounds, depth } of yield* stageOf(
      nest(onLayer, wholeOf, () => true),
      share(),
      share(),
    )) {
      done++;
      if (depth % 2 === 1 || member.sections.length > 1) continue;
      yield share();
      const fitting = Math.min(count, Math.floor(curve.arcLength() / (2 * width)));
      checkLimit(context.limits, 'maxItems', (made += fitting), 'Making these tabs');
      if (fitting < count)
        reporter.warnAt('A part is too small for so many tabs, and gets fewer', bounds.center, layer);
      if (fitting > 0) tabbed.set(member, withTabs(member.sections[0].run, curve, fitting, width));
    }
  }
  if (rings.length === 0) context.warn('No tabs are made, as no path is closed; a larger --join closes wider gaps');

  const replacements = new Map<Item, Graphic[]>();
  const byItem = groupBy(
    paths.filter(({ sections }) => sections.length === 1),
    ({ sections }) => sections[0].item,
  );
  const replacing = eachInTurns([...byItem], ([item, own]) => {
    if (!own.some((path) => tabbed.has(path))) return;
    const { fill, bundle: outline } = dismantle(item, showsFills(context));
    const bundle = outline.pen ? outline : penOfFill(item);
    const sections = own.flatMap((path) => tabbed.get(path) ?? path.sections);
    const pieces = sections.map((section) =>
      section.isTab ? tabOf(section.run) : shapeOf(section.run, bundle, item.graphic.name),
    );
    replacements.set(item, [...fill, ...pieces]);
  });
  yield* stageOf(replacing, 0.9, 0.95);
  return yield* stageOf(replaceItems(drawing, replacements), 0.95, 1);
}

/** Cuts and tabs in turn, starting with a cut. */
function withTabs(whole: Run, flat: Curve, count: number, width: number): Section[] {
  const length = flat.arcLength();
  const parameterAt = (along: number) => flat.parameterAtLength(((along % length) + length) % length);
  const edges = tabPlacesOn(flat, count, width).flatMap((middle) =>
    [middle - width / 2, middle + width / 2].map(parameterAt),
  );
  return edges.map((_, at) => ({
    run: sectionOfRing(whole, edges[(at + 1) % edges.length], edges[(at + 2) % edges.length]),
    isTab: at % 2 === 1,
  }));
}
