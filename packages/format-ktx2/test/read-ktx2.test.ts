import { GrafportError } from '@grafport/core';
import { read } from '@grafport/formats';
import { rejectionOf, seededRandom } from '@grafport/testing';
import * as ktx from 'ktx-parse';
import { describe, expect, test } from 'vitest';
import { checkerboard, foreignFile, open, registry, save, texelsOf } from './files.js';

const grays = (...values: number[]) => values.flatMap((value) => [value, value, value, 255]);
const SQUARE = { pixelWidth: 2, pixelHeight: 2 };
const LINEAR = { transferFunction: ktx.KHR_DF_TRANSFER_LINEAR } as const;
const texelsIn = async (bytes: Uint8Array) => texelsOf((await open(bytes)).texture);

function patched(bytes: Uint8Array, words: Record<number, number>): Uint8Array {
  const copy = bytes.slice();
  for (const [at, word] of Object.entries(words)) new DataView(copy.buffer).setUint32(Number(at), word, true);
  return copy;
}

describe('another writer’s file', () => {
  test('keeps one level, or a partial chain', async () => {
    const levels = [grays(1, 2, 3, 4), grays(200, 100)];
    for (const kept of [levels.slice(0, 1), levels]) {
      const { texture, warnings } = await open(foreignFile({ pixelWidth: 4 }, kept));
      expect([texelsOf(texture), texture.content, texture.wrap, warnings]).toEqual([kept, 'color', 'clamp', []]);
    }
  });

  test('gets its levels made if it counts 0', async () => {
    const file = foreignFile({ ...SQUARE, levelCount: 0 }, [grays(0, 255, 255, 0)]);
    expect(await texelsIn(file)).toEqual([grays(0, 255, 255, 0), grays(188)]);
  });

  test.each([
    ['rd', [1, 2, 3, 4]],
    ['ru', [3, 4, 1, 2]],
    ['S=r,T=u', [3, 4, 1, 2]],
    ['ld', [2, 1, 4, 3]],
    ['lu', [4, 3, 2, 1]],
  ])('is turned upright from %s', async (KTXorientation, upright) => {
    const file = foreignFile({ ...SQUARE, keyValue: { KTXorientation } }, [grays(1, 2, 3, 4)]);
    expect(await texelsIn(file)).toEqual([grays(...upright)]);
  });

  test.each([
    [ktx.VK_FORMAT_R8_UNORM, 1, [1, 1, 1, 255], 'data'],
    [ktx.VK_FORMAT_R8_SRGB, 1, [1, 1, 1, 255], 'color'],
    [ktx.VK_FORMAT_R8G8_UNORM, 2, [1, 2, 0, 255], 'data'],
    [ktx.VK_FORMAT_R8G8B8_SRGB, 3, [1, 2, 3, 255], 'color'],
    [ktx.VK_FORMAT_B8G8R8_UNORM, 3, [3, 2, 1, 255], 'data'],
    [ktx.VK_FORMAT_R8G8B8A8_UNORM, 4, [1, 2, 3, 4], 'data'],
    [ktx.VK_FORMAT_B8G8R8A8_SRGB, 4, [3, 2, 1, 4], 'color'],
  ] as const)('may have Vulkan format %i', async (vkFormat, size, rgba, content) => {
    const { texture } = await open(foreignFile({ vkFormat }, [[1, 2, 3, 4].slice(0, size)], LINEAR));
    expect([texelsOf(texture), texture.content]).toEqual([[rgba], content]);
  });

  test('may be one row, with a swizzle', async () => {
    const fields = { vkFormat: ktx.VK_FORMAT_R8G8_SRGB, pixelWidth: 2, pixelHeight: 0 } as const;
    const file = foreignFile({ ...fields, keyValue: { KTXswizzle: 'rrrg' } });
    expect(await texelsIn(file)).toEqual([[1, 1, 1, 2, 3, 3, 3, 4]]);
  });

  test('may be premultiplied', async () => {
    // 124 is a fifth of white's light, and 89 a tenth.
    expect(await texelsIn(foreignFile({}, [[124, 89, 0, 51]], { flags: 1 }))).toEqual([[255, 187, 0, 51]]);
    const linear = foreignFile({ vkFormat: ktx.VK_FORMAT_R8G8B8A8_UNORM }, [[51, 20, 0, 51]], { flags: 1, ...LINEAR });
    expect(await texelsIn(linear)).toEqual([[255, 100, 0, 51]]);
  });
});

