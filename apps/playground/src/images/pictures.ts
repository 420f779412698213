import { Bitmap, read, render, resize, type Drawing, type Grid, type RasterImage, type Warning } from 'grafport';

/** Makes a picture that fits into `room`. */
export type Picture = (room: Grid) => Bitmap;

/** The user's picture is kept no larger than this, so that fitting it to the page again is quick. */
const LARGEST: Grid = { width: 1200, height: 1200 };
/** The share of the generated picture's height that is above its grey ramp. */
const SCENE = 0.88;

type Rgb = readonly [number, number, number];

const mix = (a: Rgb, b: Rgb, t: number): Rgb => [
  a[0] + (b[0] - a[0]) * t,
  a[1] + (b[1] - a[1]) * t,
  a[2] + (b[2] - a[2]) * t,
];
const clamp = (value: number): number => Math.min(Math.max(value, 0), 1);

// In units of the scene's height, with x from its middle.
const BALLS: { x: number; y: number; radius: number; color: Rgb }[] = [
  { x: 0.03, y: 0.5, radius: 0.3, color: [245, 105, 45] },
  { x: -0.46, y: 0.71, radius: 0.16, color: [40, 185, 165] },
  { x: 0.47, y: 0.78, radius: 0.12, color: [125, 115, 250] },
];

/** Shaded balls under a sky, above a ramp from black to white: smooth tones, which are what dithering is for. */
export const generatedPicture: Picture = ({ width, height }) => {
  const data = new Uint8Array(width * height * 3);
  const unit = SCENE * height;
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const ramp = x / Math.max(width - 1, 1);
      const color =
        y < unit ? sceneColor((x - width / 2) / unit, y / unit, unit) : mix([0, 0, 0], [255, 255, 255], ramp);
      data.set(color, 3 * (y * width + x));
    }
  }
  return new Bitmap({ width, height, format: 'rgb8', data });
};

function sceneColor(x: number, y: number, pixelsPerUnit: number): Rgb {
  const horizon = 0.6;
  let color =
    y < horizon
      ? mix([60, 110, 205], [255, 235, 210], y / horizon)
      : mix([190, 175, 165], [245, 240, 230], (y - horizon) / (1 - horizon));
  for (const ball of BALLS) {
    const [dx, dy] = [(x - ball.x) / ball.radius, (y - ball.y) / ball.radius];
    const shadow = clamp(1 - ((dx - 0.3) / 1.15) ** 2 - ((dy - 0.95) / 0.25) ** 2);
    if (shadow > 0) color = mix(color, [30, 25, 40], 0.85 * shadow);
    const squared = dx * dx + dy * dy;
    if (squared >= 1) continue;
    const light = clamp(-0.48 * dx - 0.6 * dy + 0.64 * Math.sqrt(1 - squared));
    const shaded = mix(mix([10, 8, 20], ball.color, 0.15 + 0.85 * light), [255, 255, 255], light ** 24);
    color = mix(color, shaded, clamp((1 - Math.sqrt(squared)) * ball.radius * pixelsPerUnit));
  }
  return color;
}

/** The image, texture or drawing in a file, upright and in sRGB, with what could not be read of it. */
export async function pictureFromFile(file: File): Promise<{ picture: Picture; warnings: Warning[] }> {
  const result = await read(await file.arrayBuffer());
  if (result.kind === 'value') throw new Error('It holds no picture');
  const picture =
    result.kind === 'drawing'
      ? drawingPicture(result.value)
      : imagePicture(result.kind === 'image' ? result.value : result.value.levels[0]);
  // What cannot be drawn should fail now, while there is a file to blame.
  picture({ width: 16, height: 16 });
  return { picture, warnings: result.warnings };
}

function drawingPicture(drawing: Drawing): Picture {
  return (room) => render(drawing, { ...room, background: drawing.background ?? 'white' });
}

function imagePicture(image: RasterImage): Picture {
  // The shape on paper, which is not that of the pixels if they are not square.
  const paper = image.worldBounds();
  const fitted = (source: Bitmap, room: Grid): Bitmap => {
    const scale = Math.min(room.width / paper.width, room.height / paper.height);
    const pixels = (length: number): number => Math.max(1, Math.round(length * scale));
    return resize(source, { width: pixels(paper.width), height: pixels(paper.height), filter: 'mitchell' });
  };
  const upright = Bitmap.fromImageData(image.toImageData());
  const kept = upright.width > LARGEST.width || upright.height > LARGEST.height ? fitted(upright, LARGEST) : upright;
  return (room) => fitted(kept, room);
}
