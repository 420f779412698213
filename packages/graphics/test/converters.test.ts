import { rejectionOf } from '@grafport/testing';
import * as g from 'grafport';
import { expect, it } from 'vitest';

async function written(value: g.Value, options: g.Options = {}): Promise<g.Drawing> {
  let drawing!: g.Drawing;
  function write(given: g.Value): Uint8Array {
    drawing = given as g.Drawing;
    return new Uint8Array();
  }
  const format: g.FileFormat = { id: 'probe', extensions: ['.probe'], holds: 'drawing', write };
  const plugin: g.Plugin = { name: 'probe', apiVersion: 1, setup: (host) => host.add(g.fileFormats, format) };
  await g.write(value, 'probe', { registry: g.createRegistry(g.graphicsPlugin, plugin), options });
  return drawing;
}

const line = (length: number) => new g.Shape(new g.Line([0, 0], [length, 0]));
const block = new g.Group([line(1), new g.Group([line(2)], { layer: 'Cut' })]);
const plan = new g.Drawing({
  root: new g.Group([line(9), ...['Größe', 'a, b'].map((layer) => new g.Group([block], { layer }))]),
  layers: [{ name: 'Größe' }, { name: 'Cut', visible: false }, { name: 'unused' }],
});

it.each([
  ['cut', ['Cut 2', 'Cut 2']],
  ['GRÖSSE', ['Größe 1']],
  [' größe , CUT,', ['Größe 1', 'Cut 2', 'Cut 2']],
  ['A, B', ['a, b 1']],
  ['unused', []],
])('keeps the layers "%s"', async (layers, expected) => {
  const curves = [...(await written(plan, { layers })).curves()];
  expect(curves.map(({ curve, layer }) => `${layer} ${curve.arcLength()}`)).toEqual(expected);
});

it('lists the layers when one is unknown', async () => {
  const { message } = await rejectionOf(written(plan, { layers: 'cut,etch' }));
  expect(message).toMatch(/no layer "etch".*"Größe", "Cut", "unused", "a, b"/);
});

it('flattens a view, which no page frames', async () => {
  const root = new g.Shape3(new g.Line3([0, 0, 0], [3, 12, 4]));
  const front = await written(new g.Drawing({ root, yAxis: 'up', page: new g.Rect(0, 0, 9, 9) }), { view: 'front' });
  expect([front.page, front.geometricBounds()]).toEqual([undefined, new g.Rect(0, 0, 3, 4)]);
  expect([...front.curves()][0].curve.arcLength()).toBeCloseTo(5, 12);
});

it('puts an image on a page of its physical size', async () => {
  const drawing = await written(new g.Bitmap({ width: 300, height: 100, resolution: [300, 200] }));
  expect(drawing).toMatchObject({ unit: 'pt', yAxis: 'down', page: new g.Rect(0, 0, 72, 36) });
  expect(drawing.geometricBounds()).toEqual(drawing.page);
});
