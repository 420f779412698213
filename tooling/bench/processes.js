// Measures whole Node processes, as a user starts them.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { median } from './measure.js';

export const COMMAND = join(import.meta.dirname, '../../apps/cli/dist/main.js');

export const script = (name) => join(import.meta.dirname, 'scripts', `${name}.cjs`);

// Settings such as NODE_EXTRA_CA_CERTS slow every start alike, which would flatter the ratios.
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('NODE_')));

function run(args, settings) {
  const result = spawnSync(process.execPath, args, { env, ...settings });
  if (result.status !== 0) throw new Error(`node ${args.join(' ')} failed: ${result.error ?? result.stderr}`);
  return result;
}

/** The median milliseconds that a user waits for each contender, given as Node's arguments. They take turns. */
export function elapsed(contenders, { rounds, warmUps = 1 }) {
  const times = Object.fromEntries(Object.keys(contenders).map((name) => [name, []]));
  for (let round = -warmUps; round < Number(process.env.BENCH_ROUNDS ?? rounds); round++) {
    for (const [name, args] of Object.entries(contenders)) {
      const start = performance.now();
      run(args);
      if (round >= 0) times[name].push(performance.now() - start);
    }
  }
  return Object.fromEntries(Object.entries(times).map(([name, values]) => [name, median(values)]));
}

/** The most memory, in bytes, that the process holds: Node's own included. */
export function peakMemory(args) {
  const { output } = run(['--require', script('tell-peak'), ...args], { stdio: ['ignore', 'pipe', 'pipe', 'pipe'] });
  return Math.max(...String(output[3]).split('\n').map(Number));
}
