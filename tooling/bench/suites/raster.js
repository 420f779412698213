// Geometry to pixels. Each contender builds its scene beforehand; clearing the pixels is timed, encoding is not.
import { Resvg } from '@resvg/resvg-js';
import initCanvasKit from 'canvaskit-wasm';
import { Bitmap, Color, CurveBuilder, Ellipse, Group, ImagePort, Loop, Shape, Transform } from 'grafport';
import { Canvas, Path2D } from 'skia-canvas';
import { measure } from '../measure.js';
import { seededRandom } from '../random.js';
import { reportSpeed } from '../report.js';

const CanvasKit = await initCanvasKit();

// A scene is { size, width, paths }: the paths are stroked `width` wide, or filled if that is 0. A path is
// { points, rgb, alpha }, whose points are a start and then three for each cubic, as flat x, y.
const randomRgb = (random) => [0, 0, 0].map(() => Math.floor(random() * 256));

/** 20,000 cubics, the control points of each within a square of side `span`. */
function strokedCubics(width, span) {
  const random = seededRandom(1);
  const size = 2048;
  const paths = Array.from({ length: 20_000 }, () => {
    const corner = [random() * (size - span), random() * (size - span)];
    const points = Array.from({ length: 8 }, (_, i) => corner[i % 2] + random() * span);
    return { points, rgb: randomRgb(random), alpha: 1 };
  });
  return { size, width, paths };
}

/** 300 closed paths of four cubics each, which wander over the whole picture and cross themselves. */
function curvedFills(size) {
  const random = seededRandom(2);
  const paths = Array.from({ length: 300 }, () => {
    const points = Array.from({ length: 24 }, () => random() * size);
    return { points: [...points, points[0], points[1]], rgb: randomRgb(random), alpha: 0.4 };
  });
  return { size, width: 0, paths };
}

function grafportContender({ size, width, paths }) {
  const shapes = paths.map(({ points, rgb, alpha }) => {
    const builder = new CurveBuilder().moveTo(points[0], points[1]);
    for (let i = 2; i < points.length; i += 6) builder.cubicTo(...points.slice(i, i + 6));
    const paint = new Color(...rgb.map((byte) => byte / 255), alpha);
    return width > 0
      ? new Shape(builder.curves()[0], { pen: { paint, width, cap: 'butt', join: 'miter' } })
      : new Shape(new Loop(builder.curves(), 'nonzero'), { fill: paint });
  });
  return painterOf(new Group(shapes), size);
}

function painterOf(scene, size) {
  const bitmap = new Bitmap({ width: size, height: size });
  return () => {
    bitmap.data.fill(0);
    scene.draw(new ImagePort(bitmap));
    return () => bitmap.data;
  };
}

const pathData = ({ points }) => `M${points.slice(0, 2).join(' ')}C${points.slice(2).join(' ')}`;

function resvgContender({ size, width, paths }) {
  const elements = paths.map((path) => {
    const paint = `rgba(${path.rgb},${path.alpha})`;
    const style = width > 0 ? `fill="none" stroke="${paint}" stroke-width="${width}"` : `fill="${paint}"`;
    return `<path d="${pathData(path)}" ${style}/>`;
  });
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${size}" height="${size}">${elements.join('')}</svg>`;
  const parsed = new Resvg(svg, { font: { loadSystemFonts: false } });
  return () => {
    const image = parsed.render();
    return () => image.pixels;
  };
}

/** `draw` is given a cleared canvas. */
function canvasKitPainterOf(draw, size) {
  const { AlphaType, ColorSpace, ColorType } = CanvasKit;
  const format = { alphaType: AlphaType.Premul, colorType: ColorType.RGBA_8888, colorSpace: ColorSpace.SRGB };
  const pixels = CanvasKit.Malloc(Uint8Array, size * size * 4);
  const surface = CanvasKit.MakeRasterDirectSurface({ width: size, height: size, ...format }, pixels, size * 4);
  const canvas = surface.getCanvas();
  return () => {
    canvas.clear(CanvasKit.TRANSPARENT);
    draw(canvas);
    surface.flush();
    return () => pixels.toTypedArray();
  };
}

