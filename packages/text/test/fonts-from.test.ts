import { GrafportError } from '@grafport/core';
import { fonts, FontSet, loadFont, type Font, type FontRequest } from '@grafport/graphics';
import { createRegistry } from '@grafport/registry';
import { corpusFiles, hasCorpus, readCorpusFile, rejectionOf } from '@grafport/testing';
import { fontsFrom, textPlugin } from '@grafport/text';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  archFont,
  codeOf,
  collectionOf,
  googleFont,
  loopOf,
  packagedFile,
  parse,
  present,
  recordsOf,
} from './font-files.js';

const TINOS = googleFont('Tinos');
const WOFF = packagedFile('@fontsource/tinos/files/tinos-latin-400-normal.woff');
const WOFF2 = packagedFile('@fontsource/tinos/files/tinos-latin-400-normal.woff2');
const VARIABLE = packagedFile('@fontsource-variable/arimo/files/arimo-latin-wght-normal.woff2');

const facesOf = async (...files: Uint8Array[]) => createRegistry(await fontsFrom(files)).list(fonts);
const fontOf = async (file: Uint8Array) => (await facesOf(file))[0].load();
const shape = (font: Font, text: string, options = {}) => present(font.shape?.(text, options));
const renamed = (font: Uint8Array, tag: string, to: string) =>
  Buffer.from(font).fill(to, recordsOf(font)[tag], recordsOf(font)[tag] + 4);

describe('fontsFrom', () => {
  it.each([
    ['TTF', TINOS],
    ['WOFF', WOFF],
    ['WOFF2', WOFF2],
  ])('finds in a %s what opentype.js finds in the TTF', async (_, file) => {
    const [original, font] = [parse(TINOS), await fontOf(file)];
    expect(font).toMatchObject({ name: 'Tinos-Regular', ascent: original.ascender / 2048 });
    expect(font.underline?.thickness).toBe(original.tables.post.underlineThickness / 2048);
    for (const character of 'Hg8@ ') {
      const { advanceWidth, path } = original.charToGlyph(character);
      const { outline, advance } = present(font.glyph(codeOf(character)));
      expect(advance * 2048).toBe(advanceWidth);
      expect(outline.signedArea() * 2048 ** 2).toBeCloseTo(loopOf(path.commands).signedArea(), 3);
    }
    for (const code of [codeOf('墙'), -1, 0.5, NaN, 1e9]) expect(font.glyph(code)).toBeUndefined();
  });

  it('reads each face of a collection, with cubic outlines too', async () => {
    const [first, second] = await facesOf(collectionOf(googleFont('Cousine', '700Bold_Italic'), archFont()));
    expect(first).toMatchObject({ family: 'Cousine', weight: 700, bold: true, italic: true, stretch: 1 });
    expect(first.aliases).toEqual(['Cousine-BoldItalic', 'Cousine Bold Italic']);
    const { outline, advance } = present((await second.load()).glyph(65));
    expect([second.family, advance]).toEqual(['Arch', 0.45]);
    expect(Math.abs(outline.signedArea())).toBeCloseTo(0.12, 9);
  });

  it('offers the weights of a variable font', async () => {
    const registry = createRegistry(await fontsFrom([VARIABLE]));
    for (const [weight, face] of [
      [400, '400Regular'],
      [700, '700Bold'],
    ] as const) {
      const font = present(await loadFont({ family: 'Arimo', weight }, { registry }));
      expect(present(font.glyph(codeOf('b'))).advance * 2048).toBe(
        parse(googleFont('Arimo', face)).charToGlyph('b').advanceWidth,
      );
    }
  });

  it('covers just what the character map has', async () => {
    for (const file of [TINOS, ...corpusFiles('fonts', '.ttf').map((name) => readCorpusFile('fonts', name))]) {
      const [[face], mapped] = [await facesOf(file), parse(file).tables.cmap.glyphIndexMap];
      const wrong = [...Array(0x20000).keys()].filter((code) => face.covers?.(code) !== (mapped[code] ?? 0) > 0);
      expect(wrong).toEqual([]);
    }
  });

  it('covers nothing with pictures alone', async () => {
    for (const file of [renamed(TINOS, 'glyf', 'CBDT'), renamed(TINOS, 'post', 'sbix')]) {
      const [face] = await facesOf(file);
      expect([face.covers?.(65), (await face.load()).glyph(65)]).toEqual([false, undefined]);
    }
    // A's outline is emptied, as in a font that draws it with layers.
    const layered = renamed(TINOS, 'post', 'COLR');
    const at =
      layered.readUInt32BE(recordsOf(TINOS).loca + 8) + 4 * present(parse(TINOS).tables.cmap.glyphIndexMap[65]);
    layered.copy(layered, at, at + 4, at + 8);
    const [face] = await facesOf(layered);
    expect([...'AB '].map((letter) => face.covers?.(codeOf(letter)))).toEqual([false, true, true]);
  });

  it('lets one font be given twice, and in two plugins', async () => {
    const registry = createRegistry(await fontsFrom([TINOS, TINOS]), await fontsFrom([TINOS]));
    expect(registry.list(fonts)).toHaveLength(3);
  });

  it('gives aliases to its own families and to built-in ones', async () => {
    const aliases = { default: 'arch', serif: 'Arch', Consolas: 'Cousine' };
    const registry = createRegistry(textPlugin, await fontsFrom([archFont()], { aliases }));
    const nameFor = async (request: FontRequest) => (await loadFont(request, { registry }))?.name;
    expect(await nameFor({ family: 'Unknown' })).toMatch(/^Arch/);
    expect(await nameFor({ family: 'serif', bold: true })).toMatch(/^Arch/);
    expect(await nameFor({ family: 'Consolas', bold: true })).toBe('Cousine-Bold');
    const error = await rejectionOf(fontsFrom([archFont()], { aliases: { serif: 'Acrh' } }));
    expect(error.message).toMatch(/"Acrh", which is not in the files; they have "Arch"/);
  });

  it.each([
    [400, 400, 'Arimo-Regular'],
    [400, 700, 'Arimo-Bold'],
    [700, 400, 'Arimo-Bold'],
  ])('opens a variable font embedded as weight %d, for text of weight %d', async (declared, weight, name) => {
    const context = { registry: createRegistry(textPlugin), options: {} };
    const set = new FontSet(context as unknown as ConstructorParameters<typeof FontSet>[0]);
    await set.embed(VARIABLE, { family: 'Own', weight: declared });
    const typeface = set.typeface({ family: 'Own', weight });
    await typeface.prepare('b');
    expect([typeface.font?.name, typeface.isSubstitute]).toEqual([name, false]);
  });
});

