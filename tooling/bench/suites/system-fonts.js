import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { median } from '../measure.js';
import { reportCeiling } from '../report.js';

const root = join(import.meta.dirname, '../../..');
const sample = createRequire(join(root, 'packages/text/')).resolve(
  '@expo-google-fonts/arimo/400Regular/Arimo_400Regular.ttf',
);
const home = mkdtempSync(join(tmpdir(), 'grafport-bench-'));

// 1,000 copies of a real font in 50 folders, each with a family name of its own.
const original = readFileSync(sample).toString('latin1');
const wide = (name) => Buffer.from(name, 'utf16le').swap16().toString('latin1');
for (let at = 0; at < 1000; at++) {
  const [folder, name] = [join(home, '.fonts', String(at % 50)), `F${1000 + at}`];
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, `${name}.ttf`), original.replaceAll(wide('Arimo'), wide(name)), 'latin1');
}
writeFileSync(
  join(home, 'label.svg'),
  '<svg xmlns="http://www.w3.org/2000/svg"><text y="20" font-family="F1777">Pump</text></svg>',
);

const info = [join(root, 'apps/cli/dist/main.js'), 'info', join(home, 'label.svg'), '--strict'];
const commands = {
  empty: ['-e', ''],
  given: [...info, '--no-system-fonts', '--font', join(home, '.fonts/27/F1777.ttf')],
  system: info,
};
const env = { PATH: process.env.PATH, HOME: home };
const times = { empty: [], given: [], system: [] };
for (let round = 0; round < 21; round++) {
  for (const [name, args] of Object.entries(commands)) {
    const start = performance.now();
    execFileSync(process.execPath, args, { env, stdio: 'pipe' });
    times[name].push(performance.now() - start);
  }
}
rmSync(home, { recursive: true });

const [empty, given, system] = Object.values(times).map(median);
const spell = (time) => `${time.toFixed(0)} ms`;
reportCeiling(
  'Finding a family among 1,000 system fonts',
  `${spell(system)} against ${spell(given)} with --font; the first run ${spell(Math.max(...times.system))}; empty Node ${spell(empty)}`,
  (system - given) / empty,
  1,
);
