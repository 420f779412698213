import { spawnSync } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import { describe, expect, it } from 'vitest';
import { inRepository, lineDxf, sandbox } from './sandbox.js';

const SLOW = 120_000;
const SMALL_HEAP = '--max-old-space-size=64';
const REFUSAL = /^[^\n]*needs more memory than Node's heap[^\n]*--max-old-space-size=[^\n]*\n$/;

/** A square array of a block that holds one entity. */
function arrayDxf(entity: (string | number)[], side: number): string {
  const block = [0, 'SECTION', 2, 'BLOCKS', 0, 'BLOCK', 2, 'A', 10, 0, 20, 0, ...entity, 0, 'ENDBLK', 0, 'ENDSEC'];
  const insert = [0, 'INSERT', 2, 'A', 10, 0, 20, 0, 70, side, 71, side, 44, 1, 45, 1];
  const header = [0, 'SECTION', 2, 'HEADER', 9, '$INSUNITS', 70, 4, 0, 'ENDSEC'];
  return [...header, ...block, 0, 'SECTION', 2, 'ENTITIES', ...insert, 0, 'ENDSEC', 0, 'EOF', ''].join('\n');
}
const HOLE = [0, 'CIRCLE', 10, 0, 20, 0, 40, 0.3];
const SLIT = [0, 'LINE', 10, 0, 20, 0, 11, 0.5, 21, 0];

function node(args: string[], cwd?: string, NODE_OPTIONS = '') {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, env: { ...process.env, NODE_OPTIONS } });
  return { status, out: String(stdout), err: String(stderr) };
}

describe('the command, in a small heap', { timeout: SLOW }, () => {
  const run = (files: Record<string, string>, args: string) =>
    node([inRepository('apps/cli/dist/main.js'), ...args.split(' ')], sandbox(files).path('.'), SMALL_HEAP);

  it('joins half a million holes', () => {
    const { status, err } = run({ 'a.dxf': arrayDxf(HOLE, 700) }, 'convert a.dxf -o b.dxf --join 0.01');
    expect([status, err]).toEqual([0, expect.stringContaining('490000 closed paths')]);
  });

  it.each(['--join 0.01', '--sort'])('refuses in one line to expand millions of slits for %s', (flag) => {
    const { status, err } = run({ 'a.dxf': arrayDxf(SLIT, 3000) }, `convert a.dxf -o b.svg ${flag}`);
    expect([status, err]).toEqual([1, expect.stringMatching(REFUSAL)]);
  });

  it('refuses a file that is too large, and converts the next', () => {
    const large = `<svg xmlns="http://www.w3.org/2000/svg">${'<path d="M0 0L1 2L3 1"/>'.repeat(500_000)}</svg>`;
    const { status, err } = run({ 'a.svg': large, 'b.dxf': lineDxf() }, 'convert a.svg b.dxf -o out --to pdf --jobs 1');
    expect([status, err]).toEqual([1, expect.stringMatching(/a\.svg.*more memory[^]*Converted 1 of 2/)]);
  });
});

describe('work in turns, in a small heap', { timeout: SLOW }, () => {
  /** Each turn makes 0.1 MB, of which the work keeps the last `kept` turns' worth. */
  function outcomeOf({ held = 0, kept = 0, heap = SMALL_HEAP }) {
    const script = `
      import { runInTurns } from '${pathToFileURL(inRepository('packages/formats/dist/index.js'))}';
      const tenth = () => Array.from({ length: 100 }, () => new Array(124).fill(0.5));
      globalThis.held = Array.from({ length: ${held} }, tenth);
      function* work() {
        const kept = [];
        for (let turn = 0; turn < 2000; turn++) yield void (kept[turn % ${kept}] = tenth());
        return 'done';
      }
      console.log(await runInTurns(work(), {}).catch((error) => error.code));`;
    return node([heap, '--input-type=module', '-e', script]).out.trim();
  }

  it('is refused if it keeps too much', () => expect(outcomeOf({ kept: 2000 })).toBe('limit'));
  it('is not refused for its garbage', () => expect(outcomeOf({ kept: 380 })).toBe('done'));
  it('is not refused for what the program holds', () => {
    expect(outcomeOf({ held: 2090, kept: 1, heap: '--max-old-space-size=256' })).toBe('done');
  });
});
