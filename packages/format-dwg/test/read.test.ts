import { runAtOnce, type Work } from '@grafport/core';
import type { FormatContext } from '@grafport/formats';
import { rejectionOf } from '@grafport/testing';
import * as cad from '@node-projects/acad-ts';
import { build } from 'esbuild';
import fc from 'fast-check';
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { dwgToDxf } from '../src/dwg-to-dxf.js';
import { fitSpline } from '../src/entities/fit-spline.js';
import { TagWriter } from '../src/tags/tag-writer.js';
import { dwg, line, open, VERSIONS } from './build-dwg.js';

const { XY, XYZ } = cad;

describe.each(VERSIONS)('a file of %s', (version) => {
  it('gives lines, arcs and polylines their lengths', async () => {
    const arc = Object.assign(new cad.Arc(), { radius: 2, startAngle: 0.5, endAngle: 2 });
    const light = new cad.LwPolyline();
    light.vertices.push(Object.assign(new cad.LwPolylineVertex(new XY(0, 0)), { bulge: 1 }));
    light.vertices.push(new cad.LwPolylineVertex(new XY(10, 0)));
    const heavy = new cad.Polyline3D();
    // The library gives vertices no handles of its own accord.
    for (const [index, z] of [0, 3, 7].entries()) {
      const vertex = { location: new XYZ(1, 1, z), handle: 0x9000 + index, owner: heavy };
      heavy.vertices.push(Object.assign(new cad.Vertex3D(), vertex));
    }
    const { curves, warnings } = await open(dwg(version, [line(3, 4), arc, light, heavy]));
    expect(curves.map(({ curve }) => curve.arcLength())).toEqual(
      [5, 3, 5 * Math.PI, 7].map((n) => expect.closeTo(n, 9)),
    );
    expect(warnings).toEqual([]);
  });

  it('places a block, on its layer', async () => {
    const block = new cad.BlockRecord('Bolt');
    block.entities.add(line(1, 0));
    const insert = Object.assign(new cad.Insert(block), {
      xScale: 3,
      rotation: Math.PI / 2,
      layer: new cad.Layer('CUT'),
    });
    insert.insertPoint = new XYZ(10, 20, 0);
    const { drawing, curves } = await open(dwg(version, [insert]));
    const { left, top, right, bottom } = drawing.geometricBounds();
    expect([left, top, right, bottom]).toEqual([10, 20, 10, 23].map((n) => expect.closeTo(n, 9)));
    expect(curves[0].layer).toBe('CUT');
  });

  it('bounds a hatch by an arc whose angles are in radians', async () => {
    const path = new cad.HatchBoundaryPath();
    const arc = { center: new XY(0, 0), radius: 5, startAngle: 0, endAngle: Math.PI, counterClockWise: true };
    path.edges.push(Object.assign(new cad.HatchBoundaryPathArc(), arc));
    path.edges.push(Object.assign(new cad.HatchBoundaryPathLine(), { start: new XY(-5, 0), end: new XY(5, 0) }));
    const hatch = Object.assign(new cad.Hatch(), { isSolid: true, pattern: new cad.HatchPattern('SOLID') });
    hatch.paths.push(path);
    const { width, height } = (await open(dwg(version, [hatch]))).drawing.geometricBounds();
    expect([width, height]).toEqual([expect.closeTo(10, 9), expect.closeTo(5, 9)]);
  });
});

describe('text', () => {
  const onLayer = (name: string) => Object.assign(line(1, 0), { layer: new cad.Layer(name) });

  it('is Unicode from R2007 on', async () => {
    expect((await open(dwg('AC1032', [onLayer('墙 Стена')]))).curves[0].layer).toBe('墙 Стена');
  });

  it.each([
    [29, 'Æóê', 'Жук'],
    [28, '£ód¼', 'ŁódĽ'],
    [12, 'Maá', 'Maß'],
    [39, 'Ç½Ìå', '墙体'],
  ])('is in code page number %i before that', async (codePage, bytesAsWestern, name) => {
    const file = dwg('AC1015', [onLayer(bytesAsWestern)]);
    file[0x13] = codePage;
    expect((await open(file)).curves[0].layer).toBe(name);
  });

  it('has its carets escaped, but not the second byte of a character', () => {
    const out = new TagWriter('ANSI_932', { maxBytes: 1e6, maxDepth: 1, maxItems: 1, maxPixels: 1 });
    out.tags(1, '\x83^^\n');
    expect(Buffer.from(out.between(2, out.length)).toString('latin1')).toBe('\x83^^ ^J\0');
  });
});

