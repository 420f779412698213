import {
  Bitmap,
  CheckerTextureMap,
  Color,
  Curve,
  Drawing,
  Ellipse,
  Group,
  ImageGraphic,
  ImageTextureMap,
  Line,
  LinearGradient,
  Loop,
  Polygon,
  Polyline,
  RadialGradient,
  Rect,
  Shape,
  TexturePaint,
  Transform,
  type BundleLike,
  type DrawingInit,
  type Graphic,
} from 'grafport';

/** A drawing on a page of 100 mm. */
export const onPage = (children: Graphic[], init: Partial<DrawingInit> = {}): Drawing =>
  new Drawing({ root: new Group(children), unit: 'mm', page: new Rect(0, 0, 100, 100), ...init });

/** Up to nine graphics of 30 mm, in rows. They are off the pixel grid, on which poppler widens an image both ways. */
const grid = (cells: Graphic[], init?: Partial<DrawingInit>): Drawing =>
  onPage(
    cells.map(
      (cell, i) =>
        new Group([cell], { transform: Transform.translation(2.1 + 33 * (i % 3), 2.1 + 33 * Math.floor(i / 3)) }),
    ),
    init,
  );

const xy = (...values: number[]) => Float64Array.from(values);
const square = (bundle: BundleLike) => new Shape(new Rect(0, 0, 30, 30), bundle);
const disc = (x: number, y: number, bundle?: BundleLike) => new Shape(new Ellipse([x, y], 9), bundle);
const pen = { paint: 'navy', width: 1.5 };
const star = xy(15, 0, 24, 28, 0, 10, 30, 10, 6, 28);
const stops = [
  { offset: 0.1, color: 'red' },
  { offset: 0.6, color: 'gold' },
  { offset: 0.6, color: 'white' },
  { offset: 1, color: 'blue' },
];
// Poppler smears a step in colour and a step in alpha apart, so the step is in the other gradient.
const fading = [
  { offset: 0, color: '#f000' },
  { offset: 0.5, color: 'green' },
  { offset: 0.9, color: '#00f8' },
];
const squash = Transform.fromAffine([1, 0.2, 0.3, 0.4, 0, 5]);

function photo(): Bitmap {
  const image = new Bitmap({ width: 96, height: 64, resolution: 240 });
  for (let y = 0; y < 64; y++) {
    for (let x = 0; x < 96; x++)
      image.setPixel(x, y, new Color(x / 96, y / 64, x < 30 && y < 20 ? 1 : 0, x > 70 ? 0.5 : 1));
  }
  return image;
}

function blocks(offset: number): Drawing {
  const flag = new Group([
    new Shape(new Polyline(xy(0, 0, 0, 12, 8, 9, 0, 6)).transformBy(Transform.translation(offset, offset)), {
      pen: { ...pen, scales: false },
    }),
  ]).translateBy([-offset, -offset]);
  const glyph = new Loop([Curve.bezier([0, 0], [0, 2], [1, 0.3])], 'nonzero');
  const at = (graphic: Graphic, x: number, y: number) => graphic.translateBy([x + offset, y + offset]);
  const letter = (size: number, fill: string) =>
    new Group([new Shape(glyph)], { transform: Transform.scaling(size), bundle: { fill } });
  const children = [
    ...[flag, flag.rotateBy(40), flag.scaleBy(2), flag.scaleBy([-1, 2.5])].map((one, i) => at(one, 10 + 25 * i, 5)),
    ...[letter(5, 'red'), letter(20, 'red'), letter(9, 'teal').rotateBy(30)].map((one, i) => at(one, 10 + 30 * i, 60)),
  ];
  return onPage(children, { yAxis: 'up', page: new Rect(0, 0, 100, 100).offset([offset, offset]) });
}

