import fc from 'fast-check';
import {
  Color,
  Curve,
  CurveBuilder,
  Drawing,
  Ellipse,
  Group,
  Line,
  Loop,
  Polygon,
  Rect,
  Shape,
  Transform,
} from 'grafport';
import { read, runAtOnce, walkGraphics, write, Bitmap, ImagePort, Point } from 'grafport';
import { describe, expect, test } from 'vitest';
import { ANNOTATED, planOf } from '../../../tooling/bench/plan.js';
import { paintFrame } from '../src/worker/paint.js';
import { Scene } from '../src/worker/scene.js';
import { searchTexts } from '../src/worker/search.js';
import { selectAt } from '../src/worker/select.js';
import { Session } from '../src/worker/session.js';
import { snapAt } from '../src/worker/snap.js';
import { readableOn } from '../src/worker/theme.js';

const sceneOf = (value) => runAtOnce(Scene.of({ kind: 'drawing', value }));
const cad = (graphics, more = {}) =>
  sceneOf(new Drawing({ root: new Group(graphics), unit: 'mm', yAxis: 'up', ...more }));
const pixelAt = ({ data, width }, x, y) => [...data.subarray(4 * (y * width + x), 4 * (y * width + x) + 3)];
const worstDifference = (a, b) => a.data.reduce((worst, value, at) => Math.max(worst, Math.abs(value - b.data[at])), 0);
const plan = planOf(3000, ANNOTATED);

describe('a frame', () => {
  test('is what painting the whole drawing gives, at any place and zoom', async () => {
    // With y down, the colours are left alone.
    const drawing = (await read(plan)).value.with({ yAxis: 'down' });
    const scene = sceneOf(drawing);
    const place = fc.integer({ min: 0, max: 5000 });
    fc.assert(
      fc.property(place, place, fc.constantFrom(0.03, 0.4, 2), (x, y, scale) => {
        const view = { x, y, scale, width: 160, height: 120 };
        const whole = new Bitmap({ width: 160, height: 120 });
        whole.fill(Color.WHITE);
        drawing.draw(new ImagePort(whole, { transform: scene.toPixels(view, 1), minLineWeight: 1 }));
        expect(worstDifference(runAtOnce(paintFrame(scene, view, 1, 'light')), whole)).toBeLessThanOrEqual(1);
      }),
      { numRuns: 12 },
    );
  });

  test('visits only what is near the view, also inside the copies of a block', () => {
    const row = new Group(Array.from({ length: 1000 }, (_, at) => new Shape(new Ellipse([10 * at, 0], 2))));
    const scene = cad(Array.from({ length: 100 }, (_, at) => row.translateBy([0, 10 * at])));
    const shapes = [...walkGraphics(scene.within(new Rect(495, 495, 525, 515)))].filter(
      ([part]) => part instanceof Shape,
    );
    expect(shapes.length).toBe(3 * 2);
  });

  test('passes over a layer’s run of entities that lie on both sides of the view', () => {
    const run = (y) =>
      new Group(
        [0, 900].map((x) => new Shape(new Line([x, y], [x + 1, y]))),
        { layer: 'A' },
      );
    const scene = cad(Array.from({ length: 100 }, (_, y) => run(y)));
    const runsIn = (left) => scene.within(new Rect(left, 9.5, left + 100, 19.5)).root.children.length;
    expect([runsIn(400), runsIn(850)]).toEqual([0, 10]);
  });

  test('shows a wide pen whose path is out of view', () => {
    const others = Array.from({ length: 100 }, (_, at) => new Shape(new Line([at, 900], [at, 901])));
    const band = new Shape(new Line([-50, 30], [50, 30]), { pen: { paint: 'blue', width: 70 } });
    const frame = runAtOnce(
      paintFrame(cad([...others, band]), { x: 0, y: 0, scale: 10, width: 20, height: 20 }, 1, 'light'),
    );
    expect(pixelAt(frame, 10, 10)).toEqual([0, 0, 255]);
  });

  test.each([
    ['light', 'foreground', [0, 0, 0]],
    ['light', 'white', [0, 0, 0]],
    ['dark', 'foreground', [255, 255, 255]],
    ['dark', 'black', [255, 255, 255]],
    ['dark', 'yellow', [255, 255, 0]],
  ])('in the %s theme draws a %s line as %j', (theme, paint, expected) => {
    const scene = cad([new Shape(new Line([-9, 0], [9, 0]), { pen: { paint, width: 4 } })]);
    expect(
      pixelAt(runAtOnce(paintFrame(scene, { x: 0, y: 0, scale: 1, width: 10, height: 10 }, 1, theme)), 5, 5),
    ).toEqual(expected);
  });

  test('cuts art to its page', () => {
    const scene = cad([new Shape(new Rect(-9, -9, 9, 9), { fill: 'red' })], {
      yAxis: 'down',
      page: new Rect(0, -5, 5, 5),
    });
    const frame = runAtOnce(paintFrame(scene, { x: 0, y: 0, scale: 1, width: 10, height: 10 }, 1, 'light'));
    expect([pixelAt(frame, 2, 5), pixelAt(frame, 7, 5)]).toEqual([
      [0xe4, 0xe7, 0xec],
      [255, 0, 0],
    ]);
  });

  test('darkens cyan and yellow on white to a contrast of 3, in their own hue', () => {
    // By WCAG, that is a luminance of 0.3.
    const linear = (value) => ((value + 0.055) / 1.055) ** 2.4;
    const [cyan, yellow] = ['cyan', 'yellow'].map((name) => readableOn(Color.WHITE, Color.from(name)));
    expect([cyan.r, cyan.g - cyan.b, yellow.b, yellow.r - yellow.g]).toEqual([0, 0, 0, 0]);
    for (const luminance of [0.7874 * linear(cyan.g), 0.9278 * linear(yellow.g)]) {
      expect(luminance).toBeLessThanOrEqual(0.3);
      expect(luminance).toBeGreaterThan(0.26);
    }
  });
});

