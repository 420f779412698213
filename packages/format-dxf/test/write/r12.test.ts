import { Curve, Curve3 } from '@grafport/curves';
import { Ellipse, Line, Rect, Transform } from '@grafport/geometry-2d';
import { Group, Shape, Shape3 } from '@grafport/graphics';
import { corpusFiles, hasCorpus, readCorpusFile, rejectionOf } from '@grafport/testing';
import { describe, expect, it } from 'vitest';
import { entities, file, header, open } from '../build-dxf.js';
import { audit, drawingOf, hasEzdxf, measure, near, save } from './written.js';

const R12 = { dxfVersion: 'R12' };
const line = (x0: number, y0: number, x1: number, y1: number) => new Shape(new Line([x0, y0], [x1, y1]));
const typesOf = (records: { type: string }[]) => [...new Set(records.map(({ type }) => type))].sort();

/** The perimeter of the ellipse with radii 20 and 10. */
const PERIMETER = 96.88448220547676;

describe('R12', () => {
  it('has a closed polyline with bulges for an ellipse, and expands blocks', async () => {
    const block = new Group([new Shape(new Ellipse([0, 0], 10))]);
    const stretched = new Group([block], { transform: Transform.scaling([2, 1]) });
    const saved = await save(drawingOf([block, stretched, line(0, 0, 3, 4)], { unit: 'in' }), R12);
    expect(typesOf(saved.entities)).toEqual(['CIRCLE', 'LINE', 'POLYLINE', 'SEQEND', 'VERTEX']);
    expect(saved.ofType('POLYLINE')[0].numbers(70)).toEqual([1]);
    expect(saved.ofType('VERTEX').every((vertex) => vertex.numbers(42)[0] > 0)).toBe(true);
    expect(saved.records.flatMap((record) => [5, 100, 330, 370].flatMap((code) => record.texts(code)))).toEqual([]);
    const { drawing } = await open(saved.bytes);
    expect(drawing.unit).toBe('in');
    expect(measure(drawing).length).toBeCloseTo(PERIMETER + 20 * Math.PI + 5, 2);
  });

  it('has a 3D polyline for a curve in space, and arcs for one that is level', async () => {
    const twisted = Curve3.bezier([0, 0, 0], [9, 0, 0], [9, 9, 0], [9, 9, 9]);
    const level = Curve3.fromCurve(Curve.bezier([0, 0], [9, 0], [9, 9]), 4);
    const { ofType, bytes } = await save(drawingOf([new Shape3(twisted), new Shape3(level)]), R12);
    expect(ofType('POLYLINE').map((polyline) => polyline.numbers(70, 30))).toEqual([
      [8, 0],
      [0, 4],
    ]);
    expect(measure((await open(bytes)).drawing).length / (twisted.arcLength() + level.arcLength())).toBeCloseTo(1, 3);
  });

  it('spells layers in its own names and code page, and the reader restores them', async () => {
    const names = ['Резка', 'cut here', 'cut_here', 'x'.repeat(40), '切'];
    const groups = names.map((layer) => new Group([line(0, 0, 1, 0)], { layer }));
    const { bytes } = await save(drawingOf(groups), R12);
    const text = new TextDecoder('windows-1251').decode(bytes);
    expect(text).toContain('ANSI_1251');
    const written = Array.from(text.matchAll(/LINE\n {2}8\n(.*)/g), (match) => match[1]);
    expect(written).toEqual(['Резка', 'cut_here_2', 'cut_here', 'x'.repeat(24), '_']);
    expect(Array.from((await open(bytes)).drawing.curves(), ({ layer }) => layer)).toEqual(names);
  });

  it('keeps roles and what a frozen layer hides out of the line work', async () => {
    const text = new Group([new Shape(new Rect(0, 0, 5, 5), { fill: '#fe0101' })], { role: 'text' });
    const frozen = new Group([new Group([line(0, 0, 7, 0)], { layer: 'shown' })], { layer: 'ice' });
    const saved = await save(
      drawingOf([text, frozen, line(0, 0, 1, 0)], { layers: [{ name: 'ice', frozen: true }] }),
      R12,
    );
    expect(saved.ofType('POLYLINE')[0].numbers(62, 420)).toEqual([1]);
    expect(saved.warnings.map(({ message }) => message)).toEqual([expect.stringMatching(/no hatches/)]);
    expect(saved.notes.map(({ data }) => data)).toEqual([{ lost: ['true colours'] }]);
    expect(measure((await open(saved.bytes)).drawing).length).toBe(1);
  });

  it('is the only other version', async () => {
    expect((await rejectionOf(save(drawingOf([]), { dxfVersion: 'r14' }))).message).toMatch(/dxfVersion.*r2018.*r12/);
  });
});

it('measures tolerances and open ends in the file’s millimetres, with y up', async () => {
  // The gaps are 0.3 and 0.5 px, or 0.079 and 0.132 mm.
  const pieces = [line(0, 0, 96, 0), line(96.3, 0, 96.3, 48), line(96.3, 48.5, 96.3, 96)];
  const { notes } = await save(drawingOf(pieces, { unit: 'px', yAxis: 'down', page: new Rect(0, 0, 192, 192) }), {
    join: 0.1,
  });
  expect(notes[0].data).toMatchObject({ closed: 0, open: 2, unit: 'mm' });
  expect(notes[0].data?.openEnds).toContainEqual({
    layer: undefined,
    start: near(0, 50.8),
    end: near(25.479375, 38.1),
  });
});

it.each([{}, R12, { join: 0.01, arcs: 0.01 }, { join: 0.01, ...R12 }])(
  'keeps a thin polyline’s width with %o',
  async (options) => {
    const edge = (x: number) => [0, 'LWPOLYLINE', 90, 2, 43, 0.33, 10, x, 20, 0, 10, x + 5, 20, 0];
    const { drawing } = await open(file(header(9, '$INSUNITS', 70, 4), entities(edge(0), edge(5), edge(20))));
    const { ofType } = await save(drawing, options);
    const widths = [...ofType('LWPOLYLINE'), ...ofType('POLYLINE')].map((polyline) => polyline.numbers(43, 40));
    expect(widths).toEqual(Array.from({ length: 'join' in options ? 2 : 3 }, () => [0.33]));
  },
);

it.skipIf(!hasCorpus || !hasEzdxf)(
  'gives small corpus files that pass ezdxf’s audit and keep their length',
  { timeout: 120_000 },
  async () => {
    const files = new Map<string, Uint8Array>();
    const lengths = new Map<string, number>();
    for (const name of corpusFiles('dxf', '.dxf')) {
      const { drawing } = await open(readCorpusFile('dxf', name));
      if (drawing.itemCount > 300) continue;
      files.set(name, (await save(drawing, R12)).bytes);
      lengths.set(name, measure(drawing).length);
    }
    expect(files.size).toBeGreaterThan(10);
    const wrong = Object.entries(audit(files)).filter(
      ([name, { faults, length }]) =>
        faults.length > 0 || !(Math.abs(length - (lengths.get(name) ?? NaN)) <= 1e-3 * length),
    );
    expect(wrong).toEqual([]);
  },
);
