import type { Work } from '@grafport/core';
import { Curve, Loop } from '@grafport/curves';
import { Transform } from '@grafport/geometry-2d';
import { Point3 } from '@grafport/geometry-3d';
import { Bundle } from '../../model/style/bundle.js';
import type { Drawing } from '../../model/drawing.js';
import { fillRuleOf } from '../../model/geometry.js';
import type { Graphic } from '../../model/graphic.js';
import { Group } from '../../model/group.js';
import { Look } from '../../model/style/look.js';
import { placedCurves } from '../../model/placed-curves.js';
import { Shape } from '../../model/shape.js';
import { compose, inSpace, keepsPlane, type AnyTransform } from '../../model/transforms.js';
import { withLastingSource } from '../../model/tree/lasting-source.js';
import { rebuildTree, type Rebuilder } from '../../model/tree/rebuild.js';
import { bakedBundle, isShape, regroup, shapeOf, under, type AnyShape } from './baking.js';
import { isLinesAndArcs, splitAtGaps, toLinesAndArcs, type AnyCurve } from '../../model/runs.js';

/** As a share of the scale: what a chain of transforms may leave of a zero. */
const ROUNDING = 1e-13;

/** What holds at one place in the tree. */
interface Baking {
  /** The transforms that stay in the groups. They keep circles of the plane round. */
  readonly kept: AnyTransform;
  /** Those inside them that would not, which the geometry takes in. */
  readonly baked: AnyTransform;
  readonly look: Look;
  key?: string;
}

/** The drawing with lines and circular arcs, within `tolerance` in its own coordinates, for all its curves. */
export function* drawingInArcs(drawing: Drawing, tolerance: number): Work<Drawing> {
  const look = Look.outermost(drawing.layers, Bundle.EMPTY);
  const outermost = { kept: Transform.IDENTITY, baked: Transform.IDENTITY, look };
  return drawing.with({ root: yield* rebuildTree<Baking>(drawing.root, outermost, new ArcMaker(tolerance)) });
}

/** Blocks and glyphs stay shared among their uses at one scale. */
class ArcMaker implements Rebuilder<Baking> {
  readonly #geometries = new Map<number, Map<object, AnyCurve[] | Loop>>();
  #last: { tolerance: number; shared: Map<object, AnyCurve[] | Loop> } | undefined;

  constructor(private readonly tolerance: number) {}

  enter(group: Group, outer: Baking): Baking {
    const own = compose(outer.baked, group.transform);
    const whole = compose(outer.kept, own);
    const look = outer.look.enter(group);
    const stays = own === Transform.IDENTITY || keepsCircles(whole);
    return stays ? { kept: whole, baked: Transform.IDENTITY, look } : { kept: outer.kept, baked: own, look };
  }

  /** A baked shape holds the look of its place. */
  keyOf(at: Baking): string | undefined {
    return at.baked === Transform.IDENTITY ? (at.key ??= `${metricOf(at.kept)} ${at.look.key}`) : undefined;
  }

  leaf(graphic: Graphic, at: Baking): Graphic {
    return isShape(graphic) ? this.#convertShape(graphic, at) : under(at.baked, graphic);
  }

  /** A group whose children were distorted is no longer the block that its name stands for. */
  group(group: Group, children: Graphic[], { baked }: Baking, outer: Baking): Group {
    if (baked !== Transform.IDENTITY) return regroup(group, children, Transform.IDENTITY, baked);
    const converted = withLastingSource(group, children);
    return outer.baked === Transform.IDENTITY ? converted : converted.transformBy(outer.baked);
  }

