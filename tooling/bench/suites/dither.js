import assert from 'node:assert/strict';
import { Bitmap, write } from 'grafport';
import sharp from 'sharp';
import { measure } from '../measure.js';
import { height, makePhoto, width } from '../photo.js';
import { reportCeiling } from '../report.js';

sharp.concurrency(1);
sharp.cache(false);
const photo = new Bitmap({ width, height, data: await makePhoto() }).convert('rgb8');
const bySharp = () => sharp(photo.peekData(), { raw: { width, height, channels: 3 } });

for (const [name, pixelFormat, bits, peer] of [
  ['256 colours', 'indexed8', 8, () => bySharp().png({ palette: true, effort: 1, dither: 1 }).toBuffer()],
  ['one bit', 'gray1', 1, () => bySharp().greyscale().png({ colours: 2, effort: 1, dither: 1 }).toBuffer()],
]) {
  const grafport = () => write(photo, 'png', { options: { pixelFormat, dither: 'floyd-steinberg' } });
  for (const file of [(await grafport()).bytes, await peer()]) {
    assert.equal((await sharp(file).metadata()).bitsPerSample, bits);
  }
  const times = await measure({ grafport, peer });
  const detail = `grafport ${times.grafport.toFixed(0)} ms, sharp at its lowest effort ${times.peer.toFixed(0)} ms`;
  reportCeiling(`A 12-megapixel photo to a dithered PNG of ${name}`, detail, times.grafport / times.peer, 1);
}
