import sharp from 'sharp';
import { expect, test } from 'vitest';
import { sandbox } from './sandbox.js';

test('an image goes to a texture, which info describes, and back', async () => {
  const wood = sharp({ create: { width: 64, height: 32, channels: 3, background: '#a86' } });
  const { run, read } = sandbox({ 'wood.png': await wood.withMetadata({ density: 254 }).png().toBuffer() });
  expect(run('convert wood.png -o a.ktx2 --content data --wrap repeat --max-size 16 --alpha-cutoff 0.5').status).toBe(
    0,
  );
  expect(JSON.parse(run('info a.ktx2 --json').out)).toEqual({
    kind: 'texture',
    format: 'ktx2',
    width: 16,
    height: 8,
    dpi: [63.5, 63.5],
    pixelFormat: 'argb8',
    levels: 5,
    content: 'data',
    wrap: 'repeat',
    warnings: [],
  });
  expect(run('convert a.ktx2 -o back.png').err).toMatch(/only the largest level/);
  const { data, info } = await sharp(read('back.png')).raw().toBuffer({ resolveWithObject: true });
  expect([info.width, ...data.subarray(0, 4)]).toEqual([16, 0xaa, 0x88, 0x66, 255]);
  expect(run('convert wood.png -o b.ktx2 --wrap spiral').status).toBe(2);
});
