// An image drawn turned and shrunken. Each contender has its MIP map beforehand; clearing the pixels is timed.
// Grafport filters in linear light, which CanvasKit does not.
import initCanvasKit from 'canvaskit-wasm';
import { Bitmap, ImageGraphic, ImagePort } from 'grafport';
import { measure } from '../measure.js';
import { seededRandom } from '../random.js';
import { reportSpeed } from '../report.js';

const CanvasKit = await initCanvasKit();
const SIDE = 2048;
const ANGLE = 30;

/** Smooth waves with some grain, like a photograph. */
function photograph() {
  const random = seededRandom(1);
  const data = new Uint8Array(4 * SIDE * SIDE).fill(255);
  for (let i = 0; i < SIDE * SIDE; i++) {
    for (let channel = 0; channel < 3; channel++) {
      const wave = Math.sin((i % SIDE) / (40 + 9 * channel)) * Math.cos(i / SIDE / (70 - 11 * channel));
      data[4 * i + channel] = 120 + 100 * wave + 16 * random();
    }
  }
  return data;
}

function grafportContender(data, size, scale) {
  const image = new Bitmap({ width: SIDE, height: SIDE, data });
  const graphic = new ImageGraphic(image, { origin: [-SIDE / 2, -SIDE / 2], bundle: { sampling: 'trilinear' } })
    .scaleBy(scale)
    .rotateBy(ANGLE)
    .translateBy([size / 2, size / 2]);
  const bitmap = new Bitmap({ width: size, height: size });
  return () => {
    bitmap.data.fill(0);
    graphic.draw(new ImagePort(bitmap));
    return bitmap.data;
  };
}

function canvasKitContender(data, size, scale) {
  const { AlphaType, ColorSpace, ColorType, FilterMode, MipmapMode } = CanvasKit;
  const format = { alphaType: AlphaType.Premul, colorType: ColorType.RGBA_8888, colorSpace: ColorSpace.SRGB };
  const image = CanvasKit.MakeImage(
    { width: SIDE, height: SIDE, ...format },
    data,
    4 * SIDE,
  ).makeCopyWithDefaultMipmaps();
  const pixels = CanvasKit.Malloc(Uint8Array, size * size * 4);
  const surface = CanvasKit.MakeRasterDirectSurface({ width: size, height: size, ...format }, pixels, size * 4);
  const canvas = surface.getCanvas();
  const paint = new CanvasKit.Paint();
  paint.setAntiAlias(true);
  canvas.translate(size / 2, size / 2);
  canvas.rotate(ANGLE, 0, 0);
  canvas.scale(scale, scale);
  return () => {
    canvas.clear(CanvasKit.TRANSPARENT);
    canvas.drawImageOptions(image, -SIDE / 2, -SIDE / 2, FilterMode.Linear, MipmapMode.Linear, paint);
    surface.flush();
    return pixels.toTypedArray();
  };
}

function checkSamePicture(work, { grafport, CanvasKit }) {
  const ours = grafport();
  const theirs = CanvasKit();
  const meanDifference = ours.reduce((sum, byte, i) => sum + Math.abs(byte - theirs[i]), 0) / ours.length;
  if (!(meanDifference < 1.5)) throw new Error(`${work}: the pictures differ by ${meanDifference} a byte`);
}

const data = photograph();
for (const [size, scale] of [
  [1024, 0.35],
  [2048, 0.7],
]) {
  const work = `A ${SIDE}² image turned ${ANGLE}° at ${scale} of its size, trilinear, into ${size}²`;
  const contenders = {
    grafport: grafportContender(data, size, scale),
    CanvasKit: canvasKitContender(data, size, scale),
  };
  checkSamePicture(work, contenders);
  reportSpeed(work, await measure(contenders), 'CanvasKit', 1);
}
