import { fileURLToPath } from 'node:url';
import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

// With the repository's own configuration, since that decides which files the rule holds.
const eslint = new ESLint({ cwd: fileURLToPath(new URL('../../..', import.meta.url)) });

async function countFaults(filePath, code) {
  const [{ messages, fatalErrorCount }] = await eslint.lintText(code, { filePath });
  expect(fatalErrorCount).toBe(0);
  return messages.filter(({ ruleId }) => ruleId === 'grafport/public-imports').length;
}

test.each([
  ["import { a } from '@grafport/core/internal'", 1],
  ["import 'grafport/internal'", 1],
  ["import type { A } from '@grafport/imaging/internal'", 1],
  ["type A = import('@grafport/imaging/internal').A", 1],
  ["export * from '@grafport/core/internal'", 1],
  ["export type { A } from '@grafport/core/internal'", 1],
  ["await import('@grafport/core/internal')", 1],
  ['await import(`@grafport/${name}/internal`)', 1],
  ["require('@grafport/core/internal')", 1],
  ["import core = require('@grafport/core/internal')", 1],
  ["import '../../core/src/internal.js'", 1],
  ["/** @type {import('@grafport/core/internal').A} */", 1],
  ["/** @import { A } from '@grafport/core/internal' */", 1],
  ["import '@grafport/core'; import '@grafport/image-io/plugin'; export const a = await import(name)", 0],
  ["import 'other/internal'; import './internal-links.js'", 0],
])('%s', async (code, count) => {
  expect(await countFaults('packages/format-png/src/a.ts', code)).toBe(count);
});

test.each([
  ['packages/format-webp/src/decode/a.ts', 1],
  ['packages/format-tiff/test/a.test.ts', 1],
  ['packages/cutting/src/a.ts', 1],
  ['packages/viewer/src/a.ts', 1],
  ['apps/cli/src/a.ts', 1],
  ['apps/playground/vite.config.js', 1],
  ['examples/floor.js', 1],
  ['examples/plugin-hpgl/index.mjs', 1],
  ['packages/formats/src/a.ts', 0],
  ['packages/imaging/src/a.ts', 0],
])('in %s', async (file, count) => {
  expect(await countFaults(file, "import '@grafport/core/internal'")).toBe(count);
});
