import assert from 'node:assert/strict';
import { Bitmap, MipMap } from 'grafport';
import sharp from 'sharp';
import { measure } from '../measure.js';
import { seededRandom } from '../random.js';
import { reportSpeed } from '../report.js';

const SIDE = 2048;

// Grain in every channel, alpha too.
const random = seededRandom(6);
const data = new Uint8Array(SIDE * SIDE * 4).map((_, at) => 40 * (at % 4) + at / 200_000 + random() * 48);
const image = new Bitmap({ width: SIDE, height: SIDE, data });
const ours = () => MipMap.fromImage(image).levels;

sharp.concurrency(1);
sharp.cache(false);
// sharp has no box filter, so it gets its cheapest blend. It also makes each level from the one before, which is its
// quickest way.
async function theirs() {
  const levels = [data];
  for (let side = SIDE; side > 1; side /= 2) {
    const level = sharp(levels.at(-1), { raw: { width: side, height: side, channels: 4 } })
      .pipelineColourspace('scrgb')
      .resize(side / 2, side / 2, { kernel: 'linear' })
      .toColourspace('srgb');
    levels.push(await level.raw().toBuffer());
  }
  return levels;
}

const [made, expected] = [ours(), await theirs()];
assert.equal(made.length, expected.length);
const meanGap =
  made[5].toRgba8().reduce((sum, byte, i) => sum + Math.abs(byte - expected[5][i]), 0) / expected[5].length;
assert(meanGap < 3, `The results differ by ${meanGap} on average`);

reportSpeed('All levels of 2048², in linear light', await measure({ grafport: ours, sharp: theirs }), 'sharp', 4);
