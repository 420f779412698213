import { write } from '@grafport/formats';
import { Bitmap } from '@grafport/imaging';
import { MipMap } from '@grafport/texture';
import fc from 'fast-check';
import * as ktx from 'ktx-parse';
import { NoColorSpace, RGBAFormat, SRGBColorSpace, type Texture } from 'three';
import { KTX2Loader } from 'three/addons/loaders/KTX2Loader.js';
import { expect, test } from 'vitest';
import { checkerboard, open, registry, save, texelsOf } from './files.js';

test('ktx-parse finds every level, and the smallest is stored first', async () => {
  const file = ktx.read(await save(checkerboard(4, 2)));
  expect(file).toMatchObject({ typeSize: 1, pixelWidth: 4, pixelHeight: 2, pixelDepth: 0, layerCount: 0 });
  expect(file).toMatchObject({ faceCount: 1, levelCount: 3, supercompressionScheme: 0 });
  const [large, middle, small] = file.levels.map(({ levelData }) => levelData);
  expect([...large.subarray(0, 8)]).toEqual([0, 0, 0, 255, 255, 255, 255, 255]);
  expect([...middle, ...small]).toEqual(Array(3).fill([188, 188, 188, 255]).flat());
  expect([middle.byteOffset - small.byteOffset, large.byteOffset - middle.byteOffset]).toEqual([4, 8]);
  expect(file.levels.map((level) => level.uncompressedByteLength)).toEqual([32, 8, 4]);
  expect(Object.keys(file.keyValue)).toEqual(Object.keys(file.keyValue).sort());
  expect(file.keyValue.KTXorientation).toBe('rd');
});

test.each([
  ['color', ktx.VK_FORMAT_R8G8B8A8_SRGB, ktx.KHR_DF_TRANSFER_SRGB, ktx.KHR_DF_SAMPLE_DATATYPE_LINEAR],
  ['data', ktx.VK_FORMAT_R8G8B8A8_UNORM, ktx.KHR_DF_TRANSFER_LINEAR, 0],
  ['normal', ktx.VK_FORMAT_R8G8B8A8_UNORM, ktx.KHR_DF_TRANSFER_LINEAR, 0],
])('%s has its format and transfer function', async (content, vkFormat, transferFunction, alphaFlags) => {
  const channels = [0, 1, 2, ktx.KHR_DF_CHANNEL_RGBSDA_ALPHA | alphaFlags];
  const samples = channels.map((channelType, i) => ({ channelType, bitOffset: 8 * i, bitLength: 7, sampleUpper: 255 }));
  expect(ktx.read(await save(checkerboard(2, 2), { content }))).toMatchObject({
    vkFormat,
    dataFormatDescriptor: [
      { versionNumber: 2, colorModel: 1, transferFunction, flags: 0, bytesPlane: [4, 0, 0, 0, 0, 0, 0, 0], samples },
    ],
  });
});

test.each([
  ['color', SRGBColorSpace, 188],
  ['data', NoColorSpace, 128],
])('three.js loads %s', async (content, colorSpace, gray) => {
  const bytes = await save(checkerboard(4, 2), { content });
  // In place of detectSupport, which needs a renderer and matters only to compressed files.
  const loader = Object.assign(new KTX2Loader(), { workerConfig: {} });
  const texture = await new Promise<Texture>((resolve, reject) => loader.parse(bytes.slice().buffer, resolve, reject));
  expect(texture).toMatchObject({ colorSpace, format: RGBAFormat, image: { width: 4, height: 2 } });
  expect(texture.mipmaps).toHaveLength(3);
  expect(texture.mipmaps[2]).toMatchObject({ width: 1, height: 1, data: Uint8Array.of(gray, gray, gray, 255) });
});

test('texels, wrap, content and resolution survive', async () => {
  const side = fc.integer({ min: 1, max: 9 });
  const cases = fc.record({
    width: side,
    height: side,
    bytes: fc.uint8Array({ minLength: 324, maxLength: 324 }),
    resolution: fc.constantFrom<[number, number] | undefined>(undefined, [204, 98], [299.9994, 72]),
    wrap: fc.constantFrom('clamp', 'repeat', 'mirror'),
    content: fc.constantFrom('color', 'data', 'normal'),
  });
  const property = fc.asyncProperty(cases, async ({ width, height, bytes, resolution, wrap, content }) => {
    const image = new Bitmap({ width, height, resolution, data: bytes.slice(0, 4 * width * height) });
    const source = MipMap.fromImage(image, { wrap, content });
    const { texture, warnings } = await open(await save(source));
    expect([texture.wrap, texture.content, warnings]).toEqual([wrap, content, []]);
    expect(texelsOf(texture)).toEqual(texelsOf(source));
    expect(texture.levels[0].resolution).toEqual(image.resolution);
    texture.levels.forEach((level, i) => {
      expect(level.resolutionKnown).toBe(source.levels[i].resolutionKnown);
      expect(level.resolution.y).toBeCloseTo(source.levels[i].resolution.y, 9);
    });
  });
  await fc.assert(property, { numRuns: 40 });
});

test('deep texels are rounded with a warning', async () => {
  const { warnings } = await write(checkerboard(2, 2).convert('gray16'), 'ktx2', { registry });
  expect(warnings).toEqual([{ message: expect.stringMatching(/8 bits/), count: 1 }]);
});