  #convertShape(shape: AnyShape, { kept, baked, look }: Baking): Graphic {
    const isFlat = shape instanceof Shape && keepsPlane(baked);
    if (baked === Transform.IDENTITY) return this.#inPlace(shape, this.tolerance / reachOf(kept, isFlat));
    const { style } = look.withBundle(shape.bundle);
    // Only a flat shape has a fill with holes, so one that is tilted must stay under its transform.
    if (style.fill && shape instanceof Shape && !isFlat) {
      return under(baked, this.#inPlace(shape, this.tolerance / reachOf(compose(kept, baked), false)));
    }
    const arcs = arcsOf(shape, placedCurves(shape, baked), this.tolerance / reachOf(kept, isFlat));
    return graphicOf(arcs, bakedBundle(shape, style, baked), shape.name);
  }

  #inPlace(shape: AnyShape, tolerance: number): Graphic {
    if (tolerance !== this.#last?.tolerance) {
      this.#last = { tolerance, shared: entryOf(this.#geometries, Number(tolerance.toPrecision(12))) };
    }
    const { shared } = this.#last;
    let arcs = shared.get(shape.geometry);
    if (!arcs) {
      const curves = placedCurves(shape, Transform.IDENTITY);
      if (curves.every(isLinesAndArcs)) return shape;
      shared.set(shape.geometry, (arcs = arcsOf(shape, curves, tolerance)));
    }
    // A letter is still that letter, and a hatch that hatch.
    const keepsSource = arcs instanceof Loop && ['glyph', 'glyphs', 'hatch'].includes(shape.source?.type ?? '');
    return keepsSource
      ? new Shape(arcs as Loop, shape.bundle, shape.meaning)
      : graphicOf(arcs, shape.bundle, shape.name);
  }
}

function arcsOf(shape: AnyShape, curves: readonly AnyCurve[], tolerance: number): AnyCurve[] | Loop {
  const runs = curves.flatMap(splitAtGaps);
  const arcs = runs.map((run) => toLinesAndArcs(run, tolerance));
  const isArea = shape instanceof Shape && arcs.every((curve) => curve instanceof Curve);
  return isArea ? new Loop(arcs, fillRuleOf(shape.geometry)) : arcs;
}

function graphicOf(arcs: AnyCurve[] | Loop, bundle: Bundle, name: string | undefined): Graphic {
  if (arcs instanceof Loop) return new Shape(arcs, bundle, { name });
  return arcs.length === 1
    ? shapeOf(arcs[0], bundle, name)
    : new Group(arcs.map((curve) => shapeOf(curve, bundle, name)));
}

function entryOf<Key, Part, Made>(tables: Map<Key, Map<Part, Made>>, key: Key): Map<Part, Made> {
  let table = tables.get(key);
  if (!table) tables.set(key, (table = new Map<Part, Made>()));
  return table;
}

function axesOf(transform: AnyTransform): Point3[] {
  const m = inSpace(transform).toArray();
  const w = m[15] || 1;
  return [0, 1, 2].map((at) => new Point3(m[at] / w, m[at + 4] / w, m[at + 8] / w));
}

function keepsCircles(transform: AnyTransform): boolean {
  const [x, y] = axesOf(transform);
  return transform.isAffine() && Math.abs(x.dot(y)) + Math.abs(x.dot(x) - y.dot(y)) < ROUNDING * x.dot(x);
}

/** The most by which lengths grow: of the plane, whose circles stay round, or else of space. */
function reachOf(transform: AnyTransform, isFlat: boolean): number {
  if (transform === Transform.IDENTITY) return 1;
  const lengths = axesOf(transform).map((axis) => axis.length());
  return (isFlat ? lengths[0] : Math.hypot(...lengths)) || 1;
}

/** Text that is equal for transforms that differ only by a rigid motion. */
function metricOf(transform: AnyTransform): string {
  const [x, y, z] = axesOf(transform);
  const size = x.dot(x) || 1;
  const shares = [y.dot(y), z.dot(z), x.dot(y), x.dot(z), y.dot(z)].map((dot) => Math.round((dot / size) * 1e12));
  return `${size.toPrecision(12)} ${shares.join()} ${transform.isAffine()}`;
}
