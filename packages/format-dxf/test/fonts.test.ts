import { Curve, Loop } from '@grafport/curves';
import { dxfPlugin } from '@grafport/format-dxf';
import { read, write } from '@grafport/formats';
import { Line, Polygon, Rect } from '@grafport/geometry-2d';
import { fonts, Group, type Drawing, type FontSource, type Graphic } from '@grafport/graphics';
import { Color } from '@grafport/imaging';
import { createRegistry } from '@grafport/registry';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ascii, entities, file, layer, open, tables, type Tags } from './build-dxf.js';
import { boxOf, drawnOf } from './drawn.js';

/** Each character is as wide as its capitals are high: a square, or in a single-stroke face its diagonal. */
function face(id: string, traits: Partial<FontSource> = {}, has = /[^\u2e80-\u9fff]/u): FontSource {
  const curve = traits.isSingleStroke
    ? Curve.fromLine(new Line([0, 0], [0.5, 0.5]))
    : Curve.fromPolyline(Polygon.fromRect(new Rect(0, 0, 0.5, 0.5)));
  const [blank, inked] = [[], [curve]].map((curves) => ({ outline: new Loop(curves, 'nonzero'), advance: 0.5 }));
  const font = {
    ...{ name: id, ascent: 0.75, descent: 0.25, capHeight: 0.5, xHeight: 0.3, kerning: () => -0.1 },
    strokeWidth: traits.isSingleStroke ? 0.05 : undefined,
    glyph: (code: number) => (code === 32 ? blank : has.test(String.fromCodePoint(code)) ? inked : undefined),
  };
  return { id, ...traits, load: () => Promise.resolve(font) };
}

const FACES = [
  face('Plain'),
  face('Arial'),
  face('Arial bold', { family: 'Arial', bold: true }),
  face('Arial both', { family: 'Arial', bold: true, italic: true }),
  face('Arial Narrow'),
  face('Courier New'),
  face('Open Sans'),
  face('Open Sans italic', { family: 'Open Sans', italic: true }),
  face('Strokes', { isSingleStroke: true, isBuiltIn: true, aliases: ['txt'] }),
  face('Ideographs', {}, /[\u2e80-\u9fff]/u),
];
const registry = createRegistry(dxfPlugin, {
  name: 'faces',
  apiVersion: 1,
  setup: (host) => FACES.forEach((one) => host.add(fonts, one)),
});

const style = (font: string, ...tags: Tags): Tags => [0, 'STYLE', 2, 'Standard', 3, font, ...tags];
const text = (content: string, ...tags: Tags): Tags => [0, 'TEXT', ...tags, 10, 0, 20, 0, 40, 1, 1, content];
const mtext = (content: string, ...tags: Tags): Tags => [0, 'MTEXT', 10, 0, 20, 0, 40, 1, 1, content, ...tags];

async function set(entries: Tags, entity: Tags, options = {}) {
  const { value, warnings, notes } = await read(ascii(file(tables(entries), entities(entity))), { registry, options });
  const drawing = value as Drawing;
  const glyphs = glyphsOf(drawing.root);
  return {
    drawing,
    glyphs,
    warnings,
    notes: notes.filter(({ topic }) => topic === 'font'),
    shown: glyphs.map(({ text }) => text).join(''),
  };
}

function glyphsOf(graphic: Graphic): { text: string; font: string }[] {
  if (graphic instanceof Group) return graphic.children.flatMap(glyphsOf);
  const { source } = graphic;
  return source?.type === 'glyph' ? [{ text: source.text as string, font: source.font as string }] : [];
}

const inkOf = (drawing: Drawing) => drawnOf(drawing).filter(({ length }) => length > 0);

/** How many characters each line has, and how far the ink reaches to the right. */
async function linesOf(font: string, entity: Tags) {
  const { drawing } = await set(style(font), entity);
  const levels = inkOf(drawing).map((drawn) => boxOf(drawn)[1]);
  const counts = Array.from(new Set(levels), (level) => levels.filter((one) => one === level).length);
  return [counts, Number(drawing.geometricBounds().right.toFixed(6))];
}

