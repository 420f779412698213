import { Curve, Loop } from '@grafport/curves';
import { GrafportError } from '@grafport/core';
import { Polygon, Rect } from '@grafport/geometry-2d';
import { fontProviders, fonts, Group, type Font, type FontSource, type Graphic } from '@grafport/graphics';
import type { Plugin } from '@grafport/registry';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { edgesOf, open, shapesOf, svg } from './reading.js';

/** Every character is a square of one em, standing on the baseline. `fi` is a ligature. */
function squares(name: string): Font {
  const square = { outline: new Loop([Curve.fromPolyline(Polygon.fromRect(new Rect(0, 0, 1, 1)))]), advance: 1 };
  const space = { outline: new Loop([]), advance: 1 };
  const glyph = (code: number) => (code === 0x20 ? space : square);
  return {
    name,
    ascent: 1,
    descent: 0,
    capHeight: 1,
    xHeight: 1,
    underline: { depth: 0.3, thickness: 0.2 },
    strikeout: { height: 0.5, thickness: 0.2 },
    glyph,
    kerning: () => 0,
    shape(text, { direction, features }) {
      const glyphs = Array.from(text.matchAll(features?.liga === false ? /./gu : /fi|./gu), ({ 0: signs, index }) => {
        const advance = features?.kern !== false && text.startsWith('AV', index) ? 0.5 : 1;
        return { glyph: glyph(signs.charCodeAt(0)), cluster: index, advance, dx: 0, dy: 0 };
      });
      return direction === 'rtl' ? glyphs.reverse() : glyphs;
    },
  };
}

let loaded: string[] = [];
function face(id: string, traits: Partial<FontSource> = {}): FontSource {
  return { id, family: 'Squares', ...traits, load: () => (loaded.push(id), Promise.resolve(squares(id))) };
}

const plugins: Plugin[] = [
  {
    name: 'squares',
    apiVersion: 1,
    setup(host) {
      host.add(fonts, face('regular'));
      for (const weight of [100, 700, 900]) host.add(fonts, face(`${weight}`, { weight }));
      host.add(fonts, face('italic', { italic: true }));
      host.add(fonts, face('narrow', { stretch: 0.75 }));
      host.add(fonts, face('other', { family: 'Other, 2' }));
      host.add(fontProviders, {
        id: 'opener',
        open: (bytes) =>
          bytes[0] === 0x46
            ? Promise.resolve([face('embedded')])
            : Promise.reject(new GrafportError('corrupt', 'No font')),
      });
    },
  },
];

const set = (body: string) => open(svg(`<g font-size="10">${body}</g>`), { plugins });
const rounded = (value: number) => Number(value.toFixed(6)) + 0;

function glyphsIn(graphic: Graphic): { text: unknown; font: unknown; x: number; y: number }[] {
  if (!(graphic instanceof Group)) return [];
  const { type, text, font } = graphic.children[0]?.source ?? {};
  if (type !== 'glyph') return graphic.children.flatMap(glyphsIn);
  const { left, bottom } = graphic.geometricBounds();
  return [{ text, font, x: rounded(left), y: rounded(bottom) }];
}

/** Each glyph that shows, with the lower left corner of its bounds. */
async function placesIn(body: string): Promise<string> {
  const glyphs = glyphsIn((await set(body)).drawing.root).filter(({ text }) => text !== ' ');
  return glyphs.map(({ text, x, y }) => `${text as string}${x},${y}`).join(' ');
}

