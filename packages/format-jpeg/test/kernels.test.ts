import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { GrafportError, resolveLimits, runAtOnce } from '@grafport/core';
import { hasCorpus, readCorpusFile, readCorpusJson, seededRandom } from '@grafport/testing';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { FrameReader } from '../src/decode/frame-reader.js';
import { createPlainDecoder } from '../src/decode/plain-decoder.js';
import { createSimdDecoder } from '../src/decode/simd-decoder.js';
import { encodeFrame } from '../src/encode/encode-frame.js';
import { encodePlainScan } from '../src/encode/plain-scan.js';
import { encodeSimdScan } from '../src/encode/simd-scan.js';
import { kernelFor, MemoryPlan } from '../src/kernel.js';
import { joinSegments } from '../src/segments.js';
import { picture, sharpPicture } from './files.js';

/** The pixels or the error, and the warnings. Any other exception, such as a trap, is thrown. */
function outcomeOf(file, createDecoder, isYcc) {
  const warnings = [];
  try {
    const context = { limits: resolveLimits({}), warn: (message) => warnings.push(message) };
    const reader = new FrameReader(file, context, () => undefined, createDecoder);
    runAtOnce(reader.readScans());
    const { height, components } = reader.frame;
    const rows = Array.from({ length: height }, (_, y) => reader.row(y, isYcc && components.length > 1).slice());
    reader.finish();
    return { warnings, pixels: Buffer.concat(rows).toString('latin1') };
  } catch (error) {
    if (!(error instanceof GrafportError)) throw error;
    return { warnings, error: error.message };
  }
}

function expectAlike(file, isYcc = true) {
  const [simd, plain] = [createSimdDecoder, createPlainDecoder].map((create) => outcomeOf(file, create, isYcc));
  expect([simd.error, simd.warnings]).toEqual([plain.error, plain.warnings]);
  expect(simd.pixels === plain.pixels).toBe(true);
  return simd;
}

function expectAlikeWhenDamaged(file, rounds) {
  const random = seededRandom(file.length);
  const below = (count) => Math.floor(random() * count);
  expect(expectAlike(file).error).toBeUndefined();
  expectAlike(file, false);
  for (let round = 0; round < rounds; round++) {
    const changed = Uint8Array.from(round % 8 ? file : file.subarray(0, below(file.length)));
    for (let n = below(3); n >= 0; n--) changed[below(changed.length)] = [0, 255, below(256), below(256)][below(4)];
    expectAlike(changed);
  }
}

test.each(['b-w', 'srgb', 'cmyk'])('the two decoders agree on %s files, sound or damaged', async (space) => {
  for (const options of [{}, { progressive: true }, { quality: 100, chromaSubsampling: '4:4:4' }, { mozjpeg: true }]) {
    expectAlikeWhenDamaged(await sharpPicture().toColourspace(space).jpeg(options).toBuffer(), 80);
  }
});

test
  .skipIf(spawnSync('cjpeg', ['-version']).error)
  .each([
    '-sample 2x1 -restart 1B',
    '-sample 1x2',
    '-sample 4x1 -restart 1',
    '-sample 3x2 -progressive',
    '-sample 1x1,2x2,1x2',
    '-sample 1x4,1x2,1x1',
    '-progressive -restart 2B -quality 100',
    '-grayscale -sample 2x2',
  ])('the two decoders agree on cjpeg %s', (flags) => {
  const input = Buffer.concat([Buffer.from('P6 45 77 255\n'), picture(45, 77, 3)]);
  expectAlikeWhenDamaged(spawnSync('cjpeg', flags.split(' '), { input }).stdout, 40);
});

test.skipIf(spawnSync('cjpeg', ['-version']).error)(
  'a scan for each component gives the pixels that one scan does',
  () => {
    const folder = mkdtempSync(join(tmpdir(), 'grafport-'));
    writeFileSync(join(folder, 'scans'), '0;1;2;');
    const input = Buffer.concat([Buffer.from('P6 45 77 255\n'), picture(45, 77, 3)]);
    const [apart, together] = [['-scans', join(folder, 'scans')], []].map(
      (flags) => spawnSync('cjpeg', flags, { input }).stdout,
    );
    rmSync(folder, { recursive: true });
    expect(apart.equals(together)).toBe(false);
    expect(expectAlike(apart).pixels === expectAlike(together).pixels).toBe(true);
    expectAlikeWhenDamaged(apart, 40);
  },
);

test.skipIf(!hasCorpus)('the two decoders agree on the corpus', () => {
  const names = Object.keys(readCorpusJson('images', 'expected.json')).filter((name) => name.endsWith('.jpg'));
  for (const name of names) expect(expectAlike(readCorpusFile('images', name)).error).toBeUndefined();
});

test('the two encoders write the same bytes, which the two decoders read alike', () => {
  const sizes = fc.oneof(
    fc.tuple(fc.integer({ min: 1, max: 70 }), fc.integer({ min: 1, max: 50 })),
    fc.tuple(fc.integer({ min: 4090, max: 4200 }), fc.constant(2)),
  );
  const qualities = fc.oneof(fc.integer({ min: 1, max: 100 }), fc.constant(100));
  fc.assert(
    fc.property(
      sizes,
      fc.constantFrom(1, 3, 4),
      qualities,
      fc.boolean(),
      ([width, height], channels, quality, harsh) => {
        const data = picture(width, height, channels).map((byte) => (harsh ? 255 * (byte & 1) : byte));
        const [simd, plain] = [encodeSimdScan, encodePlainScan].map((encode) => {
          const frame = runAtOnce(encodeFrame({ width, height, channels, data }, quality, encode));
          return joinSegments(frame.segments, frame.data);
        });
        expect(Buffer.compare(simd, plain)).toBe(0);
        expect(expectAlike(simd).error).toBeUndefined();
      },
    ),
    { seed: 7, numRuns: 60 },
  );
});

test('the memory of a large job is not kept for the next', () => {
  const [large, small] = [new MemoryPlan(), new MemoryPlan()];
  large.reserve(50e6);
  expect(kernelFor(large).bytes.length).toBeGreaterThan(50e6);
  expect(kernelFor(small).bytes.length).toBeLessThan(5e6);
});

test('without WebAssembly the plain code takes over', async () => {
  const file = await sharpPicture().jpeg().toBuffer();
  const image = { width: 45, height: 37, channels: 3, data: picture(45, 37, 3) };
  const context = { limits: resolveLimits({}), warn: () => undefined };
  const firstRow = (Reader) => new Reader(file, context, () => undefined).row(0, true).slice();
  const expected = [firstRow(FrameReader), runAtOnce(encodeFrame(image, 80))];
  vi.resetModules();
  const [reading, writing] = [
    await import('../src/decode/frame-reader.js'),
    await import('../src/encode/encode-frame.js'),
  ];
  vi.stubGlobal('WebAssembly', undefined);
  try {
    expect([firstRow(reading.FrameReader), runAtOnce(writing.encodeFrame(image, 80))]).toEqual(expected);
  } finally {
    vi.unstubAllGlobals();
  }
});
