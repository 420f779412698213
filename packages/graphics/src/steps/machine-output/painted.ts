import type { Work } from '@grafport/core';
import type { Drawing } from '../../model/drawing.js';
import type { Graphic } from '../../model/graphic.js';
import { Group } from '../../model/group.js';
import { Shape } from '../../model/shape.js';
import type { Bundle } from '../../model/style/bundle.js';
import { BlockIndex } from '../../model/tree/block-index.js';
import { sieveShapes } from '../../model/tree/map-shapes.js';
import type { Place } from '../../model/tree/place.js';
import { isShape } from '../machining/baking.js';
import { closeFill, mayBeOpen } from './close-fill.js';
import { isTransparent, isWhite } from './paints.js';

/** A drawing whose shapes are what their paints show, and whether that took either kind of change. */
export interface Painted {
  readonly drawing: Drawing;
  readonly hadTransparent: boolean;
  readonly hadOpenFills: boolean;
}

/** Leaves out what is fully transparent, and closes the outlines of fills. */
export function* asPainted(drawing: Drawing): Work<Painted> {
  let [hadTransparent, hadOpenFills] = [false, false];
  function map(graphic: Graphic, { style, role, visible }: Place): Graphic | undefined {
    const fill = isTransparent(style.fill) ? null : style.fill;
    const pen = isTransparent(style.pen?.paint) ? null : style.pen;
    if (style.opacity === 0 || (isShape(graphic) && !fill && !pen)) {
      hadTransparent ||= visible;
      return undefined;
    }
    if (!isShape(graphic)) return graphic;
    let shape: Graphic = graphic;
    if (fill !== style.fill) shape = shape.withBundle({ ...shape.bundle, fill: null });
    if (pen !== style.pen) shape = shape.withBundle({ ...shape.bundle, pen: null });
    // Drawing programs fill stroked paths with white unless told not to, and nobody sees that fill's edge.
    if (!(shape instanceof Shape) || role !== undefined || !fill || (pen && isWhite(fill))) return shape;
    const closed = closeFill(shape.geometry);
    hadOpenFills ||= visible && closed !== shape.geometry;
    return closed === shape.geometry ? shape : shape.withGeometry(closed);
  }
  const root = mayChange(drawing) ? (yield* sieveShapes(drawing.with({ layouts: [] }), map)).root : drawing.root;
  return { drawing: root === drawing.root ? drawing : drawing.with({ root }), hadTransparent, hadOpenFills };
}

/** Looks at each group once and works out no style, so that a drawing with nothing to change costs little. */
function mayChange({ root, layers }: Drawing): boolean {
  if (layers.some(({ bundle }) => mayHide(bundle))) return true;
  const { groups } = new BlockIndex(root);
  if (groups.some(({ bundle, children }) => mayHide(bundle) || children.some((child) => mayHide(child.bundle)))) {
    return true;
  }
  const inheritsFill = [...layers, ...groups].some(({ bundle }) => bundle.fill);
  const visited = new Set<Group>();
  function mayChangeLineWork(graphic: Graphic): boolean {
    if (graphic instanceof Group && (graphic.role || visited.has(graphic))) return false;
    const { fill, pen } = graphic.bundle;
    if (pen === null && !fill) return true;
    if (graphic instanceof Group) {
      visited.add(graphic);
      return graphic.children.some(mayChangeLineWork);
    }
    const mayBeFilled = fill === undefined ? inheritsFill : fill !== null;
    return mayBeFilled && graphic instanceof Shape && mayBeOpen(graphic.geometry);
  }
  return mayChangeLineWork(root);
}

function mayHide({ opacity, fill, pen }: Bundle): boolean {
  return opacity === 0 || isTransparent(fill) || isTransparent(pen?.paint);
}
