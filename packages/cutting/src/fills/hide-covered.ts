import { clipCurve, difference, offsetArea, union, type AreaOptions } from '@grafport/areas';
import { eachInTurns, stageOf, type Work } from '@grafport/core';
import type { Curve, Loop } from '@grafport/curves';
import type { StepContext } from '@grafport/formats';
import type { Rect } from '@grafport/geometry-2d';
import { Gradient, Group, Shape, type Drawing, type Graphic } from '@grafport/graphics';
import { Color } from '@grafport/imaging';
import { Boxes } from '../boxes.js';
import { itemsOf, replaceItems, type Item } from '../items.js';
import { areaOf, dismantle, isFilled, needsFills, placedBundleOf, shapeOf } from '../looks.js';
import { atHeightOf, fromAbove, lengthOf, runsOf } from '../runs.js';
import { ShownAreas } from './shown-areas.js';

/** As a share of a cover's size: a line this near to its edge runs along it. */
const EDGE = 2e-5;

/** The fill of a shape whose stroke a clip has cut open. It is there to cover, and to be hatched. */
const FILL_NAME = 'grafport.fill';

/** The drawing without the lines that lie under an opaque fill. */
export function* run(drawing: Drawing, context: StepContext): Work<Drawing> {
  const items = yield* stageOf(
    itemsOf(drawing, ({ role }) => role !== 'annotation'),
    0,
    0.05,
  );
  const options = { limits: context.limits };
  const shown = new ShownAreas(options);
  const covers: Cover[] = [];
  const covering = eachInTurns(items, (item) => {
    const area = isOpaque(item) && shown.of(item);
    if (area && area.curves.length > 0) covers.push(new Cover(item, area));
  });
  yield* stageOf(covering, 0.05, 0.15);
  const boxes = new Boxes(covers.map(({ bounds }) => bounds));
  /** From front to back, as the frontmost most often hide all. */
  const coversOf = ({ index }: Item, bounds: Rect) =>
    boxes.touching(bounds).filter((at) => covers[at].item.index > index).sort((a, b) => b - a).map((at) => covers[at]); // prettier-ignore

  const replacements = new Map<Item, Graphic[]>();
  const keepsFills = needsFills(context);
  for (const [at, item] of items.entries()) {
    yield 0.15 + (0.75 * at) / items.length;
    const isSpent = !keepsFills && item.role === 'hatch' && item.graphic.name === FILL_NAME;
    if (isSpent) replacements.set(item, []);
    const runs = isSpent ? [] : runsOf(item);
    if (runs.length === 0) continue;
    const isLine = item.role === undefined || item.place.style.pen !== null;
    const pieces = (isLine ? runs : []).flatMap((whole) => {
      const flat = fromAbove(whole);
      const kept = coversOf(item, flat.bounds()).reduce(
        (left, cover) => left.flatMap((piece) => cover.trim(piece, item)),
        [flat],
      );
      return kept[0] === flat ? [whole] : kept.map((piece) => atHeightOf(whole, piece));
    });
    const isWhole = !isLine || (pieces.length === runs.length && pieces.every((piece, at) => piece === runs[at]));

    // What is covered of a fill matters only where it becomes lines.
    const area = areaOf(item);
    const over = isFilled(item) && context.options.hatch !== undefined ? coversOf(item, area.bounds()) : [];
    if (isWhole && over.length === 0) continue;
    const rest = () =>
      over.length > 0
        ? difference(
            area,
            union(
              over.map((cover) => cover.area),
              options,
            ),
            options,
          )
        : area;
    const { fill, bundle } = dismantle(item, keepsFills, rest);
    const lines = pieces.map((piece) => shapeOf(piece, bundle, item.graphic.name));
    const { role } = item;
    if (!isLine) replacements.set(item, [new Group([new Shape(rest(), placedBundleOf(item))], { role })]);
    else replacements.set(item, [...fill, ...(role && lines.length > 0 ? [new Group(lines, { role })] : lines)]);
  }
  return yield* stageOf(replaceItems(drawing, replacements), 0.9, 1);
}

function isOpaque(item: Item): boolean {
  const { fill, opacity, transferMode } = item.place.style;
  if (!isFilled(item) || opacity < 1 || transferMode !== 'normal' || item.effects.length > 0) return false;
  if (fill instanceof Gradient) return fill.stops.every(({ color }) => color.a === 1);
  return fill === 'foreground' || (fill instanceof Color && fill.a === 1);
}

class Cover {
  readonly bounds: Rect;
  #core: Loop | undefined;

  constructor(
    readonly item: Item,
    readonly area: Loop,
  ) {
    this.bounds = area.bounds();
  }

  /** What shows of a line of `owner`. A stretch along the edge goes only if the cover's own outline takes its place. */
  trim(line: Curve, owner: Item): Curve[] {
    const shown = clipCurve(line, this.area, { keep: 'outside' });
    if (shown[0] === line || this.#replacesLinesOf(owner)) return shown;
    const inset = EDGE * Math.hypot(this.bounds.width, this.bounds.height);
    const options: AreaOptions = { tolerance: inset / 8 };
    this.#core ??= offsetArea(this.area, -inset, options);
    const withEdges = clipCurve(line, this.#core, { ...options, keep: 'outside' });
    const runsAlongEdge = lengthOf(withEdges) - lengthOf(shown) > 100 * inset * Math.max(shown.length, 1);
    return runsAlongEdge ? withEdges : shown;
  }

  #replacesLinesOf({ place }: Item): boolean {
    return this.item.role === undefined && (this.item.place.style.pen !== null || place.style.pen === null);
  }
}