describe('the font of a text', () => {
  it.each<[string, Tags, string]>([
    ['C:\\Windows\\Fonts\\ARIALBD.TTF', [], 'Arial bold'],
    ['../../arialbi.ttf', [], 'Arial both'],
    ['ARIALN.TTF', [], 'Arial Narrow'],
    ['cour.ttf', [], 'Courier New'],
    ['OpenSans-Italic.ttf', [], 'Open Sans italic'],
    ['Arial', [], 'Arial'],
    ['other.ttf', [1001, 'ACAD', 1000, 'Arial', 1071, 1 << 25], 'Arial bold'],
    ['AIGDT___.TTF', [], 'Plain'],
  ])('is found without a word for %s', async (name, tags, font) => {
    expect(await set(style(name, ...tags), text('A'))).toMatchObject({ glyphs: [{ font }], warnings: [], notes: [] });
  });

  it.each([
    ['', 'txt'],
    ['txt.shx', 'txt'],
    ['fonts/archquik.SHX', 'archquik'],
    ['complex', 'complex'],
  ])('is the single-stroke one, with a note, for "%s"', async (name, family) => {
    expect(await set(style(name), text('A'))).toMatchObject({
      glyphs: [{ font: 'Strokes' }],
      warnings: [],
      notes: [{ data: { family } }],
    });
  });

  it('is a substitute, with a warning, for any other that is missing', async () => {
    const { glyphs, warnings } = await set(style('calibrii.ttf'), text('A'));
    expect(glyphs[0].font).toBe('Plain');
    expect(warnings.map(({ message }) => message)).toEqual([expect.stringMatching(/Calibri.*--font/)]);
  });

  it('changes with the codes of an MTEXT', async () => {
    const { glyphs, warnings } = await set(style('arial.ttf'), mtext('{\\fArial|b1|i0;A}B\\Fromanc,gbcbig|c134;C客'));
    expect(glyphs.map(({ font }) => font)).toEqual(['Arial bold', 'Arial', 'Strokes', 'Ideographs']);
    expect(warnings).toEqual([]);
  });

  it('is not kerned', async () => {
    expect(await linesOf('arial.ttf', text('AVA'))).toEqual([[3], 3]);
  });
});

describe('single-stroke text', () => {
  const dashed: Tags = [0, 'LTYPE', 2, 'Dashed', 49, 1, 49, -1];

  it('has the entity’s colour and lineweight, and no dashes', async () => {
    const entries = [...style('txt'), ...dashed, ...layer('0', 6, 'Dashed')];
    const { drawing } = await set(entries, mtext('A\\C5;\\LB', 62, 1, 370, 50), { unit: 'mm' });
    const looks = inkOf(drawing).map(({ style: { fill, pen } }) => [fill, pen?.paint, pen?.width, pen?.dash]);
    const colors = [new Color(1, 0, 0), new Color(0, 0, 1), new Color(0, 0, 1)];
    expect(looks).toEqual(colors.map((color) => [null, color, expect.closeTo(0.5) as number, []]));
  });

  it('replaces any font with strokeFont', async () => {
    const { glyphs, warnings } = await set(style('missing.ttf'), text('A'), { strokeFont: true });
    expect([glyphs[0].font, warnings]).toEqual(['Strokes', []]);
  });

  it.each(['r2018', 'r12'])(
    'is written to %s as lines with strokeFont, and its spaces as nothing',
    async (dxfVersion) => {
      const { drawing } = await set(style('txt'), text('  A B  '));
      const { bytes, warnings } = await write(drawing, 'dxf', { registry, options: { dxfVersion, strokeFont: true } });
      const again = (await open(bytes)).drawing;
      expect(drawnOf(again).map((drawn) => [boxOf(drawn), drawn.style.fill])).toEqual([
        [[2, 0, 3, 1], null],
        [[4, 0, 5, 1], null],
      ]);
      expect(drawing.geometricBounds()).toEqual(new Rect(2, 0, 5, 1));
      expect(warnings).toEqual([]);
    },
  );
});

