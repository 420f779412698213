import type { Work } from '@grafport/core';
import { Transform } from '@grafport/geometry-2d';
import { Transform3 } from '@grafport/geometry-3d';
import { stretchOf } from '../../model/affine.js';
import type { Drawing } from '../../model/drawing.js';
import type { Graphic } from '../../model/graphic.js';
import { Shape } from '../../model/shape.js';
import { Shape3 } from '../../model/shape3.js';
import { Bundle } from '../../model/style/bundle.js';
import type { Pen } from '../../model/style/pen.js';
import { BlockIndex } from '../../model/tree/block-index.js';
import type { Place } from '../../model/tree/place.js';
import { allRootsOf, remembering, restyle } from '../restyle.js';

// The geometry is scaled by the root's transform, so it stays exact and shared. That does not reach a pen whose `scales`
// is false, such as a DXF's, so the lengths in those pens are changed where they are written down.

/** By how much a pen's lengths grow. */
interface PenGrowth {
  readonly width: number;
  readonly dashes: number;
}

/**
 * The drawing enlarged about the origin, with its dashes and its page.
 *
 * @param lineweightFactor - For the width of pens that do not scale.
 */
export function* scaleDrawing(drawing: Drawing, factor: number, lineweightFactor = 1): Work<Drawing> {
  if (factor === 1 && lineweightFactor === 1) return drawing;
  const { groups } = new BlockIndex(allRootsOf(drawing));
  yield;
  const holds = (test: (graphic: Graphic) => boolean) =>
    groups.some((group) => test(group) || group.children.some(test));
  const hasShape3 = holds((graphic) => graphic instanceof Shape3);
  const isSpatial = hasShape3 || holds((graphic) => 'transform' in graphic && graphic.transform instanceof Transform3);
  const isFixed = ({ bundle }: { bundle: Bundle }) => bundle.pen?.scales === false;
  const needsPens = hasShape3 || drawing.layers.some(isFixed) || holds(isFixed);
  yield;

  const styled = needsPens ? yield* withPens(drawing, factor, { width: lineweightFactor, dashes: factor }) : drawing;
  const flat = Transform.scaling(factor);
  const root = styled.root.transformBy(isSpatial ? Transform3.scaling(factor) : flat);
  return styled.with({ root, page: drawing.page && flat.transformRect(drawing.page) });
}

/** The drawing with other widths for its pens that do not scale. */
export function* scaleLineweights(drawing: Drawing, factor: number): Work<Drawing> {
  return factor === 1 ? drawing : yield* withPens(drawing, 1, { width: factor, dashes: 1 });
}

function withPens(drawing: Drawing, factor: number, growth: PenGrowth): Work<Drawing> {
  const grown = remembering((bundle) => (bundle.pen ? withLengths(bundle, bundle.pen, growth) : bundle));
  function leaf(graphic: Graphic, { style: { pen }, transform }: Place): Graphic {
    if (!pen || !(graphic instanceof Shape || graphic instanceof Shape3)) return graphic;
    // A pen that scales must not inherit the lengths that have been changed for the others.
    const own = graphic instanceof Shape ? 1 : factor * scaleInPlane(transform);
    const bundle = pen.scales ? withLengths(graphic.bundle, pen, { width: own, dashes: own }) : grown(graphic.bundle);
    return bundle === graphic.bundle ? graphic : graphic.withBundle(bundle);
  }
  return restyle(drawing, { inherited: grown, leaf });
}

/** The bundle with the lengths of `pen`, enlarged. */
function withLengths(bundle: Bundle, { width, dash, dashOffset }: Pen, growth: PenGrowth): Bundle {
  const lengths = {
    ...(typeof width === 'number' && { width: width * growth.width }),
    ...(typeof dash === 'object' && dash.length > 0 && { dash: dash.map((length) => length * growth.dashes) }),
    ...(typeof dashOffset === 'number' && dashOffset !== 0 && { dashOffset: dashOffset * growth.dashes }),
  };
  if (Object.keys(lengths).length === 0) return bundle;
  const changed = new Bundle({ ...bundle, pen: { ...bundle.pen, ...lengths } });
  return changed.equals(bundle) ? bundle : changed;
}

/** Only transforms of the plane widen the pen of a shape in space, and the root's is about to be one of space. */
function scaleInPlane(transform: Place['transform']): number {
  if (!(transform instanceof Transform) || !transform.isAffine()) return 1;
  const { major, minor } = stretchOf(transform.toAffine());
  return Math.sqrt(major * minor);
}
