import {
  Bitmap,
  Filter,
  Group,
  ImageGraphic,
  LinearGradient,
  Line,
  Mask,
  Pattern,
  Rect,
  Shape,
  Transform,
} from 'grafport';
import type { BundleLike, FilterPrimitive, Graphic, PaintLike } from 'grafport';

/** A graphic in a square of 100, and colours that it must have over white. */
interface Scene {
  readonly graphic: Graphic;
  readonly probes: readonly [x: number, y: number, red: number, green: number, blue: number][];
  /** Set if it holds a filter, which resvg and librsvg do not slant, and resvg does not mirror. */
  readonly isFiltered?: boolean;
}

export const ALL = new Rect(0, 0, 100, 100);
export const block = (rect: Rect, fill: PaintLike, more: BundleLike = {}) =>
  new Shape(rect, { fill, pen: null, ...more });
const halves = (left: PaintLike, right: PaintLike) =>
  new Group([block(new Rect(0, 0, 50, 100), left), block(new Rect(50, 0, 100, 100), right)]);
const stripes = (color: PaintLike, side = 20) => {
  const texture = new Pattern(block(new Rect(-side, -side, side / 2, 2 * side), color), new Rect(0, 0, side, side));
  return { texture, transform: texture.tileTransform };
};
export const filterOf = (primitives: FilterPrimitive[], images: Graphic[] = []) =>
  new Filter({ primitives, region: ALL, images });
const ramp = new LinearGradient({
  from: [0, 0],
  to: [100, 0],
  stops: [
    { offset: 0, color: 'black' },
    { offset: 1, color: 'lime' },
  ],
});
const greenPixel = new Bitmap({ width: 1, height: 1, data: Uint8Array.of(0, 255, 0, 255) });
const black = block(ALL, 'black');
/** Black on white, through a mask of pure green, whose luminance is 0.7154. */
const DARK = [73, 73, 73] as const;
const [WHITE, BLACK, RED, BLUE] = [
  [255, 255, 255],
  [0, 0, 0],
  [255, 0, 0],
  [0, 0, 255],
] as const;

