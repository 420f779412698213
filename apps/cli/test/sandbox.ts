import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const inRepository = (path) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));

/** A temporary folder with the given files, and the built command running in it. */
export function sandbox(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'grafport-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = (name) => join(folder, name);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), content);
  }
  // The command keeps a list of the system's fonts in the user's home.
  const home = Object.keys(files).some((name) => name.startsWith('home/'))
    ? path('home')
    : join(tmpdir(), 'grafport-home');
  function run(args, input) {
    const words = Array.isArray(args) ? args : args.split(' ');
    const result = spawnSync(process.execPath, [inRepository('apps/cli/dist/main.js'), ...words], {
      cwd: folder,
      input,
      env: { ...process.env, HOME: home, XDG_CACHE_HOME: '', XDG_DATA_HOME: '' },
    });
    return { status: result.status, bytes: result.stdout, out: String(result.stdout), err: String(result.stderr) };
  }
  return { run, path, read: (name) => readFileSync(path(name)), list: (name = '.') => readdirSync(path(name)).sort() };
}

/** A DXF file with one line, 100 long, on the given layer. A unit of 4 is millimetres, and 0 is none. */
export function lineDxf({ unit = 4, layer = '0' } = {}) {
  const header = [0, 'SECTION', 2, 'HEADER', 9, '$INSUNITS', 70, unit, 0, 'ENDSEC'];
  const line = [0, 'LINE', 8, layer, 10, 0, 20, 0, 11, 80, 21, 60];
  return [...header, 0, 'SECTION', 2, 'ENTITIES', ...line, 0, 'ENDSEC', 0, 'EOF', ''].join('\n');
}
