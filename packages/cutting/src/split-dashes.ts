import { checkLimit, eachInTurns, stageOf, type Work } from '@grafport/core';
import { Curve, Curve3 } from '@grafport/curves';
import { runInTurns, type StepContext } from '@grafport/formats';
import { Transform } from '@grafport/geometry-2d';
import { Bundle, curvesOf, type Drawing, type Graphic, type PenStyle } from '@grafport/graphics';
import { groupBy } from './grouping.js';
import { itemsOf, replaceItems, type Item } from './items.js';
import { dismantle, needsFills, shapeOf } from './looks.js';
import { nest } from './parts/nesting.js';
import { Reporter } from './reporter.js';
import { runsOf, startOf, type Run } from './runs.js';
import { isFollowed, isOnPath, pathsOf, wholeOf, type Path } from './tool-paths.js';

/** As a share of a run's length: what is left of a dash that starts where the run ends. */
const ROUNDING = 1e-9;

/** The drawing with a solid path for each dash of its line work. */
export async function run(drawing: Drawing, context: StepContext): Promise<Drawing> {
  const reporter = context.options.kerf === undefined ? undefined : await Reporter.of(drawing, context);
  return runInTurns(splitDashes(drawing, reporter, context), context);
}

function isDashed(item: Item): boolean {
  return Boolean(item.place.style.pen?.dash.length) && isFollowed(item);
}

/** @param reporter - Given if a kerf is still to come. */
function* splitDashes(drawing: Drawing, reporter: Reporter | undefined, context: StepContext): Work<Drawing> {
  const replacements = new Map<Item, Graphic[]>();
  let count = 0;
  const items = yield* stageOf(itemsOf(drawing, isDashed), 0, 0.1);
  for (const [at, item] of items.entries()) {
    const share = 0.1 + (0.8 * at) / items.length;
    yield share;
    const { style, transform } = item.place;
    const pen = style.pen as PenStyle;
    // A pen that scales is dashed in the shape's own coordinates, which may be stretched unevenly.
    const runs = runsOf(pen.scales ? { ...item, place: item.place.withTransform(Transform.IDENTITY) } : item);
    if (runs.length === 0) continue;
    const period = pen.dash.reduce((sum, length) => sum + length);
    for (const one of runs) count += (Math.ceil(one.arcLength() / period) * pen.dash.length) / 2;
    checkLimit(context.limits, 'maxItems', count, 'Splitting these dashes');

    const { fill, bundle } = dismantle(item, needsFills(context));
    const solid = new Bundle({ ...bundle, pen: { ...bundle.pen, dash: [], dashOffset: 0 } });
    const graphics = [...fill];
    const add = (dash: Run) => {
      for (const placed of pen.scales ? curvesOf(dash, transform) : [dash])
        graphics.push(shapeOf(placed, solid, item.graphic.name));
    };
    for (const one of runs) yield* stageOf(splitRun(one, pen, period, add), share, share);
    replacements.set(item, graphics);
  }
  if (reporter && items.length > 0) yield* stageOf(warnOfLostOutlines(drawing, reporter), 0.9, 0.9);
  return yield* stageOf(replaceItems(drawing, replacements), 0.9, 1);
}

/** A dashed ring around all may be a part's perforated edge, or only a frame. */
function* warnOfLostOutlines(drawing: Drawing, reporter: Reporter): Work {
  const paths = yield* pathsOf(yield* itemsOf(drawing, isOnPath));
  const rings = paths.filter(({ closed, sections }) => closed && sections[0].item.role === undefined);
  for (const [layer, onLayer] of groupBy(rings, (ring) => ring.layer)) {
    const isSplit = ({ sections }: Path) => isDashed(sections[0].item);
    if (!onLayer.some(isSplit)) continue;
    for (const { member, curve, depth, held } of yield* nest(onLayer, wholeOf, () => true)) {
      if (depth > 0 || !isSplit(member) || held.every((inner) => isSplit(inner.member))) continue;
      reporter.warnAt(
        'An outline is dashed, so it gets no kerf and its holes are taken for parts',
        startOf(curve),
        layer,
      );
    }
  }
}

/** As in SVG, the pattern starts anew on each run, and a dash of no length shows only by its caps. */
function* splitRun(whole: Run, { dash, dashOffset, cap }: PenStyle, period: number, add: (dash: Run) => void): Work {
  const length = whole.arcLength();
  if (length === 0) return add(whole);
  const slack = ROUNDING * length;
  const stretches: [from: number, to: number][] = [];
  let start = -(((dashOffset % period) + period) % period);
  for (let at = 0; start < length - slack; start += dash[at] + dash[at + 1], at = (at + 2) % dash.length) {
    const end = Math.min(start + dash[at], length);
    if (dash[at] === 0 ? start < 0 || cap === 'butt' : end <= slack) continue;
    const last = stretches.at(-1);
    if (last && last[1] >= start - slack) last[1] = end;
    else stretches.push([Math.max(start, 0), end]);
  }
  const dashes: Run[] = [];
  yield* eachInTurns(stretches, ([from, to]) => dashes.push(stretchOf(whole, from, to)));
  const isOverSeam =
    whole.closed && dashes.length > 1 && stretches[0][0] === 0 && stretches[stretches.length - 1][1] >= length - slack;
  if (isOverSeam) dashes[0] = (dashes.pop() as Curve).concatenate(dashes[0] as Curve);
  yield* eachInTurns(dashes, add);
}

function stretchOf(whole: Run, fromLength: number, toLength: number): Run {
  const [from, to] = [whole.parameterAtLength(fromLength), whole.parameterAtLength(toLength)];
  if (from < to) return whole.section(from, to);
  if (whole instanceof Curve) return Curve.bezier(whole.evaluate(from), whole.evaluate(from));
  return Curve3.bezier(whole.evaluate(from), whole.evaluate(from));
}
