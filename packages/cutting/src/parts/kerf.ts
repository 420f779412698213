// Allowing for the width of the cut, on each layer:
//   1. Nest the closed paths. Those inside an even number of others are outlines, and the rest holes.
//   2. Offset each by itself: outlines out, and holes in.
//   3. Where the new outline of a part runs into another part, unite the two, so that neither is cut into.
import { difference, intersection, offsetAreaInTurns, partsOf, unionInTurns, type AreaOptions } from '@grafport/areas';
import { eachInTurns, stageOf, type Work } from '@grafport/core';
import { Loop, type Curve } from '@grafport/curves';
import { runInTurns, type StepContext } from '@grafport/formats';
import type { Point, Rect } from '@grafport/geometry-2d';
import type { Drawing, Graphic } from '@grafport/graphics';
import { clustersOf, groupBy } from '../grouping.js';
import { itemsOf, replaceItems, type Item } from '../items.js';
import { isFilled, placedBundleOf, shapesOf } from '../looks.js';
import { counted, millimetreOf, Reporter } from '../reporter.js';
import { atHeightOf, fromAbove, isLevel, isRing, isStraight, lengthOf, runsOf, startOf, type Run } from '../runs.js';
import { isFollowed } from '../tool-paths.js';
import { joined, JOINING } from './joined.js';
import { brokenOutlinesOf, heldLayersOf, type FlatPath } from './lost-holes.js';
import { nest, type Nested } from './nesting.js';

/** In kerfs: every sharp inner corner keeps a speck of material, but a gap that stays shut this far is a warning. */
const LONGEST_SPECK = 4;

interface Ring {
  readonly item: Item;
  readonly run: Run;
  /** What takes its place. */
  cuts: readonly Curve[];
}

/** The drawing with the paths that a tool of the width `kerf` must follow. */
export async function run(given: Drawing, context: StepContext): Promise<Drawing> {
  const kerf = context.options.kerf as number;
  const drawing = await joined(given, Math.min(0.01 * millimetreOf(given), kerf / 4 || Infinity), context);
  if (kerf === 0) return drawing;
  const work = offsetRings(drawing, kerf, await Reporter.of(drawing, context), context);
  return runInTurns(stageOf(work, context.options.join === undefined ? JOINING : 0, 1), context);
}

function* offsetRings(drawing: Drawing, kerf: number, reporter: Reporter, context: StepContext): Work<Drawing> {
  const rings: Ring[] = [];
  const others = new Map<Item, Run[]>();
  /** The open paths that are not straight, and so may be outlines with a gap. */
  const strokes: FlatPath[] = [];
  let hasText = false;
  let open = 0;
  const items = yield* stageOf(itemsOf(drawing, isFollowed), 0, 0.02);
  const collecting = eachInTurns(items, (item) => {
    hasText ||= item.role === 'text';
    if (item.role !== undefined) return;
    const kept: Run[] = [];
    const ringsBefore = rings.length;
    for (const one of runsOf(item)) {
      const flat = fromAbove(one);
      const isClosed = (isRing(flat) || isFilled(item)) && !isStraight(flat);
      if (isClosed && isLevel(one)) rings.push({ item, run: one, cuts: [] });
      else kept.push(one);
      if (!isClosed && !isStraight(flat)) strokes.push({ curve: flat, layer: item.place.layer });
    }
    open += kept.length;
    if (rings.length > ringsBefore && kept.length > 0) others.set(item, kept);
  });
  yield* stageOf(collecting, 0.02, 0.05);
  if (rings.length === 0)
    context.warn('The kerf has no effect, as no path is closed; a larger --join closes wider gaps');
  else if (open > 0) {
    context.note({ topic: 'kerf', lines: [`No kerf for ${counted(open, 'open path')}`], data: { open } });
  }
  if (hasText) context.note({ topic: 'kerf', lines: ['No kerf for text, unless --outline-text is given'] });

  const options = { limits: context.limits, tolerance: Math.min(0.001 * millimetreOf(drawing), kerf / 100) };
  const outermost: FlatPath[][] = [];
  const strokesOn = groupBy(strokes, ({ layer }) => layer);
  let done = 0;
  for (const [layer, onLayer] of groupBy(rings, ({ item }) => item.place.layer)) {
    const shareAt = (share: number) => 0.05 + (0.85 * (done + share * onLayer.length)) / rings.length;
    const offsetter = new Offsetter(kerf, options, (message, place) => reporter.warnAt(message, place, layer));
    const nesting = nest(onLayer, (ring) => fromAbove(ring.run), () => true); // prettier-ignore
    const nested = yield* stageOf(nesting, shareAt(0), shareAt(0.1));
    const outlines = nested.filter(({ depth }) => depth === 0).map(({ curve }) => ({ curve, layer }));
    outermost.push(outlines);
    const broken = yield* stageOf(brokenOutlinesOf(strokesOn.get(layer) ?? [], outlines), shareAt(0.1), shareAt(0.15));
    for (const { curve } of broken) {
      reporter.warnAt(
        'An outline is open, so it gets no kerf and its holes are taken for parts',
        startOf(curve),
        layer,
      );
    }
    for (const [at, ring] of nested.entries()) {
      const [from, to] = [at, at + 1].map((count) => shareAt(0.15 + (0.7 * count) / nested.length));
      yield* stageOf(offsetter.offset(ring), from, to);
    }
    const parts = nested.filter(({ depth, member }) => depth % 2 === 0 && member.cuts.length > 0);
    yield* stageOf(offsetter.uniteParts(parts), shareAt(0.85), shareAt(1));
    done += onLayer.length;
  }
  const held = (yield* stageOf(heldLayersOf(outermost.flat()), 0.9, 0.92)).map((layer) =>
    layer === undefined ? 'no layer' : `layer ${JSON.stringify(layer)}`,
  );
  if (held.length > 0) {
    const line = `Closed paths on ${held.join(', ')} lie inside another layer’s outline, but count as parts, not holes`;
    context.note({ topic: 'kerf', lines: [line] });
  }

  const replacements = new Map<Item, Graphic[]>();
  const replacing = eachInTurns([...groupBy(rings, ({ item }) => item)], ([item, own]) => {
    const cuts: Run[] = [];
    for (const ring of own) for (const cut of ring.cuts) cuts.push(atHeightOf(ring.run, cut));
    replacements.set(item, shapesOf(cuts.concat(others.get(item) ?? []), placedBundleOf(item), item.graphic.name));
  });
  yield* stageOf(replacing, 0.92, 0.96);
  return yield* stageOf(replaceItems(drawing, replacements), 0.96, 1);
}

