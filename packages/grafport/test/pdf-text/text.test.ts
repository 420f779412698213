import { spawnSync } from 'node:child_process';
import { hasCorpus, readCorpusFile } from '@grafport/testing';
import fc from 'fast-check';
import * as g from 'grafport';
import { Drawing, Group, read, Rect, render, Shape, Transform, write, type Bitmap, type Graphic } from 'grafport';
import { describe, expect, it } from 'vitest';
import { hasViewers, run, textIn, tidy } from './viewers.js';

/** Each character is an L with a curved back, which shows any mirroring. */
const outline = new g.Loop(
  new g.CurveBuilder()
    .moveTo(0.05, 0)
    .lineTo(0.55, 0)
    .cubicTo(0.5, 0.3, 0.2, 0.1, 0.25, 0.7)
    .lineTo(0.05, 0.7)
    .closePath()
    .curves(),
  'nonzero',
);
const blank = new g.Loop([], 'nonzero');
const BLACK: g.BundleLike = { fill: 'black', pen: null };

interface Setting {
  /** What the glyphs stand for, if that is not the text's characters. */
  glyphs?: string[];
  step?: [number, number];
  bundle?: g.BundleLike;
}

function textOf(text: string, { glyphs = Array.from(text), step = [0.6, 0], bundle = BLACK }: Setting = {}): Group {
  const placed = glyphs.map((letters, at) => {
    const source = { type: 'glyph', text: letters, font: 'Test (1)/Font', advance: 0.6 };
    const shape = new Shape(letters === ' ' ? blank : outline, undefined, { source });
    return new Group([shape], { transform: Transform.translation(at * step[0], at * step[1]) });
  });
  return new Group(placed, { bundle, role: 'text', source: { type: 'text', text } });
}

const moved = (graphic: Graphic, a: number, b: number, c: number, d: number) =>
  graphic.transformBy(Transform.fromAffine([a, b, c, d, 50, 50]));
const level = (graphic: Graphic) => moved(graphic, 8, 0, 0, 8);
const pageOf = (...children: Graphic[]) =>
  new Drawing({ root: new Group(children), unit: 'mm', yAxis: 'up', page: new Rect(0, 0, 127, 127) });
const pdfOf = async (drawing: Drawing, options = {}) => (await write(drawing, 'pdf', { options })).bytes;
const fontsIn = (pdf: Uint8Array) => String(run('pdffonts FILE', pdf)).trim().split('\n').slice(2);
const paintsGlyphs = (pdf: Uint8Array) => String(run('mutool trace FILE', pdf)).includes('<fill_text');

/** The share of our ink that a viewer shows in clearly another tone. */
async function differenceIn(command: string, pdf: Uint8Array, drawing: Drawing): Promise<number> {
  const ours = render(drawing, { width: 1000, background: 'white' }).toRgba8();
  const theirs = ((await read(run(command, pdf))).value as Bitmap).toRgba8();
  expect(theirs.length).toBe(ours.length);
  let [ink, wrong] = [0, 0];
  for (let at = 1; at < ours.length; at += 4) {
    if (ours[at] < 200) ink++;
    if (Math.abs(ours[at] - theirs[at]) > (ours[at] === ours[at - 4] && ours[at] === ours[at + 4] ? 70 : 200)) wrong++;
  }
  return wrong / ink;
}

const WORDS = 'M8 x 1.25 (deep)';
const words = textOf(WORDS);
const gradient = new g.LinearGradient({
  from: [0, 0],
  to: [1, 0],
  stops: [
    { offset: 0, color: 'red' },
    { offset: 1, color: 'blue' },
  ],
});
const merged = new Shape(outline, BLACK, {
  source: {
    type: 'glyphs',
    glyphs: Array.from(WORDS, (text, at) => ({ text, advance: 0.03, transform: [1, 0, 0, 1, at * 0.03, 0] })),
  },
});