describe('a click', () => {
  test('gives the layer, length and area of a scaled copy of a plate with a hole', async () => {
    const outline = Curve.fromPolyline(Polygon.fromRect(new Rect(0, 0, 30, 20)));
    const plate = new Shape(new Loop([outline, Curve.arc(new Ellipse([15, 10], 5), 0, 360)], 'even-odd'));
    const scene = cad([new Group([plate], { layer: 'CUT', transform: Transform.scaling(2) })]);
    const { layer, length, area } = await selectAt(scene, new Point(60, 7), 0.1, 1);
    expect([layer, length, area]).toEqual([
      'CUT',
      expect.closeTo(200 + 20 * Math.PI, 6),
      expect.closeTo(2400 - 100 * Math.PI, 6),
    ]);
    expect(await selectAt(scene, new Point(70, 7), 0.1, 1)).toBeUndefined();
  });

  test('gives an open path no area', async () => {
    expect(await selectAt(cad([new Shape(new Line([0, 0], [3, 4]))]), new Point(1.5, 2), 0.1, 1)).toMatchObject({
      length: 5,
      area: undefined,
    });
  });
});

describe('snapping', () => {
  const [hook] = new CurveBuilder().moveTo(100, 0).lineTo(120, 0).lineTo(120, 30).curves();
  const scene = cad([
    new Shape(new Line([0, 0], [40, 0])),
    new Shape(new Ellipse([10, 3], 5)),
    new Shape(Curve.arc(new Ellipse([60, 50], 10), 30, 60)),
    new Shape(hook),
    new Group([new Shape(new Line([200, 0], [240, 0]))], { clip: new Rect(190, -5, 210, 5) }),
  ]);
  const snapped = (x, y) => {
    const snap = snapAt(scene, new Point(x, y), 1);
    return [snap.kind, +snap.x.toFixed(6), +(0 - snap.y).toFixed(6)];
  };

  test.each([
    [39.6, 0.3, ['end', 40, 0]],
    [20.4, -0.2, ['midpoint', 20, 0]],
    [10.3, 3.4, ['center', 10, 3]],
    [14.3, 0.3, ['crossing', 14, 0]],
    [60.2, 50.2, ['center', 60, 50]],
    [67.3, 57.3, ['midpoint', 67.071068, 57.071068]],
    [119.7, 0.2, ['end', 120, 0]],
    [120.2, 15.5, ['midpoint', 120, 15]],
    [239.8, 0, [undefined, 239.8, 0]],
    [15.2, 3, [undefined, 15.2, 3]],
  ])('from %d, %d gives %j', (x, y, expected) => expect(snapped(x, y)).toEqual(expected));
});

