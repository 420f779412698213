import { GrafportError } from '@grafport/core';
import { iccPlugin } from '@grafport/icc';
import { colorMatchers } from '@grafport/imaging';
import { createRegistry } from '@grafport/registry';
import { corpusFiles, errorOf, hasCorpus, readCorpusFile } from '@grafport/testing';
import fc from 'fast-check';
import sharp from 'sharp';
import { describe, expect, it, vi } from 'vitest';
import { loadEngine } from '../src/matcher.js';
import { grayProfile, primariesOf, sharpProfile } from './profiles.js';

const load = () => createRegistry(iccPlugin).get(colorMatchers, 'lcms').load();
const matcher = await load();
const p3 = await sharpProfile('p3');
const cmyk = await sharpProfile('cmyk');

const encode = (light: number) => (light <= 0.0031308 ? 12.92 * light : 1.055 * light ** (1 / 2.4) - 0.055);
const decode = (value: number) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
const worstGap = (a: Uint8Array | Uint16Array, b: ArrayLike<number>) =>
  (a as Uint8Array).reduce((worst, value, i) => Math.max(worst, Math.abs(value - b[i])), 0);

function match<Samples extends Uint8Array | Uint16Array>(
  profile: Uint8Array,
  source: Samples,
  channels: number,
): Samples {
  const count = source.length / channels;
  const rgb = (source instanceof Uint8Array ? new Uint8Array(3 * count) : new Uint16Array(3 * count)) as Samples;
  matcher.toSrgb(profile).apply(source, rgb, count);
  return rgb;
}

describe.each([
  { bits: 8, View: Uint8Array, full: 255 },
  { bits: 16, View: Uint16Array, full: 65535 },
])('at $bits bits', ({ bits, View, full }) => {
  it.each([1, 2])('matches every level of gray with gamma %d', (gamma) => {
    const levels = new View(full + 1).map((_, level) => level);
    const expected = Array.from(
      { length: 3 * levels.length },
      (_, i) => full * encode((Math.floor(i / 3) / full) ** gamma),
    );
    expect(worstGap(match(grayProfile(gamma), levels, 1), expected)).toBeLessThan(bits === 8 ? 0.6 : 16);
  });

  it('matches Display P3 as its primaries say, over several batches', () => {
    const xyzToSrgb = [
      [3.1341864, -1.6172089, -0.4906941],
      [-0.9787485, 1.9161301, 0.0334334],
      [0.0719639, -0.2289939, 1.4057537],
    ];
    const toSrgb = xyzToSrgb.map((row) =>
      primariesOf(p3).map((xyz) => xyz.reduce((sum, value, i) => sum + value * row[i], 0)),
    );
    const source = new View(3 * 40_000).map((_, i) => Math.imul(i * i, 0x9e3779b1) >>> (32 - bits));
    const rgb = match(p3, source, 3);
    let worst = 0;
    rgb.forEach((value, i) => {
      const light = toSrgb[i % 3].reduce((sum, share, k) => sum + share * decode(source[i - (i % 3) + k] / full), 0);
      worst = Math.max(worst, Math.abs(decode(value / full) - Math.min(1, Math.max(0, light))));
    });
    expect(worst).toBeLessThan(bits === 8 ? 0.006 : 0.0005);
  });

  it('matches CMYK as sharp does', async () => {
    const noise = new Uint8Array(3 * 64 * 64).map((_, i) => Math.imul(i * i, 0x9e3779b1) >>> 24);
    const picture = sharp(noise, { raw: { width: 64, height: 64, channels: 3 } });
    const file = await picture.toColourspace('cmyk').withIccProfile('cmyk').tiff({ compression: 'none' }).toBuffer();
    const inks = View.from(await storedSamples(file, 'cmyk'), (ink) => (ink * full) / 255);
    const rgb = Uint8Array.from(match(cmyk, inks, 4), (value) => Math.round((value * 255) / full));
    expect(worstGap(rgb, await sharp(file).raw().toBuffer())).toBeLessThanOrEqual(2);
  });
});

it('matches 16 bits under a matrix profile as Little CMS’s slow way does', async () => {
  const engine = await loadEngine();
  const source = new Uint16Array(3 * 5000).map((_, i) => Math.imul(i * i, 0x9e3779b1) >>> (i < 3000 ? 22 : 16));
  source.fill(0, 0, 3).fill(65535, 3, 6);
  const slow = new Uint16Array(source.length);
  engine.run({ profile: p3, channels: 3, sampleBytes: 2 }, source, slow, 5000);
  expect(worstGap(match(p3, source, 3), slow)).toBeLessThanOrEqual(1);
});

