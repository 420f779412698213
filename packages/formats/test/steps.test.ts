import { rejectionOf } from '@grafport/testing';
import fc from 'fast-check';
import {
  applySteps,
  Bitmap,
  converters,
  createDefaultRegistry,
  createRegistry,
  Curve,
  Drawing,
  dxfPlugin,
} from 'grafport';
import { fileFormats, Group, Line, read, Rect, Shape, steps, Transform, write } from 'grafport';
import { describe, expect, it } from 'vitest';

const PHASES = ['select', 'place', 'repair', 'shape', 'fit', 'order', 'page'];
const pluginOf = (...entries) => ({
  name: 'acme',
  apiVersion: 1,
  setup: (host) => entries.forEach(([point, entry]) => host.add(point, entry)),
});
const registryWith = (...entries) => createDefaultRegistry().use(pluginOf(...entries));
const option = (type, more = {}) => ({ type, description: type, ...more });
const drawingOf = (geometries, unit = 'mm') =>
  new Drawing({ root: new Group(geometries.map((geometry) => new Shape(geometry))), unit, yAxis: 'up' });
const square = drawingOf([new Rect(0, 0, 10, 10)]);
const lengthOf = (drawing) => [...drawing.curves()].reduce((sum, { curve }) => sum + curve.arcLength(), 0);

/** A step that leaves its name as a note. */
const marking = (id, phase, options = { [id]: option('boolean') }) => [
  steps,
  { id, kind: 'drawing', phase, options, run: (value, { note }) => (note({ topic: id, lines: [] }), value) },
];
const topicsOf = ({ notes }) => notes.map(({ topic }) => topic);

// y = x² from 0 to 1.
const parabola = new Curve({ degree: 2, points: [[0, 0], [0.5, 0], [1, 1]] }); // prettier-ignore

/** How far the line work strays from y = x² / size. */
function strayFromParabola(drawing, size) {
  let most = 0;
  for (const { curve } of drawing.curves()) {
    expect(curve.segments().map(({ kind }) => kind)).not.toContain('spline');
    for (let i = 0; i <= 2000; i++) {
      const { x, y } = curve.evaluate(curve.minParameter + ((curve.maxParameter - curve.minParameter) * i) / 2000);
      most = Math.max(most, Math.abs(y - (x * x) / size) / Math.hypot(1, (2 * x) / size));
    }
  }
  return most;
}

describe('the order of steps', () => {
  it('is that of the phases, however they were added or given', async () => {
    const shuffled = fc.shuffledSubarray(PHASES, { minLength: 7 });
    const runsByPhase = async (added, given) => {
      const registry = registryWith(...added.map((phase) => marking(`${phase}It`, phase)));
      const options = Object.fromEntries(given.map((phase) => [`${phase}It`, true]));
      const expected = PHASES.map((phase) => `${phase}It`);
      expect(topicsOf(await applySteps(square, [options], { registry }))).toEqual(expected);
      expect(topicsOf(await write(square, 'svg', { registry, options }))).toEqual(expected);
    };
    await fc.assert(fc.asyncProperty(shuffled, shuffled, runsByPhase), { numRuns: 10 });
  });

  it('is the caller’s between the elements of a list', async () => {
    const gap = drawingOf([new Line([0, 0], [1, 0]), new Line([1.005, 0], [2, 0])]);
    const paths = async (list) => [...(await applySteps(gap, list)).value.curves()].length;
    expect(await paths([{ join: 0.01 }, { scale: 3 }])).toBe(1);
    expect(await paths([{ scale: 3 }, { join: 0.01 }])).toBe(2);
    expect(await paths([{ join: 0.01, scale: 3 }])).toBe(2);
  });

  it('keeps arcs within their tolerance after a plugin has scaled by 100', async () => {
    const run = (value, { options }) => value.with({ root: value.root.scaleBy(options.zoom) });
    const registry = registryWith([
      steps,
      { id: 'zoom', kind: 'drawing', phase: 'place', options: { zoom: option('number') }, run },
    ]);
    const { bytes } = await write(drawingOf([parabola]), 'dxf', { registry, options: { arcs: 0.01, zoom: 100 } });
    expect(strayFromParabola((await read(bytes)).value, 100)).toBeLessThan(0.0101);
  });

  it('runs a plugin’s converter before or after them, as it was added', async () => {
    const seen = [];
    const convert = (value) => (seen.push(lengthOf(value)), value);
    const spy = pluginOf([converters, { id: 'spy', from: 'drawing', to: 'drawing', convert }]);
    await write(square, 'dxf', { registry: createRegistry(spy, dxfPlugin), options: { scale: 2 } });
    await write(square, 'dxf', { registry: createRegistry(dxfPlugin, spy), options: { scale: 2 } });
    expect(seen).toEqual([40, 80]);
  });
});

