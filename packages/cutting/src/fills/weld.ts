import { union, type AreaOptions } from '@grafport/areas';
import { Loop, type Curve } from '@grafport/curves';
import type { StepContext } from '@grafport/formats';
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
  const options = { limits: context.limits };
  const reporter = await Reporter.of(drawing, context);
  const items = itemsOf(drawing).filter((item) => item.role === undefined && isFilled(item));
  if (items.length === 0) context.warn('Nothing is welded, as the line work has no filled shape');

  const replacements = new Map<Item, Graphic[]>();
  for (const [layer, onLayer] of groupBy(items, ({ place }) => place.layer)) {
    const fills = onLayer.flatMap((item): Fill[] => {
      const { curves, fillRule } = areaOf(item);
      const area = new Loop(
        curves.filter((curve) => !isStraight(curve)),
        fillRule,
      );
      const lines = item.place.style.pen ? curves.filter(isStraight) : [];
      return area.curves.length > 0 ? [{ item, area, lines, bounds: area.bounds() }] : [];
    });
    // Fills that look alike lose nothing by sharing a shape, so they need not be tested in pairs.
    const meet = (a: Fill, b: Fill) =>
      haveSameClips(a.item, b.item) && (lookAlike(a.item, b.item) || weldOf([a, b], options) !== undefined);
    for (const cluster of clustersOf(fills, meet)) {
      context.signal?.throwIfAborted();
      const welded = weldOf(cluster, options);
      if (!welded) continue;
      const front = cluster[cluster.length - 1].item;
      const other = cluster.find(({ item }) => !isSamePaint(item.place.style.fill, front.place.style.fill));
      if (other) reporter.warnAt('Fills of different colours are welded into one', other.bounds.center, layer);
      for (const { item, lines } of cluster) replacements.set(item, shapesOf(lines, placedBundleOf(item)));
      replacements.get(front)?.unshift(new Shape(welded, placedBundleOf(front), { name: front.graphic.name }));
    }
  }
  return replaceItems(drawing, replacements);
}

/** Their union, unless that keeps all of their outlines. */
function weldOf(fills: readonly Fill[], options: AreaOptions): Loop | undefined {
  const areas = fills.map(({ area }) => area);
  const welded = union(areas, options);
  const before = areas.reduce((sum, { curves }) => sum + lengthOf(curves) + gapsOf(curves), 0);
  return lengthOf(welded.curves) < before * (1 - ROUNDING) ? welded : undefined;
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
