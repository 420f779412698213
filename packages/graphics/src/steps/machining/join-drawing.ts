import { unitsPerInch } from '@grafport/core';
import { Curve3 } from '@grafport/curves';
import type { FileCoordinates, StepContext } from '@grafport/formats';
import { Transform } from '@grafport/geometry-2d';
import { Color } from '@grafport/imaging';
import { Bundle } from '../../model/style/bundle.js';
import type { Drawing } from '../../model/drawing.js';
import type { Graphic } from '../../model/graphic.js';
import { Group } from '../../model/group.js';
import type { Paint } from '../../model/style/paint.js';
import { placedCurves } from '../../model/placed-curves.js';
import type { Style } from '../../model/port.js';
import { Place } from '../../model/tree/place.js';
import { rebuildTree } from '../../model/tree/rebuild.js';
import { walkGraphics } from '../../model/tree/walk.js';
import type { AnyTransform } from '../../model/transforms.js';
import { noteFlattened } from '../flattened.js';
import { writesDxf, writesR12 } from '../machine-output/purpose.js';
import { bakedBundle, isShape, regroup, shapeOf, under, type AnyShape } from './baking.js';
import { Chainer, type Owner, type Path } from './chain-layer.js';
import { groupBy } from './clusters.js';
import { reportOf } from './join-report.js';
import { splitAtGaps, type AnyCurve } from '../../model/runs.js';

/** In millimetres: open ends that are further apart are taken to be meant so. */
const WIDEST_MISS = 1;

/** One use of a shape that is line work. */
interface Use extends Owner {
  readonly shape: AnyShape;
  readonly transform: AnyTransform;
  readonly layer: string | undefined;
  readonly style: Style;
  /** Its bundle for geometry in the drawing's coordinates. */
  readonly bundle: Bundle;
  readonly runs: readonly AnyCurve[];
  /** The paths that are drawn in its place after joining. */
  readonly paths: { readonly curve: AnyCurve; readonly isChain?: boolean }[];
}

/** What the uses of one style share. */
interface Appearance extends Omit<Owner, 'order'> {
  readonly bundle: Bundle;
  readonly composite: number;
}

/** The drawing with each layer's visible line work chained, within `tolerance` in its own coordinates. */
export function joinDrawing(drawing: Drawing, tolerance: number, file: FileCoordinates, context: StepContext): Drawing {
  const uses = usesIn(drawing);
  const chainer = new Chainer<Use>(tolerance);
  for (const onLayer of groupBy(uses, ({ layer }) => layer)) {
    context.signal?.throwIfAborted();
    const pieces: Path<Use>[] = [];
    for (const owner of onLayer) for (const curve of owner.runs) pieces.push({ curve, owner });
    for (const path of chainer.chain(pieces)) path.owner.paths.push(path);
  }
  if (chainer.recolored > 0) {
    const message = 'Pieces in different colours or dashes were joined or dropped as copies; layers keep them apart';
    context.warn(message, chainer.recolored);
  }
  const paths: { curve: AnyCurve; layer: string | undefined }[] = [];
  for (const use of uses) for (const { curve } of use.paths) paths.push({ curve, layer: use.layer });
  const widest = context.isImplied ? (WIDEST_MISS * unitsPerInch(drawing.unit ?? 'mm')) / 25.4 : undefined;
  if (!context.isImplied || paths.length > 0)
    context.note(reportOf(paths, chainer.duplicates, tolerance, file, widest));

  // The step `hatch` is still to make lines of the fills.
  const replacementOf = context.format?.outlinesOnly && context.options.hatch === undefined ? outlinesOf : pictureOf;
  const keepsEntities = writesDxf(context) && !writesR12(context) && !context.isImplied;
  let next = 0;
  /** Passes over the line work of a CAD entity, such as a block, if joining has left all of it as it was. */
  function passOver(group: Group, outer: Place): boolean {
    if (!keepsEntities || (group.source?.entity === undefined && group.source?.type !== 'attributed')) return false;
    let end = next;
    const isIntact = (graphic: Graphic, around: Place): boolean => {
      if (!(graphic instanceof Group)) return !isShape(graphic) || !around.visible || isUnchanged(uses[end++]);
      const inside = around.enter(graphic);
      return graphic.role !== undefined || inside.frozen || graphic.children.every((child) => isIntact(child, inside));
    };
    if (!isIntact(group, outer)) return false;
    next = end;
    return true;
  }
  const root = rebuildTree(drawing.root, Place.outermost(drawing.layers), {
    enter(group, outer) {
      const inside = outer.enter(group);
      return group.role === undefined && !inside.frozen && !passOver(group, outer) ? inside : undefined;
    },
    leaf(graphic, { visible, transform }) {
      if (!isShape(graphic) || !visible) return under(transform, graphic);
      return replacementOf(uses[next++]);
    },
    group: (group, children, { transform }) =>
      children.length > 0 ? regroup(group, children, Transform.IDENTITY, transform) : undefined,
  });
  if (!keepsEntities) return drawing.with({ root });
  noteFlattened(drawing.root, root, 'by --join', context);
  const { source, transform } = drawing.root;
  if (source?.type !== 'model' || source.baked !== undefined) return drawing.with({ root });
  // The viewports of a layout must still learn how the model was moved.
  const baked = Array.from(transform.toArray());
  return drawing.with({ root: root.with({ source: { ...source, baked } }) });
}

