import sharp from 'sharp';
import { seededRandom } from './random.js';

export const [width, height] = [4000, 3000];
const random = seededRandom(5);

/** Smooth noise from −1 to 1, with features of about `size` pixels. */
async function clouds(size, channels) {
  const raw = { width: Math.ceil(width / size), height: Math.ceil(height / size), channels };
  const coarse = new Uint8Array(raw.width * raw.height * channels).map(() => random() * 256);
  const fine = await sharp(coarse, { raw }).resize(width, height, { fit: 'fill' }).raw().toBuffer();
  return (pixel, channel = 0) => fine[3 * pixel + channel] / 128 - 1;
}

/** Patches of colour with hard edges, texture that comes and goes, and a sensor's grain, as opaque RGBA. */
export async function makePhoto() {
  const [color, shapes, focus] = [await clouds(700, 3), await clouds(150, 1), await clouds(500, 1)];
  const [texture, detail] = [await clouds(14, 1), await clouds(3, 1)];
  const data = new Uint8ClampedArray(width * height * 4).fill(255);
  for (let pixel = 0; pixel < width * height; pixel++) {
    const relief = Math.max(0, focus(pixel) + 0.3) * (35 * texture(pixel) + 18 * detail(pixel));
    const light = (shapes(pixel) > 0.2 ? 150 : 105) + relief + 4 * (random() - random());
    for (let channel = 0; channel < 3; channel++) {
      data[4 * pixel + channel] = light + 50 * color(pixel, channel) + 1.5 * (random() - random());
    }
  }
  return new Uint8Array(data.buffer);
}
