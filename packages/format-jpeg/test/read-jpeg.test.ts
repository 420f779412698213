import { spawnSync } from 'node:child_process';
import { GrafportError } from '@grafport/core';
import { hasCorpus, readCorpusFile, readCorpusJson, rejectionOf, seededRandom } from '@grafport/testing';
import { expect, test } from 'vitest';
import { difference, fromJpeg, picture, samplesBySharp, sharpPicture } from './files.js';

const baseline = await sharpPicture().jpeg({ optimiseCoding: false }).toBuffer();
const progressive = await sharpPicture().jpeg({ progressive: true }).toBuffer();

const markerAt = (file, marker) => file.indexOf(Buffer.of(0xff, marker));
const spliced = (file, at, bytes, removed = 0) =>
  Buffer.concat([file.subarray(0, at), Buffer.from(bytes), file.subarray(at + removed)]);
const patched = (file, at, bytes) => spliced(file, at, bytes, bytes.length);

function segment(marker: number, text: string): number[] {
  return [0xff, marker, 0, text.length + 2, ...Buffer.from(text, 'latin1')];
}

/** Two conforming decoders differ by rounding in the transform, the upsampling and the colour matrix. */
async function expectAsSharp(file, format, name?) {
  const result = await fromJpeg(file);
  if (format) expect(result.value.format.id).toBe(format);
  const { mean, worst } = difference(result.value.data, await samplesBySharp(file, result.value.format.id));
  expect(mean, name).toBeLessThan(0.3);
  expect(worst, name).toBeLessThanOrEqual(4);
  return result;
}

test.each([
  ['gray8', 'b-w'],
  ['rgb8', 'srgb'],
  ['cmyk8', 'cmyk'],
])('%s is read as sharp reads it', async (format, space) => {
  for (const options of [{}, { progressive: true }, { quality: 100, chromaSubsampling: '4:4:4' }, { mozjpeg: true }]) {
    const file = await sharpPicture().toColourspace(space).jpeg(options).toBuffer();
    expect((await expectAsSharp(file, format)).warnings).toEqual([]);
  }
});

test('YCCK is read as sharp reads it', async () => {
  const file = await sharpPicture().toColourspace('cmyk').jpeg().toBuffer();
  await expectAsSharp(patched(file, file.indexOf('Adobe') + 11, [2]), 'cmyk8');
});

test
  .skipIf(spawnSync('cjpeg', ['-version']).error)
  .each([
    '-sample 2x1',
    '-sample 1x2',
    '-sample 4x1 -restart 1',
    '-sample 3x2 -progressive',
    '-sample 1x1,2x2,1x2',
    '-progressive -restart 2B',
    '-grayscale -sample 2x2 -restart 1B',
    '-rgb',
    '-quality 3',
  ])('cjpeg %s is read as sharp reads it', async (flags) => {
  const input = Buffer.concat([Buffer.from('P6 45 37 255\n'), picture(45, 37, 3)]);
  const { warnings } = await expectAsSharp(spawnSync('cjpeg', flags.split(' '), { input }).stdout, undefined);
  expect(warnings).toEqual([]);
});

test.each([
  ['trailing bytes', Buffer.concat([baseline, progressive])],
  ['zeros before the end marker', spliced(baseline, baseline.length - 2, new Uint8Array(300))],
  ['fill bytes before a marker', spliced(baseline, baseline.length - 2, [255, 255, 255])],
  ['zeros between segments', spliced(baseline, markerAt(baseline, 0xc0), [0, 0, 0])],
  [
    'Huffman tables left to the standard',
    spliced(baseline, markerAt(baseline, 0xc4), [], markerAt(baseline, 0xda) - markerAt(baseline, 0xc4)),
  ],
])('%s change nothing', async (_, file) => {
  expect(await fromJpeg(file)).toMatchObject({ warnings: [], value: { data: (await fromJpeg(baseline)).value.data } });
});

