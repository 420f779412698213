import { checkLimit } from '@grafport/core';
import { Curve, Curve3 } from '@grafport/curves';
import type { StepContext } from '@grafport/formats';
import { Transform } from '@grafport/geometry-2d';
import { Bundle, curvesOf, type Drawing, type Graphic, type PenStyle } from '@grafport/graphics';
import { itemsOf, replaceItems, type Item } from './items.js';
import { dismantle, needsFills, shapeOf } from './looks.js';
import { runsOf, type Run } from './runs.js';
import { isFollowed } from './tool-paths.js';

/** As a share of a run's length: what is left of a dash that starts where the run ends. */
const ROUNDING = 1e-9;

/** The drawing with a solid path for each dash of its line work. */
export function run(drawing: Drawing, context: StepContext): Drawing {
  const replacements = new Map<Item, Graphic[]>();
  let count = 0;
  for (const item of itemsOf(drawing)) {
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
  return replaceItems(drawing, replacements);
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
