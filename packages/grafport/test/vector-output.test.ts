import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { corpusFiles, hasCorpus, readCorpusFile, rejectionOf, shareOfWrongPixels } from '@grafport/testing';
import { Resvg } from '@resvg/resvg-js';
import {
  Curve,
  Drawing,
  Ellipse,
  Group,
  Line,
  Line3,
  read,
  Rect,
  render,
  Shape,
  Shape3,
  Transform,
  write,
  type Options,
} from 'grafport';
import { afterAll, describe, expect, it } from 'vitest';
import { onPage, SCENES } from './vector-scenes.js';

const SIDE = 400;
const folder = mkdtempSync(join(tmpdir(), 'grafport-pdf-'));
afterAll(() => rmSync(folder, { recursive: true }));

const lacks = (program: string): boolean => spawnSync(program, ['--help']).error !== undefined;
const withoutAlpha = (rgba: Uint8Array | Uint8ClampedArray) => Uint8Array.from(rgba).filter((_, at) => at % 4 < 3);
const ours = (drawing: Drawing) =>
  withoutAlpha(render(drawing, { width: SIDE, background: drawing.background ?? 'white' }).toRgba8());
const textOf = async (drawing: Drawing, format: string, options: Options = {}) =>
  new TextDecoder().decode((await write(drawing, format, { options })).bytes);
const lengthOf = (drawing: Drawing) => [...drawing.curves()].reduce((sum, { curve }) => sum + curve.arcLength(), 0);
const square = (init = {}) => new Drawing({ root: new Shape(new Rect(0, 0, 100, 100)), unit: 'mm', ...init });

async function readDrawing(bytes: Uint8Array): Promise<Drawing> {
  const result = await read(bytes);
  if (result.kind !== 'drawing') throw new Error(`Read as ${result.kind}`);
  return result.value;
}

const throughSvg = async (drawing: Drawing) => readDrawing((await write(drawing, 'svg')).bytes);

async function pdfFile(drawing: Drawing): Promise<string> {
  const path = join(folder, 'drawing.pdf');
  writeFileSync(path, (await write(drawing, 'pdf')).bytes);
  return path;
}

describe.each(Object.entries(SCENES))('a drawing of %s', (_, scene) => {
  it('looks in resvg as in our image', async () => {
    // resvg rounds the page to whole pixels first, which keeps a square square.
    const image = new Resvg(await textOf(scene(), 'svg'), {
      fitTo: { mode: 'width', value: SIDE },
      background: 'white',
      font: { loadSystemFonts: false },
    }).render();
    expect(shareOfWrongPixels(withoutAlpha(image.pixels), ours(scene()), SIDE)).toBeLessThanOrEqual(0.0005);
  });

  it.skipIf(lacks('pdftoppm'))('looks in poppler as in our image', async () => {
    const flags = ['-r', `${SIDE * 0.254}`, '-W', `${SIDE}`, '-H', `${SIDE}`];
    const { stdout, stderr } = spawnSync('pdftoppm', [...flags, await pdfFile(scene())]);
    expect(String(stderr)).toBe('');
    expect(shareOfWrongPixels(stdout.subarray(-3 * SIDE * SIDE), ours(scene()), SIDE)).toBeLessThanOrEqual(0.0005);
  });

  it.skipIf(lacks('qpdf'))('is a sound PDF, and the same each time', async () => {
    expect(spawnSync('qpdf', ['--check', await pdfFile(scene())]).status).toBe(0);
    expect(await textOf(scene(), 'pdf')).toBe(await textOf(scene(), 'pdf'));
  });
});

describe('the page', () => {
  it('is true to scale', async () => {
    expect(await textOf(square(), 'svg', { margin: 0 })).toContain(
      'width="100mm" height="100mm" viewBox="0 0 100 100"',
    );
    expect(await textOf(square({ unit: 'ft' }), 'svg', { margin: 1 })).toContain(
      'width="1224in" height="1224in" viewBox="0 0 102 102"',
    );
    expect(await textOf(square(), 'pdf', { margin: 0 })).toContain('/MediaBox[0 0 283.464567 283.464567]/Resources');
    const back = await throughSvg(square());
    expect([back.unit, lengthOf(back)]).toEqual(['mm', expect.closeTo(400, 6)]);
  });

  it.each(['svg', 'pdf'])('holds effects 600 deep in %s, and refuses more', async (format) => {
    let root = square().root;
    for (let i = 0; i < 600; i++) root = new Group([root], { layer: `${i % 2}`, bundle: { opacity: 0.99 } });
    expect((await write(square({ root }), format)).warnings).toEqual([]);
    const deeper = square({ root: new Group([root], { role: 'text' }) });
    expect((await rejectionOf(write(deeper, format))).code).toBe('limit');
  });

  it('has a larger unit in a PDF past 200 inches', async () => {
    expect(await textOf(square({ unit: 'ft' }), 'pdf', { margin: 0 })).toContain(
      '/MediaBox[0 0 14400 14400]/UserUnit 6',
    );
  });

  it.each(['svg', 'pdf'])('is explained by warnings in %s', async (format) => {
    const messagesOf = async (drawing: Drawing) =>
      (await write(drawing, format)).warnings.map(({ message }) => message);
    const only = (words: string) => [expect.stringContaining(words)];
    const dashed = new Shape(new Line([0, 0], [99, 0]), { pen: { dash: [1e-9] } });
    const endless = new Group([new Shape(new Line([0, 0], [9, 0]))], {
      transform: new Transform([1, 0, 0, 0, 1, 0, -0.2, 0, 1]),
    });
    expect(await messagesOf(square())).toEqual([]);
    expect(await messagesOf(square({ unit: undefined }))).toEqual(only('millimetres are assumed'));
    expect(await messagesOf(square({ root: new Group([]) }))).toEqual(only('blank'));
    expect(await messagesOf(onPage([new Shape3(new Line3([0, 0, 0], [9, 9, 9]))]))).toEqual(only('depth'));
    expect(await messagesOf(onPage([new Shape3(new Line3([0, 0, 9], [9, 9, 9]))]))).toEqual([]);
    expect(await messagesOf(onPage([dashed]))).toEqual(only('solid line'));
    expect(await messagesOf(onPage([square().root, endless]))).toEqual(only('horizon'));
    expect((await rejectionOf(write(square(), format, { options: { tolerance: 0 } }))).message).toMatch(/tolerance/);
    expect((await rejectionOf(write(SCENES.curves(), format, { limits: { maxItems: 3 } }))).code).toBe('limit');
  });
});

