import { layerNode, type LayerNode, type SheetNode } from '@grafport/graphics/internal';
import { Color } from '@grafport/imaging';

/** How many nodes one may pass on its way back to its layer. It keeps the time linear. */
const MOST_PASSED = 500;

/** Nodes that follow one another on one layer, or on none. */
interface Run {
  readonly layer: LayerNode | undefined;
  readonly nodes: SheetNode[];
  /** The one colour of all its nodes, if they have one. */
  ink: Color | undefined;
}

/**
 * The same picture with no visible layer inside another, and with each layer in as few pieces as the order of
 * painting allows: a node joins the last piece of its layer if it covers nothing of another colour on the way.
 */
export function gatherLayers(nodes: readonly SheetNode[]): SheetNode[] {
  const runs: Run[] = [];
  const lastRuns = new Map<string, number>();
  const add = (node: SheetNode, layer: LayerNode | undefined): void => {
    if (node.kind === 'layer' && !layer?.isHidden) return node.children.forEach((child) => add(child, node));
    const key = layer ? `${layer.isHidden} ${layer.name}` : '';
    const ink = inkOf(node);
    const last = lastRuns.get(key);
    if (last !== undefined && (layer?.isHidden || canPass(node, ink, runs, last + 1))) {
      runs[last].nodes.push(node);
      if (!ink?.equals(runs[last].ink)) runs[last].ink = undefined;
    } else {
      lastRuns.set(key, runs.push({ layer, nodes: [node], ink }) - 1);
    }
  };
  for (const node of nodes) add(node, undefined);
  return runs.flatMap(({ layer, nodes }) => (layer ? [layerNode(layer.name, layer.isHidden, nodes)] : nodes));
}

function canPass({ bounds }: SheetNode, ink: Color | undefined, runs: readonly Run[], first: number): boolean {
  let passed = 0;
  for (let index = first; index < runs.length; index++) {
    const run = runs[index];
    if (++passed > MOST_PASSED) return false;
    if (run.layer?.isHidden || ink?.equals(run.ink)) continue;
    for (const other of run.nodes) {
      if (++passed > MOST_PASSED || (other.bounds.intersects(bounds) && !ink?.equals(inkOf(other)))) return false;
    }
  }
  return true;
}

const inks = /* @__PURE__ */ new WeakMap<SheetNode, Color | undefined>();

function inkOf(node: SheetNode): Color | undefined {
  if (node.kind === 'picture' || node.blends) return undefined;
  if (node.kind === 'use') return inkOf(node.block);
  if (node.kind === 'path') return commonColor([node.fill, node.pen?.paint].filter(Boolean));
  if (!inks.has(node)) inks.set(node, commonColor(node.children.map(inkOf)));
  return inks.get(node);
}

function commonColor(paints: readonly unknown[]): Color | undefined {
  const [first] = paints;
  return first instanceof Color && paints.every((paint) => first.equals(paint)) ? first : undefined;
}