/** A part with its offset outline and holes. */
interface Part {
  readonly outline: Nested<Ring>;
  readonly bounds: Rect;
}

class Offsetter {
  constructor(
    private readonly kerf: number,
    private readonly options: AreaOptions,
    private readonly warn: (message: string, place: Point) => void,
  ) {}

  *offset({ member, curve, bounds, depth }: Nested<Ring>): Work {
    yield 0;
    const isHole = depth % 2 === 1;
    const distance = (isHole ? -this.kerf : this.kerf) / 2;
    const area = new Loop([curve], 'nonzero');
    const offset = yield* offsetAreaInTurns(area, distance, this.options);
    // Holes run against outlines, so that the part is always on the same side of the tool.
    member.cuts = isHole ? offset.curves.map((cut) => cut.reverseDirection()) : offset.curves;
    if (offset.curves.length > 0) yield* stageOf(this.#warnOfGaps(area, offset, distance), 1, 1);
    else if (isHole) this.warn('A hole is narrower than the kerf, and is not cut', bounds.center);
    else member.cuts = [curve];
  }

  *uniteParts(outlines: readonly Nested<Ring>[]): Work {
    const parts: Part[] = [];
    const measure = (outline: Nested<Ring>) => parts.push({ outline, bounds: new Loop(outline.member.cuts).bounds() });
    yield* stageOf(eachInTurns(outlines, measure), 0, 0.2);
    const meet = (a: Part, b: Part) => {
      const place = this.#meetingOf(a.outline, b.outline);
      if (place) this.warn('Parts are less than the kerf apart, and merge', place);
      return place !== undefined;
    };
    for (const cluster of yield* stageOf(clustersOf(parts, meet), 0.2, 1)) {
      if (cluster.length === 1) continue;
      const areas = cluster.map(({ outline }) => new Loop(cutsOf(outline), 'nonzero'));
      const united = yield* stageOf(unionInTurns(areas, this.options), 1, 1);
      for (const { outline } of cluster) for (const { member } of [outline, ...outline.held]) member.cuts = [];
      cluster[0].outline.member.cuts = united.curves;
    }
  }

  /** A place where the material of two parts overlaps. A part can reach only a neighbour, or the part in whose hole it lies. */
  #meetingOf(a: Nested<Ring>, b: Nested<Ring>): Point | undefined {
    const [outer, inner] = a.depth <= b.depth ? [a, b] : [b, a];
    const island = new Loop(inner.member.cuts, 'nonzero');
    let overlap: Loop | undefined;
    if (inner.holder === outer.holder)
      overlap = intersection(island, new Loop(outer.member.cuts, 'nonzero'), this.options);
    else if (inner.holder?.holder === outer)
      overlap = difference(island, new Loop(inner.holder.member.cuts, 'nonzero'), this.options);
    return overlap?.curves.at(0)?.bounds().center;
  }

  /** Warns where the tool cannot enter a slit or pass a neck. */
  *#warnOfGaps(area: Loop, offset: Loop, distance: number): Work {
    // Without such a place, an offset is longer by the circumference of the distance, less a little for each inner corner.
    const lost = lengthOf(area.curves) + 2 * Math.PI * distance - lengthOf(offset.curves);
    const isSplit = offset.curves.length > 1;
    if (!isSplit && lost < 2 * LONGEST_SPECK * this.kerf) return;
    // Going back a little further than the way out leaves no slivers along the rest of the outline.
    const reached = yield* offsetAreaInTurns(offset, -distance * 1.05, this.options);
    const missed = distance > 0 ? difference(reached, area, this.options) : difference(area, reached, this.options);
    yield;
    const gaps = partsOf(missed, this.options).map(({ outline }) => outline.bounds());
    const longest = gaps.reduce<Rect | undefined>(
      (best, gap) => (best && diagonalOf(best) > diagonalOf(gap) ? best : gap),
      undefined,
    );
    if (longest && (isSplit || diagonalOf(longest) > LONGEST_SPECK * this.kerf)) {
      this.warn('A gap is narrower than the kerf, and is not cut', longest.center);
    }
  }
}

function cutsOf(outline: Nested<Ring>): Curve[] {
  return [outline, ...outline.held].flatMap(({ member }) => member.cuts);
}

function diagonalOf({ width, height }: Rect): number {
  return Math.hypot(width, height);
}