describe('other scripts', () => {
  it.each<[string, Tags, string]>([
    ['Hebrew around a number', text('אב 12 גד'), 'דג 12 בא'],
    ['Hebrew in English', text('a אב גד b'), 'a דג בא b'],
    ['an underline that starts midway', text('אב%%uגד'), 'דגבא'],
    ['brackets', mtext('אב (גד) ab cd'), 'ab cd )דג( בא'],
    ['a colour that changes midway', mtext('אב {\\C1;גד} הו'), 'וה דג בא'],
    ['each wrapped line', mtext('אב גד ab הו', 41, 5), 'דג באוה ab'],
  ])('runs from the right: %s', async (_, entity, shown) => {
    expect((await set(style('arial.ttf'), entity)).shown).toBe(shown);
  });

  it('lists such text as it reads', async () => {
    const { drawing } = await set(style('arial.ttf'), mtext('אב {\\C1;גד}\\P1\\S1/2;'));
    expect(Array.from(drawing.texts(), ({ text }) => text)).toEqual(['אב גד\n1 1/2']);
  });

  it.each([
    ['客厅客厅客', [3, 2]],
    ['客厅客。厅', [2, 3]],
    ['客厅「客」', [2, 3]],
    ['ABC客厅', [3, 2]],
  ])('wraps %s between characters, and keeps punctuation with its word', async (content, counts) => {
    expect(await linesOf('arial.ttf', mtext(content, 41, 3))).toEqual([counts, 3]);
  });
});

describe('MTEXT in a substitute font', () => {
  it.each<[string, string, Tags, number[], number]>([
    ['is narrowed if it is a little over', 'missing.ttf', [41, 6], [6], 6],
    ['wraps in its own font', 'arial.ttf', [41, 6], [3, 3], 3],
    ['wraps if it is far over', 'missing.ttf', [41, 5], [3, 3], 3],
    ['keeps the one line that the file records', 'txt', [41, 5, 42, 4.8, 43, 1.3], [6], 5],
    ['keeps the two lines that the file records', 'txt', [41, 6, 42, 3, 43, 2.7], [3, 3], 3],
    ['finds the record in R2018', 'txt', [41, 5, 101, 'Embedded Object', 42, 4.8, 43, 1, 71, 0], [6], 5],
    ['passes over a record that cannot be right', 'txt', [41, 3, 42, 3, 43, 1], [3, 3], 3],
    ['keeps its recorded width without a box', 'txt', [42, 5, 43, 1], [6], 5],
  ])('%s', async (_, font, tags, counts, right) => {
    expect(await linesOf(font, mtext('ABC DEF', ...tags))).toEqual([counts, right]);
  });

  it('narrows a word that the file records as inside its box, and no other', async () => {
    expect(await linesOf('txt', mtext('ABCDEF', 41, 4, 42, 3.9, 43, 1))).toEqual([[6], 4]);
    expect(await linesOf('txt', mtext('ABCDEF', 41, 4, 42, 6, 43, 1))).toEqual([[6], 6]);
  });

  it('loses no letter, and stays within a box that holds its longest word', async () => {
    const words = fc.array(fc.stringMatching(/^[abאב客]{1,4}$/), { minLength: 1, maxLength: 12 });
    await fc.assert(
      fc.asyncProperty(words, fc.integer({ min: 4, max: 20 }), fc.nat(8), async (list, width, height) => {
        const { drawing, shown } = await set(style('txt'), mtext(list.join(' '), 41, width, 43, height));
        expect([...shown.replaceAll(' ', '')].sort()).toEqual([...list.join('')].sort());
        expect(drawing.geometricBounds().right).toBeLessThan(width + 1e-9);
      }),
    );
  });
});
