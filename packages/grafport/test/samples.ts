import * as g from 'grafport';

// Numbers that a careless writer changes: no short decimal, a sign on zero, and too small for a float32.
const THIRD = 1 / 3;
const TINY = 5e-324;

// prettier-ignore
const PLANE = [[0, -0], [THIRD, 2], [4, TINY], [5.1, -7]] as const;
// prettier-ignore
const SPACE = [[0, -0, 1], [THIRD, 2, -3], [4, TINY, 0.1], [5.1, -7, 1e9]] as const;

const curve = new g.Curve({ order: 3, points: PLANE, weights: [1, THIRD, 2, 1], knots: [0, 0, 0, 0.1, 7, 7, 7] });
const circle = g.Curve.arc(new g.Ellipse([1, 2], 3), 0, 360);
const curve3 = new g.Curve3({ order: 3, points: SPACE, weights: [1, 0.7, 2, 1] });
const color = new g.Color(THIRD, 0.1, 1, 0.7);
const bundle = new g.Bundle({
  fill: color,
  pen: {
    paint: 'foreground',
    width: 0.35,
    cap: 'round',
    join: 'bevel',
    miterLimit: 3,
    dash: [1, THIRD],
    dashOffset: 0.1,
    scales: false,
  },
  opacity: 0.3,
});
const shape = new g.Shape(curve, bundle);
const group = new g.Group([shape, new g.Shape3(curve3), shape], {
  transform: g.Transform.rotation(33),
  bundle,
  layer: 'Größe',
  role: 'hatch',
});
const pixels = Uint8Array.of(1, 2, 3, 0, 255, 254, 253, 128);

/**
 * Values of every built-in type, by type id. A new type needs one line here, or `round-trip.test.ts` fails. Give it a
 * bare value and one with every option set. Nothing depends on the order, or on the values staying as they are.
 */
