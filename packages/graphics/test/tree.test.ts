import { errorOf } from '@grafport/testing';
import fc from 'fast-check';
import * as g from 'grafport';
import { describe, expect, it } from 'vitest';

const line = (length: number) => new g.Shape(new g.Line([0, 0], [length, 0]));
const on = (layer: string, ...children: g.Graphic[]) => new g.Group(children, { layer });
const layers = [
  { name: 'shown', bundle: { pen: { paint: 'red' } } },
  { name: 'off', visible: false },
  { name: 'ice', frozen: true },
];

/** Trees in which each group may use any of those before it. */
const drawings = fc
  .array(
    fc.record({
      picks: fc.array(fc.nat(), { minLength: 1, maxLength: 3 }),
      layer: fc.constantFrom(undefined, undefined, 'shown', 'off', 'ice'),
      bundle: fc.constantFrom(undefined, { opacity: 0.5 }, { pen: { width: 2 } }, { fill: 'layer' }),
      x: fc.integer({ min: 0, max: 3 }),
    }),
    { minLength: 1, maxLength: 6 },
  )
  .map((recipes) => {
    const made: g.Graphic[] = [line(1), line(2).withBundle({ pen: { paint: 'blue' } })];
    for (const { picks, x, ...options } of recipes) {
      const children = picks.map((pick) => made[pick % made.length]);
      made.push(
        new g.Group(children, {
          ...options,
          transform: g.Transform.translation(x, 0).multiply(g.Transform.scaling(x + 1)),
        }),
      );
    }
    return new g.Drawing({ root: new g.Group(made), layers });
  });

function drawn(drawing: g.Drawing): [g.Geometry, g.Style, g.AnyTransform][] {
  const calls: [g.Geometry, g.Style, g.AnyTransform][] = [];
  drawing.draw({ drawShape: (...call) => void calls.push(call) });
  return calls;
}

describe('walkGraphics', () => {
  it('finds what a port is given', () => {
    fc.assert(
      fc.property(drawings, (drawing) => {
        const walked = [...g.walkGraphics(drawing)].flatMap(([graphic, { style, transform }]) =>
          graphic instanceof g.Shape ? [[graphic.geometry, style, transform]] : [],
        );
        expect(walked).toEqual(drawn(drawing));
      }),
    );
  });

  const text = new g.Group([on('shown', line(4))], { role: 'text' });
  const drawing = new g.Drawing({
    root: on('off', line(1), on('shown', line(2)), on('ice', on('shown', line(3))), text),
    layers,
  });
  const listed = (options?: Parameters<typeof g.walkGraphics>[1]) =>
    [...g.walkGraphics(drawing, options)]
      .filter(([graphic]) => graphic instanceof g.Shape)
      .map(([graphic, { layer, role, visible, frozen }]) => [
        (graphic.geometricBounds() as g.Rect).width,
        layer,
        role,
        visible,
        frozen,
      ]);

  it('gives what is hidden only if asked to', () => {
    expect(listed({ hidden: true })).toEqual([
      [1, 'off', undefined, false, false],
      [2, 'shown', undefined, true, false],
      [3, 'shown', undefined, false, true],
      [4, 'shown', 'text', true, false],
    ]);
    expect(listed().map(([length]) => length)).toEqual([2, 4]);
  });

  it('skips groups', () => {
    expect(listed({ skip: (_, { role }) => role === 'text' }).map(([length]) => length)).toEqual([2]);
  });

  it('refuses what is no tree before the first step', () => {
    expect(errorOf(() => g.walkGraphics({} as g.Drawing)).message).toMatch(/tree must be a Drawing or a graphic/);
  });
});

