// Runs the tests, passing its arguments on to vitest, and ends with a line of the counts.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { root, setUpEverything } from './set-up.js';

await setUpEverything();

const report = join(root, 'node_modules', '.cache', `test-report-${process.pid}.json`);
const reporters = ['--reporter=default', '--reporter=json', `--outputFile.json=${report}`];
const corpus = process.env.GRAFPORT_CORPUS && resolve(process.env.INIT_CWD ?? '.', process.env.GRAFPORT_CORPUS);
const { status } = spawnSync(
  process.execPath,
  ['node_modules/vitest/vitest.mjs', 'run', ...reporters, ...process.argv.slice(2)],
  {
    cwd: root,
    stdio: 'inherit',
    env: { ...process.env, GRAFPORT_CORPUS: corpus ?? '' },
  },
);
process.exitCode = status ?? 1;

if (existsSync(report)) {
  const { numPassedTests, numFailedTests, numPendingTests, testResults } = JSON.parse(readFileSync(report, 'utf8'));
  rmSync(report);
  // A file that fails to load has no failed test of its own.
  const brokenFiles = testResults.filter(
    (file) => file.status === 'failed' && !file.assertionResults.some((test) => test.status === 'failed'),
  );
  const skipped = numPendingTests > 0 ? `, ${numPendingTests} skipped` : '';
  console.log(`${numPassedTests} passed, ${numFailedTests + brokenFiles.length} failed${skipped}`);
}
