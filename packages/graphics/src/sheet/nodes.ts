import { Rect, type Transform } from '@grafport/geometry-2d';
import { Extent } from '../hit/extent.js';
import { filteredExtent } from '../model/effects/filter-reach.js';
import type { Sheet } from './sheet.js';

/** The node for some children, of which there is at least one unless it has a filter. */
export function groupNode(
  children: readonly Sheet.Node[],
  { role, text, opacity = 1, transferMode = 'normal', clip, mask, filter }: Partial<Sheet.GroupNode> = {},
): Sheet.GroupNode {
  const bounds = filter ? filteredBounds(filter, children) : boundsOfAll(children);
  const isOpen = opacity === 1 && !clip && !mask && !filter;
  const blends = transferMode !== 'normal' || (isOpen && children.some((child) => child.blends));
  return { kind: 'group', children, role, text, opacity, transferMode, clip, mask, filter, bounds, blends };
}

/** The node for some children on a layer, of which there is at least one. */
export function layerNode(name: string, isHidden: boolean, children: readonly Sheet.Node[]): Sheet.LayerNode {
  const blends = children.some((child) => child.blends);
  return { kind: 'layer', name, isHidden, children, bounds: boundsOfAll(children), blends };
}

/** One occurrence of a block. */
export function useNode(block: Sheet.GroupNode, transform: Transform): Sheet.UseNode {
  return { kind: 'use', block, transform, bounds: placedBounds(transform, block.bounds), blends: block.blends };
}

/** What `transformRect` gives for an affine transform, without its lists. */
export function placedBounds(transform: Transform, rect: Rect): Rect {
  const [a, b, c, d, e, f] = transform.toAffine();
  const { left, top, right, bottom } = rect;
  const leastX = Math.min(a * left, a * right) + Math.min(c * top, c * bottom) + e;
  const leastY = Math.min(b * left, b * right) + Math.min(d * top, d * bottom) + f;
  const mostX = Math.max(a * left, a * right) + Math.max(c * top, c * bottom) + e;
  const mostY = Math.max(b * left, b * right) + Math.max(d * top, d * bottom) + f;
  const isFinite = Number.isFinite(leastX + leastY + mostX + mostY);
  return isFinite ? new Rect(leastX, leastY, mostX, mostY) : transform.transformRect(rect);
}

function boundsOfAll(nodes: readonly Sheet.Node[]): Rect {
  if (nodes.length === 1) return nodes[0].bounds;
  let { left, top, right, bottom } = nodes[0].bounds;
  for (const { bounds } of nodes) {
    left = Math.min(left, bounds.left);
    top = Math.min(top, bounds.top);
    right = Math.max(right, bounds.right);
    bottom = Math.max(bottom, bounds.bottom);
  }
  return new Rect(left, top, right, bottom);
}

/** A filter's region is often the whole page, of which it paints little. */
function filteredBounds(filter: Sheet.Filter, children: readonly Sheet.Node[]): Rect {
  const toFilter = filter.transform.invert();
  const source = children.reduce((all, { bounds }) => all.add(toFilter.transformRect(bounds)), new Extent());
  return filter.transform.transformRect(filteredExtent(filter, source).toRect());
}
