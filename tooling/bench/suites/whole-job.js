// Whole commands, from a file to a file: the time that a user waits, and the memory that the process holds.
// BENCH_PARTS picks among svg, floor-plan, large-plan, plan-memory, terse-memory and poster-memory.
import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ANNOTATED, planOf } from '../plan.js';
import { COMMAND, elapsed, peakMemory, script } from '../processes.js';
import { reportCeiling, reportSpeed } from '../report.js';
import { tersePlanOf } from '../terse-plan.js';

const SVG_FILES = ['map-world', 'flag-rs', 'trimesh-tray-easy1', 'vpype-7k_lines'];
const WIDTH = '2000';
/** Makes a file of 50 MB. */
const ENTITIES = 168_000;

const corpus = process.env.GRAFPORT_CORPUS;
const folder = mkdtempSync(join(tmpdir(), 'grafport-bench-'));
const scratch = (name) => join(folder, name);
const convert = (input, output, ...flags) => [COMMAND, 'convert', input, '-o', scratch(output), ...flags];
const megabytes = (bytes) => `${(bytes / 1e6).toFixed(0)} MB`;

function sizeOfPng(name) {
  const bytes = readFileSync(scratch(name));
  return [bytes.readUInt32BE(16), bytes.readUInt32BE(20)];
}

function svg() {
  const means = { grafport: 1, 'resvg-js': 1 };
  for (const name of SVG_FILES) {
    const input = join(corpus, 'svg', 'real', `${name}.svg`);
    const contenders = {
      grafport: convert(input, 'ours.png', '--width', WIDTH),
      'resvg-js': [script('resvg-to-png'), input, scratch('theirs.png'), WIDTH],
    };
    const times = elapsed(contenders, { rounds: 11 });
    const [ours, theirs] = [sizeOfPng('ours.png'), sizeOfPng('theirs.png')];
    assert(ours[0] === theirs[0] && Math.abs(ours[1] / theirs[1] - 1) < 0.01, `${name}: ${ours} against ${theirs}`);
    reportSpeed(`${name}.svg to PNG, ${WIDTH} wide`, times, 'resvg-js', 0.8);
    for (const contender of Object.keys(means)) means[contender] *= times[contender] ** (1 / SVG_FILES.length);
  }
  reportSpeed('SVG to PNG, geometric mean', means, 'resvg-js', 1.25);
}

function againstParsing(work, input, most, turns) {
  const times = elapsed({ ours: convert(input, 'plan.png'), parsing: [script('parse-dxf'), input] }, turns);
  const detail = `grafport ${times.ours.toFixed(0)} ms, dxf-parser only parsing ${times.parsing.toFixed(0)} ms`;
  reportCeiling(work, detail, times.ours / times.parsing, most);
}

function floorPlan() {
  againstParsing('sky-floorplan.dxf to PNG', join(corpus, 'dxf', 'sky-floorplan.dxf'), 3, { rounds: 11 });
}

/** The path of a plan of lines, splines, text, hatches and inserts. */
function largePlanFile() {
  const path = scratch('large.dxf');
  if (!statSync(path, { throwIfNoEntry: false })) writeFileSync(path, planOf(ENTITIES, ANNOTATED));
  return path;
}

function largePlan() {
  const path = largePlanFile();
  againstParsing(`A plan of ${megabytes(statSync(path).size)} to PNG`, path, 1, { rounds: 3, warmUps: 0 });
}

function planMemory(path = largePlanFile(), kind = '') {
  const { size } = statSync(path);
  for (const format of ['svg', 'pdf', 'dxf']) {
    const peak = peakMemory(convert(path, `plan.${format}`));
    reportCeiling(
      `Peak memory, ${megabytes(size)}${kind} to ${format.toUpperCase()}`,
      megabytes(peak),
      peak / size,
      12,
    );
  }
}

function terseMemory() {
  const path = scratch('terse.dxf');
  writeFileSync(path, tersePlanOf(900_000));
  planMemory(path, ' of short numbers');
}

/** Lines and translucent discs that reach every part of a sheet of 2 m by 1 m. */
function poster() {
  const shapes = Array.from({ length: 200 }, (_, i) => {
    const [x, y] = [50 + 100 * (i % 20), 50 + 100 * Math.floor(i / 20)];
    const disc = `<circle cx="${x}" cy="${y}" r="60" fill="hsl(${i * 7},60%,60%)" fill-opacity="0.6"/>`;
    return `${disc}<path d="M${10 * i} 0L${2000 - 10 * i} 1000"/>`;
  });
  const root = 'xmlns="http://www.w3.org/2000/svg" width="2000mm" height="1000mm" viewBox="0 0 2000 1000"';
  return `<svg ${root} stroke="black" stroke-width="0.5">${shapes.join('\n')}</svg>`;
}

function posterMemory() {
  writeFileSync(scratch('poster.svg'), poster());
  for (const format of ['png', 'tiff']) {
    const start = performance.now();
    const peak = peakMemory(convert(scratch('poster.svg'), `poster.${format}`, '--dpi', '300', '--max-pixels', '3e8'));
    const detail = `in ${((performance.now() - start) / 1000).toFixed(1)} s`;
    reportCeiling(`Peak memory, 2 m by 1 m at 300 dpi to ${format.toUpperCase()}`, detail, peak / 1e6, 300, ' MB');
  }
}

const PARTS = {
  svg,
  'floor-plan': floorPlan,
  'large-plan': largePlan,
  'plan-memory': planMemory,
  'terse-memory': terseMemory,
  'poster-memory': posterMemory,
};
try {
  for (const name of process.env.BENCH_PARTS?.split(',') ?? Object.keys(PARTS)) {
    if (!Object.hasOwn(PARTS, name)) continue;
    if (corpus || ![svg, floorPlan].includes(PARTS[name])) PARTS[name]();
    else console.log(`skipped ${name}: set GRAFPORT_CORPUS to a folder that holds svg/real and dxf`);
  }
} finally {
  rmSync(folder, { recursive: true });
}