describe('the format', () => {
  it('is chosen by content, and takes the options of DXF', async () => {
    const { format, drawing, warnings } = await open(dwg('AC1027', [line(1, 0)]), {
      fileName: 'a.dxf',
      options: { unit: 'ft' },
    });
    expect([format, drawing.unit, warnings]).toEqual(['dwg', 'ft', []]);
  });

  it('has the file’s unit', async () => {
    const file = dwg('AC1018', [line(1, 0)], ({ header }) => Object.assign(header ?? {}, { insUnits: 5 }));
    expect((await open(file)).drawing.unit).toBe('cm');
  });

  it('keeps to the limits', async () => {
    const file = dwg(
      'AC1032',
      Array.from({ length: 3000 }, () => line(1, 0)),
    );
    expect((await rejectionOf(open(file, { limits: { maxItems: 10 } }))).code).toBe('limit');
    expect((await rejectionOf(open(file, { limits: { maxBytes: file.length } }))).code).toBe('limit');
  });

  it('decodes the same when it is minified for a browser', async () => {
    const entry = fileURLToPath(new URL('../src/dwg-to-dxf.ts', import.meta.url));
    const settings = { bundle: true, minify: true, write: false, format: 'iife', globalName: 'reader' } as const;
    const { outputFiles } = await build({ entryPoints: [entry], platform: 'browser', ...settings });
    const { runInThisContext } = await import('node:vm');
    const { dwgToDxf } = runInThisContext(`(() => { ${outputFiles[0].text}; return reader; })()`) as {
      dwgToDxf: (bytes: Uint8Array, context: unknown) => Work<Uint8Array>;
    };
    const dxf = runAtOnce(
      dwgToDxf(dwg('AC1032', [line(3, 4)]), { limits: { maxBytes: 1e8 }, warn: expect.unreachable }),
    );
    expect((await open(dxf)).length).toBe(5);
  }, 60_000);
});

describe('a leader', () => {
  it.each([
    ['steep', 10, true],
    ['nearly level', 1, false],
  ])('gets a hook only if it is steep: %s', (_, rise, hasHook) => {
    const leader = Object.assign(new cad.Leader(), {
      creationType: cad.LeaderCreationType.CreatedWithTextAnnotation,
      hookLineDirection: cad.HookLineDirection.Opposite,
      style: Object.assign(new cad.DimensionStyle('Big'), { arrowSize: 1.25, scaleFactor: 3 }),
    });
    leader.vertices.push(new XYZ(0, 0, 0), new XYZ(10, rise, 0));
    const context = { limits: { maxBytes: 1e8 }, warn: expect.unreachable } as unknown as FormatContext;
    const dxf = Buffer.from(runAtOnce(dwgToDxf(dwg('AC1032', [leader]), context)));
    expect(dxf.includes(new Uint8Array(Float64Array.of(10 - 3 * 1.25).buffer))).toBe(hasHook);
  });
});

describe('a spline through fit points', () => {
  it('is the cubic itself, given that cubic’s points and tangents at even knots', () => {
    const coefficient = fc.integer({ min: -9, max: 9 });
    fc.assert(
      fc.property(coefficient, coefficient, fc.integer({ min: 1, max: 6 }), (a, b, last) => {
        const points = Array.from({ length: last + 1 }, (_, t) => new XYZ(t, a * t ** 3 + b * t, 0));
        const tangent = (t: number) => new XYZ(1, 3 * a * t * t + b, 0);
        const fitted = fitSpline({
          points,
          power: 0,
          isClosed: false,
          startTangent: tangent(0),
          endTangent: tangent(last),
        });
        for (let t = 0; t < last; t++) {
          expect(fitted?.controlPoints[3 * t + 1].y).toBeCloseTo(points[t].y + tangent(t).y / 3, 9);
        }
      }),
      { seed: 1 },
    );
  });

  it('closes smoothly', () => {
    const points = [new XYZ(1, 0, 0), new XYZ(0, 1, 0), new XYZ(-1, 0, 0), new XYZ(0, -1, 0)];
    const fitted = fitSpline({
      points,
      power: 1,
      isClosed: true,
      startTangent: undefined,
      endTangent: undefined,
    });
    const near = (y: number) => ({ x: expect.closeTo(1, 12), y: expect.closeTo(y, 12), z: 0 });
    expect([fitted?.controlPoints[1], fitted?.controlPoints.at(-2)]).toEqual([near(0.5), near(-0.5)]);
  });
});