/** In the order in which they are drawn. */
function usesIn(drawing: Drawing): Use[] {
  const uses: Use[] = [];
  /** For the place of each group, the number of the innermost group that clips or fades its children. */
  const composites = new Map<Place | undefined, number>();
  const looks = new Map<Style, Appearance>();
  for (const [graphic, place] of walkGraphics(drawing, { skip: ({ role }) => role !== undefined })) {
    const composite = composites.get(place.outer) ?? 0;
    if (isShape(graphic)) {
      // A transform may change the pen and the paints.
      const isInPlace = place.transform === Transform.IDENTITY;
      let appearance = isInPlace ? looks.get(place.style) : undefined;
      if (appearance?.composite !== composite) appearance = appearanceOf(graphic, place, composite);
      if (isInPlace) looks.set(place.style, appearance);
      uses.push(useOf(graphic, place, uses.length, appearance));
    }
    if (!(graphic instanceof Group)) continue;
    const { opacity = 1, transferMode = 'normal' } = graphic.bundle;
    const hasEffect = graphic.clip ?? graphic.mask ?? graphic.filter;
    composites.set(place, hasEffect || opacity < 1 || transferMode !== 'normal' ? composites.size + 1 : composite);
  }
  return uses;
}

function useOf(shape: AnyShape, place: Place, order: number, appearance: Appearance): Use {
  const { transform, style, layer } = place;
  const { hasPen, operation, look } = appearance;
  const bundle = transform === Transform.IDENTITY ? shape.bundle : appearance.bundle;
  const curves = placedCurves(shape, transform);
  const runs =
    curves.length === 1 ? splitAtGaps(lower(curves[0])) : curves.flatMap((curve) => splitAtGaps(lower(curve)));
  return { shape, transform, layer, style, bundle, runs, paths: [], order, hasPen, operation, look };
}

function appearanceOf(shape: AnyShape, place: Place, composite: number): Appearance {
  const { transform, style, outer = place } = place;
  const bundle = bakedBundle(shape, style, transform);
  const { fill, pen, opacity, transferMode } = outer.look.withBundle(bundle).style;
  const operation = `${keyOf(style.pen?.paint ?? fill)} ${pen?.dash.map(rounded).join() ?? ''}`;
  const stroke = pen && `${rounded(pen.width)} ${pen.cap} ${pen.join} ${pen.miterLimit} ${pen.scales}`;
  const look = `${operation} ${stroke} ${opacity} ${transferMode} ${composite}`;
  return { bundle, composite, hasPen: pen !== null, operation, look };
}

function keyOf(paint: Paint | null): string {
  if (paint === null || paint === 'foreground') return keyOf(Color.BLACK);
  return paint instanceof Color ? `${paint.r} ${paint.g} ${paint.b}` : String(paint.hash());
}

function rounded(length: number | 'hairline'): string {
  return length === 'hairline' ? length : length.toPrecision(9);
}

function lower(curve: AnyCurve): AnyCurve {
  return curve instanceof Curve3 && curve.points().every(({ z }) => z === 0) ? curve.toCurve() : curve;
}

function isUnchanged({ runs, paths }: Use): boolean {
  if (paths.length !== runs.length) return false;
  if (runs.length === 1) return paths[0].curve === runs[0];
  const own = new Set(runs);
  return paths.every(({ curve }) => own.has(curve));
}

/** For a format that takes only a fill's colour. */
function outlinesOf(use: Use): Graphic[] {
  if (use.transform === Transform.IDENTITY && isUnchanged(use)) return [use.shape];
  return use.paths.map(({ curve }) => shapeOf(curve, use.bundle, use.shape.name));
}

/** Joining would change what a fill covers, so the fill stays behind as an area that is no line work. */
function pictureOf(use: Use): Graphic[] {
  const { shape, transform, style, runs, paths } = use;
  if (isUnchanged(use)) return [under(transform, shape)];
  const hasOnlyClosed = runs.length === 1 && paths.length === 1 && !paths[0].isChain;
  if (!style.fill || hasOnlyClosed) return paths.map(({ curve }) => shapeOf(curve, use.bundle, shape.name));
  const stroke = new Bundle({ ...use.bundle, fill: null, pen: style.pen && (use.bundle.pen ?? {}) });
  const outlines = paths.map(({ curve }) => shapeOf(curve, stroke, shape.name));
  if (runs.every((run) => run.numberOfPoints <= 2)) return outlines;
  return [new Group([shape.withBundle({ ...shape.bundle, pen: null })], { transform, role: 'hatch' }), ...outlines];
}
