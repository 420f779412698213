import { GrafportError, quoteValue } from '@grafport/core';
import type { FormatContext } from '@grafport/formats';
import { EntityFault } from '../fault.js';
import { orderBlocks } from '../structure/block-order.js';
import type { Block } from '../structure/block.js';
import type { Survey } from '../structure/survey.js';
import type { RecordCursor } from '../tags/record-cursor.js';
import { readPageSetup, type PageSetup } from './page-setup.js';
import { readViewport, type Viewport } from './viewport.js';

/** A paper space that shows something. */
export interface SheetPlan {
  readonly name: string;
  readonly block: Block;
  /** The blocks that it uses, each after all that it inserts, and its own last. */
  readonly ordered: readonly Block[];
  readonly viewports: readonly Viewport[];
  readonly setup: PageSetup | undefined;
}

/** In the order of their tabs. Every file has sheets that were never used, and those are passed over. */
export function findSheets(record: RecordCursor, survey: Survey, { limits, warn }: FormatContext): SheetPlan[] {
  const { tables, paperSpaces, blocks, modelSpace } = survey;
  const setups = new Map<Block | undefined, PageSetup>();
  for (const offset of survey.layouts) {
    record.moveTo(offset);
    const setup = readPageSetup(record);
    setups.set(paperSpaces.find(tables.blockNameOf(setup.block) ?? ''), setup);
  }

  const names = new Set<string>();
  const sheets = paperSpaces.values().flatMap((block, at): SheetPlan[] => {
    const setup = setups.get(block);
    let name = setup?.name || `Layout${at + 1}`;
    while (names.has(name)) name += `_${at + 1}`;
    const viewports = block.viewports.flatMap((offset, index) => {
      record.moveTo(offset);
      try {
        const viewport = readViewport(record, tables, index === 0);
        // This adds its layer, if the table lacks that.
        if (viewport) tables.layerOf(record);
        return viewport ?? [];
      } catch (error) {
        if (!(error instanceof EntityFault)) throw error;
        warn(`VIEWPORT was left out because ${error.cause}`);
        return [];
      }
    });
    if (block.entities.length === 0 && viewports.length === 0) return [];
    try {
      names.add(name);
      return [{ name, block, ordered: orderBlocks(block, blocks, limits), viewports, setup }];
    } catch (error) {
      // The model is worth having without it.
      if (!(error instanceof GrafportError) || modelSpace.entities.length === 0) throw error;
      warn(`The layout ${quoteValue(name)} was left out: ${error.message}`);
      return [];
    }
  });
  return sheets.sort((a, b) => (a.setup?.order ?? 0) - (b.setup?.order ?? 0));
}
