import type { Sheet } from '@grafport/graphics';
import { Color } from '@grafport/imaging';

/** How many nodes one may pass on its way back to its layer. It keeps the time linear. */
const MOST_PASSED = 500;

/** What it takes to write a layer. */
export type GatheredLayer = Pick<Sheet.LayerNode, 'kind' | 'name' | 'isHidden' | 'children'>;

/** Nodes that follow one another on one layer, or on none. */
interface Run {
  readonly layer: Sheet.LayerNode | undefined;
  readonly nodes: Sheet.Node[];
  /** The one colour of all its nodes, if they have one. */
  ink: Color | undefined;
}

/**
 * The same picture with no visible layer inside another, and with each layer in as few pieces as the order of
 * painting allows: a node joins the last piece of its layer if it covers nothing of another colour on the way.
 */
export function gatherLayers(nodes: readonly Sheet.Node[]): (Sheet.Node | GatheredLayer)[] {
  const runs: Run[] = [];
  const lastRuns = new Map<string, number>();
  const add = (node: Sheet.Node, layer: Sheet.LayerNode | undefined): void => {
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
  return runs.flatMap<Sheet.Node | GatheredLayer>(({ layer, nodes }) =>
    layer ? { kind: 'layer', name: layer.name, isHidden: layer.isHidden, children: nodes } : nodes,
  );
}

function canPass({ bounds }: Sheet.Node, ink: Color | undefined, runs: readonly Run[], first: number): boolean {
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

const inks = /* @__PURE__ */ new WeakMap<Sheet.Node, Color | undefined>();

function inkOf(node: Sheet.Node): Color | undefined {
  if (node.kind === 'picture' || node.blends || (node.kind === 'group' && node.filter)) return undefined;
  if (node.kind === 'use') return inkOf(node.block);
  if (node.kind === 'path') return commonColor([node.fill, node.pen?.paint].filter(Boolean));
  if (!inks.has(node)) inks.set(node, commonColor(node.children.map(inkOf)));
  return inks.get(node);
}

function commonColor(paints: readonly unknown[]): Color | undefined {
  const [first] = paints;
  return first instanceof Color && paints.every((paint) => first.equals(paint)) ? first : undefined;
}