describe('a step', () => {
  it('runs only for an option that is given, and is no switch that is off', async () => {
    const registry = registryWith(
      marking('mark', 'shape', { mark: option('boolean'), size: option('number', { default: 2 }) }),
    );
    const result = await applySteps(square, [{}, { mark: false }, { mark: undefined }, { size: 2 }], { registry });
    expect([topicsOf(result), result.warnings]).toEqual([['mark'], []]);
  });

  it('runs where a format implies it, with the caller’s value first', async () => {
    const format = { id: 'a', extensions: ['.a'], holds: 'drawing', implies: { scale: 2 } };
    const registry = registryWith([fileFormats, { ...format, write: (value) => Uint8Array.of(lengthOf(value)) }]);
    const written = async (options) => (await write(square, 'a', { registry, options })).bytes[0];
    expect([await written({}), await written({ scale: undefined }), await written({ scale: 3 })]).toEqual([
      80, 80, 120,
    ]);
  });

  it('comes with the DXF plugin alone', async () => {
    const pieces = drawingOf([new Line([0, 0], [1, 0]), new Line([1, 0], [1, 1]), new Line([1, 1], [0, 0])]);
    const { notes } = await write(pieces, 'dxf', { registry: createRegistry(dxfPlugin), options: { join: 0.01 } });
    expect(notes[0].data).toMatchObject({ closed: 1, open: 0 });
  });

  it.each([
    [{ run: () => undefined }, 'What step "odd" returns must be a drawing'],
    [{ run: undefined }, 'The run of step "odd" must be a function'],
    [{ phase: 'last' }, 'The phase of step "odd" must be one of "select"'],
  ])('that is wrongly made is named (%#)', async (fault, message) => {
    const registry = registryWith([steps, { ...marking('odd', 'fit')[1], ...fault }]);
    expect((await rejectionOf(applySteps(square, [{ odd: true }], { registry }))).message).toContain(message);
  });

  it('does not start while a later element is wrong, or once the signal is aborted', async () => {
    let runs = 0;
    const stop = new AbortController();
    const run = (value) => (runs++, stop.abort(new Error('Stop')), value);
    const registry = registryWith([steps, { ...marking('mark', 'fit')[1], run }]);
    await expect(applySteps(square, [{ mark: true }, { join: -1 }], { registry })).rejects.toThrow('join must be');
    expect(runs).toBe(0);
    const list = [{ mark: true }, { mark: true }];
    await expect(applySteps(square, list, { registry, signal: stop.signal })).rejects.toThrow('Stop');
    expect(runs).toBe(1);
  });

  it('changes images too', async () => {
    const { value } = await applySteps(new Bitmap({ width: 40, height: 20 }), [{ width: 10, pixelFormat: 'gray8' }]);
    expect([value.width, value.height, value.format.id]).toEqual([10, 5, 'gray8']);
  });
});

