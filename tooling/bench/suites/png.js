import assert from 'node:assert/strict';
import { Bitmap, read, write } from 'grafport';
import sharp from 'sharp';
import { measure } from '../measure.js';
import { height, makePhoto, width } from '../photo.js';
import { reportCeiling } from '../report.js';

sharp.concurrency(1);
sharp.cache(false);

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