describe('choosing a face', () => {
  it.each([
    ['<text font-weight="650">a</text>', '700'],
    ['<text font-weight="1500">a</text>', 'regular'],
    ['<text font-weight="bolder"><tspan fill="red">a</tspan></text>', '700'],
    ['<text font-weight="bold"><tspan font-weight="bolder">a</tspan></text>', '900'],
    ['<text font-weight="lighter">a</text>', '100'],
    ['<text font-stretch="80%">a</text>', 'narrow'],
    ['<text font-style="oblique 10deg">a</text>', 'italic'],
    [`<text font-family="Gone, 'Other, 2'">a</text>`, 'other'],
    ['<text style="font: 900 9px / 2 Squares">a</text>', '900'],
    ['<text style="font: normal condensed 9px Squares">a</text>', 'narrow'],
    ['<text font-weight="bold" style="font: 9px Squares">a</text>', 'regular'],
    ['<text font-weight="bold" style="font: italic Squares">a</text>', '700'],
    ['<defs><text id="t">a</text></defs><use href="#t" font-weight="bold"/>', '700'],
    [
      '<switch><text>a</text><text font-weight="bold">b</text></switch><text display="none" font-style="italic">c</text>',
      'regular',
    ],
    [
      '<style>@font-face{font-family:E;src:url(e.woff),url("data:font/ttf;base64,Rg==")}</style><text font-family="e">a</text>',
      'embedded',
    ],
  ])('loads only the one for %s', async (body, font) => {
    loaded = [];
    expect(glyphsIn((await set(body)).drawing.root).map((glyph) => glyph.font)).toEqual([font]);
    expect(loaded).toEqual([font]);
  });

  it.each([
    ['url(data:,X)', [/embedded font .E. was left out. No font/, /font .E. is missing/]],
    ['url(data:;base64,!)', [/not valid base64/, /font .E. is missing/]],
    ['url(e.ttf)', [/font .E. is missing/]],
  ])('warns of a font at %s', async (source, messages) => {
    const { warnings } = await set(
      `<style>@font-face{font-family:E;src:${source}}</style><text font-family="E">a</text>`,
    );
    expect(warnings).toEqual(messages.map((message) => ({ message: expect.stringMatching(message), count: 1 })));
  });
});

describe('placing glyphs', () => {
  const line = '<path id="p" d="M100 50H140" fill="none" pathLength="4"/>';
  it.each([
    ['<text>A<tspan fill="red">V</tspan>fi</text>', 'A0,0 V5,0 fi15,0'],
    ['<text>f<tspan fill="red">i</tspan></text>', 'f0,0 i10,0'],
    ['<text dy="0 5">fi</text>', 'f0,0 i10,5'],
    ['<text letter-spacing="2">fi</text>', 'f0,0 i12,0'],
    ['<text letter-spacing="2">\u0628\u062a</text>', '\u062a0,0 \u062810,0'],
    ['<text style="font-kerning:none;font-variant-ligatures:none">AVfi</text>', 'A0,0 V10,0 f20,0 i30,0'],
    ['<text font-variant="small-caps">AbC</text>', 'A0,0 B10,0 C17,0'],
    ['<text xml:lang="tr" style="text-transform:uppercase">i</text>', '\u01300,0'],
    ['<text style="text-transform:capitalize">a<tspan>b c</tspan></text>', 'A0,0 b10,0 C30,0'],
    ['<text>a<tspan systemLanguage="de">b</tspan><tspan systemLanguage="en-GB">c</tspan></text>', 'a0,0 c10,0'],
    ['<defs><text id="t">a<tspan>b</tspan></text></defs><text><tref href="#t" y="5"/></text>', 'a0,5 b10,5'],
    ['<text textLength="100">a<tspan textLength="30">bc</tspan>d</text>', 'a0,0 b35,0 c55,0 d90,0'],
    ['<text textLength="60" lengthAdjust="spacingAndGlyphs">ab</text>', 'a0,0 b30,0'],
    ['<text>a\u05d0<tspan font-weight="bold">\u05d1</tspan>b</text>', 'a0,0 \u05d110,0 \u05d020,0 b30,0'],
    ['<text dy="5">\u05d0\u05d1</text>', '\u05d10,5 \u05d010,5'],
    ['<text x="50" direction="rtl">ab!</text>', '!20,0 a30,0 b40,0'],
    ['<text x="50" direction="rtl" text-anchor="end">a</text>', 'a50,0'],
    ['<text>a<tspan direction="rtl" unicode-bidi="bidi-override">bc</tspan>d</text>', 'a0,0 c10,0 b20,0 d30,0'],
    ['<text x="50" y="20" writing-mode="tb" dx="0 3">ab</text>', 'a45,30 b48,40'],
    [`${line}<text><textPath href="#p">abcde</textPath></text>`, 'a100,50 b110,50 c120,50 d130,50'],
    [`${line}<text><textPath href="#p" startOffset="-1">ab</textPath></text>`, 'b100,50'],
    [`${line}<text text-anchor="middle"><textPath href="#p" startOffset="50%">a</textPath></text>`, 'a115,50'],
    [`${line}<text><textPath href="#p" side="right">ab</textPath></text>`, 'a130,60 b120,60'],
    [`${line}<text>a<textPath href="#p">b<tspan dy="-2">c</tspan></textPath>d</text>`, 'a0,0 b100,50 c110,48 d140,50'],
    ['<text><textPath path="M0 0H10M50 50V90">ab</textPath></text>', 'a0,0 b50,60'],
    [
      '<rect id="r" width="10" height="30" fill="none" transform="translate(5)"/><text><textPath href="#r">ab</textPath></text>',
      'a5,0 b15,10',
    ],
  ])('sets %s', async (body, places) => {
    expect(await placesIn(body)).toBe(places);
  });

  it('fills any textLength exactly, about any anchor', async () => {
    const words = fc.stringMatching(/^[a-eAV]{2,9}$/);
    const shares = { start: 0, middle: 0.5, end: 1 };
    const anchors = fc.constantFrom('start', 'middle', 'end');
    await fc.assert(
      fc.asyncProperty(
        words,
        fc.integer({ min: 100, max: 500 }),
        anchors,
        fc.constantFrom('spacing', 'spacingAndGlyphs'),
        async (word, length, anchor, adjust) => {
          const { drawing } = await set(
            `<text textLength="${length}" lengthAdjust="${adjust}" text-anchor="${anchor}">${word}</text>`,
          );
          expect(edgesOf(drawing)).toEqual([0 - shares[anchor] * length, -10, (1 - shares[anchor]) * length, 0]);
        },
      ),
    );
  });

  it('warns of a path that is missing', async () => {
    const { warnings } = await set('<text><textPath href="#gone">a</textPath></text>');
    expect(warnings).toEqual([{ message: 'Text on a path that is missing or empty was left out', count: 1 }]);
  });

  it('counts what a tref stands for among the items', async () => {
    const file = svg(`<text id="t">${'a'.repeat(100)}</text><text>${'<tref href="#t"/>'.repeat(100)}</text>`);
    await expect(open(file, { plugins, limits: { maxItems: 5000 } })).rejects.toThrow(/references expanded/);
  });
});