test.each([
  [/compressed with BC7/, foreignFile({ vkFormat: ktx.VK_FORMAT_BC7_SRGB_BLOCK })],
  [/compressed with ASTC/, foreignFile({ vkFormat: ktx.VK_FORMAT_ASTC_6x6_SRGB_BLOCK })],
  [/compressed with ETC2/, foreignFile({ vkFormat: ktx.VK_FORMAT_ETC2_R8G8B8_SRGB_BLOCK })],
  [/UASTC/, foreignFile({ vkFormat: 0 }, undefined, { colorModel: ktx.KHR_DF_MODEL_UASTC })],
  [/BasisLZ/, foreignFile({ vkFormat: 0, supercompressionScheme: ktx.KHR_SUPERCOMPRESSION_BASISLZ })],
  [/Zstandard/, foreignFile({ supercompressionScheme: ktx.KHR_SUPERCOMPRESSION_ZSTD })],
  [/16-bit/, foreignFile({ vkFormat: ktx.VK_FORMAT_R16G16B16A16_SFLOAT })],
  // ktx-parse never finishes writing a level too short for its faces, so these are patched.
  [/cube map/, patched(foreignFile(), { 36: 6 })],
  [/array texture/, patched(foreignFile(), { 32: 2 })],
  [/3D texture/, patched(foreignFile(), { 28: 2 })],
  [/KTX 1 file/, Uint8Array.from('«KTX 11»\r\n\x1a\n'.padEnd(64, '\0'), (letter) => letter.charCodeAt(0))],
])('%s is refused by name', async (message, bytes) => {
  const error = await rejectionOf(open(bytes));
  expect([error.code, error.message]).toEqual(['unsupported', expect.stringMatching(message)]);
});

test.each([
  ['limit', /100000 × 100000/, { 20: 100_000, 24: 100_000 }],
  ['corrupt', /needs 1024000000/, { 20: 16_000, 24: 16_000 }],
  ['corrupt', /4294967295 levels/, { 40: 0xffffffff }],
  ['corrupt', /width is 0/, { 20: 0 }],
  ['corrupt', /0 faces/, { 36: 0 }],
  ['corrupt', /inside the header/, { 80: 0 }],
  ['corrupt', /truncated/, { 84: 1 }],
])('a bad header gives %s: %s', async (code, message, words) => {
  const error = await rejectionOf(open(patched(foreignFile(), words)));
  expect([error.code, error.message]).toEqual([code, expect.stringMatching(message)]);
});

test.each([
  [/Damaged key/, patched(foreignFile(), { 60: 9999 })],
  [/descriptor is damaged/, patched(foreignFile(), { 48: 9999 })],
  [/grafport.wrap/, foreignFile({ keyValue: { 'grafport.wrap': 'spiral' } })],
  [/grafport.dpi/, foreignFile({ keyValue: { 'grafport.dpi': '0x72' } })],
  [/other programs/, foreignFile({ keyValue: { author: 'Ada' } })],
  [/primaries/, foreignFile({}, undefined, { colorPrimaries: ktx.KHR_DF_PRIMARIES_DISPLAYP3 })],
])('%s beside good texels is only a warning', async (message, bytes) => {
  const { texture, warnings } = await open(bytes);
  expect([texelsOf(texture), warnings]).toEqual([[[1, 2, 3, 4]], [expect.stringMatching(message)]]);
});

test('a file cut anywhere is called truncated', async () => {
  const bytes = await save(checkerboard(3, 2));
  for (let length = 4; length < bytes.length; length++) {
    const error = await rejectionOf(open(bytes.subarray(0, length)));
    expect([error.code, error.message]).toEqual(['corrupt', expect.stringMatching(/truncated/)]);
  }
});

test('a mutated file opens or gives a GrafportError', async () => {
  const image = checkerboard(5, 3);
  image.setResolution(300);
  const bytes = await save(image);
  const random = seededRandom(6);
  const below = (bound: number) => Math.floor(random() * bound);
  const outcomes = new Set<string>();
  for (let round = 0; round < 2000; round++) {
    const mutant = bytes.slice();
    for (let n = below(3); n >= 0; n--) mutant[below(mutant.length)] = [0, 1, 255, below(256)][below(4)];
    const outcomeOf = (error: unknown) =>
      error instanceof GrafportError ? error.code : Promise.reject(error as Error);
    outcomes.add(await read(mutant, { registry }).then(() => 'opened', outcomeOf));
  }
  expect([...outcomes].sort()).toEqual(['corrupt', 'limit', 'opened', 'unsupported']);
});
