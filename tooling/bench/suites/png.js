import assert from 'node:assert/strict';
import { Bitmap, read, write } from 'grafport';
import sharp from 'sharp';
import { measure } from '../measure.js';
import { seededRandom } from '../random.js';
import { reportCeiling } from '../report.js';

sharp.concurrency(1);
sharp.cache(false);
const [width, height] = [4000, 3000];
const random = seededRandom(5);

/** Smooth noise from −1 to 1, with features of about `size` pixels. */
async function clouds(size, channels) {
  const raw = { width: Math.ceil(width / size), height: Math.ceil(height / size), channels };
  const coarse = new Uint8Array(raw.width * raw.height * channels).map(() => random() * 256);
  const fine = await sharp(coarse, { raw }).resize(width, height, { fit: 'fill' }).raw().toBuffer();
  return (pixel, channel = 0) => fine[3 * pixel + channel] / 128 - 1;
}

/** Patches of colour with hard edges, texture that comes and goes, and a sensor's grain. */
async function makePhoto() {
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

const data = await makePhoto();
const photo = new Bitmap({ width, height, data });
const encodeBySharp = (options) =>
  sharp(data, { raw: { width, height, channels: 4 } })
    .png(options)
    .toBuffer();
const ours = (await write(photo, 'png')).bytes;
const [unfiltered, filtered] = [await encodeBySharp(), await encodeBySharp({ adaptiveFiltering: true })];
assert.equal(Buffer.compare(await sharp(ours).raw().toBuffer(), data), 0);
assert.equal(Buffer.compare((await read(filtered)).value.data, data), 0);

async function compare(work, grafport, peer) {
  const times = await measure({ grafport, peer });
  const detail = `grafport ${times.grafport.toFixed(0)} ms, sharp ${times.peer.toFixed(0)} ms`;
  reportCeiling(work, detail, times.grafport / times.peer, 1.5);
}

for (const [name, file] of Object.entries({ unfiltered, filtered })) {
  await compare(
    `Decoding a 12-megapixel photo, ${name}`,
    () => read(file),
    () => sharp(file).raw().toBuffer(),
  );
}
await compare(
  'Encoding it',
  () => write(photo, 'png'),
  () => encodeBySharp(),
);

const megabytes = ({ length }) => `${(length / 1e6).toFixed(1)} MB`;
for (const [name, file] of Object.entries({ 'by default': unfiltered, 'with adaptive filtering': filtered })) {
  reportCeiling(
    'Size',
    `grafport ${megabytes(ours)}, sharp ${name} ${megabytes(file)}`,
    ours.length / file.length,
    1.1,
  );
}
