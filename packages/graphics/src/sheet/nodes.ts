import type { Transform } from '@grafport/geometry-2d';
import type { Sheet } from './sheet.js';

/** The node for some children, of which there is at least one unless it has a filter. */
export function groupNode(
  children: readonly Sheet.Node[],
  { role, text, opacity = 1, transferMode = 'normal', clip, mask, filter }: Partial<Sheet.GroupNode> = {},
): Sheet.GroupNode {
  const bounds = filter
    ? filter.transform.transformRect(filter.region)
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
