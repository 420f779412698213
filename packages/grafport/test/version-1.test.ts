import * as g from 'grafport';
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';

// Every release must open these files. Never write them again; a new type or version gets a file of its own.
const open = (name: string) => g.deserialize(readFileSync(new URL(`fixtures/${name}.v1.graf`, import.meta.url)));

function expectValues(name: string, expected: g.Collectible[]): g.Collectible[] {
  const found = open(name) as g.Collectible[];
  expect(found.map((value) => value.constructor)).toEqual(expected.map((value) => value.constructor));
  expect(expected.filter((value, i) => !value.equals(found[i])).map(({ typeId }) => typeId)).toEqual([]);
  return found;
}

it('opens plain values', () => {
  const shared = { é: true };
  const arrays = [
    Int8Array,
    Uint8Array,
    Uint8ClampedArray,
    Int16Array,
    Uint16Array,
    Int32Array,
    Uint32Array,
    Float32Array,
    Float64Array,
  ];
  const expected = {
    scalars: [null, false, 0, -0, NaN, -Infinity, 0.1, -200, 70_000, 2 ** 53],
    texts: ['', 'Größe 😀', '\ufeffmark', '\ud800'],
    run: [1, 2, 3, 4, 5, 6, 7, 0.1],
    arrays: arrays.map((Type) => new Type([1, -2, 300.5])),
    twice: [shared, shared],
  };
  const found = open('plain') as typeof expected;
  expect(found).toStrictEqual(expected);
  expect(found.twice[0]).toBe(found.twice[1]);
});

it('opens geometry', () => {
  expectValues('geometry', [
    new g.Point(0.1, -2),
    new g.RationalPoint(1, 2, 3),
    new g.Rect(1, 2, 3, 4),
    new g.Line([1, 2], [3, 4]),
    new g.Ellipse([1, 2], 3, 4, 30),
    new g.Transform([1, 2, 3, 4, 5, 6, 0.1, 0.2, 2]),
    new g.Polyline(Float64Array.of(1, 2, 3, 4)),
    new g.Polygon(Float64Array.of(0, 0, 4, 0, 0, 3), 'nonzero'),
    new g.Point3(1, 2, 3),
    new g.RationalPoint3(1, 2, 3, 4),
    new g.Box3([1, 2, 3], [4, 5, 6]),
    new g.Line3([1, 2, 3], [4, 5, 6]),
    new g.Transform3([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 0.1, 0.2, 0.3, 2]),
    new g.Polyline3(Float64Array.of(1, 2, 3, 4, 5, 6)),
  ]);
});

it('opens curves', () => {
  const closed = new g.Curve({
    order: 3,
    points: Float64Array.of(0, 0, 4, 0, 0, 3, 0, 0),
    weights: [1, 0.5, 2, 1],
    knots: [0, 0, 0, 0.1, 7, 7, 7],
    closed: true,
  });
  expectValues('curves', [
    g.Curve.EMPTY,
    closed,
    new g.Curve3({ order: 2, points: Float64Array.of(1, 2, 3, 4, 5, 6), knots: [0, 1, 2, 3] }),
    new g.Loop([closed], 'nonzero'),
  ]);
});

it('opens graphics', () => {
  const color = new g.Color(0.1, 0.2, 0.3, 0.4);
  const bundle = new g.Bundle({
    fill: color,
    pen: {
      paint: 'foreground',
      width: 0.35,
      cap: 'round',
      join: 'bevel',
      miterLimit: 3,
      dash: [2, 1],
      dashOffset: 0.5,
      scales: false,
    },
    opacity: 0.75,
  });
  const shape = new g.Shape(new g.Rect(1, 2, 3, 4), bundle);
  const shape3 = new g.Shape3(new g.Polyline3(Float64Array.of(1, 2, 3, 4, 5, 6)), {
    fill: null,
    pen: { width: 'hairline' },
  });
  const group = new g.Group([shape, shape3, shape], {
    transform: new g.Transform([2, 0, 5, 0, 2, 6, 0, 0, 1]),
    bundle: { fill: 'layer', pen: null },
    layer: 'cut',
    role: 'hatch',
  });
  const drawing = new g.Drawing({
    root: group,
    unit: 'in',
    yAxis: 'up',
    layers: [{ name: 'cut', visible: false, frozen: true, bundle }],
    page: new g.Rect(0, 0, 8.5, 11),
    background: color,
  });
  const found = expectValues('graphics', [
    color,
    bundle,
    shape,
    shape3,
    group,
    drawing,
    new g.Drawing({ root: new g.Group([]) }),
  ]);
  expect((found[5] as g.Drawing).root).toBe(found[4]);
});

it('opens images', () => {
  const bytes = (length: number) => new Uint8Array(length).map((_, i) => 16 * (i + 1));
  const sizes = {
    rgba8: 4,
    argb8: 4,
    rgb8: 3,
    'alpha-gray8': 2,
    gray4: 1,
    gray8: 1,
    gray16: 2,
    rgba16: 8,
    'rgba-float': 16,
    cmyk8: 4,
  };
  const images = [
    ...Object.entries(sizes).map(
      ([format, size]) => new g.Bitmap({ width: 1, height: 2, format, data: bytes(2 * size) }),
    ),
    new g.Bitmap({ width: 9, height: 1, format: 'gray1', data: Uint8Array.of(0xa5, 0x80), resolution: [204, 98] }),
    new g.Bitmap({
      width: 3,
      height: 2,
      format: 'indexed8',
      data: Uint8Array.of(0, 1, 0, 1, 1, 0),
      colorTable: ['red', '#00ff0080'],
      colorProfile: bytes(3),
      orientation: 'rotate-90',
      rasterBounds: new g.Rect(1, 0, 3, 1),
      sourceOrigin: [0.5, -2],
      tileSize: [2, 1],
    }).snapshot(),
  ];
  expectValues('images', images);
});

it('opens textures', () => {
  const image = (width: number) =>
    new g.Bitmap({ width, height: 1, format: 'argb8', data: new Uint8Array(4 * width).map((_, i) => 200 + i) });
  expectValues('textures', [
    g.MipMap.fromLevels([image(3), image(1)], { wrap: 'mirror', content: 'data', alphaCutoff: 0.25 }),
    new g.ImageTextureMap(image(2), { filter: 'mitchell', maxSize: 512 }),
    new g.BumpTextureMap(image(2), { strength: -2.5, wrap: 'repeat' }),
    new g.CheckerTextureMap({ colors: ['red', '#00ff0080'], cells: [3, 2] }),
  ]);
});

it('opens gradients, transfer modes, clips and cameras', () => {
  const stops = [
    { offset: 0, color: 'red' },
    { offset: 0.75, color: '#00ff0080' },
  ];
  const fill = new g.LinearGradient({ from: [0, 1], to: [2, 3], stops, spread: 'repeat' });
  const transform = g.Transform.scaling([2, 3]);
  const paint = new g.RadialGradient({ center: [1, 2], radius: 3, focus: [2, 2], focusRadius: 0.5, stops, transform });
  const shape = new g.Shape(new g.Rect(0, 0, 4, 5), { fill, pen: { paint }, transferMode: 'color-burn' });
  expectValues('effects', [
    new g.Group([shape], { clip: new g.Group([shape], { clip: new g.Ellipse([1, 1], 2) }) }),
    g.Camera.view('front'),
    g.Camera.parallel({ from: [1, 2, 3] }),
    g.Camera.perspective({ from: [1, 2, 3], to: [0, 1, 0], up: [0, 1, 0], fieldOfView: 40, near: 0.5 }),
  ]);
});
