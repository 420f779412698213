import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { publishedPackages } from '../../scripts/published-packages.js';
import { root } from '../../scripts/set-up.js';
import { findCircles, importsUnder } from '../find-circles.js';

/** A Rect gives its sides as Lines, and a Line its bounds as a Rect. Neither needs the other while it loads. */
const KNOWN = { 'geometry-2d': [['line.ts', 'rect.ts']] };

test.each(publishedPackages(root))('no files of $manifest.name need each other in order to run', ({ folder }) => {
  expect(findCircles(importsUnder(join(folder, 'src')))).toEqual(KNOWN[basename(folder)] ?? []);
});

test('a circle is found through imports and re-exports, but not through `import type`', () => {
  const folder = mkdtempSync(join(tmpdir(), 'grafport-circles-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const files = {
    'a.ts': "import { type B } from './b.js'; import './d.js';",
    'b.ts': "export * from './c.js';",
    'c.ts': "import './a.js';",
    'd.ts': "import type { A } from './a.js'; export type { B } from './b.js';",
    'e.ts': "import { a } from './a.js';",
  };
  for (const [name, code] of Object.entries(files)) writeFileSync(join(folder, name), code);
  expect(findCircles(importsUnder(folder))).toEqual([['a.ts', 'b.ts', 'c.ts']]);
});