test('text is found in any letter case, and a click on it gives it', async () => {
  const scene = sceneOf((await read(plan, { forDisplay: true })).value);
  const { matches, count } = runAtOnce(searchTexts(scene, ' room  '));
  const inFile = String(plan)
    .split('\r\n')
    .filter((line) => line.includes('ROOM'));
  expect(count).toBe(inFile.length);
  const { text, extent } = matches.find((match) => !match.text.includes('\n'));
  expect((await selectAt(scene, new Point(extent.x + 0.1, -extent.y - extent.height / 2), 0.2, 0.5)).text).toBe(text);
});

describe('a session', () => {
  const line = (layer, y) => new Group([new Shape(new Line([0, y], [10, y]))], { layer });
  const drawing = new Drawing({
    root: new Group([line('A', 0), line('B', 5)]),
    unit: 'mm',
    yAxis: 'up',
    layers: [{ name: 'A' }, { name: 'B' }],
    layouts: [{ name: 'Sheet', root: new Group([line('A', 1)]), page: new Rect(0, 0, 297, 210), unit: 'mm' }],
  });
  const quiet = () => {};
  const open = async (format = 'graf') =>
    Session.open(new File([(await write(drawing, format)).bytes], `a.${format}`), quiet);

  test('shows a layout, and names the layouts for a wrong name', async () => {
    const session = await open();
    expect(await session.showLayout('sheet', quiet)).toMatchObject({
      layout: 'Sheet',
      extent: { width: 297, height: 210 },
    });
    await expect(session.showLayout('other', quiet)).rejects.toThrow('the layouts are "Sheet"');
    expect((await session.showLayout(undefined, quiet)).extent).toMatchObject({ width: 10, height: 5 });
  });

  test.each(['graf', 'dxf'])('of a %s file exports its visible layers, in the unit that was given', async (format) => {
    const session = await open(format);
    await session.showLayers(session.summary.layers.map(({ name }) => name !== 'B'));
    expect(await session.setUnit('in', quiet)).toMatchObject({
      ruler: { unit: 'in' },
      ownUnit: 'mm',
      extent: { height: 0 },
    });
    const { bytes } = await session.convert('png', { dpi: '100', margin: '0.5' }, quiet);
    expect((await read(bytes)).value).toMatchObject({ width: 1100, height: 100 });
  });

  test('drops a frame for a later one', async () => {
    const session = await Session.open(new File([planOf(20_000)], 'plan.dxf'), quiet);
    const view = { x: 2500, y: -2500, scale: 0.1, width: 500, height: 500 };
    const frames = await Promise.all([
      session.paint(view, 1, 'light'),
      session.paint({ ...view, scale: 9 }, 1, 'light'),
    ]);
    expect(frames.map((frame) => frame?.width)).toEqual([undefined, 500]);
  });

  test('refuses a file that is none of ours, by its cause', async () => {
    await expect(Session.open(new File(['hello'], 'a.txt'), quiet)).rejects.toThrow('not recognised');
  });
});