describe('mapShapes', () => {
  const doubled = (graphic: g.Graphic) => graphic.scaleBy(2);

  it('gives each use of a block the result for its own style', () => {
    const widen = (shape: g.Graphic, { style }: g.Place) =>
      shape.scaleBy((style.fill ? 3 : 1) * style.opacity * (style.pen?.width === 2 ? 5 : 1));
    fc.assert(
      fc.property(drawings, (drawing) => {
        const expected = drawn(drawing).map(
          ([geometry, style]) =>
            (geometry as g.Line).end.x * (style.fill ? 3 : 1) * style.opacity * (style.pen?.width === 2 ? 5 : 1),
        );
        expect(drawn(g.mapShapes(drawing, widen)).map(([geometry]) => (geometry as g.Line).end.x)).toEqual(expected);
      }),
    );
  });

  it('does not expand blocks', () => {
    let tree = new g.Group([line(1)]);
    for (let level = 0; level < 40; level++) {
      tree = new g.Group([tree, new g.Group([tree], { bundle: { fill: 'red' } }).translateBy([0, level])]);
    }
    let calls = 0;
    const mapped = g.mapShapes(tree, (shape) => (calls++, doubled(shape)));
    expect(calls).toBeLessThanOrEqual(41);
    expect([mapped.itemCount, new g.BlockIndex(mapped).groups.length]).toEqual([2 ** 40, 81]);
  });

  it('keeps a block one across layers, moved copies and layouts, and a glyph across shapes', () => {
    const block = new g.Group([line(1)], { name: 'bolt' });
    const glyph = new g.Ellipse([0, 0], 1);
    const root = new g.Group([
      on('a', block),
      on('b', block),
      block.translateBy([5, 0]),
      new g.Shape(glyph),
      new g.Shape(glyph, { fill: 'red' }),
    ]);
    const mapped = g.mapShapes(new g.Drawing({ root, layouts: [{ name: 'A4', root: new g.Group([root]) }] }), doubled);
    const [a, b, moved, first, second] = mapped.root.children as [g.Group, g.Group, g.Group, g.Shape, g.Shape];
    expect(a.children[0]).toBe(b.children[0]);
    expect(moved.children[0]).toBe((a.children[0] as g.Group).children[0]);
    expect([moved.name, moved.children]).toEqual(['bolt', [line(2)]]);
    expect(first.geometry).toBe(second.geometry);
    expect(mapped.layouts[0].root.children[0]).toBe(mapped.root);
  });

  it('maps uses apart that are distinguished', () => {
    const block = new g.Group([line(1)]);
    const scaleOf = ({ transform }: g.Place) => transform.toArray()[0];
    const root = new g.Group([2, 4].map((factor) => new g.Group([block]).scaleBy(factor)));
    const mapped = g.mapShapes(root, (shape, place) => shape.scaleBy(8 / scaleOf(place)), { distinguish: scaleOf });
    expect([...new g.Drawing({ root: mapped }).curves()].map(({ curve }) => curve.arcLength())).toEqual([8, 8]);
  });

  it('drops, multiplies, and clears the source only of groups that change', () => {
    const groups = ['keep', 'drop', 'twice'].map(
      (layer) => new g.Group([line(1)], { layer, source: { type: 'text' } }),
    );
    const { children } = g.mapShapes(new g.Group(groups), (shape, { layer }) =>
      layer === 'keep' ? shape : layer === 'twice' ? [shape, shape] : undefined,
    );
    expect(children[0]).toBe(groups[0]);
    expect(children.slice(1)).toEqual([on('twice', line(1), line(1))]);
  });

  it('refuses a result that is no graphic', () => {
    expect(errorOf(() => g.mapShapes(on('a', line(1)), () => 5 as never)).message).toMatch(/What map returns/);
  });
});

describe('BlockIndex', () => {
  const inner = on('cut', line(1));
  const block = new g.Group([inner]);
  const [moved, single] = [block.translateBy([1, 0]), new g.Group([line(1)])];
  const root = new g.Group([block, block, moved, single]);
  const index = new g.BlockIndex(root);

  it('counts the uses of children, and those in a block once', () => {
    expect(index.groups).toEqual([root, block, inner, moved, single]);
    expect(index.groups.map((group) => index.blockOf(group).uses)).toEqual([1, 3, 1, 3, 1]);
    expect(index.groups.map((group) => index.isRepeated(group))).toEqual([false, true, true, false, false]);
  });

  it('finds the groups that hold something', () => {
    expect(index.groupsHolding((graphic) => graphic === inner)).toEqual(new Set([block, moved, root]));
  });
});

describe('a sheet', () => {
  it('takes a stranger’s format from a drawing to path commands', async () => {
    const write: g.FileFormat['write'] = (value, context) => {
      const sheet = g.layOutSheet(value, () => ({ scale: 10 }), context);
      const commands = [`${sheet.width} ${sheet.height}`];
      const add =
        (name: string) =>
        (...numbers: number[]) =>
          void commands.push([name, ...numbers].join(' '));
      const sink = { moveTo: add('M'), lineTo: add('L'), cubicTo: add('C'), closePath: add('Z') };
      for (const node of sheet.nodes) if (node.kind === 'path') g.traceOutline(node.outline, sheet.tolerance, sink);
      return new TextEncoder().encode(commands.join('; '));
    };
    const format = { id: 'probe', extensions: ['.probe'], holds: 'drawing', write } as const;
    const registry = g.createRegistry(g.graphicsPlugin, {
      name: 'probe',
      apiVersion: 1,
      setup: (host) => host.add(g.fileFormats, format),
    });
    const drawing = new g.Drawing({ root: line(3), unit: 'mm', yAxis: 'up', page: new g.Rect(-1, -1, 4, 2) });
    const { bytes } = await g.write(drawing, 'probe', { registry });
    expect(new TextDecoder().decode(bytes)).toBe('50 30; M 10 20; L 40 20');
  });

  it('is made for each page of a format for print', async () => {
    let sheets: g.Sheet[] = [];
    const write: g.FileFormat['write'] = (value, context) => {
      sheets = g.layOutPages(value, (frames) => ({ scale: frames.length }), context);
      return new Uint8Array();
    };
    const format = { id: 'print', extensions: [], holds: 'drawing', hasPages: true, write } as const;
    const registry = g.createRegistry(g.graphicsPlugin, {
      name: 'print',
      apiVersion: 1,
      setup: (host) => host.add(g.fileFormats, format),
    });
    const pageOf = (width: number) => ({ name: `${width}`, root: line(3), page: new g.Rect(0, -1, width, 1) });
    const book = new g.Drawing({ root: new g.Group([]), unit: 'mm', layouts: [pageOf(4), pageOf(5)] });
    await g.write(book, 'print', { registry, options: { layout: 'all' } });
    expect(sheets.map(({ frame, width }) => [frame.area.width, width])).toEqual([
      [4, 8],
      [5, 10],
    ]);
    expect(sheets.every(({ nodes }) => nodes.length > 0)).toBe(true);
  });
});
