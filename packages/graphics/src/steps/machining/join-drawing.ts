import { eachInTurns, stageOf, unitsPerInch, type Work } from '@grafport/core';
import { Curve3 } from '@grafport/curves';
import { checkMemory, type FileCoordinates, type StepContext } from '@grafport/formats';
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
import type { AnyTransform } from '../../model/transforms.js';
import { noteFlattened } from '../flattened.js';
import { writesDxf, writesR12 } from '../machine-output/purpose.js';
import { visitGraphics } from '../visit-graphics.js';
import { bakedBundle, isShape, regroup, shapeOf, under, type AnyShape } from './baking.js';
import { Chainer, type Owner, type Path } from './chain-layer.js';
import { groupBy } from './clusters.js';
import { reportOf } from './join-report.js';
import { splitAtGaps, type AnyCurve } from '../../model/runs.js';
import { countSealedPaths, sealableGroupsOf } from './sealed-groups.js';

/** In millimetres: open ends that are further apart are taken to be meant so. */
const WIDEST_MISS = 1;

/** The least memory that joining takes for a shape, and for one that it must move into place. */
const [BYTES_IN_PLACE, BYTES_MOVED] = [300, 1000];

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

/** What chaining gave, and the groups that it has left as they are. */
interface Chained {
  readonly uses: readonly Use[];
  readonly paths: { readonly curve: AnyCurve; readonly layer: string | undefined }[];
  readonly chainer: Chainer<Use>;
  readonly sealed: ReadonlySet<Group>;
  readonly sealedPaths: number;
}

/** The drawing with each layer's visible line work chained, within `tolerance` in its own coordinates. */
export function* joinDrawing(
  drawing: Drawing,
  tolerance: number,
  file: FileCoordinates,
  context: StepContext,
): Work<Drawing> {
  let chained = yield* stageOf(chainAround(sealableGroupsOf(drawing), drawing, tolerance), 0, 0.8);
  // With nothing sealed, it cannot fail.
  chained ??= (yield* stageOf(chainAround(new Set(), drawing, tolerance), 0, 0.8)) as Chained;
  const { uses, paths, chainer, sealed, sealedPaths } = chained;
  if (chainer.recolored > 0) {
    const message = 'Pieces in different colours or dashes were joined or dropped as copies; layers keep them apart';
    context.warn(message, chainer.recolored);
  }
  const widest = context.isImplied ? (WIDEST_MISS * unitsPerInch(drawing.unit ?? 'mm')) / 25.4 : undefined;
  if (!context.isImplied || paths.length + sealedPaths > 0) {
    const counts = { duplicates: chainer.duplicates, sealed: sealedPaths };
    context.note(yield* stageOf(reportOf(paths, counts, tolerance, file, widest), 0.8, 0.85));
  }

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
      return isLeftOut(graphic, sealed) || inside.frozen || graphic.children.every((child) => isIntact(child, inside));
    };
    if (!isIntact(group, outer)) return false;
    next = end;
    return true;
  }
  const rebuilding = rebuildTree(drawing.root, Place.outermost(drawing.layers), {
    enter(group, outer) {
      const inside = outer.enter(group);
      return !isLeftOut(group, sealed) && !inside.frozen && !passOver(group, outer) ? inside : undefined;
    },
    leaf(graphic, { visible, transform }) {
      if (!isShape(graphic) || !visible) return under(transform, graphic);
      return replacementOf(uses[next++]);
    },
    group: (group, children, { transform }) =>
      children.length > 0 ? regroup(group, children, Transform.IDENTITY, transform) : undefined,
  });
  const root = yield* stageOf(rebuilding, 0.85, 1);
  if (!keepsEntities) return drawing.with({ root });
  noteFlattened(drawing.root, root, 'by --join', context);
  const { source, transform } = drawing.root;
  if (source?.type !== 'model' || source.baked !== undefined) return drawing.with({ root });
  // The viewports of a layout must still learn how the model was moved.
  const baked = Array.from(transform.toArray());
  return drawing.with({ root: root.with({ source: { ...source, baked } }) });
}

/** Chains the line work outside the `sealed` groups. Undefined if those cannot stay as they are after all. */
function* chainAround(sealed: ReadonlySet<Group>, drawing: Drawing, tolerance: number): Work<Chained | undefined> {
  const end = sealed.size > 0 ? 0.1 : 1;
  const uses = yield* stageOf(usesIn(drawing, sealed), 0, 0.3 * end);
  const chainer = new Chainer<Use>(tolerance);
  let done = 0;
  const share = () => end * (0.3 + (0.7 * done) / uses.length);
  for (const onLayer of groupBy(uses, ({ layer }) => layer)) {
    const pieces: Path<Use>[] = [];
    for (const owner of onLayer) for (const curve of owner.runs) pieces.push({ curve, owner });
    const from = share();
    done += onLayer.length;
    yield from;
    for (const path of yield* stageOf(chainer.chain(pieces), from, share())) path.owner.paths.push(path);
  }
  const paths: Chained['paths'] = [];
  for (const use of uses) for (const { curve } of use.paths) paths.push({ curve, layer: use.layer });
  const sealedPaths = yield* stageOf(countSealedPaths(drawing, sealed, paths, tolerance), end, 1);
  return sealedPaths === undefined ? undefined : { uses, paths, chainer, sealed, sealedPaths };
}

function isLeftOut(group: Group, sealed: ReadonlySet<Group>): boolean {
  return group.role !== undefined || sealed.has(group);
}

/** In the order in which they are drawn. The shapes are counted first, to refuse too many while they take little memory. */
function* usesIn(drawing: Drawing, sealed: ReadonlySet<Group>): Work<Use[]> {
  const found: { shape: AnyShape; place: Place; composite: number }[] = [];
  /** The groups around the graphic in hand, each with the number of the innermost one that clips or fades its children. */
  const around: { place: Place; composite: number }[] = [];
  let [composites, bytes] = [0, 0];
  function visit(graphic: Graphic, place: Place): void {
    while (around.length > 0 && around[around.length - 1].place !== place.outer) around.pop();
    const composite = around.at(-1)?.composite ?? 0;
    if (isShape(graphic)) {
      bytes += place.transform === Transform.IDENTITY ? BYTES_IN_PLACE : BYTES_MOVED;
      if (found.push({ shape: graphic, place, composite }) % 1024 === 0) checkMemory(bytes, 'Joining so many shapes');
    }
    if (!(graphic instanceof Group)) return;
    const { opacity = 1, transferMode = 'normal' } = graphic.bundle;
    const hasEffect = graphic.clip ?? graphic.mask ?? graphic.filter;
    around.push({ place, composite: hasEffect || opacity < 1 || transferMode !== 'normal' ? ++composites : composite });
  }
  yield* stageOf(
    visitGraphics(drawing, visit, (group) => isLeftOut(group, sealed)),
    0,
    0.2,
  );

  const uses: Use[] = [];
  const looks = new Map<Style, Appearance>();
  function add({ shape, place, composite }: (typeof found)[number]): void {
    // A transform may change the pen and the paints.
    const isInPlace = place.transform === Transform.IDENTITY;
    let appearance = isInPlace ? looks.get(place.style) : undefined;
    if (appearance?.composite !== composite) appearance = appearanceOf(shape, place, composite);
    if (isInPlace) looks.set(place.style, appearance);
    uses.push(useOf(shape, place, uses.length, appearance));
  }
  yield* stageOf(eachInTurns(found, add), 0.2, 1);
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
