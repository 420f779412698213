// Reading DXF: time against dxf-parser, peak memory, and growth with the number of entities.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import DxfParser from 'dxf-parser';
import { read } from 'grafport';
import { measure } from '../measure.js';
import { ANNOTATED, planOf } from '../plan.js';
import { reportCeiling, reportSpeed } from '../report.js';
import { tersePlanOf } from '../terse-plan.js';

/** Makes a file of a little over 20 MB. */
const ENTITIES = 66_000;

/** The most memory, in bytes, that a new process holds while it reads the file: Node and the file's bytes included. */
function peakMemoryOf(bytes) {
  const folder = mkdtempSync(join(tmpdir(), 'grafport-bench-'));
  const script = `
    import { readFileSync } from 'node:fs';
    import { read } from 'grafport';
    await read(readFileSync(process.argv[1]));
    // On Linux, maxRSS starts from the size of the parent process.
    const status = process.platform === 'linux' ? readFileSync('/proc/self/status', 'utf8') : '';
    console.log(1024 * (/VmHWM:\\s*(\\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS));`;
  try {
    const path = join(folder, 'plan.dxf');
    writeFileSync(path, bytes);
    const options = { cwd: import.meta.dirname, encoding: 'utf8' };
    return Number(execFileSync(process.execPath, ['--input-type=module', '--eval', script, path], options));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const megabytes = (bytes) => `${(bytes / 1e6).toFixed(0)} MB`;
const large = planOf(ENTITIES);
const small = planOf(ENTITIES / 10);
// dxf-parser takes a string, and is not charged for decoding it.
const text = large.toString();

async function checkSameWork() {
  const { value, warnings } = await read(large);
  assert.deepEqual(warnings, []);
  assert.equal(value.root.itemCount, ENTITIES);
  assert.equal(new DxfParser().parseSync(text).entities.length, ENTITIES);
}

await checkSameWork();
const times = await measure({
  grafport: () => read(large),
  'dxf-parser': () => new DxfParser().parseSync(text),
  // Ten runs, so that recompiling after the forced collection weighs as much here as it does for the large file.
  tenSmall: async () => {
    for (let run = 0; run < 10; run++) await read(small);
  },
});
reportSpeed(`Reading ${megabytes(large.length)} of DXF`, times, 'dxf-parser', 1);

const peak = peakMemoryOf(large);
reportCeiling('Peak memory', `${megabytes(peak)} for a file of ${megabytes(large.length)}`, peak / large.length, 15);

const tenth = times.tenSmall / 10;
const growth = `${tenth.toFixed(1)} ms for ${ENTITIES / 10}, ${times.grafport.toFixed(0)} ms for ${ENTITIES}`;
reportCeiling('Ten times the entities', growth, times.grafport / tenth, 12);

const others = { 'with text and hatches': planOf(ENTITIES, ANNOTATED), 'of short numbers': tersePlanOf(360_000) };
for (const [kind, bytes] of Object.entries(others)) {
  const decoded = bytes.toString();
  const both = await measure({ grafport: () => read(bytes), 'dxf-parser': () => new DxfParser().parseSync(decoded) });
  reportSpeed(`Reading ${megabytes(bytes.length)} ${kind}`, both, 'dxf-parser', 1);
}