describe('lengths', () => {
  // DXF has no picas, so it is written in millimetres: one unit becomes 25.4 / 6 of them.
  const inPicas = drawingOf([parabola.transformBy(Transform.scaling(24))], 'pc');

  it('are in the file’s unit for write', async () => {
    const registry = registryWith([
      fileFormats,
      {
        ...createDefaultRegistry().get(fileFormats, 'dxf'),
        id: 'a',
        write: (value) => ((kept = value), Uint8Array.of(0)),
      },
    ]);
    let kept;
    await write(inPicas, 'a', { registry, options: { arcs: 0.01 } });
    expect(strayFromParabola(kept, 24)).toBeLessThan((0.0101 * 6) / 25.4);
  });

  it('reach a step in the drawing’s unit, and a writer in its file’s', async () => {
    const seen = [];
    const look = (value, { options }) => (seen.push(options.gap, options.pen), value);
    const options = { gap: option('length'), pen: option('length', { unit: 'cm', default: '5mm' }) };
    const coordinatesFor = () => ({ unit: 'mm', scale: 25.4 });
    const write_ = (value, context) => (look(value, context), Uint8Array.of(0));
    const registry = registryWith(
      [steps, { id: 'gap', kind: 'drawing', phase: 'fit', options, run: look }],
      [fileFormats, { id: 'a', extensions: ['.a'], holds: 'drawing', coordinatesFor, write: write_ }],
    );
    const inches = square.with({ unit: 'in' });
    await applySteps(inches, [{ gap: 2 }, { gap: '1 ft', pen: 3 }], { registry });
    await write(inches, 'a', { registry, options: { gap: 50.8, pen: '1in' } });
    await write(inches, 'a', { registry, options: { gap: '1/2"', pen: 1 } });
    const expected = [2, 0.5, 12, 3, 2, 2.54, 50.8, 2.54, 0.5, 1, 12.7, 1];
    expect(seen).toEqual(expected.map((length) => expect.closeTo(length, 12)));
  });

  it('with a unit warn where the drawing has none', async () => {
    const { warnings } = await applySteps(square.with({ unit: undefined }), [{ arcs: '1mm' }]);
    expect(warnings).toEqual([{ message: expect.stringContaining('millimetres are assumed'), count: 1 }]);
  });
});

it('progress rises through the steps and the writer to 1', async () => {
  const run = (value, { progress }) => ([0.5, 0.25, 7].forEach(progress), value);
  const registry = registryWith([steps, { ...marking('mark', 'fit')[1], run }]);
  const [writing, reading] = [[], []];
  const { bytes } = await write(square, 'dxf', {
    registry,
    options: { mark: true },
    onProgress: (share) => writing.push(share),
  });
  await read(bytes, { onProgress: (share) => reading.push(share) });
  expect(writing).toEqual([...new Set(writing)].sort((a, b) => a - b));
  // The step is the third of five parts. Three checks run for any DXF, and count for little beside the writer.
  const whole = 0.05 + 0.05 + 0.5 + 0.05 + 1;
  [0, 0.05, 0.1, 0.35, 0.6, 0.65].forEach((done, at) => expect(writing[at]).toBeCloseTo(done / whole, 12));
  expect(writing.at(-1)).toBe(1);
  expect([reading[0], reading.at(-1)]).toEqual([0, 1]);
});

it('the entries of converters that wrap steps can be called', async () => {
  const registry = createDefaultRegistry();
  const limits = { maxItems: 100, maxPixels: 1e6 };
  const context = { registry, limits, format: registry.get(fileFormats, 'svg'), warn() {}, note() {} };
  const call = (id, value, options) => registry.get(converters, id).convert(value, { ...context, options });
  const layered = square.with({ root: new Group([square.root, new Group([new Shape(parabola)], { layer: 'a' })]) });
  const chosen = await call('adjust-drawing', layered, { layers: 'A', scale: 5 });
  expect(lengthOf(chosen)).toBeCloseTo(Math.sqrt(5) / 2 + Math.asinh(2) / 4, 9);
  expect(strayFromParabola(await call('prepare-for-cutting', chosen, { arcs: 1e-4 }), 1)).toBeLessThan(1.01e-4);
  const image = await call('adjust-image', new Bitmap({ width: 8, height: 8 }), { width: 4 });
  const texture = await call('adjust-texture', await call('image-to-texture', image, {}), { maxSize: 2 });
  expect([image.width, texture.size.x]).toEqual([4, 2]);
});