/** Drawings that between them hold all that SVG and PDF carry. */
export const SCENES: Record<string, () => Drawing> = {
  curves: () =>
    grid(
      [
        new Shape(Curve.arc(new Ellipse([15, 15], 14, 7, 30), 20, 300), { pen }),
        new Shape(Curve.arc(new Ellipse([15, 15], 12), 0, 170).reverseDirection(), { pen: { ...pen, cap: 'round' } }),
        new Shape(new Curve({ order: 5, points: star, weights: [1, 3, 1, 5, 1] }), { pen }),
        new Shape(new Polygon(star), { fill: 'teal' }),
        new Shape(new Polygon(star, 'nonzero'), {
          fill: 'gold',
          pen: { ...pen, width: 3, join: 'round' },
          opacity: 0.5,
        }),
        disc(15, 15, { fill: '#0f08', pen: { paint: '#f008', width: 5, dash: [4, 2], dashOffset: -1 } }),
        new Group([disc(12, 15, { pen: { ...pen, width: 5 } })], { transform: squash }),
        new Group([disc(12, 15, { pen: { ...pen, scales: false } })], { transform: squash }),
        new Shape(new Curve({ order: 3, points: xy(0, 0, 15, 40, 30, 0), weights: [1, 0.1, 1] }), { pen }),
      ],
      { yAxis: 'up' },
    ),
  blocks: () => blocks(0),
  'survey coordinates': () => blocks(5e8),
  gradients: () =>
    grid(
      [
        ...(['pad', 'repeat', 'reflect'] as const).flatMap((spread) => [
          square({ fill: new LinearGradient({ from: [10, 10], to: [22, 16], stops, spread }) }),
          square({ fill: new RadialGradient({ center: [15, 15], radius: 12, focus: [12, 14], stops, spread }) }),
        ]),
        square({ fill: new LinearGradient({ from: [0, 0], to: [30, 0], stops: fading }), opacity: 0.8 }),
        new Group(
          [disc(12, 15, { pen: { width: 8, paint: new LinearGradient({ from: [0, 0], to: [24, 0], stops }) } })],
          { transform: squash },
        ),
        square({ fill: new RadialGradient({ center: [15, 15], radius: 14, stops: fading, transform: squash }) }),
      ],
      { yAxis: 'up' },
    ),
  clips: () =>
    grid(
      [
        new Polygon(star),
        new Group([disc(10, 10), disc(20, 18), new Shape(new Polygon(xy(0, 12, 0, 16, 30, 16, 30, 12)))]),
        new Group([disc(10, 10)], { clip: new Rect(0, 0, 12, 30) }),
        new Group([new Group([disc(10, 10)], { clip: new Rect(0, 0, 12, 30) }), disc(20, 20)]),
        new Group([new Group([disc(10, 10), disc(20, 20)], { clip: new Rect(8, 0, 22, 30) })], {
          clip: new Rect(0, 8, 30, 22),
        }),
        new Group([]),
      ].map((clip) => new Group([square({ fill: 'teal' }), disc(15, 15, { fill: '#f008' })], { clip })),
    ),
  modes: () =>
    grid(
      (
        [
          'normal',
          'multiply',
          'screen',
          'overlay',
          'darken',
          'color-dodge',
          'hard-light',
          'difference',
          'exclusion',
        ] as const
      ).map((transferMode) => {
        const pair = [disc(10, 10, { fill: '#e83' }), disc(18, 18, { fill: '#28f' })];
        return new Group([square({ fill: '#6a4' }), new Group(pair, { bundle: { transferMode, opacity: 0.8 } })]);
      }),
    ),
  images: () =>
    grid([
      new ImageGraphic(photo()),
      new ImageGraphic(photo(), { bundle: { opacity: 0.5 } }).scaleBy(0.8).rotateBy(20).translateBy([6, 0]),
      disc(15, 15, { fill: new ImageTextureMap(photo()), pen }),
      disc(15, 15, { fill: new CheckerTextureMap({ cells: 3 }) }),
      disc(18, 18, { fill: new TexturePaint(new ImageTextureMap(photo(), { wrap: 'repeat' }), Transform.scaling(20)) }),
      new ImageGraphic(photo()).transformBy(new Transform([1, 0, 0, 0, 1, 0, 0.02, 0, 1])),
      disc(15, 15, { pen: { width: 6, paint: new ImageTextureMap(photo()) } }),
    ]),
  'layers on a dark background': () =>
    onPage(
      ['a', 'off', 'b', 'a', 'frozen'].map((layer, i) => {
        const inner = new Group([disc(15 + 17 * i, 70, { fill: 'orange', pen: { width: 1 } })], { layer: 'b' });
        const line = new Shape(new Line([5, 10 + 8 * i], [95, 40 - 5 * i]), { pen: { width: 3 } });
        return new Group([line, inner], { layer });
      }),
      {
        background: '#123',
        layers: [
          { name: 'a', bundle: { pen: { paint: 'foreground' } } },
          { name: 'b', bundle: { pen: { paint: 'red' } } },
          { name: 'off', visible: false },
          { name: 'frozen', frozen: true },
        ],
      },
    ),
};
