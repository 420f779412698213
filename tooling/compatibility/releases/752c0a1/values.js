const THIRD = 1 / 3;
// prettier-ignore
const PLANE = [[0, -0], [THIRD, 2], [4, 5e-324], [5.1, -7]];
// prettier-ignore
const SPACE = [[0, -0, 1], [THIRD, 2, -3], [4, 5e-324, 0.1], [5.1, -7, 1e9]];

/** Values of every type, bare and with every optional field, made with the library `g`. */
export function makeValues(g) {
  const registry = g.createDefaultRegistry();
  const values = [geometry, curves, images, scanOrders, textures, graphics].flatMap((make) => make(g, registry));
  const byType = {};
  for (const value of values) (byType[value.typeId] ??= []).push(value);
  return byType;
}

function geometry(g) {
  return [
    new g.Point(-0, THIRD),
    g.Point.INFINITE,
    new g.RationalPoint(THIRD, 2, 3),
    new g.Rect(1, THIRD, 3, 4),
    g.Rect.INFINITE,
    new g.Line(PLANE[1], PLANE[3]),
    new g.Ellipse([1, 2], 3, THIRD, 30),
    new g.Transform([1, 2, 3, THIRD, 5, 6, 0.1, 0.2, 2]),
    new g.Polyline(),
    new g.Polyline(PLANE),
    new g.Polygon(PLANE, 'even-odd'),
    new g.Polygon(PLANE, 'nonzero'),
    new g.Point3(1, THIRD, -3),
    new g.RationalPoint3(1, THIRD, 3, 4),
    new g.Box3([-1, 0.1, 2], [THIRD, 5, 6]),
    new g.Line3(SPACE[1], SPACE[3]),
    new g.Transform3([...SPACE.flat(), 0.3, 0.1, 0.2, 2]),
    new g.Polyline3(SPACE),
  ];
}

function curves(g) {
  const rational = { order: 3, weights: [1, THIRD, 2, 1], knots: [0, 0, 0, 0.1, 7, 7, 7] };
  const closed = new g.Curve({ ...rational, points: [...PLANE.slice(0, 3), PLANE[0]], closed: true });
  return [
    g.Curve.EMPTY,
    new g.Curve({ order: 4, points: PLANE, knots: [0, 1, 2, 3, 4, 5, 6, 7] }),
    closed,
    g.Curve3.EMPTY,
    new g.Curve3({ order: 2, points: SPACE, knots: [0, 0, 1, 2, 3, 3] }),
    new g.Curve3({ ...rational, points: [...SPACE.slice(0, 3), SPACE[0]], closed: true }),
    new g.Loop([], 'even-odd'),
    new g.Loop([closed, closed], 'nonzero'),
  ];
}

const bytes = (length) => new Uint8Array(length).map((_, i) => 16 * (i + 1));
const picture = (g, width = 2) => new g.Bitmap({ width, height: 1, format: 'rgba8', data: bytes(4 * width) });

function images(g) {
  // prettier-ignore
  const rowBytes = {
    gray1: 1, gray4: 2, gray8: 4, gray16: 8, 'alpha-gray8': 8, rgb8: 12, rgba8: 16, argb8: 16, cmyk8: 16, rgba16: 32,
    'rgba-float': 64,
  };
  const full = new g.Bitmap({
    width: 3,
    height: 2,
    format: 'indexed8',
    data: Uint8Array.of(0, 1, 0, 1, 1, 0),
    colorTable: ['red', '#00ff0080'],
    colorProfile: bytes(3),
    resolution: [204, 97.79],
    orientation: 'rotate-90',
    rasterBounds: new g.Rect(1, 0, 3, 1),
    sourceOrigin: [0.5, -2],
    tileSize: [2, 1],
  });
  return [
    new g.Color(THIRD, 0.1, 1, 0.7),
    ...Object.entries(rowBytes).map(
      ([format, size]) => new g.Bitmap({ width: 4, height: 1, format, data: bytes(size) }),
    ),
    full,
    picture(g).snapshot(),
    full.snapshot(),
  ];
}

function scanOrders(g, registry) {
  const rasters = ['right-down', 'right-up', 'left-down', 'left-up', 'down-right', 'down-left', 'up-right', 'up-left'];
  const random = registry.get(g.scanOrders, 'random').create({ seed: 7 });
  return [
    ...[...rasters, 'serpentine', 'diagonal', 'spiral', 'hilbert'].map((id) => g.toScanOrder(id)),
    random,
    new g.Region(random, { width: 5, height: 3 }, 2, 9),
    new g.Region(g.toScanOrder('spiral'), { width: 1e5, height: 1e5 }, 7, 1e10),
  ];
}

