import assert from 'node:assert/strict';
import { Bitmap, resize } from 'grafport';
import sharp from 'sharp';
import { measure } from '../measure.js';
import { seededRandom } from '../random.js';
import { reportCeiling, reportSpeed } from '../report.js';

const FROM = 4096;
const TO = 1024;

// Gradients with grain, and alpha that varies.
const random = seededRandom(5);
const data = new Uint8Array(FROM * FROM * 4);
for (let y = 0, at = 0; y < FROM; y++) {
  for (let x = 0; x < FROM; x++) {
    const grain = random() * 48;
    data[at++] = x / 20 + grain;
    data[at++] = y / 20 + grain;
    data[at++] = ((x ^ y) & 127) + grain;
    data[at++] = 255 - (x + y) / 64;
  }
}
const image = new Bitmap({ width: FROM, height: FROM, data });
const ours = () => resize(image, { width: TO, height: TO });

// The peak only rises, so this comes first. It counts the result and the compiling of the kernel too.
const resident = process.memoryUsage.rss();
const result = ours();
const extra = process.resourceUsage().maxRSS * 1024 - resident;

sharp.concurrency(1);
sharp.cache(false);
const theirs = () =>
  sharp(data, { raw: { width: FROM, height: FROM, channels: 4 } })
    .pipelineColourspace('scrgb')
    .resize(TO, TO, { kernel: 'lanczos3' })
    .toColourspace('srgb')
    .raw()
    .toBuffer();

const expected = await theirs();
const meanGap = result.data.reduce((sum, byte, i) => sum + Math.abs(byte - expected[i]), 0) / expected.length;
assert(meanGap < 1, `The results differ by ${meanGap} on average`);

reportSpeed('Lanczos3, 4096² to 1024², in linear light', await measure({ grafport: ours, sharp: theirs }), 'sharp', 2);
const megabytes = (bytes) => `${(bytes / 1e6).toFixed(1)} MB`;
reportCeiling(
  'Extra memory',
  `${megabytes(extra)}, source ${megabytes(data.length)}`,
  (100 * extra) / data.length,
  100,
  '%',
);
