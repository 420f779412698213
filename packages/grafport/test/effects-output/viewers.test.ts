import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Resvg } from '@resvg/resvg-js';
import { Drawing, Group, read, Rect, Transform, write, type Bitmap } from 'grafport';
import { afterAll, describe, expect, it } from 'vitest';
import { ALL, SCENES } from './scenes.js';

const SIDE = 300;
const folder = mkdtempSync(join(tmpdir(), 'grafport-effects-'));
afterAll(() => rmSync(folder, { recursive: true }));
const lacks = (program: string): boolean => spawnSync(program, ['--help']).error !== undefined;

function run(program: string, flags: string[], bytes: Uint8Array, format: string): Uint8Array {
  const path = join(folder, `shown.${format}`);
  writeFileSync(path, bytes);
  const { stdout, stderr, status } = spawnSync(program, [...flags, path], { maxBuffer: 1e8 });
  expect(status, String(stderr)).toBe(0);
  return stdout;
}

const FLAGS: Record<string, string[]> = {
  'rsvg-convert': ['-b', 'white', '-w', `${SIDE}`],
  pdftoppm: ['-scale-to', `${SIDE}`, '-png'],
  mutool: ['draw', '-w', `${SIDE}`, '-h', `${SIDE}`, '-r', '9000', '-F', 'png', '-o', '-'],
};
const inResvg = (bytes: Uint8Array) =>
  new Resvg(Buffer.from(bytes), {
    fitTo: { mode: 'width', value: SIDE },
    background: 'white',
    font: { loadSystemFonts: false },
  })
    .render()
    .asPng();

const PLACES = [
  { name: 'as it is', transform: Transform.IDENTITY, unit: 'mm', yAxis: 'down', side: 100 },
  {
    name: 'far away, in inches with y up',
    transform: Transform.fromAffine([0.04, 0, 0, 0.03, 5000, 7000]),
    unit: 'in',
    yAxis: 'up',
    side: 4,
  },
  {
    name: 'slanted',
    transform: Transform.fromAffine([0.6, 0.3, -0.2, 0.7, 25, 0]),
    unit: 'mm',
    yAxis: 'down',
    side: 100,
  },
] as const;

describe.each([
  ['resvg', 'svg'],
  ['rsvg-convert', 'svg'],
  ['pdftoppm', 'pdf'],
  ['mutool', 'pdf'],
])('%s', (program, format) => {
  describe.skipIf(program !== 'resvg' && lacks(program)).each(PLACES)(
    '$name',
    ({ name, transform, unit, yAxis, side }) => {
      const corner = unit === 'in' ? transform.transformPoint([0, 0]) : ALL.topLeft;
      const page = new Rect(0, 0, side, side).offset(corner);
      const scenes = Object.entries(SCENES).filter(
        ([, { isFiltered }]) =>
          !(isFiltered && format === 'svg' && (name === 'slanted' || (program === 'resvg' && yAxis === 'up'))),
      );
      it.each(scenes)('shows %s', async (_, { graphic, probes }) => {
        const drawing = new Drawing({ root: new Group([graphic], { transform }), unit, yAxis, page });
        const { bytes, warnings } = await write(drawing, format);
        expect(warnings.filter(({ message }) => !message.includes('nothing visible'))).toEqual([]);
        if (program === 'pdftoppm' && !lacks('qpdf')) run('qpdf', ['--check'], bytes, format);
        const image = (await read(program === 'resvg' ? inResvg(bytes) : run(program, FLAGS[program], bytes, format)))
          .value as Bitmap;
        for (const [x, y, ...wanted] of probes) {
          const at = transform
            .transformPoint([x, y])
            .subtract(corner)
            .multiply(SIDE / side);
          const { r, g, b } = image.pixel(Math.floor(at.x), Math.floor(yAxis === 'up' ? SIDE - at.y : at.y));
          const seen = [r, g, b].map((value) => Math.round(255 * value));
          expect(
            Math.max(...seen.map((value, i) => Math.abs(value - wanted[i]))),
            `${seen.join()} at ${x}, ${y}`,
          ).toBeLessThan(5);
        }
      });
    },
  );
});
