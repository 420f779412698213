import type { Sheet } from './sheet.js';

/** The node for some children, of which there is at least one. */
export function groupNode(
  children: readonly Sheet.Node[],
  { role, text, opacity = 1, transferMode = 'normal', clip }: Partial<Sheet.GroupNode> = {},
): Sheet.GroupNode {
  const bounds = children.reduce((all, child) => all.extendTo(child.bounds), children[0].bounds);
  const blends = transferMode !== 'normal' || (opacity === 1 && !clip && children.some((child) => child.blends));
  return { kind: 'group', children, role, text, opacity, transferMode, clip, bounds, blends };
}

/** The node for some children on a layer, of which there is at least one. */
export function layerNode(name: string, isHidden: boolean, children: readonly Sheet.Node[]): Sheet.LayerNode {
  const { bounds, blends } = groupNode(children);
  return { kind: 'layer', name, isHidden, children, bounds, blends };
}
