import { expect, it } from 'vitest';
import { inRepository, lineDxf, sandbox } from './sandbox.js';

it('makes closed R12 polylines of the logo’s loose pieces, which --strict allows', () => {
  const { run, read } = sandbox();
  const flags = '-o logo.dxf --join 0.01 --arcs 0.01 --dxf-version r12 --strict'.split(' ');
  const { status, out, err } = run(['convert', inRepository('examples/logo.svg'), ...flags]);
  expect([status, out]).toEqual([0, '']);
  expect(err).toContain('Joined into 3 closed paths and 0 open paths; dropped 1 duplicate');
  const text = String(read('logo.dxf'));
  expect(text.match(/^POLYLINE\n(?:.*\n.*\n)*? 70\n1$/gm)).toHaveLength(3);
  expect(text).not.toMatch(/SPLINE|ELLIPSE|LWPOLYLINE/);
});

it('reports the open ends of each file of a batch', () => {
  const { err } = sandbox({ 'a.dxf': lineDxf(), 'b.dxf': lineDxf({ layer: 'cut' }) }).run(
    'convert a.dxf b.dxf -o out/ --to svg --join 1',
  );
  expect(err).toContain('a.dxf: Open ends at (0, 0) and (80, 60) mm on layer "0"');
  expect(err).toContain('b.dxf: Open ends at (0, 0) and (80, 60) mm on layer "cut"');
});
