import { errorOf } from '@grafport/testing';
import fc from 'fast-check';
import * as g from 'grafport';
import { describe, expect, it } from 'vitest';

const line = new g.Line([0, 0], [3, 4]);
const line3 = new g.Line3([0, 0, 0], [1, 2, 2]);
const source = { type: 'text', text: 'M8', at: [3, 4], style: { bold: true, font: null } };
const image = new g.Bitmap({ width: 1, height: 1 });
const copyOf = <T extends g.Collectible>(value: T) => g.deserialize(g.serialize(value)) as T;

const makers: Record<string, (options?: g.GraphicOptions) => g.Graphic> = {
  Shape: (options) => new g.Shape(line, undefined, options),
  Shape3: (options) => new g.Shape3(line3, undefined, options),
  Group: (options) => new g.Group([new g.Shape(line)], options),
  ImageGraphic: (options) => new g.ImageGraphic(image, options),
};

describe.each(Object.entries(makers))('the name and source of a %s', (_, make) => {
  it('survive transforms, bundles and .graf', () => {
    const moved = make({ name: 'label', source }).rotateBy(30).withBundle({ opacity: 0.5 }).scaleBy(2);
    const copy = copyOf(moved);
    expect([copy.name, copy.source]).toEqual(['label', source]);
    expect([copy.equals(moved), copy.hash()]).toEqual([true, moved.hash()]);
  });

  it('take part in equals and hash', () => {
    const options = [{}, { name: 'a' }, { name: 'b' }, { source }, { source: { ...source, text: 'M6' } }];
    const graphics = options.map(make);
    expect(graphics.map((one) => options.findIndex((other) => one.equals(make(other))))).toEqual([0, 1, 2, 3, 4]);
    expect(new Set(graphics.map((one) => one.hash())).size).toBe(5);
  });
});

describe('a source', () => {
  const withSource = (given: unknown) => new g.Group([], { source: given as g.GraphicSource });

  it('is cleared by other children or geometry, while the name stays', () => {
    const shape = new g.Shape(line, undefined, { name: 'n', source }).translateBy([1, 0]);
    const shape3 = new g.Shape3(line3, undefined, { name: 'n', source });
    const group = new g.Group([shape, shape3], { name: 'n', source });
    const edited = [shape.withGeometry(line), shape3.withGeometry(g.Curve3.EMPTY), group.withChildren([shape])];
    expect(edited.map((one) => [one.name, one.source])).toEqual(Array(3).fill(['n', undefined]));
    expect(shape.withGeometry(line).sourceTransform).toBe(g.Transform.IDENTITY);
    const unedited = [shape.withGeometry(shape.geometry), group.withChildren([shape, shape3])];
    expect(unedited.map((one) => one.source)).toEqual([source, source]);
  });

  it('stays true of a shape’s geometry, through sourceTransform', () => {
    const small = fc.integer({ min: 1, max: 90 });
    const staysTrue = fc.property(small, small, small, (x, angle, factor) => {
      const shape = new g.Shape(line, undefined, { source }).translateBy([x, 1]).rotateBy(angle).scaleBy([factor, -1]);
      const { geometry, sourceTransform } = copyOf(shape);
      expect((sourceTransform as g.Transform).transformPoint([3, 4]).distanceTo(geometry.end)).toBeLessThan(1e-9);
      const lifted = copyOf(new g.Shape3(line3, undefined, { source }).translateBy([0, x, 5]).rotateBy(angle, 'x'));
      const end = (lifted.sourceTransform as g.Transform3).transformPoint([1, 2, 2]);
      expect(end.distanceTo(lifted.geometry.end)).toBeLessThan(1e-9);
    });
    fc.assert(staysTrue, { numRuns: 20 });
  });

  it('is a frozen copy, without undefined fields', () => {
    const given = { type: 'point', at: [1, 2], unset: undefined };
    const kept = withSource(given).source;
    given.at[0] = 9;
    expect(kept).toStrictEqual({ type: 'point', at: [1, 2] });
    expect([Object.isFrozen(kept), Object.isFrozen(kept?.at)]).toEqual([true, true]);
  });

  it('keeps __proto__ as a field like any other', () => {
    const kept = copyOf(withSource(JSON.parse('{"type":"x","__proto__":{"a":1}}'))).source;
    expect([kept?.a, JSON.stringify(kept)]).toEqual([undefined, '{"__proto__":{"a":1},"type":"x"}']);
  });

  it('stays shared through .graf', () => {
    const first = withSource(source);
    const [a, b] = copyOf(new g.Group([first, withSource(first.source)])).children;
    expect(a.source).toBe(b.source);
  });

  const circular: Record<string, unknown> = { type: 'x' };
  circular.self = circular;
  it.each([
    ['text', /source must be a plain object/],
    [{}, /source\.type must be a string/],
    [{ type: 'x', at: [1, NaN] }, /source\.at\[1\] must be/],
    [{ type: 'x', at: new g.Point(1, 2) }, /source\.at must be/],
    [{ type: 'x', run: Math.max }, /source\.run must be/],
    [circular, /cannot hold itself/],
  ])('is refused unless it is plain data: %#', (given, message) => {
    expect(errorOf(() => withSource(given)).message).toMatch(message);
  });
});

