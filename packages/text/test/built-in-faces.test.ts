import { fonts, loadFont, type FontRequest } from '@grafport/graphics';
import { createRegistry } from '@grafport/registry';
import { textPlugin } from '@grafport/text';
import { describe, expect, it } from 'vitest';
import { codeOf, present } from './font-files.js';

const SIGNS = '∠⟂⏥⌓○∥⌭↗⌯⌖⌒ⓁⓂ⌀□Ⓟ℄◎Ⓢ⌰⏤⌴⌵↧⌲⌳ⒺⒻⓉⓊ';

const registry = createRegistry(textPlugin);
const load = async (request: FontRequest) => present(await loadFont(request, { registry }));
const standInFor = (name: string) =>
  present(registry.list(fonts).find(({ aliases }) => aliases?.includes(name))).load();

describe('the built-in faces', () => {
  it.each<[FontRequest, string]>([
    [{ family: 'ArialMT', bold: true }, 'Arimo-Bold'],
    [{ family: 'Arial-BoldMT' }, 'Arimo-Bold'],
    [{ family: 'Arial-BoldMT', italic: true }, 'Arimo-BoldItalic'],
    [{ family: 'Helvetica-Oblique' }, 'Arimo-Italic'],
    [{ family: 'ARIALN' }, 'ArimoNarrow-Regular'],
    [{ family: 'Arial', stretch: 0.75 }, 'ArimoNarrow-Regular'],
    [{ family: 'Arial', stretch: 1.5 }, 'Arimo-Regular'],
    [{ family: 'TimesNewRomanPSMT' }, 'Tinos-Regular'],
    [{ family: 'TimesNewRomanPS-BoldItalicMT' }, 'Tinos-BoldItalic'],
    [{ family: 'timesbd' }, 'Tinos-Bold'],
    [{ family: 'CourierNewPSMT' }, 'Cousine-Regular'],
    [{ family: 'monospace', italic: true }, 'Cousine-Italic'],
    [{ family: 'txt' }, 'Arimo-Regular'],
  ])('answer %j with %s', async (request, name) => {
    expect((await load(request)).name).toBe(name);
  });

  it.each([
    ['Times', [722, 278, 944, 250, 500]],
    ['Courier', [600, 600, 600, 600, 600]],
    ['Helvetica Narrow', [547, 182, 774, 228, 456]],
  ])('have the published widths of %s', async (family, widths) => {
    const font = await load({ family });
    expect([...'AiW 0'].map((c) => Math.round(present(font.glyph(codeOf(c))).advance * 1000))).toEqual(widths);
  });

  it.each(['arimo', 'tinos', 'cousine', 'grafport-symbols', 'hershey-simplex'])('%s covers what it has', async (id) => {
    const face = registry.get(fonts, id);
    const font = await face.load();
    const wrong = [...Array(0x2800).keys()].filter((code) => face.covers?.(code) !== (font.glyph(code) !== undefined));
    expect(wrong).toEqual([]);
  });
});

describe('the symbols', () => {
  it('have every sign, within the height of a capital', async () => {
    const [symbols, { capHeight }] = [await load({ family: 'Grafport Symbols' }), await load({})];
    for (const sign of SIGNS) {
      const { outline } = present(symbols.glyph(codeOf(sign)));
      expect(outline.curves.every(({ closed }) => closed)).toBe(true);
      expect(outline.bounds().top).toBeGreaterThan(-1e-3);
      expect(outline.bounds().bottom).toBeLessThan(capHeight + 1e-3);
    }
    for (const sign of '⌴⌵↧') expect(symbols.glyph(codeOf(sign))?.outline.bounds().height).toBeCloseTo(capHeight, 3);
  });
});

describe('the single-stroke faces', () => {
  it('have Latin-1, Latin Extended-A, Greek, Russian and the signs', async () => {
    const font = await standInFor('simplex');
    const span = (first: number, last: number) => Array.from({ length: last - first + 1 }, (_, at) => first + at);
    const letters = [...span(0x21, 0x7e), ...span(0xa1, 0x17f), ...span(0x3ac, 0x3ce), ...span(0x400, 0x45f)];
    const lacking = [...letters, ...Array.from(SIGNS, codeOf)].filter(
      (code) => !font.glyph(code)?.outline.curves.length,
    );
    expect(String.fromCharCode(...lacking)).toBe('');
  });

  it('lift the pen no more than the letter needs', async () => {
    const font = await standInFor('simplex');
    const strokes = [...'LMNVWZDOEHX'].map((letter) => font.glyph(codeOf(letter))?.outline.curves.length);
    expect(strokes).toEqual([1, 1, 1, 1, 1, 1, 1, 1, 2, 3, 2]);
  });

  it('are as wide as AutoCAD sets simplex', async () => {
    const font = await standInFor('simplex');
    // From the first stroke to the last, in heights of a capital.
    for (const [text, width] of [
      ['Bottom', 5.19],
      ['center align', 8.76],
    ] as const) {
      const glyphs = Array.from(text, (letter) => present(font.glyph(codeOf(letter))));
      const last = present(glyphs.pop());
      const right = glyphs.reduce((sum, { advance }) => sum + advance, last.outline.bounds().right);
      expect((right - glyphs[0].outline.bounds().left) / font.capHeight / width).toBeCloseTo(1, 1);
    }
  });

  it('give monotxt one pitch, and keep circles round in a narrow face', async () => {
    const mono = await standInFor('monotxt');
    for (const letter of 'iW. ') expect(mono.glyph(codeOf(letter))?.advance).toBeCloseTo(mono.capHeight, 12);
    const { width, height } = present((await standInFor('isocp')).glyph(codeOf('Ⓜ'))).outline.bounds();
    expect(width).toBeCloseTo(height, 9);
  });
});
