// A file's layers are gathered as its nodes arrive. The result is the same picture with no visible layer inside another,
// and with each layer in as few runs as the order of painting allows: a node joins the last run of its layer if it covers
// nothing of another colour on the way. Each run has markup of its own, and is put in the file once nothing can join it.

import { ByteWriter } from '@grafport/core';
import type { Rect } from '@grafport/geometry-2d';
import type { Sheet } from '@grafport/graphics';
import { Color } from '@grafport/imaging';
import type { ElementList } from './element-list.js';

/** How many nodes one may pass on its way back to its layer. It keeps the time linear. */
const MOST_PASSED = 500;

/** Nodes that follow one another on one layer, or on none. */
interface Run {
  readonly list: ElementList;
  readonly isHidden: boolean;
  /** The one colour of all its nodes, if they have one. */
  ink: Color | undefined;
  /** Left, top, right and bottom of as many nodes as can be passed, and their colours. */
  readonly boxes: number[];
  readonly inks: (Color | undefined)[];
  /** How many runs come before it. */
  readonly number: number;
}

/** Says which list each node goes into, and joins the lists. */
export class LayerRuns {
  /** Those that a node may still pass. */
  readonly #open: Run[] = [];
  readonly #last = [new Map<string | undefined, Run>(), new Map<string | undefined, Run>()];
  /** A hidden run can always be joined, so what follows it waits apart. */
  readonly #waiting: { readonly hidden: ElementList; readonly after: ByteWriter }[] = [];
  #count = 0;

  constructor(
    private readonly out: ByteWriter,
    private readonly begin: (out: ByteWriter, layer: Sheet.LayerNode | undefined) => ElementList,
  ) {}

  listFor(node: Sheet.Node, layer: Sheet.LayerNode | undefined): ElementList {
    const isHidden = layer?.isHidden ?? false;
    const ink = inkOf(node);
    let run = this.#last[+isHidden].get(layer?.name);
    if (!run || !(isHidden || this.#canReach(run, node.bounds, ink))) {
      const list = this.begin(this.#count === 0 ? this.out : new ByteWriter(), layer);
      run = { list, isHidden, ink, boxes: [], inks: [], number: this.#count++ };
      this.#last[+isHidden].set(layer?.name, run);
      if (this.#open.push(run) > MOST_PASSED + 1) this.#close(this.#open.shift() as Run);
    }
    if (!areSame(ink, run.ink)) run.ink = undefined;
    if (!isHidden && run.inks.length <= MOST_PASSED) {
      const { left, top, right, bottom } = node.bounds;
      run.boxes.push(left, top, right, bottom);
      run.inks.push(ink);
    }
    return run.list;
  }

  finish(): void {
    for (const run of this.#open) this.#close(run);
    for (const { hidden, after } of this.#waiting) {
      this.#end(hidden, this.out);
      this.out.append(after);
    }
  }

  #close({ list, isHidden }: Run): void {
    if (isHidden) this.#waiting.push({ hidden: list, after: new ByteWriter() });
    else this.#end(list, this.#waiting.at(-1)?.after ?? this.out);
  }

  #end(list: ElementList, into: ByteWriter): void {
    list.finish();
    if (list.out !== into) into.append(list.out);
  }

  #canReach({ number }: Run, { left, top, right, bottom }: Rect, ink: Color | undefined): boolean {
    const open = this.#open;
    const first = open.length - (this.#count - 1 - number);
    if (first < 1) return false;
    let passed = 0;
    for (let index = first; index < open.length; index++) {
      const { isHidden, boxes, inks, ink: common } = open[index];
      passed++;
      if (isHidden || areSame(ink, common)) continue;
      if ((passed += inks.length) > MOST_PASSED) return false;
      for (let at = 0; at < boxes.length; at += 4) {
        const meets = boxes[at] < right && boxes[at + 2] > left && boxes[at + 1] < bottom && boxes[at + 3] > top;
        if (meets && !areSame(ink, inks[at >> 2])) return false;
      }
    }
    return passed <= MOST_PASSED;
  }
}

const blockInks = /* @__PURE__ */ new WeakMap<Sheet.GroupNode, Color | undefined>();

function inkOf(node: Sheet.Node): Color | undefined {
  if (node.kind === 'picture' || node.blends || (node.kind === 'group' && node.filter)) return undefined;
  if (node.kind === 'use') {
    const known = blockInks.get(node.block);
    if (known || blockInks.has(node.block)) return known;
    return blockInks.set(node.block, inkOf(node.block)).get(node.block);
  }
  if (node.kind === 'path') {
    const ink = node.fill ?? node.pen?.paint;
    return ink instanceof Color && (!node.pen || node.pen.paint === ink || ink.equals(node.pen.paint))
      ? ink
      : undefined;
  }
  const ink = node.children.length > 0 ? inkOf(node.children[0]) : undefined;
  for (let at = 1; ink && at < node.children.length; at++)
    if (!areSame(ink, inkOf(node.children[at]))) return undefined;
  return ink;
}

function areSame(one: Color | undefined, other: Color | undefined): boolean {
  if (!one || !other) return false;
  return one === other || (one.r === other.r && one.g === other.g && one.b === other.b && one.equals(other));
}
