import { errorOf } from '@grafport/testing';
import * as g from 'grafport';
import { expect, it } from 'vitest';

const { CanvasPort, Ellipse, Group, Line, Rect, Shape, Transform } = g;

/** A call on a context, with the properties that were set at the time. */
type Call = { name: string; args: number[] } & Record<string, unknown>;

function recorder(scale = 1) {
  const calls: Call[] = [];
  const pixels: Uint8ClampedArray[] = [];
  const state: Record<string, unknown> = {
    canvas: { width: 100, height: 100 },
    getTransform: () => ({ a: scale, b: 0, c: 0, d: scale, e: 0, f: 0 }),
    createImageData: (width: number, height: number) => ({ data: new Uint8ClampedArray(4 * width * height) }),
    putImageData: ({ data }: ImageData) => pixels.push(data),
  };
  const record =
    (name: string) =>
    (...args: number[]) =>
      void calls.push({ ...state, name, args });
  const context = new Proxy(state, { get: (_, name: string) => state[name] ?? record(name) });
  const named = (...names: string[]) => calls.filter(({ name }) => names.includes(name));
  return { context: context as unknown as g.CanvasContext, calls, named, pixels };
}

it('keeps a huge circle far from the origin round, with few and small coordinates', () => {
  const { context, named } = recorder();
  const transform = Transform.scaling(1e3).multiply(Transform.translation(-7e6 + 0.05, -7e6 - 10 + 0.05));
  new Shape(new Ellipse([7e6, 7e6], 10), { fill: 'red', pen: {} }).draw(new CanvasPort(context, { transform }));
  const points = named('moveTo', 'lineTo').map(({ args }) => args);
  expect(points.length).toBeLessThan(60);
  expect(Math.max(...points.flat().map(Math.abs))).toBeLessThan(110);
  const inside = points.filter(([x]) => x > 0 && x < 100);
  expect(inside.length).toBeGreaterThan(2);
  for (const [x, y] of inside) expect(Math.hypot(x - 50, y - 50 + 1e4)).toBeCloseTo(1e4, 2);
});

it('scales each kind of pen as it should, under the context’s own transform', () => {
  const { context, calls, named } = recorder(2);
  const pens: g.PenLike[] = [{}, { width: 1.5 }, { width: 1.5, scales: false }];
  new Group(pens.map((pen) => new Shape(new Line([0, 1], [5, 1]), { pen }))).scaleBy(5).draw(new CanvasPort(context));
  expect(named('stroke').map(({ lineWidth }) => lineWidth)).toEqual([1, 15, 3]);
  expect([calls[0].name, calls.at(-1)?.name]).toEqual(['save', 'restore']);
});

it('keeps the phase of dashes that start far off the canvas', () => {
  const { context, named } = recorder();
  new Shape(new Line([-1e9 - 3, 5], [50, 5]), { pen: { dash: [6, 4] } }).draw(new CanvasPort(context));
  const [x] = named('moveTo')[0].args;
  expect(named('stroke')[0].lineDashOffset).toBeCloseTo((x + 13) % 10, 4);
});

it('draws a group apart, masks it, and lays it down once', () => {
  const [base, layer, mask] = [recorder(), recorder(), recorder()];
  const spare = [layer, mask];
  const createCanvas = () => ({ getContext: () => spare.shift()?.context });
  const square = new Shape(new Rect(10, 10, 30, 30), { fill: 'red' });
  const group = new Group([square, square], {
    bundle: { opacity: 0.5, transferMode: 'multiply' },
    clip: new Ellipse([9, 9], 9),
  });
  group.draw(new CanvasPort(base.context, { createCanvas }));
  expect(base.named('fill', 'drawImage')).toMatchObject([{ globalAlpha: 0.5, globalCompositeOperation: 'multiply' }]);
  expect(layer.named('fill', 'drawImage')).toMatchObject([
    { globalAlpha: 1 },
    { globalAlpha: 1 },
    { globalCompositeOperation: 'destination-in' },
  ]);
  expect(mask.named('fill')).toHaveLength(1);
});

it('shades a gradient that a canvas lacks', () => {
  const [base, scratch] = [recorder(), recorder()];
  const stops = [
    { offset: 0, color: 'black' },
    { offset: 1, color: 'red' },
  ];
  const fill = new g.LinearGradient({ from: [0.5, 0], to: [3.5, 0], stops, spread: 'reflect' });
  const createCanvas = () => ({ getContext: () => scratch.context });
  new Shape(new Rect(0, 0, 8, 1), { fill }).draw(new CanvasPort(base.context, { createCanvas }));
  expect([0, 1, 2, 3, 4, 5, 6, 7].map((x) => scratch.pixels[0][4 * x])).toEqual([0, 85, 170, 255, 170, 85, 0, 85]);
});

it('refuses what is no context', () => {
  expect(errorOf(() => new CanvasPort({} as never)).message).toMatch(/2D context/);
});

/** A recorder whose every pixel reads as one colour. */
function showing(color: number[]) {
  const canvas = recorder();
  const getImageData = (_x: number, _y: number, width: number, height: number) => ({
    data: Uint8ClampedArray.from({ length: 4 * width * height }, (_, at) => color[at % 4]),
  });
  Object.assign(canvas.context, { getImageData });
  return canvas;
}

it('turns a mask’s luminance into alpha', () => {
  const [base, layer, mask] = [recorder(), recorder(), showing([0, 255, 0, 255])];
  const spare = [layer, mask];
  const square = new Shape(new Rect(10, 10, 30, 30), { fill: 'lime' });
  const createCanvas = () => ({ getContext: () => spare.shift()?.context });
  new Group([square], { mask: square }).draw(new CanvasPort(base.context, { createCanvas }));
  expect(mask.pixels[0][3]).toBe(Math.round(0.7154 * 255));
  expect(layer.named('drawImage')).toMatchObject([{ globalCompositeOperation: 'destination-in' }]);
});

it('filters the pixels of a group', async () => {
  const [base, source, layer, result] = [recorder(), showing([255, 0, 0, 255]), recorder(), recorder()];
  const spare = [source, layer, result];
  const redToBlue = [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 1, 0];
  const region = new Rect(10, 10, 30, 30);
  const filter = new g.Filter({ region, primitives: [{ type: 'color-matrix', matrix: redToBlue }] });
  const drawing = new g.Drawing({ root: new Group([new Shape(region, { fill: 'red' })], { filter }) });
  await g.prepare(drawing);
  drawing.draw(new CanvasPort(base.context, { createCanvas: () => ({ getContext: () => spare.shift()?.context }) }));
  expect([source, base].map(({ named }) => named('fill').length)).toEqual([1, 0]);
  expect([...result.pixels[0].subarray(0, 4)]).toEqual([0, 0, 255, 255]);
  expect(layer.named('drawImage')[0].args.slice(1)).toEqual([10, 10]);
});

it('draws a pattern’s tile once, as large as it is seen', () => {
  const [base, sizes] = [recorder(3), [] as number[][]];
  const createCanvas = (...size: number[]) => (sizes.push(size), { getContext: () => recorder().context });
  const dots = new g.Pattern(new Shape(new Ellipse([2, 2], 1), { fill: 'red' }), new Rect(0, 0, 4, 5));
  const shape = new Shape(new Rect(0, 0, 20, 20), { fill: { texture: dots, transform: dots.tileTransform } });
  new Group([shape, shape]).draw(new CanvasPort(base.context, { createCanvas }));
  expect(sizes).toEqual([[12, 15]]);
  expect(base.named('createPattern').map(({ args }) => args[1])).toEqual(['repeat', 'repeat']);
});