describe.skipIf(!hasViewers)('text in a PDF', { timeout: 60_000 }, () => {
  it.each<[string, Graphic[], boolean]>([
    ['level', [level(words)], true],
    ['turned', [moved(words, 4, 4, -4, 4)], true],
    ['upside down', [moved(words, -5, 0, 0, -5)], true],
    ['mirrored', [moved(words, -5, 0, 0, 8)], true],
    ['sheared and narrowed', [moved(words, 4, 0, 3, 12)], true],
    ['spread', [moved(textOf(WORDS, { step: [1.2, 0] }), 4, 0, 0, 8)], true],
    ['vertical', [moved(textOf(WORDS, { step: [0, -0.8] }), 8, 0, 0, 4)], true],
    ['overlapped', [level(words), level(textOf('an other one')).translateBy([1, 0.5])], true],
    ['in blocks', [new Group([level(words)]), new Group([level(words)], { transform: Transform.rotation(20) })], true],
    ['clipped', [new Group([level(words)], { clip: new Rect(0, 0, 90, 54) })], true],
    ['translucent', [level(textOf(WORDS, { bundle: { fill: '#0008', pen: null } }))], true],
    ['in a translucent group', [level(textOf(WORDS, { bundle: { ...BLACK, opacity: 0.5 } }))], true],
    ['with a pen', [level(textOf(WORDS, { bundle: { fill: null, pen: { paint: 'black', width: 0.1 } } }))], false],
    ['with a gradient', [level(textOf(WORDS, { bundle: { fill: gradient, pen: null } }))], false],
    ['merged', [moved(new Group([merged]), 40, 0, 0, 40)], false],
    ['in perspective', [level(words).transformBy(new Transform([1, 0, 0, 0, 1, 0, 0.002, 0, 1]))], false],
    ['enormous', [moved(words, 7, 0, 0, 110)], false],
    ['tiny', [moved(words, 0.01, 0, 0, 0.01), new Shape(new Rect(5, 5, 20, 20), BLACK)], false],
  ])('is found, and looks right: %s', async (_, graphics, isPainted) => {
    const drawing = pageOf(...graphics);
    const pdf = await pdfOf(drawing);
    run('qpdf --check FILE', pdf);
    expect(textIn(pdf)).toContain(WORDS);
    expect(paintsGlyphs(pdf)).toBe(isPainted);
    for (const font of fontsIn(pdf)) expect(font).toMatch(/^[A-Z]{6}\+\S+ +CID Type 0C +Identity-H +yes yes yes/);
    for (const command of ['pdftoppm -r 200 -png FILE', 'mutool draw -r 200 -F png -o - FILE']) {
      expect(await differenceIn(command, pdf, drawing), command).toBeLessThan(0.12);
    }
  });

  it.each<[string, string[]]>([
    ['שלום עולם', Array.from('שלום עולם').reverse()],
    ['سلام', ['م', 'لا', 'س']],
    ['किताब', ['कि', '', 'ता', '', 'ब']],
    ['office', ['o', 'ffi', 'c', 'e']],
    ['⌴ 10 ↧ 5', ['v', ' ', '1', '0', ' ', 'x', ' ', '5']],
    ['A- B', ['A', '-', ' ', 'B']],
  ])('gives the source’s text for %s', async (text, glyphs) => {
    expect(textIn(await pdfOf(pageOf(level(textOf(text, { glyphs })))))).toBe(text);
  });

  it('writes a word as one operator, which a viewer reads from the font alone', async () => {
    const pdf = await pdfOf(pageOf(level(textOf('Flange𠮷'))));
    const content = run('qpdf --qdf FILE -', pdf).toString('latin1');
    expect(content.match(/\]TJ|ActualText/g)).toEqual([']TJ']);
    expect(textIn(pdf)).toBe('Flange𠮷');
    expect(tidy(String(run('mutool draw -F text -o - FILE', pdf)))).toBe('Flange𠮷');
  });

  it.each([{ monochrome: true }, { paper: 'A4' }, { scale: 2 }, { paper: 'A5', tile: true, scale: 1.5 }])(
    'stays text with %j, and after .graf',
    async (options) => {
      const stored = await write(pageOf(moved(words, 3, 0, 0, 3)), 'graf');
      const pdf = await pdfOf((await read(stored.bytes)).value as Drawing, options);
      expect(textIn(pdf)).toContain(WORDS);
      expect(textIn(pdf).includes('Tile A1')).toBe('tile' in options);
      expect(paintsGlyphs(pdf)).toBe(true);
    },
  );

  it('takes any characters as text', async () => {
    const piece = fc.constantFrom(...'()<>[]\\/%&"é中😀', 'EMC', 'endstream');
    await fc.assert(
      fc.asyncProperty(fc.array(piece, { minLength: 1, maxLength: 8 }), async (glyphs) => {
        const text = glyphs.join('');
        expect(textIn(await pdfOf(pageOf(level(textOf(text, { glyphs })))))).toBe(text);
      }),
      { seed: 1, numRuns: 10 },
    );
    expect(textIn(await pdfOf(pageOf(level(textOf('a\ud800b')))))).toBe('a\ufffdb');
  });

  it('draws a shape whose source is no proper glyph, without a font', async () => {
    const sources = [
      { type: 'glyph', text: 1 },
      { type: 'glyphs', glyphs: [null, { text: 'a', advance: 1 }] },
    ];
    const pdf = await pdfOf(pageOf(...sources.map((source) => level(new Shape(outline, BLACK, { source })))));
    expect(fontsIn(pdf)).toEqual([]);
    expect(String(run('mutool trace FILE', pdf)).match(/<fill_path/g)).toHaveLength(2);
  });

  const CHINESE = '中文字体工程部品加工';
  const dxf = new TextEncoder().encode(
    `0\nSECTION\n2\nENTITIES\n0\nTEXT\n10\n0\n20\n0\n40\n5\n1\n${CHINESE}\n0\nENDSEC\n0\nEOF\n`,
  );

  it('keeps the characters of boxes', async () => {
    expect(textIn(await pdfOf((await read(dxf)).value as Drawing))).toBe(CHINESE);
  });

  it.skipIf(!hasCorpus)('embeds ten Chinese characters in under 60 kB', async () => {
    const registry = g.createDefaultRegistry().use(await g.fontsFrom([readCorpusFile('fonts', 'MPLUS1p-Regular.ttf')]));
    const pdf = await pdfOf((await read(dxf, { registry })).value as Drawing);
    expect(textIn(pdf)).toBe(CHINESE);
    expect(fontsIn(pdf)).toEqual([expect.stringMatching(/\+M_?PLUS_?1p/i)]);
    expect(pdf.length).toBeLessThan(60_000);
  });
});

describe('text in an SVG', () => {
  const svgOf = async (text: Graphic) => new TextDecoder().decode((await write(pageOf(level(text)), 'svg')).bytes);

  it('writes nothing for a space', async () => {
    const svg = await svgOf(textOf('a  b'));
    expect(svg).toContain('role="img" aria-label="a  b"');
    expect(svg.match(/<path/g)).toHaveLength(2);
    expect(await svgOf(textOf('  '))).not.toContain('<g');
  });

  it.skipIf(spawnSync('python3', ['-V']).error)('has a label that an XML parser reads back', async () => {
    const input = await svgOf(textOf('<a> & "b"\n\0\ud800\uffff😀'));
    const script =
      'import sys, json, xml.etree.ElementTree as t; print(json.dumps(t.parse(sys.stdin.buffer).find(".//*[@role]").get("aria-label")))';
    const { stdout } = spawnSync('python3', ['-c', script], { input, encoding: 'utf8' });
    expect(JSON.parse(stdout)).toBe('<a> & "b"\n\ufffd\ufffd\ufffd😀');
  });
});
