import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { median } from '../measure.js';
import { reportCeiling } from '../report.js';

const root = join(import.meta.dirname, '../../..');
const commands = {
  empty: ['-e', ''],
  info: [join(root, 'apps/cli/dist/main.js'), 'info', join(root, 'examples/bracket.dxf')],
};

// Settings such as NODE_EXTRA_CA_CERTS slow every start alike, which would flatter the ratio.
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('NODE_')));

// Node cannot ask for a child's CPU time, so this is the time that a user waits.
const times = { empty: [], info: [] };
for (let round = 0; round < 21; round++) {
  for (const [name, args] of Object.entries(commands)) {
    const start = performance.now();
    execFileSync(process.execPath, args, { env });
    times[name].push(performance.now() - start);
  }
}
const [empty, info] = [median(times.empty), median(times.info)];
reportCeiling(
  'grafport info on the example',
  `${info.toFixed(0)} ms, empty Node ${empty.toFixed(0)} ms`,
  info / empty,
  5,
);
