import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Resvg } from '@resvg/resvg-js';
import { Bitmap, Drawing, ImageTextureMap, read, Rect, Shape, TexturePaint, Transform, write } from 'grafport';
import sharp from 'sharp';
import { afterAll, describe, expect, it } from 'vitest';
import { grayProfile } from '../../../icc/test/profiles.js';
import { bytesOf, HEIGHT, imageOf, jpegsIn, lastScanOf, picture, svgWith, WIDTH } from './files.js';

const folder = mkdtempSync(join(tmpdir(), 'grafport-jpeg-'));
afterAll(() => rmSync(folder, { recursive: true }));
const lacks = (program: string) => program !== 'resvg' && spawnSync(program, ['--help']).error !== undefined;

/** A PNG of what a viewer shows. */
function shownBy(program: string, file: Uint8Array, width: number, height: number): Uint8Array {
  if (program === 'resvg') {
    const options = { fitTo: { mode: 'width', value: width }, font: { loadSystemFonts: false } } as const;
    return new Resvg(Buffer.from(file), options).render().asPng();
  }
  const path = join(folder, program === 'rsvg-convert' ? 'shown.svg' : 'shown.pdf');
  writeFileSync(path, file);
  const flags = {
    'rsvg-convert': `-w ${width} -h ${height}`,
    pdftoppm: `-scale-to-x ${width} -scale-to-y ${height} -png`,
    mutool: `draw -w ${width} -h ${height} -f -F png -o -`,
  }[program];
  const { stdout, stderr, status } = spawnSync(program, [...String(flags).split(' '), path], { maxBuffer: 1e8 });
  expect(status, String(stderr)).toBe(0);
  return stdout;
}

async function meanDifference(a: Uint8Array, b: Uint8Array): Promise<number> {
  const [first, second] = await Promise.all(
    [a, b].map((png) =>
      sharp(png).resize(48, 48, { fit: 'fill' }).toColourspace('srgb').removeAlpha().raw().toBuffer(),
    ),
  );
  return first.reduce((sum, value, i) => sum + Math.abs(value - second[i]), 0) / first.length;
}

async function grayWithProfile(): Promise<Buffer> {
  const data = await picture().toColourspace('b-w').raw().toBuffer();
  const image = new Bitmap({ width: WIDTH, height: HEIGHT, format: 'gray8', data, colorProfile: grayProfile(1) });
  return Buffer.from(await bytesOf(image, 'jpeg'));
}

const cmyk = () => picture().toColourspace('cmyk').jpeg().toBuffer();

/** Each with the formats that keep its data. */
const FILES: [string, () => Promise<Buffer>, string][] = [
  ...[1, 2, 3, 4, 5, 6, 7, 8].map((orientation): (typeof FILES)[number] => [
    `orientation ${orientation} and an sRGB profile`,
    () => picture().withMetadata({ orientation }).jpeg().toBuffer(),
    'pdf svg',
  ]),
  ['grey', () => picture().toColourspace('b-w').jpeg().toBuffer(), 'pdf svg'],
  ['progressive scans', () => picture().jpeg({ progressive: true }).toBuffer(), 'pdf svg'],
  ['full colour resolution', () => picture().jpeg({ chromaSubsampling: '4:4:4' }).toBuffer(), 'pdf svg'],
  [
    'Display P3',
    () => picture().withIccProfile('p3').withMetadata({ orientation: 6, icc: 'p3' }).jpeg().toBuffer(),
    'pdf',
  ],
  ['a grey profile', grayWithProfile, 'pdf'],
  ['CMYK', cmyk, 'pdf'],
  ['CMYK of our own', async () => Buffer.from(await bytesOf(await imageOf(await cmyk()), 'jpeg')), 'pdf'],
  ['a CMYK profile', () => picture().withIccProfile('cmyk').jpeg().toBuffer(), 'pdf'],
];

describe.each([
  ['resvg', 'svg'],
  ['rsvg-convert', 'svg'],
  ['pdftoppm', 'pdf'],
  ['mutool', 'pdf'],
])('%s', (program, format) => {
  it.skipIf(lacks(program)).each(FILES)('shows a JPEG with %s as our PNG does', async (_, make, keepers) => {
    const jpeg = await make();
    const image = await imageOf(jpeg);
    const { bytes, notes } = await write(image, format);
    const isKept = keepers.includes(format);
    expect(jpegsIn(bytes).map((inner) => lastScanOf(inner) === lastScanOf(jpeg))).toEqual([isKept]);
    expect(notes.map(({ topic }) => topic)).toEqual(isKept ? [] : ['images']);
    const ours = image.upright().matchColors();
    const shown = shownBy(program, bytes, 2 * ours.width, 2 * ours.height);
    expect(await meanDifference(shown, await bytesOf(ours, 'png'))).toBeLessThan(2);
  });

  it.skipIf(lacks(program))('repeats a JPEG that is stored sideways', async () => {
    const image = await imageOf(await picture().withMetadata({ orientation: 6 }).jpeg().toBuffer());
    const page = new Rect(0, 0, 256, 384);
    const fill = new TexturePaint(new ImageTextureMap(image, { wrap: 'repeat' }), Transform.scaling([128, 192]));
    const drawing = new Drawing({ root: new Shape(page, { fill, pen: null }), unit: 'pt', page });
    const bytes = await bytesOf(drawing, format);
    expect(jpegsIn(bytes)).toHaveLength(1);
    const ours = await bytesOf(drawing, 'png', { width: 512 });
    expect(await meanDifference(shownBy(program, bytes, 512, 768), ours)).toBeLessThan(3);
  });
});

describe.skipIf(lacks('rsvg-convert'))('librsvg', { timeout: 120_000 }, () => {
  it('opens an SVG with a photograph of 4 megapixels, once converted', async () => {
    const jpeg = await picture(2400, 1700, 60).jpeg({ quality: 95 }).toBuffer();
    const input = svgWith(jpeg, 2400, 1700);
    const output = await bytesOf((await read(input)).value as Drawing, 'svg');
    expect(output.length).toBeLessThan(1.01 * input.length);
    expect(await meanDifference(shownBy('rsvg-convert', output, 600, 425), jpeg)).toBeLessThan(2);
  });

  it('opens a JPEG that is too long for one attribute', async () => {
    const jpeg = await picture(3000, 2400, 200).jpeg({ quality: 95, chromaSubsampling: '4:4:4' }).toBuffer();
    expect(jpeg.length).toBeGreaterThan(7.5e6);
    const { bytes, notes } = await write(await imageOf(jpeg), 'svg');
    expect(bytes.length).toBeLessThan(2 * jpeg.length);
    expect(notes[0].lines[0]).toContain('too long');
    expect(await meanDifference(shownBy('rsvg-convert', bytes, 600, 480), jpeg)).toBeLessThan(2);
  });
});
