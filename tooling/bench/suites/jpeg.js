import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Bitmap, read, write } from 'grafport';
import sharp from 'sharp';
import { measure } from '../measure.js';
import { height, makePhoto, width } from '../photo.js';
import { reportCeiling } from '../report.js';

sharp.concurrency(1);
sharp.cache(false);
const raw = { width, height, channels: 3 };
const rgba = sharp(await makePhoto(), { raw: { ...raw, channels: 4 } });
const data = await rgba.removeAlpha().raw().toBuffer();
const photo = new Bitmap({ width, height, format: 'rgb8', data });
const encodeBySharp = (options) => sharp(data, { raw }).jpeg(options).toBuffer();
const file = await encodeBySharp({ quality: 92 });

async function compare(work, most, grafport, peer) {
  const times = await measure({ grafport, peer });
  const detail = `grafport ${times.grafport.toFixed(0)} ms, sharp ${times.peer.toFixed(0)} ms`;
  reportCeiling(work, detail, times.grafport / times.peer, most);
}

const options = { width: 800, quality: 80 };
async function thumbnail(sizeHint) {
  const { value } = await read(file, { sizeHint });
  return (await write(value, 'jpeg', { options })).bytes;
}

const [quick, whole] = [await read(await thumbnail(options)), await read(await thumbnail(undefined))];
const squares = quick.value.data.reduce((sum, byte, i) => sum + (byte - whole.value.peekData()[i]) ** 2, 0);
assert.ok(10 * Math.log10((255 ** 2 * quick.value.data.length) / squares) > 40);

await compare(
  'A 12-megapixel photo to an 800-pixel JPEG',
  3,
  () => thumbnail(options),
  () => sharp(file).resize(options.width).jpeg({ quality: options.quality }).toBuffer(),
);

// The peak of a process's memory never falls, so the job has one of its own, warmed up on a small photo.
const PEAK_OF_THUMBNAIL = `
  import { readFileSync } from 'node:fs';
  import { Bitmap, read, write } from 'grafport';
  const options = ${JSON.stringify(options)};
  const thumbnail = async (file) => write((await read(file, { sizeHint: options })).value, 'jpeg', { options });
  const file = readFileSync(process.env.PHOTO);
  await thumbnail((await write(new Bitmap({ width: 1600, height: 16, format: 'rgb8' }), 'jpeg')).bytes);
  const before = process.memoryUsage.rss();
  await thumbnail(file);
  console.log(process.resourceUsage().maxRSS * 1024 - before);
`;
// A shell in between keeps this process's own peak from being inherited.
const command = ['-c', '"$0" --input-type=module -e "$1"; exit $?', process.execPath, PEAK_OF_THUMBNAIL];
const folder = mkdtempSync(join(tmpdir(), 'grafport-'));
const env = { ...process.env, PHOTO: join(folder, 'photo.jpg') };
writeFileSync(env.PHOTO, file);
const growth = Number(execFileSync('sh', command, { env, cwd: import.meta.dirname }));
rmSync(folder, { recursive: true });
const megabytes = (bytes) => `${(bytes / 1e6).toFixed(1)} MB`;
reportCeiling(
  'Its peak memory',
  `${megabytes(growth)}, the full image ${megabytes(data.length)}`,
  growth / data.length,
  0.5,
);

for (const [name, bytes] of Object.entries({
  baseline: file,
  progressive: await encodeBySharp({ quality: 92, progressive: true }),
})) {
  await compare(
    `Decoding it, ${name}`,
    2,
    () => read(bytes),
    () => sharp(bytes).raw().toBuffer(),
  );
}

for (const [quality, chromaSubsampling] of [
  [80, '4:2:0'],
  [90, '4:4:4'],
]) {
  await compare(
    `Encoding it at quality ${quality}, ${chromaSubsampling}`,
    1.5,
    () => write(photo, 'jpeg', { options: { quality } }),
    () => encodeBySharp({ quality, chromaSubsampling }),
  );
}
