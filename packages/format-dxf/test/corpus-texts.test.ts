import { spawnSync } from 'node:child_process';
import { basename, join } from 'node:path';
import { dxfPlugin } from '@grafport/format-dxf';
import { Drawing } from '@grafport/graphics';
import { createRegistry } from '@grafport/registry';
import { corpusFiles, hasCorpus, readCorpusFile } from '@grafport/testing';
import { textPlugin } from '@grafport/text';
import { beforeAll, describe, expect, it } from 'vitest';
import { open } from './build-dxf.js';
import { python } from './write/written.js';

const registry = createRegistry(dxfPlugin, textPlugin);
const files = ['dxf', 'cad'].flatMap((folder) => corpusFiles(folder, '.dxf').map((name) => join(folder, name)));

/** The two programs differ in blanks, in the sign between the parts of a stack, and in the sign for a diameter. */
const comparable = (texts: readonly string[]) =>
  new Set(texts.map((text) => text.replace(/[\s/#^]/g, '').replace(/[Ø⌀]/g, '⌀')).filter((text) => text !== ''));

/** What ezdxf has no text entity for: that of linetypes, tolerance frames, a leader's block, and dimensions without one. */
const DRAWN_FROM_DATA: Partial<Record<string, string[]>> = {
  'acs-sample_AC1032_ascii.dxf': ['GAS', '⌖', '⌀', '⌓', 'Ⓟ', '.5', '99', 'a'],
  'gdal-dimension-entities-only.dxf': ['10.0000', '7.1', '±23\\P45.0000'],
  'gdal-leader-mleader.dxf': ['Apples±'],
  'gdal-linetypes.dxf': ['100⌀'],
};

describe.skipIf(!hasCorpus || python === undefined)('the texts of the DXF corpus', () => {
  let expected: (string[] | null)[];
  beforeAll(() => {
    const paths = files.map((name) => join(process.env.GRAFPORT_CORPUS ?? '', name));
    const script = join(import.meta.dirname, 'plain-texts.py');
    const { status, stdout, stderr } = spawnSync(python ?? '', [script, ...paths], {
      encoding: 'utf8',
      maxBuffer: 1 << 26,
    });
    expect(status, stderr).toBe(0);
    expected = JSON.parse(stdout) as (string[] | null)[];
  }, 300_000);

  it.for(files)('are those that ezdxf finds in %s', async (name, { skip }) => {
    const texts = expected[files.indexOf(name)] ?? skip('ezdxf cannot open it');
    const { drawing } = await open(readCorpusFile(name), { registry });
    // Without its table of layers, a drawing hides nothing.
    const found = Array.from(new Drawing({ root: drawing.root }).texts(), ({ text }) => text);
    expect(comparable(found)).toEqual(comparable([...texts, ...(DRAWN_FROM_DATA[basename(name)] ?? [])]));
  });
});
