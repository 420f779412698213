import { checkLimit } from '@grafport/core';
import { Curve, Curve3 } from '@grafport/curves';
import type { StepContext } from '@grafport/formats';
import { Transform } from '@grafport/geometry-2d';
import { Bundle, curvesOf, type Drawing, type Graphic, type PenStyle } from '@grafport/graphics';
import { groupBy } from './grouping.js';
import { itemsOf, replaceItems, type Item } from './items.js';
import { dismantle, needsFills, shapeOf } from './looks.js';
import { nest } from './parts/nesting.js';
import { Reporter } from './reporter.js';
import { runsOf, startOf, type Run } from './runs.js';
import { isFollowed, pathsOf, wholeOf, type Path } from './tool-paths.js';

/** As a share of a run's length: what is left of a dash that starts where the run ends. */
const ROUNDING = 1e-9;

/** The drawing with a solid path for each dash of its line work. */
export async function run(drawing: Drawing, context: StepContext): Promise<Drawing> {
  const replacements = new Map<Item, Graphic[]>();
  let count = 0;
  const items = itemsOf(drawing);
  for (const item of items) {
    const { style: { pen }, transform } = item.place; // prettier-ignore
    if (!pen || pen.dash.length === 0 || !isFollowed(item)) continue;
    context.signal?.throwIfAborted();
    // A pen that scales is dashed in the shape's own coordinates, which may be stretched unevenly.
    const runs = runsOf(pen.scales ? { ...item, place: item.place.withTransform(Transform.IDENTITY) } : item);
    if (runs.length === 0) continue;
    const period = pen.dash.reduce((sum, length) => sum + length);
    for (const one of runs) count += (Math.ceil(one.arcLength() / period) * pen.dash.length) / 2;
    checkLimit(context.limits, 'maxItems', count, 'Splitting these dashes');

    const dashes = runs.flatMap((one) => dashesOf(one, pen, period));
    const placed = pen.scales ? dashes.flatMap((dash) => curvesOf(dash, transform)) : dashes;
    const { fill, bundle } = dismantle(item, needsFills(context));
    const solid = new Bundle({ ...bundle, pen: { ...bundle.pen, dash: [], dashOffset: 0 } });
    replacements.set(item, [...fill, ...placed.map((dash) => shapeOf(dash, solid, item.graphic.name))]);
  }
  if (context.options.kerf !== undefined && replacements.size > 0) {
    warnOfLostOutlines(items, replacements, await Reporter.of(drawing, context));
  }
  return replaceItems(drawing, replacements);
}

/** A dashed ring around all may be a part's perforated edge, or only a frame. */
function warnOfLostOutlines(items: readonly Item[], split: ReadonlyMap<Item, unknown>, reporter: Reporter): void {
  const rings = pathsOf(items).filter(({ closed, sections }) => closed && sections[0].item.role === undefined);
  for (const [layer, onLayer] of groupBy(rings, (ring) => ring.layer)) {
    const isSplit = ({ sections }: Path) => split.has(sections[0].item);
    if (!onLayer.some(isSplit)) continue;
    for (const { member, curve, depth, held } of nest(onLayer, wholeOf, () => true)) {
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
function dashesOf(whole: Run, { dash, dashOffset, cap }: PenStyle, period: number): Run[] {
  const length = whole.arcLength();
  if (length === 0) return [whole];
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
  const dashes = stretches.map(([from, to]) => stretchOf(whole, from, to));
  const isOverSeam =
    whole.closed && dashes.length > 1 && stretches[0][0] === 0 && stretches[stretches.length - 1][1] >= length - slack;
  if (isOverSeam) dashes[0] = (dashes.pop() as Curve).concatenate(dashes[0] as Curve);
  return dashes;
}

function stretchOf(whole: Run, fromLength: number, toLength: number): Run {
  const [from, to] = [whole.parameterAtLength(fromLength), whole.parameterAtLength(toLength)];
  if (from < to) return whole.section(from, to);
  if (whole instanceof Curve) return Curve.bezier(whole.evaluate(from), whole.evaluate(from));
  return Curve3.bezier(whole.evaluate(from), whole.evaluate(from));
}
