// A user's program, which needs every part that an install could lose: codecs, wasm, fonts, libwebp, Little CMS and msgpackr.
import { Bitmap, Drawing, read, write } from 'grafport';

const SQUARE = `<svg xmlns="http://www.w3.org/2000/svg" width="25.4mm" height="25.4mm" viewBox="0 0 100 100">
  <rect width="100" height="100" fill="#fff"/>
  <rect width="50" height="50" fill="#f00"/>
  <text x="50" y="99" font-size="60">H</text>
</svg>`;

async function readImage(bytes: Uint8Array): Promise<Bitmap> {
  const { value } = await read(bytes);
  if (!(value instanceof Bitmap)) throw new Error('Not an image');
  return value;
}

export async function runJob(cmykJpeg: Uint8Array) {
  const svg = await read(new TextEncoder().encode(SQUARE));
  const { value: drawing } = await read((await write(svg.value, 'graf')).bytes);
  if (!(drawing instanceof Drawing)) throw new Error('Not a drawing');
  const png = await readImage((await write(drawing, 'png', { options: { dpi: 100 } })).bytes);
  const image = await readImage((await write(png, 'webp', { options: { lossless: true } })).bytes);
  const photo = (await readImage(cmykJpeg)).matchColors();
  const rgb = (of: Bitmap, x: number, y: number) => {
    const { r, g, b } = of.pixel(x, y);
    return [r, g, b].map((channel) => Math.round(channel * 255));
  };
  // @ts-expect-error Compiles only if the declarations were not found, and all is `any`.
  const width: string = image.width;
  return { width, square: rgb(image, 25, 25), letterStem: rgb(image, 57, 90), matched: rgb(photo, 0, 0) };
}