describe('a drawing', () => {
  const root = new g.Group([new g.Shape(line), new g.Shape3(line3)], { layer: 'a' });
  const layout = { name: 'A3', root: new g.Group([root]), page: new g.Rect(0, 0, 420, 297), unit: 'mm' } as const;

  it('keeps its layouts, which share the model, and which layers plot', () => {
    const layers = [{ name: 'a', plot: false }, { name: 'b' }];
    const drawing = new g.Drawing({ root, layers, layouts: [layout] }).with({ unit: 'm' });
    const copy = copyOf(drawing);
    expect(copy.layouts).toEqual([layout]);
    expect(copy.layouts[0].root.children[0]).toBe(copy.root);
    expect(copy.layers.map(({ plot }) => plot)).toEqual([false, true]);
    const others = [drawing, drawing.with({ layouts: [] }), drawing.with({ layers: [{ name: 'a' }, { name: 'b' }] })];
    expect(others.map((other) => copy.equals(other))).toEqual([true, false, false]);
  });

  it('checks its layouts', () => {
    expect(errorOf(() => new g.Drawing({ root, layouts: [layout, layout] })).message).toMatch(/Two layouts .*"A3"/);
    expect(errorOf(() => new g.Drawing({ root, layouts: [{ ...layout, page: g.Rect.ZERO }] })).message).toMatch(/page/);
  });

  it('prepares the images of its layouts', async () => {
    const damaged = new g.Bitmap({ width: 1, height: 1, colorProfile: new Uint8Array(200) });
    const warningsOf = async (init: g.DrawingInit) => (await g.prepare(new g.Drawing(init))).warnings;
    const picture = () => new g.ImageGraphic(damaged.clone());
    const expected = await warningsOf({ root: picture() });
    expect(expected).toHaveLength(1);
    expect(await warningsOf({ root, layouts: [{ name: 'photo', root: picture() }] })).toEqual(expected);
  });

  it('gives each curve the style that a port gets', () => {
    const shapes = [new g.Shape(line, { pen: { width: 2 } }), new g.Shape(line, { fill: 'blue', pen: null })];
    const drawing = new g.Drawing({
      root: new g.Group(shapes, { layer: 'a', bundle: { opacity: 0.5 } }),
      layers: [{ name: 'a', bundle: { pen: { paint: 'red' } } }],
    });
    const styles: g.Style[] = [];
    drawing.draw({ drawShape: (_, style) => void styles.push(style) });
    expect([...drawing.curves()].map(({ style }) => style)).toEqual(styles);
    expect(styles[0]).toMatchObject({ opacity: 0.5, pen: { width: 2, paint: { r: 1, g: 0 } } });
  });

  it('opens from a file whose types are at version 1', () => {
    const file =
      'mKRHUkFGAc4AAAGpmJKwZ3JhZnBvcnQuRHJhd2luZwGSr2dyYWZwb3J0LkJ1bmRsZQGSrmdyYWZwb3J0Lkdyb3VwAZKuZ3JhZnBvcnQuU2hh' +
      'cGUBkq1ncmFmcG9ydC5MaW5lAZKvZ3JhZnBvcnQuU2hhcGUzAZKuZ3JhZnBvcnQuTGluZTMBkrJncmFmcG9ydC5UcmFuc2Zvcm0BlJSmbGF5' +
      'ZXJzpHJvb3SkdW5pdKV5QXhpc5SmYnVuZGxlpmZyb3plbqRuYW1lp3Zpc2libGWQlKZidW5kbGWoY2hpbGRyZW6lbGF5ZXKpdHJhbnNmb3Jt' +
      '3QAAAAuUAwEBApYBAZEAwqFhwpIAkQGXAwQAAAADBJUDAwCRA5EAmQMGAAAAAAECApUDBQCRBZEAkwCRBJEGlAMHApIJCZgDAgEDkQCRB6Fh' +
      'kQiYAwABAJECkQmibW2kZG93bsYAAABIAAAAAAAA8D8AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAADwPwAAAAAAAAAAAAAAAAAAAAAA' +
      'AAAAAAAAAAAAAAAAAPA/zqLuYmU=';
    const expected = new g.Drawing({ root, unit: 'mm', layers: [{ name: 'a', visible: false, plot: true }] });
    expect(expected.equals(g.deserialize(Buffer.from(file, 'base64')))).toBe(true);
  });
});

it.each([...Object.keys(makers), 'Drawing'])('a reader of version 1 refuses a %s rather than drop fields', (type) => {
  const value = makers[type]?.({ name: 'a' }) ?? new g.Drawing({ root: new g.Group([]) });
  const types = g.createDefaultRegistry().list(g.collectibleTypes);
  const setup: g.Plugin['setup'] = (host) =>
    types.forEach((entry) =>
      host.add(g.collectibleTypes, entry.id === value.typeId ? { ...entry, version: 1 } : entry),
    );
  const registry = g.createRegistry({ name: 'older', apiVersion: 1, setup });
  expect(errorOf(() => g.deserialize(g.serialize(value), { registry })).code).toBe('unsupported');
});
