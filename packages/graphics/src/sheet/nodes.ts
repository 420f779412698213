import type { Rect, Transform } from '@grafport/geometry-2d';
import { Extent } from '../hit/extent.js';
import { filteredExtent } from '../model/effects/filter-reach.js';
import type { Sheet } from './sheet.js';

/** The node for some children, of which there is at least one unless it has a filter. */
export function groupNode(
  children: readonly Sheet.Node[],
  { role, text, opacity = 1, transferMode = 'normal', clip, mask, filter }: Partial<Sheet.GroupNode> = {},
): Sheet.GroupNode {
  const bounds = filter
    ? filteredBounds(filter, children)
    : children.reduce((all, child) => all.extendTo(child.bounds), children[0].bounds);
  const isOpen = opacity === 1 && !clip && !mask && !filter;
  const blends = transferMode !== 'normal' || (isOpen && children.some((child) => child.blends));
  return { kind: 'group', children, role, text, opacity, transferMode, clip, mask, filter, bounds, blends };
}

/** The node for some children on a layer, of which there is at least one. */
export function layerNode(name: string, isHidden: boolean, children: readonly Sheet.Node[]): Sheet.LayerNode {
  const { bounds, blends } = groupNode(children);
  return { kind: 'layer', name, isHidden, children, bounds, blends };
}

/** One occurrence of a block. */
export function useNode(block: Sheet.GroupNode, transform: Transform): Sheet.UseNode {
  return { kind: 'use', block, transform, bounds: transform.transformRect(block.bounds), blends: block.blends };
}

/** A filter's region is often the whole page, of which it paints little. */
function filteredBounds(filter: Sheet.Filter, children: readonly Sheet.Node[]): Rect {
  const toFilter = filter.transform.invert();
  const source = children.reduce((all, { bounds }) => all.add(toFilter.transformRect(bounds)), new Extent());
  return filter.transform.transformRect(filteredExtent(filter, source).toRect());
}
