import assert from 'node:assert/strict';
import { read } from 'grafport';
import sharp from 'sharp';
import { measure } from '../measure.js';
import { height, makePhoto, width } from '../photo.js';
import { reportCeiling } from '../report.js';

sharp.concurrency(1);
sharp.cache(false);
const photo = sharp(await makePhoto(), { raw: { width, height, channels: 4 } }).removeAlpha();

for (const predictor of ['horizontal', 'none']) {
  const file = await photo.clone().tiff({ compression: 'lzw', predictor }).toBuffer();
  const peer = () => sharp(file).raw().toBuffer();
  assert.equal(Buffer.compare((await read(file)).value.data, await peer()), 0);
  const times = await measure({ grafport: () => read(file), peer });
  const detail = `grafport ${times.grafport.toFixed(0)} ms, sharp ${times.peer.toFixed(0)} ms`;
  reportCeiling(`Decoding a 12-megapixel LZW photo, predictor ${predictor}`, detail, times.grafport / times.peer, 1.5);
}