describe('painting text', () => {
  it.each([
    ['underline', [0, -10, 20, 4]],
    ['overline', [0, -11, 20, 0]],
    ['underline,overline', [0, -10, 20, 0]],
  ])('places %s by the font', async (kind, edges) => {
    expect(edgesOf((await set(`<g text-decoration="${kind}"><text>ab</text></g>`)).drawing)).toEqual(edges);
  });

  it('puts the stroke under the fill for paint-order', async () => {
    const { drawing } = await set('<text stroke="red" paint-order="stroke">ab</text>');
    expect(shapesOf(drawing).map(({ style }) => Boolean(style.pen))).toEqual([true, false]);
  });

  it('shares a glyph among texts of one colour', async () => {
    const { drawing } = await set('<text fill="red">a</text><text fill="#f00" font-size="5">a</text>');
    const leavesOf = (graphic: Graphic): Graphic[] =>
      graphic instanceof Group ? graphic.children.flatMap(leavesOf) : [graphic];
    const [first, second] = leavesOf(drawing.root);
    expect(first).toBe(second);
  });

  it('says what merged outlines stand for', async () => {
    const { drawing } = await set('<text x="5" y="20" stroke="red">a</text>');
    const leafOf = (graphic: Graphic): Graphic => (graphic instanceof Group ? leafOf(graphic.children[0]) : graphic);
    const glyphs = [{ text: 'a', advance: 1, transform: [10, 0, 0, -10, 5, 20] }];
    expect(leafOf(drawing.root).source).toEqual({ type: 'glyphs', glyphs });
  });

  it.each([
    ['<text>\n a <tspan x="0" dy="1.2em">b</tspan> <tspan x="0" y="40">c</tspan></text>', 'a\nb\nc'],
    ['<text x="0 9 20" y="0 9 20">abc</text>', 'abc'],
    ['<text>H<tspan dy="2">2</tspan>O \u05d0\u05d1</text>', 'H2O \u05d0\u05d1'],
  ])('reads %s back', async (body, text) => {
    expect(Array.from((await set(body)).drawing.texts(), (each) => each.text)).toEqual([text]);
  });
});