function canvasKitPaint(rgb, alpha, width) {
  const paint = new CanvasKit.Paint();
  paint.setAntiAlias(true);
  paint.setColor(CanvasKit.Color(...rgb, alpha));
  paint.setStyle(width > 0 ? CanvasKit.PaintStyle.Stroke : CanvasKit.PaintStyle.Fill);
  paint.setStrokeWidth(width);
  return paint;
}

function canvasKitContender({ size, width, paths }) {
  const items = paths.map((path) => ({
    path: CanvasKit.Path.MakeFromSVGString(pathData(path)),
    paint: canvasKitPaint(path.rgb, path.alpha, width),
  }));
  return canvasKitPainterOf((canvas) => {
    for (const { path, paint } of items) canvas.drawPath(path, paint);
  }, size);
}

/** skia-canvas only records what is drawn, and paints when it is asked for the pixels. */
function skiaContender({ size, width, paths }) {
  const items = paths.map((path) => ({ path: new Path2D(pathData(path)), color: `rgb(${path.rgb})` }));
  return () => {
    const canvas = new Canvas(size, size);
    canvas.gpu = false;
    const context = canvas.getContext('2d');
    context.lineWidth = width;
    for (const { path, color } of items) {
      context.strokeStyle = color;
      context.stroke(path);
    }
    const { data } = context.getImageData(0, 0, size, size);
    return () => data;
  };
}

/** A block of one stroked circle, 3 pixels across, at 400 by 400 places that fall differently on the pixels. */
function insertContenders() {
  const [size, radius, pitch] = [2048, 1.5, 5.107];
  const places = Array.from({ length: 160_000 }, (_, i) => [3 + (i % 400) * pitch, 3 + Math.floor(i / 400) * pitch]);
  const block = new Group([new Shape(new Ellipse([0, 0], radius), { pen: { paint: 'black', width: 1 } })]);
  const scene = new Group(places.map((place) => new Group([block], { transform: Transform.translation(place) })));
  const paint = canvasKitPaint([0, 0, 0], 1, 1);
  return {
    grafport: painterOf(scene, size),
    CanvasKit: canvasKitPainterOf((canvas) => {
      for (const [x, y] of places) canvas.drawCircle(x, y, radius, paint);
    }, size),
  };
}

function totalAlpha(pixels) {
  let sum = 0;
  for (let i = 3; i < pixels.length; i += 4) sum += pixels[i];
  return sum;
}

/** Throws unless every contender leaves about the same ink. The peers draw lines of one pixel too faintly. */
function checkSameWork(work, scene, contenders) {
  const expected = totalAlpha(contenders.grafport()());
  for (const [name, draw] of Object.entries(contenders)) {
    const ratio = totalAlpha(draw()()) / expected;
    if (!(Math.abs(ratio - 1) < (scene.width === 1 ? 0.25 : 0.02))) {
      throw new Error(`${work}: ${name} left ${ratio.toFixed(3)} times the ink of grafport`);
    }
  }
}

async function race(work, scene, contenders, targets) {
  checkSameWork(work, scene, contenders);
  const times = await measure(contenders);
  for (const [peer, target] of Object.entries(targets)) reportSpeed(work, times, peer, target);
}

const PEERS = { 'resvg-js': resvgContender, CanvasKit: canvasKitContender, 'skia-canvas': skiaContender };

function compare(work, scene, targets) {
  const peers = Object.keys(targets).map((name) => [name, PEERS[name](scene)]);
  return race(work, scene, { grafport: grafportContender(scene), ...Object.fromEntries(peers) }, targets);
}

await race('160,000 inserts of a small circle, at 2048²', { width: 1 }, insertContenders(), { CanvasKit: 2 });
for (const span of [60, 120]) {
  const work = `20,000 stroked cubics within ${span} px, at 2048²`;
  await compare(`${work}, 1 px wide`, strokedCubics(1, span), { 'resvg-js': 2.5, CanvasKit: 1 });
  await compare(`${work}, 2 px wide`, strokedCubics(2, span), { 'resvg-js': 3, CanvasKit: 2.5, 'skia-canvas': 2 });
}
for (const size of [1024, 4096]) {
  await compare(`300 translucent curved fills at ${size}²`, curvedFills(size), { 'resvg-js': 1.5, CanvasKit: 1 });
}
