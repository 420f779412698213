import { spawnSync } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import manifest from '../../../package.json' with { type: 'json' };
import { inRepository, lineDxf, sandbox } from './sandbox.js';

/** Real npm, with a script that skips the build. */
function npmStart(words) {
  const { path } = sandbox({
    'a.dxf': lineDxf(),
    'package.json': JSON.stringify({ type: 'module', scripts: { start: manifest.scripts.start } }),
    'tooling/scripts/start.js': `import ${JSON.stringify(pathToFileURL(inRepository('apps/cli/dist/main.js')))};`,
  });
  return spawnSync(`npm start --silent ${words}`, { cwd: path('.'), shell: true, encoding: 'utf8' });
}

test.each([
  ['convert a.dxf -o a.png --dpi 30 --pixel-format=gray1', '-o, --dpi, --pixel-format'],
  ['info a.dxf --json', '--json'],
  ['info a.dxf --view iso', '--view'],
])('without the --, "%s" says what npm kept', (words, flags) => {
  const { status, stderr } = npmStart(words);
  expect(status).toBe(2);
  expect(stderr).toMatch(new RegExp(`npm kept ${flags} for itself.*PowerShell.*npm start '--'`));
});

test.each(['-- info a.dxf --json', 'info a.dxf'])('"%s" loses nothing, and runs', (words) => {
  expect(npmStart(words)).toMatchObject({ status: 0, stderr: '' });
});
