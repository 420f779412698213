import { rejectionOf } from '@grafport/testing';
import fc from 'fast-check';
import {
  createDefaultRegistry,
  Drawing,
  Ellipse,
  Group,
  Line,
  LinearGradient,
  Polyline,
  Polyline3,
  read,
  Rect,
} from 'grafport';
import { Shape, Shape3, write } from 'grafport';
import { expect, test } from 'vitest';
import hpglPlugin from '../src/index.js';

const registry = createDefaultRegistry().use(hpglPlugin);
const line = (x0, y0, x1, y1) => new Shape(new Line([x0, y0], [x1, y1]));

async function plot(graphics, init = {}, settings = {}) {
  const drawing = new Drawing({ root: new Group(graphics), unit: 'mm', yAxis: 'up', ...init });
  const { bytes, warnings } = await write(drawing, 'hpgl', { registry, ...settings });
  return { text: new TextDecoder().decode(bytes).replaceAll('\n', ''), warnings };
}

/** Each stroke as its layer, then its coordinates in steps. */
async function strokesOf(content, settings = {}) {
  const { value, warnings } = await read(Buffer.from(content), { registry, ...settings });
  const stepsOf = (curve) => curve.points().flatMap(({ x, y }) => [x, y].map((mm) => Number((mm * 40).toFixed(6))));
  return { strokes: Array.from(value.curves(), ({ curve, layer }) => [layer, ...stepsOf(curve)]), warnings };
}

test('a millimetre is 40 steps, and a drawing on the positive quadrant keeps its place', async () => {
  expect(await plot([line(1, 2, 11, 2)])).toEqual({ text: 'IN;PA;SP1;PU40,80;PD440,80;PU;SP0;', warnings: [] });
});

test.each([
  ['inches', line(0, 0, 1, 2), { unit: 'in' }, 'PU0,0;PD1016,2032;'],
  ['y down', line(0, 0, 1, 2), { yAxis: 'down' }, 'PU0,80;PD40,0;'],
  ['y down on a page', line(0, 0, 1, 2), { yAxis: 'down', page: new Rect(0, 0, 10, 10) }, 'PU0,400;PD40,320;'],
  ['negative coordinates', line(-5, 1, 5, 2), {}, 'PU0,40;PD400,80;'],
  ['a dot', line(1, 1, 1.001, 1), {}, 'PU40,40;PD40,40;'],
  ['space', new Shape3(new Polyline3(Float64Array.of(0, 0, 5, 1, 2, 9))), {}, 'PU0,0;PD40,80;'],
])('%s', async (_, shape, init, expected) => {
  expect((await plot([shape], init)).text).toContain(expected);
});

test('a drawing out of reach is refused, unless it is moved to the origin', async () => {
  const far = [line(1e9, 1e9, 1e9 + 1, 1e9)];
  expect((await rejectionOf(plot(far))).code).toBe('out-of-range');
  expect((await plot(far, {}, { options: { toOrigin: true } })).text).toContain('PU0,0;PD40,0;');
});

test.each([0.025, 0.5])('a circle is plotted within a tolerance of %d mm, and the rounding', async (tolerance) => {
  const { text } = await plot([new Shape(new Ellipse([2, 2], 1))], { unit: 'in' }, { options: { tolerance } });
  const [[, ...xy]] = (await strokesOf(text)).strokes;
  let worst = 0;
  for (let i = 2; i < xy.length; i += 2) {
    const radius = Math.hypot((xy[i] + xy[i - 2]) / 2 - 2032, (xy[i + 1] + xy[i - 1]) / 2 - 2032);
    worst = Math.max(worst, Math.abs(radius - 1016));
  }
  expect(worst).toBeLessThan(tolerance * 40 + Math.SQRT1_2);
  expect(worst).toBeGreaterThan(tolerance * 4);
});

test('each layer takes a pen, the one that it names or the next free one', async () => {
  const layers = ['Cut', 'Pen 1', 'Score', 'Cut'].map((layer, y) => new Group([line(0, y, 1, y)], { layer }));
  const pensOf = async ({ text }) => (await strokesOf(text)).strokes.map(([pen, , y]) => `${pen}: ${y / 40}`);
  expect(await pensOf(await plot(layers))).toEqual(['Pen 1: 1', 'Pen 2: 0', 'Pen 2: 3', 'Pen 3: 2']);
  const short = await plot(layers, {}, { options: { pens: 2 } });
  expect(await pensOf(short)).toEqual(['Pen 1: 1', 'Pen 1: 2', 'Pen 2: 0', 'Pen 2: 3']);
  expect(short.warnings).toEqual([{ message: expect.stringContaining('pen past'), count: 1 }]);
});

test('what is assumed or left out is reported', async () => {
  const graphics = [
    new Group([line(0, 0, 1, 1)], { role: 'text' }),
    new Shape(new Rect(0, 0, 1, 1), { fill: 'red', pen: { dash: [1, 1] } }),
  ];
  const { warnings } = await plot(graphics, { unit: undefined });
  expect(warnings.map(({ message }) => message).join()).toMatch(/--split-dashes.*no unit.*text is left out.*fill/);
});

