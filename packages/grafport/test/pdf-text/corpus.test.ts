import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { corpusFiles, hasCorpus } from '@grafport/testing';
import { read, write } from 'grafport';
import { expect, it } from 'vitest';
import { hasViewers, run, textIn, tidy } from './viewers.js';

const python = ['python3', '/usr/bin/python3'].find(
  (command) => hasCorpus && spawnSync(command, ['-c', 'import ezdxf']).status === 0,
);

/** ezdxf reads the code for a diameter as a letter. */
const withOneDiameterSign = (text: string) => text.replaceAll('Ø', '⌀');

it.skipIf(!python || !hasViewers)('pdftotext finds each text that ezdxf does', { timeout: 300_000 }, async () => {
  const paths = ['dxf', 'cad'].flatMap((folder) =>
    corpusFiles(folder, '.dxf').map((name) => join(process.env.GRAFPORT_CORPUS ?? '', folder, name)),
  );
  const script = fileURLToPath(new URL('texts.py', import.meta.url));
  const { stdout } = spawnSync(python as string, [script, ...paths], { encoding: 'utf8', maxBuffer: 1e8 });
  const files = Object.entries(JSON.parse(stdout) as Record<string, string[]>).filter(([, texts]) => texts.length > 0);
  const missed: string[] = [];
  for (const [path, texts] of files) {
    const { bytes } = await write((await read(readFileSync(path))).value, 'pdf');
    run('qpdf --check FILE', bytes);
    const found = withOneDiameterSign(textIn(bytes));
    missed.push(
      ...texts
        .map(tidy)
        .map(withOneDiameterSign)
        .flatMap((text) => (found.includes(text) ? [] : `${path}: ${text}`)),
    );
  }
  expect(files.length).toBeGreaterThan(10);
  expect(missed).toEqual([]);
});
