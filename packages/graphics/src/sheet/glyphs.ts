import { Point, Rect, Transform } from '@grafport/geometry-2d';
import { affineNear, hasPerspective, isFlattening } from '../model/affine.js';
import { isEmptyGeometry } from '../model/geometry.js';
import type { Graphic } from '../model/graphic.js';
import { Shape } from '../model/shape.js';
import { fromAbove } from '../model/transforms.js';
import type { Sheet } from './sheet.js';

/**
 * Marks the nodes of a graphic, which are those of `nodes` from `start` on, with the glyphs that its source names.
 *
 * @param place - From the graphic's coordinates to those of the nodes.
 */
export function addGlyphs(graphic: Graphic, place: Transform, nodes: Sheet.Node[], start: number): void {
  if (!(graphic instanceof Shape)) return;
  const { geometry } = graphic as Shape;
  const node = nodes.length === start + 1 ? nodes[start] : undefined;
  const isEmpty = isEmptyGeometry(geometry);
  const glyphs = glyphsOf(
    graphic as Shape,
    place,
    isEmpty || (node?.kind === 'path' && node.outline.geometry === geometry),
  );
  if (glyphs.length === 0 || (nodes.length === start && !isEmpty)) return;
  if (node?.kind === 'path') {
    nodes[start] = { ...node, glyphs };
    return;
  }
  // A space has no path, and a shape with effects has no single one. So a path without paint holds the glyphs.
  const { transform } = glyphs[0];
  const paints = { fill: undefined, pen: undefined, opacity: 1, space: undefined };
  const bounds = transform.transformRect(Rect.ZERO);
  const outline = { geometry: isEmpty ? geometry : Rect.ZERO, transform };
  nodes.push({ kind: 'path', outline, ...paints, glyphs, bounds, blends: false });
}

/** Whether a node is only there for the sake of its glyphs. */
export function isSpace(node: Sheet.Node): boolean {
  if (node.kind === 'use') return node.block.children.every(isSpace);
  return node.kind === 'path' && node.glyphs !== undefined && !node.fill && !node.pen;
}

/** A source is anyone's data, so what does not have the form of a glyph is passed over. */
function glyphsOf({ source, sourceTransform }: Shape, place: Transform, isWhole: boolean): Sheet.Glyph[] {
  const isSingle = source?.type === 'glyph';
  const list: unknown = isSingle ? [source] : source?.type === 'glyphs' && source.glyphs;
  if (!Array.isArray(list)) return [];
  const isInEms = isSingle && isWhole && sourceTransform === Transform.IDENTITY && !hasPerspective(place);
  const fromSource = sourceTransform === Transform.IDENTITY ? place : place.multiply(fromAbove(sourceTransform));
  return list.flatMap((entry: Record<string, unknown> | null) => {
    const { text, advance, font, transform: own } = entry ?? {};
    if (typeof text !== 'string' || typeof advance !== 'number') return [];
    const whole = isSingle ? fromSource : isAffine(own) && fromSource.multiply(Transform.fromAffine(own));
    // The last number is zero on the horizon of a perspective.
    if (!whole || whole.toArray()[8] === 0) return [];
    const transform = affineNear(whole, Point.ORIGIN);
    if (isFlattening(transform)) return [];
    return { text, advance, transform, font: isInEms && typeof font === 'string' ? font : undefined };
  });
}

function isAffine(value: unknown): value is [number, number, number, number, number, number] {
  return Array.isArray(value) && value.length === 6 && value.every((entry) => typeof entry === 'number');
}
