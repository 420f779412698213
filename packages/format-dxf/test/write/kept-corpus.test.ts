import { corpusFiles, hasCorpus, readCorpusFile } from '@grafport/testing';
import { describe, expect, it } from 'vitest';
import { census, hasEzdxf, openWithText as open, save } from './written.js';

/** ezdxf adds these arrowheads to a file that is older than R2000 as it opens it. */
const MADE_UP = /^block _(?:BOX|CLOSED|DATUM)FILLED: /;

describe.skipIf(!hasCorpus || !hasEzdxf).each(['dxf', 'cad'] as const)('corpus/%s, from DXF to DXF', (folder) => {
  it(
    'keeps its entities in each space and block, passes the audit, and stays small',
    { timeout: 300_000 },
    async () => {
      const inputs = new Map(corpusFiles(folder, '.dxf').map((name) => [name, readCorpusFile(folder, name)]));
      const outputs = new Map<string, Uint8Array>();
      const tables = new Map<string, number>();
      for (const [name, input] of inputs) {
        const { bytes, warnings } = await save((await open(input)).drawing);
        expect(bytes.length, name).toBeLessThanOrEqual(2.5 * input.length + 50_000);
        outputs.set(name, bytes);
        tables.set(name, warnings.find(({ message }) => message.startsWith('Tables'))?.count ?? 0);
      }

      const [before, after] = [census(inputs), census(outputs)];
      for (const [name, input] of inputs) {
        expect(after[name].faults, name).toEqual([]);
        if (!before[name].counts) continue;
        // A table becomes an INSERT, and a dimension without a block gets one.
        const wanted = { ...before[name].counts };
        const added = tables.get(name) ?? 0;
        if (added > 0) wanted['space Model: INSERT'] = (before[name].counts['space Model: INSERT'] ?? 0) + added;
        const hasBlocks = Buffer.from(input).includes('BLOCKS');
        const compared = (counts: Record<string, number> = {}) =>
          Object.entries(counts).filter(([key]) => !MADE_UP.test(key) && (hasBlocks || key.startsWith('space')));
        expect(Object.fromEntries(compared(after[name].counts)), name).toEqual(Object.fromEntries(compared(wanted)));
      }
    },
  );
});
