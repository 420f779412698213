// Reading DXF: time against dxf-parser, peak memory, and growth with the number of entities.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import DxfParser from 'dxf-parser';
import { read } from 'grafport';
import { measure } from '../measure.js';
import { seededRandom } from '../random.js';
import { reportCeiling, reportSpeed } from '../report.js';

/** Makes a file of a little over 20 MB. */
const ENTITIES = 66_000;

const LAYERS = Array.from({ length: 12 }, (_, index) => `A-LAYER-${index}`);

/** A plan as AutoCAD saves it: handles, subclass markers, padded codes, CRLF, and numbers of 16 digits. */
function drawingOf(count) {
  const random = seededRandom(2);
  const upTo = (most) => Math.floor(random() * most);
  const real = (value) => value.toPrecision(16);
  const near = (code, [x, y]) => [code, real(x + 40 * random()), code + 10, real(y + 40 * random())];
  const point = (code, place) => [...near(code, place), code + 20, '0.0'];
  const times = (number, make) => Array.from({ length: number }, (_, index) => make(index)).flat();
  let handle = 0x100;
  let layer = LAYERS[0];
  const start = (type, subclass) => {
    const color = random() < 0.1 ? [62, 1 + upTo(255)] : [];
    const id = (handle++).toString(16).toUpperCase();
    return [0, type, 5, id, 330, '1F', 100, 'AcDbEntity', 8, layer, ...color, 100, subclass];
  };

  const line = (place) => [...start('LINE', 'AcDbLine'), ...point(10, place), ...point(11, place)];
  const round = (type, place) => [...start(type, 'AcDbCircle'), ...point(10, place), 40, real(1 + 20 * random())];
  const circle = (place) => round('CIRCLE', place);
  const arc = (place) => [...round('ARC', place), 100, 'AcDbArc', 50, real(360 * random()), 51, real(360 * random())];
  const ellipse = (place) => {
    const shape = [...point(10, place), ...point(11, [1, 1]), 40, real(0.1 + 0.9 * random())];
    return [...start('ELLIPSE', 'AcDbEllipse'), ...shape, 41, '0.0', 42, real(random() < 0.5 ? 2 * Math.PI : 2)];
  };
  const lightweight = (place) => {
    const size = 3 + upTo(10);
    const vertices = times(size, () => [...near(10, place), ...(random() < 0.2 ? [42, real(random() - 0.5)] : [])]);
    return [...start('LWPOLYLINE', 'AcDbPolyline'), 90, size, 70, upTo(2), ...vertices];
  };
  const polyline = (place) => {
    const vertices = times(3 + upTo(6), () => [...start('VERTEX', 'AcDb2dVertex'), ...point(10, place)]);
    return [...start('POLYLINE', 'AcDb2dPolyline'), 66, 1, ...vertices, 0, 'SEQEND', 8, layer];
  };
  const spline = (place) => {
    const size = 4 + upTo(9);
    const knots = times(size + 4, (index) => [40, Math.min(Math.max(index - 3, 0), size - 3).toFixed(1)]);
    const controls = times(size, () => point(10, place));
    return [...start('SPLINE', 'AcDbSpline'), 70, 8, 71, 3, 72, size + 4, 73, size, 74, 0, ...knots, ...controls];
  };
  const insert = (place) => [
    ...start('INSERT', 'AcDbBlockReference'),
    2,
    'BOLT',
    ...point(10, place),
    50,
    real(360 * random()),
  ];

  const percentages = [
    [line, 45],
    [arc, 14],
    [circle, 8],
    [ellipse, 2],
    [lightweight, 18],
    [polyline, 2],
    [spline, 6],
    [insert, 5],
  ];
  const makers = percentages.flatMap(([make, percentage]) => Array(percentage).fill(make));
  const entities = times(count, () => {
    if (random() < 0.2) layer = LAYERS[upTo(LAYERS.length)];
    return makers[upTo(makers.length)]([5000 * random(), 5000 * random()]);
  });

  const section = (name, tags) => [0, 'SECTION', 2, name].concat(tags, [0, 'ENDSEC']);
  const layers = LAYERS.flatMap((name, index) => [0, 'LAYER', 2, name, 70, 0, 62, index + 1]);
  const tags = [
    section('HEADER', [9, '$ACADVER', 1, 'AC1032', 9, '$INSUNITS', 70, 4]),
    section('TABLES', [0, 'TABLE', 2, 'LAYER', 70, LAYERS.length, ...layers, 0, 'ENDTAB']),
    section('BLOCKS', [0, 'BLOCK', 2, 'BOLT', 70, 0, ...circle([0, 0]), 0, 'ENDBLK']),
    section('ENTITIES', entities),
    [0, 'EOF'],
  ].flat();
  return Buffer.from(tags.map((item, at) => `${at % 2 === 0 ? String(item).padStart(3) : item}\r\n`).join(''));
}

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
const large = drawingOf(ENTITIES);
const small = drawingOf(ENTITIES / 10);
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