test.each([
  ['end marker', baseline.subarray(0, -2)],
  ['left over', spliced(baseline, baseline.length - 2, picture(30, 1, 1))],
  ['stray', spliced(baseline, markerAt(baseline, 0xc0), [1, 2, 3])],
  ['exif', spliced(baseline, 2, segment(0xe1, 'Exif\0\0MM\0*\x7f\0\0\0'))],
  ['JFIF', spliced(baseline, 2, segment(0xe0, 'JFIF\0\x01\x01\x01\0\0\0\0\0\0'))],
  ['part of it is missing', spliced(baseline, 2, segment(0xe2, 'ICC_PROFILE\0\x01\x02abc'))],
  ['profile', spliced(baseline, 2, segment(0xe2, 'ICC_PROFILE\0\x01\x01abc'))],
])('a fault beside good pixels is a warning: %s', async (word, file) => {
  const { value, warnings } = await fromJpeg(file);
  expect(value.data).toEqual((await fromJpeg(baseline)).value.data);
  expect(warnings).toEqual([{ message: expect.stringMatching(new RegExp(word, 'i')), count: 1 }]);
});

test.each(Object.entries({ baseline, progressive }))('a %s file cut anywhere is truncated', async (_, file) => {
  for (let end = 2; end < file.length - 2; end += 3) {
    expect((await rejectionOf(fromJpeg(file.subarray(0, end)))).message).toContain('truncated');
  }
});

test.each([
  ['cut, then closed', spliced(baseline, baseline.length - 200, [], 198)],
  ['a piece missing', spliced(baseline, baseline.length - 300, [], 100)],
  ['a tail of zeros', Buffer.concat([baseline.subarray(0, -200), new Uint8Array(2000)])],
  ['zeros up to the end marker', spliced(baseline, baseline.length - 200, new Uint8Array(2000), 198)],
  ['ones in the middle', patched(baseline, baseline.length - 300, [255, 0, 255, 0, 255, 0, 255, 0])],
  ['a size that the data cannot fill', patched(baseline, markerAt(baseline, 0xc0) + 5, [60, 0, 60, 0])],
])('damaged image data is refused: %s', async (_, file) => {
  expect((await rejectionOf(fromJpeg(file))).code).toBe('corrupt');
});

test('the largest header is refused, even without limits', async () => {
  const file = patched(baseline, markerAt(baseline, 0xc0) + 5, [255, 255, 255, 255]);
  expect((await rejectionOf(fromJpeg(file))).code).toBe('limit');
  expect((await rejectionOf(fromJpeg(file, { maxPixels: Infinity }))).message).toContain('cannot fill');
});

test.each([
  ['12-bit', [0xc1, 0, 17, 12]],
  ['lossless', [0xc3]],
  ['hierarchical', [0xc5]],
  ['arithmetic', [0xc9]],
  ['JPEG-LS', [0xf7]],
])('a %s file is named', async (kind, bytes) => {
  const error = await rejectionOf(fromJpeg(patched(baseline, markerAt(baseline, 0xc0) + 1, bytes)));
  expect(error).toMatchObject({ code: 'unsupported', message: expect.stringContaining(kind) });
});

test('mutations give only GrafportErrors', async () => {
  const random = seededRandom(9);
  const below = (count) => Math.floor(random() * count);
  const files = [baseline, progressive, await sharpPicture(9, 9).withMetadata({ orientation: 6 }).jpeg().toBuffer()];
  const codes = new Set();
  for (let round = 0; round < 1500; round++) {
    const file = Uint8Array.from(files[round % 3]);
    for (let n = below(3); n >= 0; n--) file[below(file.length)] = [0, 255, below(256), below(5)][below(4)];
    codes.add(
      await fromJpeg(file).then(
        () => 'read',
        (error) => (error instanceof GrafportError ? error.code : error),
      ),
    );
  }
  codes.delete('limit');
  expect([...codes].sort()).toEqual(['corrupt', 'read', 'unsupported']);
});

test.skipIf(!hasCorpus)('the corpus is read as expected', async () => {
  const turns = [
    'identity',
    'flip-horizontal',
    'rotate-180',
    'flip-vertical',
    'transpose',
    'rotate-90',
    'transverse',
    'rotate-270',
  ];
  const entries = Object.entries(readCorpusJson('images', 'expected.json')).filter(([name]) => name.endsWith('.jpg'));
  expect(entries.length).toBeGreaterThan(15);
  for (const [name, { width, height, dpi, orientation, icc }] of entries) {
    const { value } = await expectAsSharp(readCorpusFile('images', name), undefined, name);
    const resolution = value.resolutionKnown ? [value.resolution.x, value.resolution.y] : null;
    expect([value.width, value.height, value.orientation, !!value.colorProfile], name).toEqual([
      width,
      height,
      turns[orientation - 1],
      icc,
    ]);
    expect(resolution, name).toEqual(dpi && dpi.map((figure) => expect.closeTo(figure, 2)));
  }
});
