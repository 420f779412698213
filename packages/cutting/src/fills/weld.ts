import { unionInTurns, type AreaOptions } from '@grafport/areas';
import { eachInTurns, runAtOnce, stageOf, type Work } from '@grafport/core';
import { Loop, type Curve } from '@grafport/curves';
import { runInTurns, type StepContext } from '@grafport/formats';
import type { Rect } from '@grafport/geometry-2d';
import { Shape, type Drawing, type Graphic, type Paint } from '@grafport/graphics';
import { clustersOf, groupBy } from '../grouping.js';
import { itemsOf, replaceItems, type Item } from '../items.js';
import { areaOf, isFilled, placedBundleOf, shapesOf } from '../looks.js';
import { Reporter } from '../reporter.js';
import { isStraight, lengthOf } from '../runs.js';

/** A union whose outline is shorter by less than this share has welded nothing. */
const ROUNDING = 1e-7;

interface Fill {
  readonly item: Item;
  readonly area: Loop;
  /** Strokes of the shape that enclose nothing. They stay. */
  readonly lines: Curve[];
  readonly bounds: Rect;
}

/** The drawing with one shape for the fills that overlap on a layer. It takes the place and the look of the frontmost. */
export async function run(drawing: Drawing, context: StepContext): Promise<Drawing> {
  return runInTurns(weld(drawing, await Reporter.of(drawing, context), context), context);
}

function* weld(drawing: Drawing, reporter: Reporter, context: StepContext): Work<Drawing> {
  const options = { limits: context.limits };
  const items = yield* stageOf(
    itemsOf(drawing, (item) => item.role === undefined && isFilled(item)),
    0,
    0.05,
  );
  if (items.length === 0) context.warn('Nothing is welded, as the line work has no filled shape');

  const replacements = new Map<Item, Graphic[]>();
  let done = 0;
  const share = () => 0.05 + (0.9 * done) / items.length;
  for (const [layer, onLayer] of groupBy(items, ({ place }) => place.layer)) {
    const fills: Fill[] = [];
    const collecting = eachInTurns(onLayer, (item) => {
      const { curves, fillRule } = areaOf(item);
      const area = new Loop(
        curves.filter((curve) => !isStraight(curve)),
        fillRule,
      );
      const lines = item.place.style.pen ? curves.filter(isStraight) : [];
      if (area.curves.length > 0) fills.push({ item, area, lines, bounds: area.bounds() });
    });
    yield* stageOf(collecting, share(), share());
    // Fills that look alike lose nothing by sharing a shape, so they need not be tested in pairs.
    const meet = (a: Fill, b: Fill) =>
      haveSameClips(a.item, b.item) && (lookAlike(a.item, b.item) || runAtOnce(weldOf([a, b], options)) !== undefined);
    for (const cluster of yield* stageOf(clustersOf(fills, meet), share(), share())) {
      const from = share();
      done += cluster.length;
      const welded = yield* stageOf(weldOf(cluster, options), from, share());
      if (!welded) continue;
      const front = cluster[cluster.length - 1].item;
      const other = cluster.find(({ item }) => !isSamePaint(item.place.style.fill, front.place.style.fill));
      if (other) reporter.warnAt('Fills of different colours are welded into one', other.bounds.center, layer);
      const leaveLines = ({ item, lines }: Fill) => replacements.set(item, shapesOf(lines, placedBundleOf(item)));
      yield* stageOf(eachInTurns(cluster, leaveLines), share(), share());
      replacements.get(front)?.unshift(new Shape(welded, placedBundleOf(front), { name: front.graphic.name }));
    }
  }
  return yield* stageOf(replaceItems(drawing, replacements), 0.95, 1);
}

/** Their union, unless that keeps all of their outlines. */
function* weldOf(fills: readonly Fill[], options: AreaOptions): Work<Loop | undefined> {
  const areas = fills.map(({ area }) => area);
  const welded = yield* stageOf(unionInTurns(areas, options), 0, 0.85);
  let [before, after] = [0, 0];
  yield* stageOf(
    eachInTurns(areas, ({ curves }) => (before += lengthOf(curves) + gapsOf(curves))),
    0.85,
    0.95,
  );
  yield* stageOf(
    eachInTurns(welded.curves, (curve) => (after += curve.arcLength())),
    0.95,
    1,
  );
  return after < before * (1 - ROUNDING) ? welded : undefined;
}

/** The length of the lines with which a fill closes its outlines. */
function gapsOf(curves: readonly Curve[]): number {
  return curves.reduce(
    (sum, curve) => sum + curve.evaluate(curve.minParameter).distanceTo(curve.evaluate(curve.maxParameter)),
    0,
  );
}

function haveSameClips({ clips: a, effects }: Item, { clips: b, effects: others }: Item): boolean {
  if (effects[0] !== others[0]) return false;
  return a === b || (a.length === b.length && a.every((clip, at) => clip.equals(b[at])));
}

function lookAlike({ place: { style: a } }: Item, { place: { style: b } }: Item): boolean {
  return (
    isSamePaint(a.fill, b.fill) && isSamePaint(a.pen?.paint ?? null, b.pen?.paint ?? null) && a.opacity === b.opacity
  );
}

function isSamePaint(a: Paint | null, b: Paint | null): boolean {
  return a === b || (typeof a === 'object' && a !== null && a.equals(b));
}
