import { corpusFiles, hasCorpus, readCorpusFile } from '@grafport/testing';
import { Curve3, Drawing, Group, Polyline, Rect, Shape, read, write, type Graphic } from 'grafport';
import { describe, expect, it } from 'vitest';

async function open(bytes: Uint8Array): Promise<Drawing> {
  const result = await read(bytes);
  if (result.kind !== 'drawing') throw new Error(`Expected a drawing, but got ${result.kind}`);
  return result.value;
}

const through = async (format: string, drawing: Drawing) => open((await write(drawing, format)).bytes);
const throughSvgAndDxf = async (drawing: Drawing) => through('dxf', await through('svg', drawing));
const curvesOf = (drawing: Drawing) => [...drawing.curves()].map(({ curve }) => curve);
const lengthOf = (drawing: Drawing) => curvesOf(drawing).reduce((sum, curve) => sum + curve.arcLength(), 0);

function rolesIn(graphic: Graphic, role?: string): (string | undefined)[] {
  return graphic instanceof Group ? graphic.children.flatMap((child) => rolesIn(child, graphic.role ?? role)) : [role];
}

describe('a drawing that goes through SVG to DXF', () => {
  it('is not mirrored, and keeps its roles', async () => {
    const hook = new Shape(new Polyline(Float64Array.of(0, 0, 30, 0, 30, 10)));
    const square = new Shape(new Rect(1, 1, 2, 2), { fill: 'red' });
    const roles = ['text', 'hatch', 'annotation'] as const;
    const root = new Group([hook, ...roles.map((role) => new Group([square], { role }))]);
    const copy = await throughSvgAndDxf(new Drawing({ root, unit: 'mm', yAxis: 'up' }));
    const [curve, ...others] = curvesOf(copy);
    const [start, , end] = curve.points();
    expect([copy.yAxis, end.x - start.x, end.y - start.y, others]).toEqual([
      'up',
      expect.closeTo(30),
      expect.closeTo(10),
      [],
    ]);
    expect(rolesIn(copy.root)).toEqual([undefined, ...roles]);
  });

  it.each(['width="100mm" height="100mm" viewBox="0 0 7 7"', 'width="10cm" height="10cm" viewBox="0 0 100 100"'])(
    'measures 100 mm with %s',
    async (size) => {
      const svg = `<svg xmlns="http://www.w3.org/2000/svg" ${size}><rect width="100%" height="100%"/></svg>`;
      const copy = await through('dxf', await open(new TextEncoder().encode(svg)));
      expect([copy.unit, lengthOf(copy)]).toEqual(['mm', expect.closeTo(400, 9)]);
    },
  );

  it.skipIf(!hasCorpus)('keeps the length of each flat drawing of the corpus', { timeout: 60_000 }, async () => {
    const errors = new Map<string, number>();
    for (const name of corpusFiles('dxf', '.dxf')) {
      const drawing = await open(readCorpusFile('dxf', name));
      if (curvesOf(drawing).some((curve) => curve instanceof Curve3)) continue;
      const length = lengthOf(drawing);
      errors.set(name, Math.abs(lengthOf(await throughSvgAndDxf(drawing)) - length) / (length || 1));
    }
    expect(errors.size).toBeGreaterThan(0);
    expect([...errors].filter(([, error]) => !(error <= 1e-4))).toEqual([]);
  });
});
