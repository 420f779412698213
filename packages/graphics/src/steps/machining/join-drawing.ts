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
import { Scope } from '../../model/scope.js';
import type { AnyTransform } from '../../model/transforms.js';
import { bakedBundle, isShape, regroup, shapeOf, under, type AnyShape } from './baking.js';
import { Chainer, type Owner } from './chain-layer.js';
import { groupBy } from './clusters.js';
import { reportOf } from './join-report.js';
import { splitAtGaps, type AnyCurve } from './runs.js';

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

/** Makes a part of the new tree, once the paths are known. */
type Rebuild = () => Graphic[];

/** The drawing with each layer's visible line work chained, within `tolerance` in its own coordinates. */
export function joinDrawing(drawing: Drawing, tolerance: number, file: FileCoordinates, context: StepContext): Drawing {
  const uses: Use[] = [];
  let composites = 0;

  /** `composite` numbers the innermost group that clips or fades its children. */
  function collect(graphic: Graphic, scope: Scope, composite: number): Rebuild {
    const { transform } = scope;
    if (isShape(graphic) && scope.showsShapes) {
      const use = useOf(graphic, scope, uses.length, composite);
      uses.push(use);
      return () => (context.format?.outlinesOnly ? outlinesOf(use) : pictureOf(use));
    }
    const inside = graphic instanceof Group && graphic.role === undefined && scope.enter(graphic);
    if (!inside) return () => [under(transform, graphic)];
    const { opacity = 1, transferMode = 'normal' } = graphic.bundle;
    const innermost = graphic.clip || opacity < 1 || transferMode !== 'normal' ? ++composites : composite;
    const parts: Rebuild[] = [];
    for (const child of graphic.children) parts.push(collect(child, inside, innermost));
    return () => {
      const children: Graphic[] = [];
      for (const part of parts) for (const child of part()) children.push(child);
      return children.length > 0 ? [regroup(graphic, children, Transform.IDENTITY, inside.transform)] : [];
    };
  }

  const rebuild = collect(drawing.root, Scope.outermost(drawing.layers), 0);
  const chainer = new Chainer<Use>(tolerance);
  for (const onLayer of groupBy(uses, ({ layer }) => layer)) {
    context.signal?.throwIfAborted();
    const pieces = onLayer.flatMap((owner) => owner.runs.map((curve) => ({ curve, owner })));
    for (const path of chainer.chain(pieces)) path.owner.paths.push(path);
  }
  if (chainer.recolored > 0) {
    const message = 'Pieces in different colours or dashes were joined or dropped as copies; layers keep them apart';
    context.warn(message, chainer.recolored);
  }
  const paths = uses.flatMap(({ paths, layer }) => paths.map(({ curve }) => ({ curve, layer })));
  context.note(reportOf(paths, chainer.duplicates, tolerance, file));
  return drawing.with({ root: rebuild()[0] ?? new Group([]) });
}

function useOf(shape: AnyShape, scope: Scope, order: number, composite: number): Use {
  const { transform } = scope;
  const style = scope.styleOf(shape.bundle);
  const bundle = bakedBundle(shape, style, transform);
  const { fill, pen, opacity, transferMode } = scope.styleOf(bundle);
  const operation = `${keyOf(style.pen?.paint ?? fill)} ${pen?.dash.map(rounded).join() ?? ''}`;
  const stroke = pen && `${rounded(pen.width)} ${pen.cap} ${pen.join} ${pen.miterLimit} ${pen.scales}`;
  const look = `${operation} ${stroke} ${opacity} ${transferMode} ${composite}`;
  const runs = placedCurves(shape, transform).flatMap((curve) => (curve.isEmpty() ? [] : splitAtGaps(lower(curve))));
  const layer = scope.look.layerName;
  return { shape, transform, layer, style, bundle, runs, paths: [], order, hasPen: pen !== null, operation, look };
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
  const own = new Set(runs);
  return paths.length === runs.length && paths.every(({ curve }) => own.has(curve));
}

/** For a format that takes only a fill's colour. */
function outlinesOf(use: Use): Graphic[] {
  if (use.transform === Transform.IDENTITY && isUnchanged(use)) return [use.shape];
  return use.paths.map(({ curve }) => shapeOf(curve, use.bundle));
}

/** Joining would change what a fill covers, so the fill stays behind as an area that is no line work. */
function pictureOf(use: Use): Graphic[] {
  const { shape, transform, style, runs, paths } = use;
  if (isUnchanged(use)) return [under(transform, shape)];
  const hasOnlyClosed = runs.length === 1 && paths.length === 1 && !paths[0].isChain;
  if (!style.fill || hasOnlyClosed) return paths.map(({ curve }) => shapeOf(curve, use.bundle));
  const stroke = new Bundle({ ...use.bundle, fill: null, pen: style.pen && (use.bundle.pen ?? {}) });
  const outlines = paths.map(({ curve }) => shapeOf(curve, stroke));
  if (runs.every((run) => run.numberOfPoints <= 2)) return outlines;
  return [new Group([shape.withBundle({ ...shape.bundle, pen: null })], { transform, role: 'hatch' }), ...outlines];
}