test('a clip trims the plot', async () => {
  const { text, warnings } = await plot([new Group([line(0, 1, 9, 1)], { clip: new Rect(2, 0, 5, 2) })]);
  expect([text, warnings]).toEqual(['IN;PA;SP1;PU80,40;PD200,40;PU;SP0;', []]);
});

test('opacity, transfer modes and gradients are reported', async () => {
  const paint = new LinearGradient({ from: [0, 0], to: [1, 0], stops: [{ offset: 0, color: 'red' }] });
  const shape = line(0, 0, 1, 1).withBundle({ pen: { paint }, transferMode: 'screen' });
  const { warnings } = await plot([new Group([shape], { bundle: { opacity: 0.5 } })]);
  expect(warnings.map(({ message }) => message).join()).toMatch(/Opacity.*gradient.*transfer mode/);
});

test('a polyline comes back within half a step', async () => {
  const points = fc.array(fc.integer({ min: 0, max: 1e6 }), { minLength: 2, maxLength: 50 });
  await fc.assert(
    fc.asyncProperty(points, async (heights) => {
      const xy = heights.flatMap((height, x) => [x * 1.01, height / 997]);
      const { text } = await plot([new Shape(new Polyline(Float64Array.from(xy)))]);
      const [[, ...steps]] = (await strokesOf(text)).strokes;
      expect(steps).toHaveLength(xy.length);
      steps.forEach((step, i) => expect(Math.abs(step - xy[i] * 40)).toBeLessThan(0.500001));
    }),
  );
});

const PLAIN = 'IN;SP2;PU40,0;PD80,0,80,40;PU;';

test.each([
  ['plain', PLAIN],
  ['lower case', PLAIN.toLowerCase()],
  ['spaces', 'IN; SP 2; PU 40 0; PD 80 , 0  80\t40; PU;'],
  ['no semicolons', 'INSP2PU40,0PD80,0,80,40PU'],
  ['line ends', 'IN\r\nSP2\rPU40,0\nPD80,0,\r\n80,40\r\n\x1a'],
  ['decimals', 'IN;SP2;PU40.,.0;PD8e1,0.000,+80+40.0;'],
  ['PA with the pen down', 'IN;SP2;PU;PA40,0;PD;PA80,0;PA80,40;PU;'],
  ['relative', 'IN;SP2;PR;PU50,0,-10,0;PD40,0;PA80,40;'],
  ['IN ends relative', `PR9,9;${PLAIN}`],
  ['a byte-order mark', `\ufeff${PLAIN}`],
  ['UTF-16', Buffer.from(`\ufeff${PLAIN}`, 'utf16le')],
  ['big-endian UTF-16 without a mark', Buffer.from(PLAIN, 'utf16le').swap16()],
  ['device control', `\x1b.(;\x1b.I81;;17:\x1b.N;19:\x1b.Y${PLAIN}\x1b.Z`],
  ['a print job', `\x1b%-12345X@PJL ENTER LANGUAGE=HPGL2\r\n\x1bE\x1b&l1o2A\x1b%1B${PLAIN}\x1b%0A\x1bE`],
])('reads %s', async (_, content) => {
  expect(await strokesOf(content)).toEqual({ strokes: [['Pen 2', 40, 0, 80, 0, 80, 40]], warnings: [] });
});

test.each([
  ['LBPD1,1;SP5\x03', ['LB']],
  ['DT$,1;LB\x03PD1,1;$DT;LB$PD2,2\x03', ['DT', 'LB']],
  ['CO "a;PD1,1";', ['CO']],
  ['CO circles, then PD1,1;', ['CO']],
  ['SMP;PE<=PD11;', ['SM', 'PE']],
  ['\x1b%0APD1,1\x1b%0B', ['no command']],
])('the text in %j is not read as commands', async (text, skipped) => {
  const { strokes, warnings } = await strokesOf(`IN;${text}PU0,0;PD40,0;`, { format: 'hpgl' });
  expect(strokes).toEqual([['Pen 1', 0, 0, 40, 0]]);
  expect(warnings.map(({ message }) => message)).toEqual(skipped.map((name) => expect.stringContaining(name)));
});

test('unknown commands, half a point and strokes without a pen are counted', async () => {
  const { strokes, warnings } = await strokesOf('VS10;VS20;PD40,0,80;SP0;PD0,0;');
  expect(strokes).toEqual([['Pen 1', 0, 0, 40, 0]]);
  expect(warnings.map(({ count }) => count)).toEqual([2, 1, 1]);
});

test.each([
  ['Pay the invoice in full', {}, 'unsupported'],
  ['Pay the invoice in full', { format: 'hpgl' }, 'corrupt'],
  ['PD1e999,0;', {}, 'corrupt'],
  ['PD1,1;PU;PD2,2;', { limits: { maxItems: 1 } }, 'limit'],
])('%j with %j is refused', async (text, settings, code) => {
  expect((await rejectionOf(strokesOf(text, settings))).code).toBe(code);
});
