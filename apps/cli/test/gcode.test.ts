import { expect, it } from 'vitest';
import { lineDxf, sandbox } from './sandbox.js';

it('writes G-code that --strict allows, and tells its length', () => {
  const { run, read } = sandbox({ 'a.dxf': lineDxf({ layer: 'Cut' }) });
  const { status, err } = run('convert a.dxf -o a.nc --feed CUT=600 --power 900 --strict');
  expect([status, err]).toEqual([0, expect.stringContaining('Cut length 100 mm')]);
  expect(String(read('a.nc'))).toContain('G1 X80 Y60 F600\n');
});

it('takes a missing number for wrong usage, before it reads an input', () => {
  const { status, err } = sandbox().run('convert missing.dxf -o a.gcode --machine MILL --feed 600');
  expect([status, err]).toEqual([2, 'error: G-code for a mill needs depth (--depth); there is no default\n']);
});

it('takes a layer without its number for wrong usage, in a batch too', () => {
  const { run, list } = sandbox({ 'a.dxf': lineDxf({ layer: 'cut' }), 'b.dxf': lineDxf({ layer: 'mark' }) });
  const { status, err } = run('convert a.dxf b.dxf -o out/ --to gcode --feed cut=600 --power 900');
  expect([status, err, list('out')]).toEqual([2, expect.stringContaining('layer "mark"'), ['a.gcode']]);
});

it('writes nothing for a job that leaves the bed', () => {
  const { run, list } = sandbox({ 'a.dxf': lineDxf() });
  expect([run('convert a.dxf -o a.ngc --feed 600 --power 900 --bed 50x50').status, list()]).toEqual([1, ['a.dxf']]);
});

it('cuts a hole before its outline, unless --no-sort is given', () => {
  const rects = '<rect width="30" height="30"/><rect x="10" y="10" width="5" height="5"/>';
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="30mm" height="30mm" viewBox="0 0 30 30" fill="none" stroke="red">${rects}</svg>`;
  const { run } = sandbox({ 'a.svg': svg });
  const startOf = (flags) => /G0 X(\d+)/.exec(run(`convert a.svg -o - --to gcode --feed 1 --power 1${flags}`).out)[1];
  expect(['', ' --sort', ' --no-sort'].map(startOf)).toEqual(['10', '10', '0']);
});
