import type { Sheet } from '@grafport/graphics';

const blocks = /* @__PURE__ */ new WeakMap<Sheet.GroupNode, boolean>();

/** Whether there is a glyph anywhere in a node. */
export function hasGlyphs(node: Sheet.Node): boolean {
  if (node.kind === 'path') return node.glyphs !== undefined;
  if (node.kind === 'picture') return false;
  if (node.kind !== 'use') return node.children.some(hasGlyphs);
  let answer = blocks.get(node.block);
  if (answer === undefined) blocks.set(node.block, (answer = hasGlyphs(node.block)));
  return answer;
}

/** Whether a node is a path of glyphs, or a use of nothing but one. */
export function isGlyph(node: Sheet.Node): boolean {
  if (node.kind === 'use') return node.block.children.length === 1 && isGlyph(node.block.children[0]);
  return node.kind === 'path' && node.glyphs !== undefined;
}

const unpaintedBlocks = /* @__PURE__ */ new WeakMap<Sheet.GroupNode, Sheet.GroupNode>();

/** The glyphs among some nodes, without paint or effects: text that can be found but not seen. */
export function unpainted(nodes: readonly Sheet.Node[]): Sheet.Node[] {
  return nodes.filter(hasGlyphs).map((node) => {
    if (node.kind === 'path') return { ...node, fill: undefined, pen: undefined };
    if (node.kind === 'use') return { ...node, block: unpaintedGroup(node.block), blends: false };
    if (node.kind === 'layer') return { ...node, children: unpainted(node.children), blends: false };
    return node.kind === 'group' ? unpaintedGroup(node) : node;
  });
}

function unpaintedGroup(group: Sheet.GroupNode): Sheet.GroupNode {
  const { children, text, bounds } = group;
  const plain = { kind: 'group', opacity: 1, transferMode: 'normal', blends: false } as const;
  const node = unpaintedBlocks.get(group) ?? { ...plain, children: unpainted(children), text, bounds };
  unpaintedBlocks.set(group, node);
  return node;
}