export const SCENES: Record<string, Scene> = {
  'a coloured mask': {
    graphic: new Group([black], {
      mask: new Group([block(new Rect(0, 0, 40, 50), 'lime'), block(new Rect(60, 0, 100, 50), '#ffffff80')]),
    }),
    probes: [
      [20, 20, ...DARK],
      [80, 20, 127, 127, 127],
      [50, 20, ...WHITE],
      [20, 80, ...WHITE],
    ],
  },
  'a gradient and an image as a mask': {
    graphic: new Group([black], {
      mask: new Group([
        block(new Rect(0, 0, 100, 50), ramp),
        new ImageGraphic(greenPixel, { transform: Transform.fromAffine([100, 0, 0, 50, 0, 50]) }),
      ]),
    }),
    probes: [
      [50, 20, 164, 164, 164],
      [50, 80, ...DARK],
    ],
  },
  'an alpha mask on a faded group, clipped by a union': {
    graphic: new Group([black], {
      mask: new Mask(halves('black', '#00000080'), 'alpha'),
      bundle: { opacity: 0.5 },
      clip: new Group([new Shape(new Rect(0, 0, 100, 30)), new Shape(new Rect(0, 70, 100, 100))]),
    }),
    probes: [
      [20, 20, 128, 128, 128],
      [80, 80, 191, 191, 191],
      [20, 50, ...WHITE],
    ],
  },
  'a mask with a mask and a pattern': {
    graphic: new Group([black], { mask: new Group([block(ALL, stripes('lime'))], { mask: halves('white', 'black') }) }),
    probes: [
      [25, 50, ...DARK],
      [35, 50, ...WHITE],
      [65, 50, ...WHITE],
    ],
  },
  'an empty mask': { graphic: new Group([black], { mask: new Group([]) }), probes: [[50, 50, ...WHITE]] },
  'a pattern as a fill and as a pen': {
    graphic: new Group([
      block(new Rect(0, 0, 100, 40), stripes('red')),
      new Shape(new Line([0, 80], [100, 80]), { pen: { width: 20, paint: stripes('blue') } }),
    ]),
    probes: [
      [45, 20, ...RED],
      [55, 20, ...WHITE],
      [45, 80, ...BLUE],
      [55, 80, ...WHITE],
      [45, 55, ...WHITE],
    ],
  },
  'a faded pattern in a block that is used twice': {
    graphic: ((part) => new Group([part, part.translateBy([10, 50])]))(
      new Group([block(new Rect(0, 0, 80, 40), stripes('red'), { opacity: 0.5 })]),
    ),
    probes: [
      [45, 20, 255, 128, 128],
      [55, 20, ...WHITE],
      [45, 70, ...WHITE],
      [55, 70, 255, 128, 128],
    ],
  },
  'a pattern in a pattern': {
    graphic: block(ALL, stripes(stripes('blue'), 80)),
    probes: [
      [25, 50, ...BLUE],
      [35, 50, ...WHITE],
      [45, 50, ...WHITE],
      [85, 50, ...BLUE],
    ],
  },
  'a tile larger than the page': {
    graphic: block(ALL, { ...stripes('red', 600), transform: Transform.fromAffine([600, 0, 0, 600, 50, 30]) }),
    probes: [
      [25, 50, ...WHITE],
      [75, 15, ...RED],
      [75, 50, ...RED],
    ],
  },
  'a shadow, under a mask': {
    graphic: new Group([new Group([block(new Rect(10, 10, 50, 50), 'red')])], {
      filter: filterOf([{ type: 'drop-shadow', offset: [30, 30], deviation: [1, 1], color: 'blue' as never }]),
      mask: block(new Rect(0, 0, 65, 100), 'white'),
    }),
    probes: [
      [30, 30, ...RED],
      [55, 70, ...BLUE],
      [73, 70, ...WHITE],
      [20, 70, ...WHITE],
    ],
    isFiltered: true,
  },
  'an inherited fill, filtered in a block that is used twice': {
    graphic: ((part) =>
      new Group([part, part.translateBy([0, 50])], { bundle: { fill: 'red', pen: null, opacity: 0.5 } }))(
      new Group([
        new Group([new Shape(new Rect(0, 0, 40, 40))], { filter: filterOf([{ type: 'offset', offset: [50, 0] }]) }),
      ]),
    ),
    probes: [
      [20, 20, ...WHITE],
      [70, 20, 255, 128, 128],
      [70, 70, 255, 128, 128],
    ],
    isFiltered: true,
  },
  'a filter’s own picture, in an empty group': {
    graphic: new Group([], {
      filter: new Filter({
        primitives: [{ type: 'image', index: 0, region: new Rect(30, 20, 90, 60) }],
        region: new Rect(10, 10, 90, 90),
        images: [halves('black', 'blue')],
      }),
    }),
    probes: [
      [20, 40, ...WHITE],
      [44, 40, ...BLACK],
      [56, 40, ...BLUE],
      [56, 75, ...WHITE],
    ],
    isFiltered: true,
  },
  // Blue's luminosity is 0.11 and grey's is 0.5, in CSS and in PDF.
  'the modes that mix whole colours': {
    graphic: new Group([
      halves('gray', 'blue'),
      block(new Rect(0, 0, 100, 30), 'blue', { transferMode: 'luminosity' }),
      block(new Rect(0, 35, 100, 65), 'black', { transferMode: 'color' }),
      block(new Rect(0, 70, 50, 100), 'red', { transferMode: 'hue' }),
      block(new Rect(50, 70, 100, 100), 'white', { transferMode: 'saturation' }),
    ]),
    probes: [
      [25, 15, 28, 28, 28],
      [75, 50, 28, 28, 28],
      [25, 85, 128, 128, 128],
      [75, 85, 28, 28, 28],
    ],
  },
};