export const SAMPLES: Record<string, readonly g.Collectible[]> = {
  // geometry-2d
  'grafport.Point': [new g.Point(), new g.Point(-0, THIRD), new g.Point(TINY, Number.MAX_VALUE), g.Point.INFINITE],
  'grafport.RationalPoint': [new g.RationalPoint(), new g.RationalPoint(THIRD, -0, 0)],
  'grafport.Rect': [g.Rect.ZERO, g.Rect.INFINITE, new g.Rect(5, THIRD, -0, -2)],
  'grafport.Line': [new g.Line(PLANE[0], PLANE[1])],
  'grafport.Ellipse': [new g.Ellipse([0, 0], 0), new g.Ellipse(PLANE[0], THIRD, 7, -400.1)],
  'grafport.Transform': [g.Transform.IDENTITY, new g.Transform([1, -0, 3, THIRD, 5, 6, 0.1, TINY, 2])],
  'grafport.Polyline': [new g.Polyline(), new g.Polyline(PLANE)],
  'grafport.Polygon': [new g.Polygon(), new g.Polygon(PLANE, 'nonzero')],

  // geometry-3d
  'grafport.Point3': [new g.Point3(), new g.Point3(-0, THIRD, TINY)],
  'grafport.RationalPoint3': [new g.RationalPoint3(), new g.RationalPoint3(-0, THIRD, TINY, -2)],
  'grafport.Box3': [new g.Box3(), new g.Box3([-1, -0, TINY], [THIRD, 2, 3])],
  'grafport.Line3': [new g.Line3(SPACE[0], SPACE[1])],
  'grafport.Transform3': [new g.Transform3(), new g.Transform3([...SPACE.flat(), 0, 0.1, 0, 1])],
  'grafport.Polyline3': [new g.Polyline3(), new g.Polyline3(SPACE)],

  // curves
  'grafport.Curve': [g.Curve.EMPTY, curve, circle, new g.Curve({ order: 4, points: PLANE, knots: 'floating' })],
  'grafport.Curve3': [g.Curve3.EMPTY, curve3, g.Curve3.fromCurve(circle)],
  'grafport.Loop': [new g.Loop([]), new g.Loop([curve, circle], 'nonzero')],

  // imaging
  'grafport.Color': [g.Color.TRANSPARENT, color],
  'grafport.ScanOrder': [g.toScanOrder('hilbert'), g.toScanOrder('random')],
  'grafport.Region': [g.toScanOrder('spiral').orderedRegion({ width: 1e5, height: 1e5 }, 7, 1e10)],
  'grafport.RasterImage': [
    new g.Bitmap({ width: 1, height: 1 }).snapshot(),
    new g.Bitmap({ width: 3, height: 2, format: 'indexed8', colorTable: ['red'], orientation: 'rotate-90' }).snapshot(),
  ],
  'grafport.Bitmap': [
    new g.Bitmap({ width: 1, height: 1 }),
    new g.Bitmap({ width: 2, height: 1, data: pixels, resolution: [204, 97.79] }),
  ],

  // texture
  'grafport.MipMap': [
    g.MipMap.fromImage(new g.Bitmap({ width: 2, height: 1, data: pixels })),
    g.MipMap.fromImage(new g.Bitmap({ width: 5, height: 3, format: 'gray16', resolution: 300 }), {
      maxSize: 4,
      filter: 'mitchell',
      wrap: 'mirror',
      content: 'data',
      alphaCutoff: THIRD,
    }),
  ],
  'grafport.ImageTextureMap': [
    new g.ImageTextureMap(new g.Bitmap({ width: 2, height: 1, data: pixels }), { wrap: 'repeat' }),
  ],
  'grafport.BumpTextureMap': [
    new g.BumpTextureMap(new g.Bitmap({ width: 2, height: 1, data: pixels }), { strength: THIRD }),
  ],
  'grafport.CheckerTextureMap': [
    new g.CheckerTextureMap(),
    new g.CheckerTextureMap({ colors: [color, 'red'], cells: [3, 2] }),
  ],

  // graphics
  'grafport.Bundle': [
    new g.Bundle(),
    new g.Bundle({ fill: null, pen: null }),
    new g.Bundle({ pen: { width: 'hairline', dash: [] } }),
    new g.Bundle({ fill: new g.CheckerTextureMap(), sampling: 'nearest', transferMode: 'multiply' }),
    bundle,
  ],
  'grafport.LinearGradient': [
    new g.LinearGradient({ from: [0, THIRD], to: [5, 1], stops: [{ offset: THIRD, color: 'red' }] }),
  ],
  'grafport.RadialGradient': [
    new g.RadialGradient({
      center: [1, 2],
      radius: 3,
      focus: [THIRD, 2],
      focusRadius: 0.5,
      stops: [0, 1].map((offset) => ({ offset, color: '#00ff0080' })),
      spread: 'reflect',
      transform: g.Transform.rotation(33),
    }),
  ],
  'grafport.Camera': [
    g.Camera.view('iso'),
    g.Camera.parallel({ from: [1, 2, THIRD] }),
    g.Camera.perspective({ from: [1, 2, 3], to: [0, THIRD, 0], up: [0, 1, 0], fieldOfView: 40 }),
  ],
  'grafport.TexturePaint': [
    new g.TexturePaint(new g.CheckerTextureMap()),
    new g.TexturePaint(new g.CheckerTextureMap({ cells: 3 }), g.Transform.rotation(33)),
  ],
  'grafport.ImageGraphic': [
    new g.ImageGraphic(new g.Bitmap({ width: 1, height: 1 })),
    new g.ImageGraphic(new g.Bitmap({ width: 3, height: 2, resolution: 300 }), { origin: [THIRD, 2], bundle }).rotateBy(
      33,
    ),
  ],
  'grafport.Shape': [new g.Shape(new g.Rect(0, 0, 1, 2)), shape],
  'grafport.Shape3': [new g.Shape3(new g.Polyline3(SPACE)), new g.Shape3(curve3, bundle)],
  'grafport.Mask': [new g.Mask(shape), new g.Mask(group, 'alpha')],
  'grafport.Pattern': [
    new g.Pattern(shape, new g.Rect(0, 0, THIRD, 2)),
    new g.Pattern(group, new g.Rect(-1, -1, 1, 1)),
  ],
  'grafport.Filter': [
    new g.Filter({ primitives: [], region: new g.Rect(0, 0, 1, 1) }),
    new g.Filter({
      primitives: [
        { type: 'image', index: 0, region: new g.Rect(0, 0, THIRD, 1) },
        {
          type: 'drop-shadow',
          offset: [THIRD, -0],
          deviation: [TINY, 2],
          color: new g.Color(THIRD, 0, 1),
          colorSpace: 'srgb',
        },
        { type: 'blend', mode: 'hue', inputs: [0, 'source-alpha'] },
      ],
      region: new g.Rect(-1, -1, 5, 5),
      images: [shape],
      transform: g.Transform.rotation(33),
    }),
  ],
  'grafport.Group': [
    new g.Group([shape], { mask: shape, filter: new g.Filter({ primitives: [], region: new g.Rect(0, 0, 1, 1) }) }),
    new g.Group([]),
    group,
    new g.Group([group, group], { transform: new g.Transform3() }),
    new g.Group([shape], { clip: curve }),
    new g.Group([shape], { clip: group }),
  ],
  'grafport.Drawing': [
    new g.Drawing({ root: shape }),
    new g.Drawing({
      root: group,
      unit: 'in',
      yAxis: 'up',
      layers: [{ name: 'Größe', visible: false, frozen: true, bundle }, { name: '0' }],
      page: new g.Rect(0, 0, 8.5, 11),
      background: color,
    }),
  ],
};
