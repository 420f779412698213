import assert from 'node:assert/strict';
import { Bitmap } from 'grafport';
import sharp from 'sharp';
import { measure } from '../measure.js';
import { seededRandom } from '../random.js';
import { reportSpeed } from '../report.js';

const WIDTH = 4000;
const HEIGHT = 3000;

sharp.concurrency(1);
sharp.cache(false);

/** Gradients with grain. */
function photo(alphaAt) {
  const random = seededRandom(5);
  const data = new Uint8Array(WIDTH * HEIGHT * 4);
  for (let y = 0, at = 0; y < HEIGHT; y++) {
    for (let x = 0; x < WIDTH; x++) {
      const grain = random() * 48;
      data[at++] = x / 20 + grain;
      data[at++] = y / 15 + grain;
      data[at++] = ((x ^ y) & 127) + grain;
      data[at++] = alphaAt(x, y);
    }
  }
  return data;
}

async function compare(work, data, format, peerSteps) {
  const image = new Bitmap({ width: WIDTH, height: HEIGHT, data });
  const ours = () => image.convert(format);
  const theirs = () =>
    peerSteps(sharp(data, { raw: { width: WIDTH, height: HEIGHT, channels: 4 } }))
      .raw()
      .toBuffer();
  const [found, expected] = [ours().data, await theirs()];
  assert.equal(found.length, expected.length);
  assert(
    found.every((byte, i) => Math.abs(byte - expected[i]) <= 2),
    `${work}: the results differ`,
  );
  reportSpeed(`${work}, 12 megapixels`, await measure({ grafport: ours, sharp: theirs }), 'sharp', 1);
}

// On opaque pixels sharp takes its quickest way, which drops alpha without looking at it.
const opaque = photo(() => 255);
await compare('rgba8 to rgb8', opaque, 'rgb8', (image) => image.removeAlpha());
await compare('rgba8 to gray8', opaque, 'gray8', (image) => image.removeAlpha().greyscale());

const translucent = photo((x, y) => (x + y) & 255);
const overWhite = (image) => image.flatten({ background: 'white' });
await compare('Translucent rgba8 to rgb8', translucent, 'rgb8', overWhite);
await compare('Translucent rgba8 to gray8', translucent, 'gray8', (image) => overWhite(image).greyscale());
