import * as g from 'grafport';
import { expect, it } from 'vitest';

const line = (length: number) => new g.Shape(new g.Line([0, 0], [length, 0]));
const on = (layer: string, ...children: g.Graphic[]) => new g.Group(children, { layer });

/** The lengths of all the shapes that are left, hidden or not. */
const lengthsIn = (root: g.Group) =>
  [...g.walkGraphics(root)].flatMap(([graphic]) =>
    graphic instanceof g.Shape ? [graphic.geometricBounds().width] : [],
  );

async function select(drawing: g.Drawing, layers: string): Promise<g.Drawing> {
  return g.deserialize((await g.write(drawing, 'graf', { options: { layers } })).bytes) as g.Drawing;
}

const plan = new g.Drawing({
  root: new g.Group([
    on('cut', line(1)),
    on('ice', line(2), on('cut', line(3))),
    on('off', line(4), on('cut', line(5))),
  ]),
  layers: [{ name: 'cut' }, { name: 'ice', frozen: true }, { name: 'off', visible: false }],
});

it('leaves out what a frozen layer hides of a chosen one, but not what lies in a layer that is off', async () => {
  const { root, layers } = await select(plan, 'cut');
  expect(lengthsIn(root)).toEqual([1, 5]);
  expect(layers.map(({ name }) => name)).toEqual(['cut', 'off']);
});

it('thaws a frozen layer that is chosen', async () => {
  expect([...(await select(plan, 'cut,ice')).curves()].map(({ curve }) => curve.arcLength())).toEqual([1, 2, 3, 5]);
});

it('selects in layouts too, and keeps the source of a group that loses nothing', async () => {
  const title = new g.Group([line(7)], { layer: 'title', source: { type: 'text' } });
  const layouts = [{ name: 'A4', root: new g.Group([plan.root, title]) }];
  const {
    root,
    layouts: [sheet],
  } = await select(plan.with({ layouts }), 'cut,title');
  expect(lengthsIn(sheet.root)).toEqual([1, 5, 7]);
  expect(sheet.root.children[0]).toBe(root);
  expect(sheet.root.children[1].source).toEqual({ type: 'text' });
});
