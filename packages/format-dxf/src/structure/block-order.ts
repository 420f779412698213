import { checkLimit, GrafportError, quoteValue, type Limits } from '@grafport/core';
import type { NameTable } from '../tables/name-table.js';
import type { Block } from './block.js';

/** A block's size with its inserts expanded. */
interface Extent {
  items: number;
  depth: number;
}

interface Visit extends Extent {
  readonly block: Block;
  readonly inserted: readonly (readonly [name: string, copies: number])[];
  next: number;
}

/**
 * The blocks that `root` uses, each after all that it inserts, and `root` last. This takes time for the definitions
 * only, however large their expansion, and keeps its own stack, so that any depth is safe.
 *
 * @throws `corrupt` if a block inserts itself, `limit` if the expansion is too large or too deep.
 */
export function orderBlocks(root: Block, blocks: NameTable<Block>, limits: Limits): Block[] {
  const finished = new Map<Block, Extent>();
  const entered = new Set([root]);
  const path = [startVisit(root)];
  for (let visit = path.at(-1); visit; visit = path.at(-1)) {
    if (visit.next === visit.inserted.length) {
      const subject = visit.block === root ? 'The drawing' : `The block ${quoteValue(visit.block.name)}`;
      checkLimit(limits, 'maxItems', visit.items, `${subject}, with its blocks and arrays expanded,`);
      if (visit.block === root) checkLimit(limits, 'maxDepth', visit.depth, 'The drawing, with its nested blocks,');
      finished.set(visit.block, visit);
      path.pop();
      continue;
    }
    const [name, copies] = visit.inserted[visit.next];
    const block = blocks.find(name);
    const extent = block && finished.get(block);
    if (block && !extent) {
      if (entered.has(block)) throw cycleError(block, visit.block);
      entered.add(block);
      path.push(startVisit(block));
      continue;
    }
    // A copy of an empty block is still work for whoever walks the drawing.
    visit.items += copies * Math.max(extent?.items ?? 0, 1);
    visit.depth = Math.max(visit.depth, (extent?.depth ?? 0) + 1);
    visit.next++;
  }
  return [...finished.keys()];
}

/** How often the drawing shows each block, given the result of {@link orderBlocks}. */
export function countCopies(ordered: readonly Block[], blocks: NameTable<Block>): Map<Block, number> {
  const counts = new Map<Block, number>();
  for (const block of [...ordered].reverse()) {
    for (const [name, copies] of block.copies) {
      const inserted = blocks.find(name);
      if (inserted) counts.set(inserted, (counts.get(inserted) ?? 0) + copies * (counts.get(block) ?? 1));
    }
  }
  return counts;
}

function startVisit(block: Block): Visit {
  return { block, inserted: [...block.copies], next: 0, items: block.plainEntities, depth: 0 };
}

function cycleError(block: Block, inserter: Block): GrafportError {
  const route = inserter === block ? '' : `, through the block ${quoteValue(inserter.name)}`;
  return new GrafportError('corrupt', `The block ${quoteValue(block.name)} inserts itself${route}`);
}
