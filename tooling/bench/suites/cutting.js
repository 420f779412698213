// From a DXF of loose pieces to sorted G-code with kerf: time against dxf-parser, which only reads, and growth.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import DxfParser from 'dxf-parser';
import { read, write } from 'grafport';
import { measure, median } from '../measure.js';
import { reportCeiling } from '../report.js';
import { HOLES_PER_PART, PIECES_PER_PART, sheetOf } from '../sheet.js';

const PARTS = 1000;
const OPTIONS = { kerf: 0.15, feed: 600, power: 900 };

async function cut(bytes) {
  const { value } = await read(bytes);
  return write(value, 'gcode', { options: OPTIONS });
}

/** Every outline and hole must be closed, and get one travel of its own. */
async function checkWork(text, parts) {
  assert.equal(new DxfParser().parseSync(text).entities.length, parts * PIECES_PER_PART);
  const { bytes, notes, warnings } = await cut(Buffer.from(text));
  assert.deepEqual(warnings, []);
  const { closed, open } = notes.find(({ topic }) => topic === 'join').data;
  assert.deepEqual([closed, open], [parts * (1 + HOLES_PER_PART), 0]);
  assert.ok(notes.some(({ topic }) => topic === 'sort'));
  assert.ok(Buffer.from(bytes).toString().match(/^G0 X/gm).length >= closed);
  return bytes;
}

function report(work, { grafport, peer }) {
  reportCeiling(work, `grafport ${grafport.toFixed(0)} ms, dxf-parser ${peer.toFixed(0)} ms`, grafport / peer, 5);
}

/** Node cannot ask for a child's CPU time, so this is the time that a user waits. */
function timeProcesses(text, expected) {
  const folder = mkdtempSync(join(tmpdir(), 'grafport-bench-'));
  const [input, output] = [join(folder, 'sheet.dxf'), join(folder, 'sheet.gcode')];
  const flags = Object.entries(OPTIONS).flatMap(([name, value]) => [`--${name}`, String(value)]);
  const commands = {
    grafport: [join(import.meta.dirname, '../../../apps/cli/dist/main.js'), 'convert', input, '-o', output, ...flags],
    peer: ['-e', "new (require('dxf-parser'))().parseSync(fs.readFileSync(process.argv[1], 'utf8'))", input],
  };
  // Settings such as NODE_EXTRA_CA_CERTS slow every start alike, which would flatter the ratio.
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('NODE_')));
  const times = { grafport: [], peer: [] };
  try {
    writeFileSync(input, text);
    for (let round = 0; round < 5; round++) {
      rmSync(output, { force: true });
      for (const [name, args] of Object.entries(commands)) {
        const start = performance.now();
        execFileSync(process.execPath, args, { env, cwd: import.meta.dirname, stdio: 'pipe' });
        times[name].push(performance.now() - start);
      }
    }
    assert.ok(readFileSync(output).equals(expected));
  } finally {
    rmSync(folder, { recursive: true });
  }
  return { grafport: median(times.grafport), peer: median(times.peer) };
}

// With six decimals, the ends of arcs miss their neighbours, and joining has gaps to close.
for (const [digits, decimals] of [['all digits'], ['six decimals', 6]]) {
  const text = sheetOf(PARTS, decimals);
  const bytes = Buffer.from(text);
  const gcode = await checkWork(text, PARTS);
  // dxf-parser takes a string, and is not charged for decoding it.
  const times = await measure({ grafport: () => cut(bytes), peer: () => new DxfParser().parseSync(text) });
  report(`${PARTS} parts with ${digits}, warm`, times);
  report(`${PARTS} parts with ${digits}, whole processes`, timeProcesses(text, gcode));
}

for (const parts of [PARTS / 10, PARTS]) {
  const [small, large] = [parts, 10 * parts].map((count) => Buffer.from(sheetOf(count)));
  // Ten runs, so that recompiling after the forced collection weighs as much here as it does for the large sheet.
  const tenSmall = async () => {
    for (let run = 0; run < 10; run++) await cut(small);
  };
  const times = await measure({ tenSmall, large: () => cut(large) }, { rounds: 3 });
  const detail = `${(times.tenSmall / 10).toFixed(0)} ms for ${parts}, ${times.large.toFixed(0)} ms for ${10 * parts}`;
  reportCeiling('Ten times the parts', detail, (10 * times.large) / times.tenSmall, 15);
}
