import { EdgeList } from './boundary/edge-list.js';
import { Sweep } from './boundary/sweep.js';
import { Outliner } from './outliner.js';

/** A workspace whose buffers have grown beyond this many numbers is not kept. */
const LARGEST_KEPT = 1 << 20;

/** The buffers in which one shape at a time is worked on. Ports share one, which keeps a new port cheap. */
export class Workspace {
  readonly outliner = new Outliner();
  readonly edges = new EdgeList();
  readonly sweep = new Sweep(this.edges);
}

let idle: Workspace | undefined;

/** Takes the shared workspace. If the work throws it is never returned, so no half-done state is seen again. */
export function borrowWorkspace(): Workspace {
  const workspace = idle ?? new Workspace();
  idle = undefined;
  return workspace;
}

/** Hands a workspace back when a shape is done. */
export function returnWorkspace(workspace: Workspace): void {
  const { outliner, edges } = workspace;
  if (outliner.outline.points.coordinates.length + edges.words.length <= LARGEST_KEPT) idle = workspace;
}
