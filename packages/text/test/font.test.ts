import { fonts, loadFont, type Font, type FontRequest } from '@grafport/graphics';
import { createRegistry, type Plugin } from '@grafport/registry';
import { textPlugin } from '@grafport/text';
import { describe, expect, it } from 'vitest';
import { codeOf, googleFont, loopOf, parse, present } from './font-files.js';

const registry = createRegistry(textPlugin);
const load = async (request: FontRequest = {}) => present(await loadFont(request, { registry }));

describe.each(['Arimo', 'Tinos', 'Cousine'])('%s', (family) => {
  it.each([
    ['400Regular', {}],
    ['700Bold', { bold: true }],
    ['400Regular_Italic', { italic: true }],
    ['700Bold_Italic', { bold: true, italic: true }],
  ])('has the outlines and advances that opentype.js finds in %s', async (face, request) => {
    const original = parse(googleFont(family, face));
    const font = await load({ family, ...request });
    expect(font.underline?.depth).toBe(-original.tables.post.underlinePosition / 2048);
    expect(font.strikeout?.height).toBe(original.tables.os2.yStrikeoutPosition / 2048);
    for (const character of 'Hgo8@ÄçŐệΩλЖйש°±Ø€ ') {
      const { advanceWidth, path } = original.charToGlyph(character);
      const { outline, advance } = present(font.glyph(codeOf(character)));
      expect(advance * 2048).toBe(advanceWidth);
      expect(outline.signedArea() * 2048 ** 2).toBeCloseTo(loopOf(path.commands).signedArea(), 3);
      expect(outline.bounds().bottom * 2048).toBeCloseTo(loopOf(path.commands).bounds().bottom, 6);
    }
  });
});

describe('Arimo', () => {
  it('has the published widths and kerning of Arial', async () => {
    const font = await load();
    expect([...'AiW 0'].map((c) => Math.round(present(font.glyph(codeOf(c))).advance * 1000))).toEqual([
      667, 222, 944, 278, 556,
    ]);
    expect(font.kerning(codeOf('A'), codeOf('V'))).toBe(-152 / 2048);
    expect(font.kerning(codeOf('H'), codeOf('H'))).toBe(0);
  });

  it('shares its glyphs, shows ⌀ as Ø, and gives nothing for what it lacks', async () => {
    const font = await load();
    expect(font.glyph(codeOf('⌀'))).toBe((await load()).glyph(codeOf('Ø')));
    expect(font.glyph(codeOf('⌀'))).toBeDefined();
    for (const code of [codeOf('墙'), -1, 0.5, NaN, 1e9]) expect(font.glyph(code)).toBeUndefined();
  });
});

describe('loadFont', () => {
  it('gives nothing without a font plugin', async () => {
    expect(await loadFont({}, { registry: createRegistry() })).toBeUndefined();
  });

  it('prefers the family asked for, and falls back on the first', async () => {
    const own: Font = { ...(await load()), ascent: 2 };
    const plugin: Plugin = {
      name: 'own',
      apiVersion: 1,
      setup: (host) => host.add(fonts, { id: 'Stencil', load: () => Promise.resolve(own) }),
    };
    const both = createRegistry(textPlugin, plugin);
    expect(await loadFont({ family: 'STENCIL', bold: true }, { registry: both })).toBe(own);
    expect(await loadFont({ family: 'Unknown', bold: true }, { registry: both })).toBe(await load({ bold: true }));
  });
});
