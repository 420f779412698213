import sharp from 'sharp';
import { expect, test } from 'vitest';
import { sandbox } from './sandbox.js';

const photo = () =>
  sharp({ create: { width: 60, height: 40, channels: 3, background: '#888' } })
    .withMetadata({ orientation: 6, density: 300 })
    .withIccProfile('p3')
    .jpeg()
    .toBuffer();

test('info describes an image as it is stored', async () => {
  const { out } = sandbox({ 'photo.jpg': await photo() }).run('info photo.jpg --json');
  expect(JSON.parse(out)).toEqual({
    kind: 'image',
    format: 'jpeg',
    warnings: [],
    width: 60,
    height: 40,
    dpi: [300, 300],
    orientation: 'rotate-90',
    pixelFormat: 'rgb8',
    colorProfile: 'sP3C',
  });
});

test('a photo comes out upright and ready to engrave', async () => {
  const { run, read } = sandbox({ 'photo.jpg': await photo() });
  const { status, err } = run(
    'convert photo.jpg -o photo.png --width 80 --pixel-format gray1 --dither floyd-steinberg',
  );
  expect([status, err]).toEqual([0, expect.not.stringMatching(/warning/i)]);
  const metadata = await sharp(read('photo.png')).metadata();
  expect(metadata).toMatchObject({ width: 80, height: 120, density: 600, bitsPerSample: 1 });
  expect(run('convert photo.jpg -o other.png --pixel-format gray3').status).toBe(2);
});

test('a thumbnail that is made while decoding keeps its size and metadata, and a plugin sees the whole photo', async () => {
  const file = await sharp(await photo())
    .withMetadata({ orientation: 6, density: 300 })
    .withExifMerge({ IFD0: { Artist: 'Ada' } })
    .toBuffer();
  const plugin = `export default { name: 'acme', apiVersion: 1, setup: (host) => host.add({ name: 'steps' }, {
    id: 'tell', kind: 'image', phase: 'select', options: {}, runsFor: () => true,
    run: (image, { warn }) => (warn('stored width ' + image.width), image) }) };`;
  const { run, read } = sandbox({ 'photo.jpg': file, 'tell.mjs': plugin });
  expect(run('convert photo.jpg -o a.jpg --width 10 --keep-metadata --strict').status).toBe(0);
  const { exif, ...metadata } = await sharp(read('a.jpg')).metadata();
  expect(metadata).toMatchObject({ width: 10, height: 15, density: 75, orientation: 1 });
  expect(exif.includes('Ada')).toBe(true);
  expect(run('convert photo.jpg -o b.jpg --width 10 --plugin ./tell.mjs').err).toContain('stored width 60');
});