describe('shaping', () => {
  it('kerns as Arial does, unless that is turned off', async () => {
    const font = await fontOf(googleFont('Arimo'));
    expect(font.kerning(codeOf('A'), codeOf('V'))).toBe(-152 / 2048);
    expect(shape(font, 'AV')[0].advance * 2048).toBe(1366 - 152);
    expect(shape(font, 'AV', { features: { kern: false } })[0].advance * 2048).toBe(1366);
  });

  it('gives right-to-left text from the left, with brackets mirrored', async () => {
    const font = await fontOf(TINOS);
    const glyphs = shape(font, '(אב', { direction: 'rtl' });
    expect(glyphs.map(({ cluster }) => cluster)).toEqual([2, 1, 0]);
    expect(glyphs[2].glyph).toBe(font.glyph(codeOf(')')));
  });

  it.runIf(hasCorpus)('shapes each script by its own rules', async () => {
    const font = await fontOf(readCorpusFile('fonts', 'NotoSansDevanagari-Regular.ttf'));
    // The vowel sign is typed after its consonant, and drawn before it.
    expect(shape(font, 'a \u0915\u093f').at(-1)?.glyph).toBe(font.glyph(0x915));
  });
});

describe('a damaged font', () => {
  const withLong = (file: Uint8Array, at: number) => Buffer.from(file).fill(0x7f, at, at + 4);

  it.each([
    ['no font', Buffer.from('<svg/>'), 'corrupt', 'is not a TTF'],
    ['an empty file', new Uint8Array(), 'corrupt', 'is not a TTF'],
    ['half a TTF', TINOS.subarray(0, TINOS.length / 2), 'corrupt', 'is damaged'],
    ['half a WOFF2', WOFF2.subarray(0, WOFF2.length / 2), 'corrupt', 'is damaged: it is cut short'],
    ['no map', renamed(TINOS, 'cmap', 'xxxx'), 'corrupt', 'is damaged: it has no cmap table'],
    ['a huge WOFF table', withLong(WOFF, 56), 'limit', 'would unpack'],
    ['a huge WOFF2 table', Buffer.from(WOFF2).fill(0x8f, 49, 53), 'limit', 'would unpack'],
  ])('is refused by its index: %s', async (_, file, code, words) => {
    const error = await rejectionOf(fontsFrom([TINOS, file]));
    expect(error.code).toBe(code);
    expect(error.message).toContain(`The font file at index 1 ${words}`);
  });

  it('is an error if its outlines are garbled', async () => {
    const file = Buffer.from(archFont());
    const start = file.readUInt32BE(recordsOf(file)['CFF '] + 8);
    const use = async () => (await fontOf(file.fill(0xff, start, start + 40))).glyph(65);
    expect((await rejectionOf(use())).message).toMatch(/index 0 .* is damaged: the outline/);
  });

  it('either works or is a GrafportError, and harms no other', async () => {
    const changes = fc.array(fc.tuple(fc.oneof(fc.nat(400), fc.nat()), fc.nat(255)), { minLength: 1, maxLength: 8 });
    const files = [TINOS, WOFF, WOFF2, VARIABLE, archFont()];
    await fc.assert(
      fc.asyncProperty(fc.nat(files.length - 1), changes, async (which, edits) => {
        const file = files[which].slice();
        for (const [at, value] of edits) file[at % file.length] = value;
        try {
          for (const face of await facesOf(file)) shape(await face.load(), 'AV fi Ж');
        } catch (error) {
          expect(error).toBeInstanceOf(GrafportError);
        }
      }),
      { numRuns: 150 },
    );
    expect((await fontOf(WOFF2)).glyph(65)).toBeDefined();
  });
});