function textures(g) {
  const options = { filter: 'mitchell', maxSize: 512, wrap: 'mirror', content: 'data', alphaCutoff: 0.25 };
  const levels = [picture(g, 2), picture(g, 1)];
  return [
    g.MipMap.fromLevels(levels),
    g.MipMap.fromLevels(levels, options),
    new g.ImageTextureMap(picture(g)),
    new g.ImageTextureMap(picture(g), options),
    new g.BumpTextureMap(picture(g)),
    new g.BumpTextureMap(picture(g), { strength: -2.5, wrap: 'repeat' }),
    new g.CheckerTextureMap(),
    new g.CheckerTextureMap({ colors: ['red', '#00ff0080'], cells: [3, 2] }),
  ];
}

function graphics(g) {
  const transform = new g.Transform([2, 0.5, 5, 0, 3, 6, 0, 0, 1]);
  const transform3 = new g.Transform3([1, 0, 0, 4, 0, 0, -1, 5, 0, 1, 0, 6, 0, 0, 0, 1]);
  const stops = [
    { offset: 0, color: 'red' },
    { offset: THIRD, color: '#00ff0080' },
  ];
  const linear = { from: [0, 1], to: [2, 3], stops };
  const radial = { center: [1, 2], radius: 3, stops };
  const paints = [
    new g.LinearGradient(linear),
    new g.LinearGradient({ ...linear, spread: 'repeat', transform }),
    new g.RadialGradient(radial),
    new g.RadialGradient({ ...radial, focus: [2, 2], focusRadius: 0.5, spread: 'reflect', transform }),
    new g.TexturePaint(new g.CheckerTextureMap()),
    new g.TexturePaint(new g.ImageTextureMap(picture(g)), transform),
  ];

  // prettier-ignore
  const pen = {
    paint: 'blue', width: 0.35, cap: 'round', join: 'bevel', miterLimit: 3, dash: [2, 1], dashOffset: 0.5, scales: false,
  };
  const bundle = new g.Bundle({ fill: 'red', pen, opacity: 0.75, sampling: 'nearest', transferMode: 'color-burn' });
  const bundles = [
    new g.Bundle(),
    bundle,
    new g.Bundle({ fill: null, pen: null }),
    new g.Bundle({ fill: 'foreground', pen: { paint: 'foreground', width: 'hairline', dash: [] } }),
    new g.Bundle({ fill: 'layer', pen: Object.fromEntries(Object.keys(pen).map((field) => [field, 'layer'])) }),
    new g.Bundle({ fill: paints[0], pen: { paint: paints[2] } }),
    new g.Bundle({ fill: paints[4] }),
  ];

  const geometries = [...geometry(g), ...curves(g)];
  const lastOf = (type) => geometries.findLast((value) => value instanceof type);
  const shape = new g.Shape(new g.Rect(1, 2, 3, 4), bundle);
  const shape3 = new g.Shape3(lastOf(g.Line3), bundle);
  const image = new g.ImageGraphic(picture(g), { origin: [THIRD, 2], transform, bundle });
  const clip = new g.Ellipse([1, 1], 2);
  const group = new g.Group([shape, shape3, image, shape], { transform, bundle, clip, layer: 'Größe', role: 'hatch' });
  const bare = new g.Group([]);
  return [
    ...paints,
    ...bundles,
    ...['top', 'front', 'right', 'iso'].map((view) => g.Camera.view(view)),
    g.Camera.parallel({ from: [1, 2, THIRD] }),
    g.Camera.perspective({ from: [1, 2, 3], to: [0, 1, 0], up: [0, 1, 0], fieldOfView: 40, near: 0.5 }),
    shape,
    ...[g.Line, g.Ellipse, g.Polyline, g.Polygon, g.Curve, g.Loop].map((type) => new g.Shape(lastOf(type))),
    shape3,
    ...[g.Polyline3, g.Curve3].map((type) => new g.Shape3(lastOf(type))),
    image,
    new g.ImageGraphic(picture(g)),
    new g.ImageGraphic(picture(g), { transform: transform3 }),
    bare,
    group,
    new g.Group([bare], { transform: transform3, clip: shape, role: 'text' }),
    new g.Group([bare, bare], { role: 'annotation' }),
    new g.Drawing({ root: bare }),
    new g.Drawing({
      root: group,
      unit: 'us-ft',
      yAxis: 'up',
      layers: [{ name: 'Größe', visible: false, frozen: true, bundle }, { name: '0' }],
      page: new g.Rect(0, 0, 8.5, 11),
      background: '#102030',
    }),
  ];
}
