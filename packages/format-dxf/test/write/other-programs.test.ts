import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { dxfPlugin } from '@grafport/format-dxf';
import { Rect } from '@grafport/geometry-2d';
import { Group, Shape, type Graphic, mapShapes } from '@grafport/graphics';
import { createRegistry } from '@grafport/registry';
import { textPlugin } from '@grafport/text';
import { afterAll, describe, expect, it } from 'vitest';
import { entities, file, open } from '../build-dxf.js';
import { AWKWARD_CURVES, OVAL_SLICES } from './samples.js';
import { drawingOf, save } from './written.js';

const INKSCAPE_IMPORT = '/usr/share/inkscape/extensions/dxf_input.py';
const PIXELS_PER_MM = 10;

const folder = mkdtempSync(join(tmpdir(), 'grafport-dxf-'));
afterAll(() => rmSync(folder, { recursive: true }));

function run(command: string, ...args: string[]) {
  const env = { ...process.env, QT_QPA_PLATFORM: 'offscreen', HOME: folder, XDG_CONFIG_HOME: folder };
  return spawnSync(command, args, { cwd: folder, env, timeout: 30_000, maxBuffer: 1 << 26 });
}

/** Each turns `out.dxf` into `out.pdf` at 1:1. */
const PROGRAMS = [
  {
    name: 'LibreCAD',
    isInstalled: run('which', 'librecad', 'pdftoppm').status === 0,
    print: () => run('librecad', 'dxf2pdf', '-c', '-s', '1', '-p', '100x100', 'out.dxf'),
  },
  {
    name: 'Inkscape',
    isInstalled:
      run('which', 'rsvg-convert', 'pdftoppm').status === 0 &&
      run('/usr/bin/python3', INKSCAPE_IMPORT, '--help').status === 0,
    print() {
      const { stdout } = run('/usr/bin/python3', INKSCAPE_IMPORT, '--scalemethod=manual', '--scale=1', 'out.dxf');
      // A letter's block reaches past the box of the symbol that it becomes.
      const svg = String(stdout).replaceAll('<symbol ', '<symbol overflow="visible" ');
      writeFileSync(join(folder, 'in.svg'), svg);
      return run('rsvg-convert', '-f', 'pdf', '-o', 'out.pdf', 'in.svg');
    },
  },
];

/** The dark pixels of `out.pdf` inside a frame of 60 × 50 mm, as millimetres from its lower left corner. */
function inkInFrame(): [number, number][] {
  run('pdftoppm', '-gray', '-r', String(25.4 * PIXELS_PER_MM), '-singlefile', 'out.pdf', 'out');
  const bytes = readFileSync(join(folder, 'out.pgm'));
  const [width, height] = bytes.toString('latin1', 0, 30).split(/\s/).slice(1, 3).map(Number);
  const ink: [number, number][] = [];
  bytes.subarray(-width * height).forEach((grey, at) => {
    if (grey < 200) ink.push([at % width, -Math.floor(at / width)]);
  });
  const [left, bottom] = [0, 1].map((axis) => {
    const values = [...new Set(ink.map((point) => point[axis]))];
    return (Math.min(...values) + Math.max(...values)) / 2 - [30, 25][axis] * PIXELS_PER_MM;
  });
  return ink
    .map(([x, y]): [number, number] => [(x - left) / PIXELS_PER_MM, (y - bottom) / PIXELS_PER_MM])
    .filter(([x, y]) => x > 1 && x < 59 && y > 1 && y < 49);
}

for (const { name, isInstalled, print } of PROGRAMS) {
  describe.skipIf(!isInstalled)(name, { timeout: 90_000 }, () => {
    async function inkOf(graphic: Graphic) {
      const { bytes } = await save(drawingOf([new Shape(new Rect(0, 0, 60, 50)), graphic]));
      writeFileSync(join(folder, 'out.dxf'), bytes);
      rmSync(join(folder, 'out.pdf'), { force: true });
      expect(print().status).toBe(0);
      return inkInFrame();
    }

    async function expectFilled(graphic: Graphic) {
      const ink = new Set((await inkOf(graphic)).map((point) => point.map((mm) => Math.round(mm * 5)).join()));
      const grid = Array.from({ length: 57 * 47 }, (_, at) => [2 + (at % 57), 2 + Math.floor(at / 57)] as const);
      const inside = grid.filter((point) => graphic.hitTest(point));
      expect(inside.length).toBeGreaterThan(100);
      expect(inside.filter(([x, y]) => !ink.has(`${5 * x},${5 * y}`))).toEqual([]);
      expect(ink.size / 25 / inside.length).toBeLessThan(1.4);
    }

    it.each(Object.entries(AWKWARD_CURVES))('draws %s', async (_, curve) => {
      const ink = await inkOf(new Shape(curve));
      const stray = ink.filter((point) => curve.evaluate(curve.nearestParametric(point)).distanceTo(point) > 0.4);
      const points = curve.flatten(0.01).flatMap((run) => run.points());
      expect(stray).toEqual([]);
      expect(points.filter((point) => !ink.some((dot) => point.distanceTo(dot) < 0.4))).toEqual([]);
    });

    it('fills curved letters', async () => {
      const { drawing } = await open(file(entities([0, 'TEXT', 10, 2, 20, 10, 40, 15, 1, 'R100'])), {
        registry: createRegistry(dxfPlugin, textPlugin),
      });
      // Without its source, a text is written as it is drawn, like one from an SVG file.
      await expectFilled(mapShapes(drawing.root, (shape) => shape.translateBy([0, 0])));
    });

    if (name === 'LibreCAD') {
      it.each(OVAL_SLICES)('fills a hatch with an elliptical edge', (curve) =>
        expectFilled(new Group([new Shape(curve, { fill: 'black', pen: null })], { role: 'hatch' })),
      );
    }
  });
}
