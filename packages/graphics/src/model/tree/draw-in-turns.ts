import type { Work } from '@grafport/core';
import { DRAW_IN, windowOf, type Graphic, type Tree } from '../graphic.js';
import { Group } from '../group.js';
import type { Port, PortSettings } from '../port.js';
import { lensOf } from '../../space/lens.js';
import { effectsOf } from './group-effects.js';
import { Scope } from './scope.js';
import { VISIT, type Visitor } from './visitor.js';

/** About this many shapes are drawn between two yields. */
const BATCH = 32;

interface Level {
  readonly children: readonly Graphic[];
  readonly scope: Scope;
  /** Whether the port has begun a group for it. */
  readonly isBegun: boolean;
  next: number;
}

/** Chooses among the parts of a tree: the root, and the children of large groups. They always come in the same order. */
export interface PartChooser {
  /** Whether to draw the next part. If not, the parts within it are not offered. */
  enter(): boolean;
  /** Called when a part that was chosen has been drawn. */
  leave?(): void;
}

/** Makes the calls that `draw` makes on a port, apart from `flush`, as work that can pause. */
export function* drawInTurns(
  tree: Tree,
  port: Port,
  settings: PortSettings | undefined = port,
  chooser?: PartChooser,
): Work {
  const { root, layers, yAxis = 'up' } = tree;
  const outermost = Scope.outermost(layers, settings?.bundle, lensOf(settings?.camera, yAxis));
  const window = windowOf(outermost);
  if (window) port.beginGroup?.(window);
  const open: Level[] = [{ children: [root], scope: outermost, isBegun: window !== undefined, next: 0 }];
  const total = root instanceof Group ? root.itemCount : 1;
  for (let done = 0; open.length > 0;) {
    done += drawBatch(open, port, chooser);
    yield Math.min(done / total, 1);
  }
}

/** Returns how many shapes it has passed. */
function drawBatch(open: Level[], port: Port, chooser: PartChooser | undefined): number {
  let done = 0;
  while (open.length > 0 && done < BATCH) {
    const level = open[open.length - 1];
    if (level.next === level.children.length) {
      open.pop();
      if (level.isBegun) port.endGroup?.();
      if (open.length > 0) chooser?.leave?.();
      continue;
    }
    const child = level.children[level.next++];
    if (chooser && !chooser.enter()) continue;
    (port as Partial<Visitor<Graphic>>)[VISIT]?.(child, level.scope);
    if (!(child instanceof Group) || child.itemCount <= BATCH) {
      child[DRAW_IN](level.scope, port);
      chooser?.leave?.();
      done += child instanceof Group ? child.itemCount : 1;
      continue;
    }
    const scope = level.scope.enter(child, port.beginGroup !== undefined);
    if (!scope) {
      chooser?.leave?.();
      done += child.itemCount;
      continue;
    }
    const effects = port.beginGroup && effectsOf(child, scope);
    if (effects) port.beginGroup?.(effects);
    open.push({ children: child.children, scope, isBegun: effects !== undefined, next: 0 });
  }
  return done;
}