describe('SVG', () => {
  it('keeps circles, arcs and cubics exact', async () => {
    const geometries = [
      new Ellipse([50, 50], 7),
      Curve.arc(new Ellipse([0, 0], 20, 10), 0, 90),
      Curve.bezier([0, 0], [1, 2], [3, 2], [4, 0]),
    ];
    const svg = await textOf(onPage(geometries.map((geometry) => new Shape(geometry))), 'svg');
    for (const part of ['<circle cx="50" cy="50" r="7"', '"M20 0A20 10 0 0 1 0 10"', '"M0 0C1 2 3 2 4 0"'])
      expect(svg).toContain(part);
  });

  it('follows other curves within the tolerance', async () => {
    const hyperbola = new Curve({
      order: 3,
      points: [
        [0, 0],
        [50, 90],
        [99, 0],
      ],
      weights: [1, 4, 1],
    });
    const counts: number[] = [];
    for (const tolerance of [0.1, 0.001]) {
      const { bytes } = await write(onPage([new Shape(hyperbola)]), 'svg', { options: { tolerance } });
      const curve = [...(await readDrawing(bytes)).curves()][0].curve as Curve;
      counts.push(curve.numberOfPoints);
      for (let u = 0; u < 1; u += 0.003) {
        const point = hyperbola.evaluate(u);
        expect(curve.evaluate(curve.nearestParametric(point)).distanceTo(point)).toBeLessThan(tolerance);
      }
    }
    expect(counts[0]).toBeLessThan(counts[1]);
  });

  it('writes a repeated block once', async () => {
    const bolt = new Group([new Shape(new Ellipse([0, 0], 2))]);
    const svg = await textOf(
      onPage(Array.from({ length: 20 }, (_, i) => bolt.rotateBy(7 * i).translateBy([4 * i, 9]))),
      'svg',
    );
    expect([svg.match(/<circle/g)?.length, svg.match(/<use/g)?.length]).toEqual([1, 20]);
  });

  it('gathers each layer, and keeps hidden and empty ones, and roles', async () => {
    const line = (y: number, options: object) => new Group([new Shape(new Line([0, y], [y, y]))], options);
    const children = [
      line(1, { layer: 'a' }),
      line(2, { layer: 'b' }),
      line(4, { layer: 'a' }),
      line(8, { layer: 'off' }),
      line(16, { role: 'text' }),
    ];
    const drawing = onPage(children, { layers: [{ name: 'off', visible: false }, { name: 'empty' }] });
    expect((await textOf(drawing, 'svg')).match(/groupmode="layer"/g)).toHaveLength(4);
    const back = await throughSvg(drawing);
    expect(back.layers.map(({ name, visible }) => `${name} ${visible}`).sort()).toEqual([
      'a true',
      'b true',
      'empty true',
      'off false',
    ]);
    expect(lengthOf(back)).toBeCloseTo(7, 9);
  });
});

describe('a name that holds markup', () => {
  const name = `</svg>"'&(a)) \\\r\n\t]]>é😀`;
  const named = (layer: string) => onPage([new Group([square().root], { layer })]);

  it('stays text in SVG', async () => {
    expect((await throughSvg(named(name))).layers[0].name).toBe(name);
    const { bytes, warnings } = await write(named('a\0\x1b\ud800b'), 'svg');
    expect((await readDrawing(bytes)).layers[0].name).toBe('a\ufffd\ufffd\ufffdb');
    expect(warnings).toHaveLength(1);
  });

  it.skipIf(lacks('qpdf'))('stays text in PDF', async () => {
    const { stdout } = spawnSync('qpdf', ['--json', await pdfFile(named(name))]);
    expect(JSON.stringify(JSON.parse(String(stdout)))).toContain(JSON.stringify(name).slice(1));
  });
});

describe.skipIf(!hasCorpus)('DXF through SVG', () => {
  const small = corpusFiles('dxf', '.dxf').filter((name) => readCorpusFile('dxf', name).length < 60_000);

  it.each(small)('keeps the length of %s as seen from above', async (name) => {
    const drawing = await readDrawing(readCorpusFile('dxf', name));
    const flat = [...drawing.curves()].map(({ curve }) => (curve instanceof Curve ? curve : curve.toCurve()));
    const length = flat.reduce((sum, curve) => sum + curve.arcLength(), 0);
    expect(Math.abs(lengthOf(await throughSvg(drawing)) - length)).toBeLessThanOrEqual(1e-4 * length);
  });
});