function storedSamples(file: Uint8Array, space: string): Promise<Uint8Array> {
  return sharp(file, { ignoreIcc: true })
    .pipelineColourspace(space)
    .toColourspace(space)
    .removeAlpha()
    .raw()
    .toBuffer();
}

describe.skipIf(!hasCorpus)('real files', () => {
  const wide = corpusFiles('images/wide-gamut').map((name) => `wide-gamut/${name}`);
  // The CMYK files have no profile, so sharp takes its own.
  it.each([...wide, 'jpeg-pillow/pil_sample_cmyk.jpg', 'tiff-pillow/tiff_strip_cmyk_jpeg.tif'])(
    'matches %s as sharp does',
    async (name) => {
      const file = readCorpusFile('images', name);
      const { icc = cmyk, space } = await sharp(file).metadata();
      const rgb = match(icc, await storedSamples(file, space), space === 'cmyk' ? 4 : 3);
      expect(worstGap(rgb, await sharp(file).removeAlpha().raw().toBuffer())).toBeLessThanOrEqual(2);
    },
  );
});

describe('broken profiles', () => {
  const edited = (at: number, text: string) => {
    const bytes = grayProfile(1);
    bytes.set(new TextEncoder().encode(text), at);
    return bytes;
  };

  it.each([
    [new Uint8Array(0), 'corrupt', 'no ICC header'],
    [p3.subarray(0, 200), 'corrupt', 'cut short'],
    [edited(128, 'zzzz'), 'corrupt', 'table of tags'],
    [edited(132, 'zzzz'), 'corrupt', 'curves or tables'],
    [edited(16, 'Lab '), 'unsupported', 'gray, RGB or CMYK'],
    [edited(12, 'link'), 'unsupported', 'gray, RGB or CMYK'],
  ])('names the fault (%#)', (profile, code, cause) => {
    expect(errorOf(() => matcher.toSrgb(profile))).toMatchObject({ code, message: expect.stringContaining(cause) });
  });

  it('throws only GrafportErrors, in silence, and leaves other transforms working', () => {
    const spies = (['log', 'warn', 'error'] as const).map((name) => vi.spyOn(console, name));
    const sound = matcher.toSrgb(grayProfile(1));
    fc.assert(
      fc.property(fc.array(fc.tuple(fc.nat(p3.length - 1), fc.nat(255)), { minLength: 1 }), (edits) => {
        const profile = p3.slice();
        for (const [at, byte] of edits) profile[at] = byte;
        try {
          match(profile, edits.length > 1 ? Uint8Array.of(1, 2, 3) : Uint16Array.of(1, 2, 3), 3);
        } catch (error) {
          expect(error).toBeInstanceOf(GrafportError);
        }
      }),
    );
    const rgb = new Uint8Array(3);
    sound.apply(Uint8Array.of(128), rgb, 1);
    expect([...rgb]).toEqual([188, 188, 188]);
    for (const spy of spies) {
      expect(spy).not.toHaveBeenCalled();
      spy.mockRestore();
    }
  });
});

it('refuses arrays that do not fit', () => {
  const transform = matcher.toSrgb(p3);
  expect(errorOf(() => transform.apply(new Uint8Array(3), new Uint8Array(6), 2)).code).toBe('out-of-range');
  expect(errorOf(() => transform.apply(new Uint8Array(3), new Uint16Array(3) as never, 1)).code).toBe(
    'invalid-argument',
  );
});

it('takes bounded memory however many transforms are alive', async () => {
  const engine = await loadEngine();
  const open = (count: number) => Array.from({ length: count }, () => matcher.toSrgb(p3));
  const [first] = open(30);
  const before = engine.memoryBytes;
  open(100);
  // The heap settles a few pages higher as it fragments. Kept transforms would take 10 MB.
  expect(engine.memoryBytes - before).toBeLessThan(400_000);
  const rgb = new Uint8Array(3);
  first.apply(Uint8Array.of(255, 0, 0), rgb, 1);
  expect([...rgb]).toEqual([255, 0, 0]);
});
