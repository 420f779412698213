import { dxfPlugin } from '@grafport/format-dxf';
import { fonts, Group, loadFont, type Drawing, type Graphic } from '@grafport/graphics';
import { Color } from '@grafport/imaging';
import { createRegistry, type Plugin } from '@grafport/registry';
import { rejectionOf } from '@grafport/testing';
import { textPlugin } from '@grafport/text';
import { Polygon, Rect } from '@grafport/geometry-2d';
import { Curve, Loop } from '@grafport/curves';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { binary, block, blocks, entities, file, header, insert, layer, line } from './build-dxf.js';
import { open, points, rawBytes, tables, type Tags } from './build-dxf.js';

/** A font of boxes: with capitals 1 high, each fills a unit square, a p hangs 0.5 lower, and a bold one is 2 wide. */
function boxFonts(loads: string[] = []): Plugin {
  const box = (low: number, width: number) => ({
    outline: new Loop([Curve.fromPolyline(Polygon.fromRect(new Rect(0, low, width, 0.5)))], 'nonzero'),
    advance: width,
  });
  return {
    name: 'boxes',
    apiVersion: 1,
    setup(host) {
      for (const [id, width] of [['plain', 0.5] as const, ['bold', 1] as const]) {
        const others = box(0, width);
        const glyphs = new Map([
          [' ', { outline: new Loop([]), advance: width }],
          ['\u00a0', { outline: new Loop([]), advance: width }],
          ['p', box(-0.25, width)],
          ['¿', undefined],
        ]);
        const glyph = (code: number) => {
          return glyphs.has(String.fromCodePoint(code)) ? glyphs.get(String.fromCodePoint(code)) : others;
        };
        const font = { ascent: 0.75, descent: 0.25, capHeight: 0.5, xHeight: 0.3, glyph, kerning: () => 0 };
        host.add(fonts, {
          id,
          family: 'Boxes',
          bold: id === 'bold',
          load: () => (loads.push(id), Promise.resolve(font)),
        });
      }
    },
  };
}

const registry = createRegistry(dxfPlugin, boxFonts());
const text = (content: string, ...tags: Tags): Tags => [0, 'TEXT', ...tags, 10, 0, 20, 0, 40, 3, 1, content];
const mtext = (content: string, ...tags: Tags): Tags => [0, 'MTEXT', ...tags, 10, 0, 20, 0, 40, 3, 1, content];
const round = (value: number) => Math.round(value * 1e6) / 1e6 + 0;
const sides = ({ left, top, right, bottom }: Rect) => [left, top, right, bottom].map(round);
const drawingOf = async (...sections: Tags[]) => (await open(file(...sections), { registry })).drawing;
const boundsOf = async (...records: Tags[]) => sides((await drawingOf(entities(...records))).geometricBounds());

function marksOf(drawing: Drawing) {
  const marks: { box: number[]; fill: unknown; pen: unknown }[] = [];
  drawing.draw({
    drawShape(geometry, { fill, pen }, transform) {
      if (geometry instanceof Loop && geometry.curves.length === 0) return;
      const box = transform.transformRect(geometry instanceof Rect ? geometry : geometry.bounds());
      marks.push({ box: sides(box.orderPoints()), fill, pen });
    },
  });
  return marks;
}

const boxesOf = async (record: Tags) => marksOf(await drawingOf(entities(record))).map(({ box }) => box);
const cornersOf = async (record: Tags) => (await boxesOf(record)).map(([x, y]) => `${x},${y}`).join(' ');

async function charactersOf(source: Tags | Uint8Array): Promise<string> {
  const { drawing } = await open(source, { registry });
  return Array.from(drawing.texts(), ({ text }) => text).join('');
}

describe('TEXT', () => {
  const at = points(11, [20, 10]);
  it.each<[string, Tags, number[]]>([
    ['left, ignoring the second point', at, [0, -1.5, 6, 3]],
    ['centre', [72, 1, ...at], [17, 8.5, 23, 13]],
    ['right', [72, 2, ...at], [14, 8.5, 20, 13]],
    ['middle of the ink', [72, 4, ...at], [17, 7.75, 23, 12.25]],
    ['bottom left', [73, 1, ...at], [20, 10, 26, 14.5]],
    ['middle centre', [72, 1, 73, 2, ...at], [17, 7, 23, 11.5]],
    ['top right', [72, 2, 73, 3, ...at], [14, 5.5, 20, 10]],
    ['centre with no second point', [72, 1], [-3, -1.5, 3, 3]],
    ['aligned', [72, 3, ...points(11, [0, 12])], [-6, 0, 3, 12]],
    ['fit', [72, 5, ...points(11, [12, 0])], [0, -1.5, 12, 3]],
    ['fit between equal points', [72, 5, ...points(11, [0, 0])], [0, -1.5, 6, 3]],
    ['turned', [50, 90], [-3, 0, 1.5, 6]],
    ['narrow', [41, 0.5], [0, -1.5, 3, 3]],
    ['oblique', [51, 45], [0, -1.5, 9, 3]],
    ['oblique to the left', [51, 315], [-3, -1.5, 7.5, 3]],
    ['backward', [71, 2], [-6, -1.5, 0, 3]],
    ['upside down', [71, 4], [0, -3, 6, 1.5]],
    ['seen from below', [72, 2, ...at, 230, -1], [-20, 8.5, -14, 13]],
  ])('is placed %s', async (_, tags, expected) => {
    expect(await boundsOf(text('Hp', ...tags))).toEqual(expected);
  });

  it('has capitals of the stated height in the built-in font', async () => {
    const real = createRegistry(dxfPlugin, textPlugin);
    const { drawing, warnings } = await open(file(entities(text('H'))), { registry: real });
    const { top, bottom } = drawing.geometricBounds();
    expect([round(top), round(bottom), warnings]).toEqual([0, 3, []]);
    expect((await loadFont({}, { registry: real }))?.capHeight).toBe(1409 / 2048);
  });

  it('is filled in its colour, shares its glyphs, and is no line work', async () => {
    const source = file(tables(layer('notes', 62, 1)), entities(text('HH', 8, 'notes'), text('H', 62, 5)));
    const { drawing, curves } = await open(source, { registry });
    const [red, blue] = [new Color(1, 0, 0), new Color(0, 0, 1)];
    expect(marksOf(drawing).map(({ fill, pen }) => [fill, pen])).toEqual([red, red, blue].map((fill) => [fill, null]));
    const leaves = (graphic: Graphic): Graphic[] =>
      graphic instanceof Group ? graphic.children.flatMap(leaves) : [graphic];
    expect(new Set(leaves(drawing.root)).size).toBe(1);
    expect(curves).toEqual([]);
  });

  it('takes the entity’s transparency', async () => {
    const drawing = await drawingOf(entities(text('H', 440, 0x02000033)));
    const opacities: number[] = [];
    drawing.draw({ drawShape: (_geometry, style) => void opacities.push(style.opacity) });
    expect(opacities).toEqual([0.2]);
  });

  it('resolves symbols, escapes and code pages', async () => {
    const content = '%%c%%D%%p%%%%%065%%129 5% ^ \\U+0416\\M+18140{\\P}';
    expect(await charactersOf(file(entities(text(content))))).toBe('⌀°±%A⌀ 5% ^Ж\u3000{\\P}');
    const russian = file(header(9, '$DWGCODEPAGE', 3, 'ANSI_1251'), entities(text('\xc6\xf3\xea')));
    expect(await charactersOf(rawBytes(russian))).toBe('Жук');
  });

  it('keeps leading blanks, and underlines between two %%u', async () => {
    expect(await cornersOf(text('  %%uAB%%UC'))).toBe('6,0 9,0 6,-0.705 12,0');
  });

  it('takes its face, and a missing height, from its style', async () => {
    const style: Tags = [0, 'STYLE', 2, 'Title', 40, 5, 3, 'C:\\Fonts\\arialbd.ttf'];
    const drawing = await drawingOf(tables(style), entities(text('H', 7, 'TITLE', 40, 0)));
    expect(sides(drawing.geometricBounds())).toEqual([0, 0, 10, 5]);
  });

  it('draws a box, with a counted warning, for a missing glyph', async () => {
    const { drawing, warnings } = await open(file(entities(text('¿¿H'))), { registry });
    expect(warnings).toEqual([{ message: expect.stringMatching(/U\+00BF.*--font/) as string, count: 2 }]);
    expect(marksOf(drawing).map(({ box }) => box[0])).toEqual([0.6, 4.2, 7.2]);
  });
});

describe('MTEXT', () => {
  it.each([1, 2, 3, 4, 5, 6, 7, 8, 9])('hangs from attachment point %i', async (attachment) => {
    const left = -4.5 * ((attachment - 1) % 3);
    const top = 4 * Math.floor((attachment - 1) / 3);
    const expected = [left, top - 8, left + 9, top].map(round);
    expect(await boundsOf(mtext('ABC\\PD', 71, attachment))).toEqual(expected);
    expect(await boundsOf(mtext('ABC\\PD', 71, attachment, 41, 50))).toEqual(expected);
  });

  it.each<[string, string, Tags, string]>([
    ['wraps at blanks', 'A B C', [41, 10], '0,-3 6,-3 0,-8'],
    ['does not break a word', 'A{\\C1;B}\\~C', [41, 4], '0,-3 3,-3 9,-3'],
    ['narrows a line that is barely over', 'A B', [41, 8.7], '0,-3 5.8,-3'],
    ['gives leading blanks a line if the word does not fit after them', ' AB', [41, 7], '0,-8 3,-8'],
    ['runs from top to bottom', 'AB\\PC', [72, 3], '0,-3 0,-6.75 3.75,-3'],
    ['keeps empty lines', 'A\\P\\PB^JC', [], '0,-3 0,-13 0,-18'],
    ['spaces lines by a factor', 'A\\PB', [44, 2], '0,-3 0,-13'],
    ['makes room for tall letters', 'A\\P{\\H2x;B}\\PC', [], '0,-3 0,-11 0,-18'],
    ['keeps exact spacing', 'A\\P\\H6;B', [73, 2], '0,-3 0,-8'],
    ['restores the format after braces', '{\\W2;A}B\\T2;CD}', [], '0,-3 6,-3 9,-3 15,-3'],
    ['changes face', '{\\fArial|b1|i0|c0|p34;A}B', [], '0,-3 6,-3'],
    ['aligns short letters in the middle', '\\A1;A\\H1;B', [], '0,-3 3,-2'],
    ['aligns paragraphs', '\\pxqc;A\\P\\pqr;B\\P\\pq*;C', [41, 13], '5,-3 10,-8 0,-13'],
    ['justifies all lines but the last', '\\pqj;A B C D', [41, 11], '0,-3 8,-3 0,-8 6,-8'],
    ['hangs an indent', '\\pxi-2,l2,t2;1^IA B', [41, 10], '0,-3 6,-3 6,-8'],
    ['stops at tabs', 'A^IB\\P\\ptr5;^IC', [], '0,-3 12,-3 12,-8'],
    ['stacks a fraction', '\\S1/23;', [], '1.5,-3 0,-3.705 0,-7.2 3,-7.2'],
    ['stacks tolerances', '\\S1^ 23;', [], '0,-3 0,-7.2 3,-7.2'],
    ['follows its direction', 'A', [50, 180, ...points(11, [0, 2])], '0,0'],
    ['turns by its angle', 'A', [50, 180], '-3,0'],
    ['is in world coordinates', 'A', [10, 20, 230, -1], '20,0'],
    ['takes its angle in its own plane', 'A', [10, 20, 50, 0, 230, -1], '17,-3'],
  ])('%s', async (_, content, tags, expected) => {
    expect(await cornersOf(mtext(content, ...tags))).toBe(expected);
  });

  it('flows into the columns of R2018', async () => {
    const columns = [101, 'Embedded Object', 41, 9, 71, 1, 72, 3, 44, 10, 45, 2];
    expect(await cornersOf([...mtext('A\\PB\\PC\\ND', 41, 10), ...columns])).toBe('0,-3 0,-8 12,-3 24,-3');
  });

  it('colours by index and by value, over its background', async () => {
    const marks = marksOf(await drawingOf(entities(mtext('{\\C3;A\\c255;B}C', 62, 5, 90, 1, 63, 2, 45, 2))));
    const colors = [new Color(1, 1, 0), new Color(0, 1, 0), new Color(1, 0, 0), new Color(0, 0, 1)];
    expect(marks.map(({ fill }) => fill)).toEqual(colors);
    expect(marks[0].box).toEqual([-3, -6, 12, 3]);
  });

  it('draws no code, and takes no escaped character for one', async () => {
    const content = '\\A1;\\Q15;\\H2.5x;\\La\\l\\{\\\\P\\}\\U+007B\\\\U+0041{\\Fgdt;n}%%d';
    expect(await charactersOf(file(entities(mtext(content))))).toBe('a{\\P}{\\U+0041⌀°');
  });

  it('joins its groups, even within a character or an escape', async () => {
    const tags = file(entities(mtext('16 d', 3, 'a ', 3, 'b\xc3', 3, '\xa4', 3, ' c\\U+04')));
    expect(await charactersOf(rawBytes(tags))).toBe('a bä cЖ d');
    expect(await charactersOf(binary(file(entities(mtext(' b', 3, 'a '))), 2))).toBe('a  b');
  });

  it('reads any run of codes, and never draws more glyphs than it was counted for', async () => {
    const parts = [...'{};^/#|, aA10.x-', ...[...'PNSHWQTACcfp\\~'].map((letter) => `\\${letter}`), '%%', '^I'];
    await fc.assert(
      fc.asyncProperty(fc.array(fc.constantFrom(...parts), { maxLength: 30 }), async (list) => {
        const source = file(entities(mtext(list.join(''), 41, 9)));
        const { drawing, warnings } = await open(source, { registry });
        const glyphs = marksOf(drawing).length - list.filter((part) => part === '\\S').length;
        expect(warnings).toEqual([]);
        if (glyphs < 2) return;
        const error = await rejectionOf(open(source, { registry, limits: { maxItems: glyphs - 1 } }));
        expect(error.code).toBe('limit');
      }),
    );
  });
});

describe('MULTILEADER', () => {
  const leader = (...content: Tags): Tags => [
    0,
    'MULTILEADER',
    300,
    'CONTEXT_DATA{',
    41,
    3,
    ...content,
    302,
    'LEADER{',
    304,
    'LEADER_LINE{',
    305,
    '}',
    303,
    '}',
    301,
    '}',
  ];

  it('has its text, if any, hung from its location', async () => {
    expect(await cornersOf(leader(304, 'AB\\PC', ...points(12, [10, 20]), 171, 3))).toBe('4,17 7,17 7,12');
    expect(await charactersOf(file(entities(leader())))).toBe('');
  });
});

describe('attributes', () => {
  const attribute = (type: string, value: string, ...tags: Tags): Tags => [0, type, 40, 3, 1, value, 2, 'TAG', ...tags];
  const definitions = blocks(block('B', attribute('ATTDEF', 'default'), attribute('ATTDEF', 'c', 70, 2)));

  it('show their values, unless invisible; a definition shows only if constant or outside a block', async () => {
    const values = [attribute('ATTRIB', 'v'), attribute('ATTRIB', 'hidden', 70, 1), [0, 'SEQEND']];
    const source = file(definitions, entities(insert('B', 66, 1), ...values, attribute('ATTDEF', 'd')));
    expect(await charactersOf(source)).toBe('cvTAG');
  });

  it('lie outside their insert’s transform, repeat with its array, and take its colour', async () => {
    const placed = insert('E', 10, 50, 20, 0, 41, 9, 62, 1, 50, 90, 70, 2, 44, 10);
    const value = attribute('ATTRIB', 'v', 62, 0, 74, 3, ...points(11, [1, 3]));
    const marks = marksOf(await drawingOf(blocks(block('E')), entities(placed, value)));
    expect(marks.map(({ box }) => box.join())).toEqual(['1,0,4,3', '1,10,4,13']);
    expect(marks[0].fill).toEqual(new Color(1, 0, 0));
  });

  it('may have many lines', async () => {
    const embedded = [101, 'Embedded Object', 10, 5, 20, 0, 40, 3, 71, 1, 1, 'A\\PB'];
    const value = attribute('ATTRIB', '', 280, 0, 71, 2, ...embedded);
    const drawing = await drawingOf(blocks(block('E')), entities(insert('E'), value, text('H', 10, 20)));
    expect(marksOf(drawing).map(({ box }) => box.join())).toEqual(['5,-3,8,0', '5,-8,8,-5', '20,0,23,3']);
  });
});

describe('fonts and limits', () => {
  it('loads only the faces that are drawn', async () => {
    const loads: string[] = [];
    const settings = { registry: createRegistry(dxfPlugin, boxFonts(loads)) };
    await open(file(blocks(block('unused', text('H'))), entities(line(1), text(''))), settings);
    expect(loads).toEqual([]);
    await open(file(entities(text('H'), text('H'))), settings);
    expect(loads).toEqual(['plain']);
  });

  it('warns if there is no font', async () => {
    const { warnings, length } = await open(file(entities(text('H'), line(2))), {
      registry: createRegistry(dxfPlugin),
    });
    expect(warnings.map(({ message }) => message)).toEqual([expect.stringContaining('no font is registered')]);
    expect(length).toBe(2);
  });

  it('counts each glyph and blank of each copy against maxItems', async () => {
    const source = file(blocks(block('B', mtext('{\\C1;AB} CDE'))), entities(insert('B', 70, 4, 44, 1)));
    expect(marksOf((await open(source, { registry, limits: { maxItems: 24 } })).drawing)).toHaveLength(20);
    expect((await rejectionOf(open(source, { registry, limits: { maxItems: 23 } }))).code).toBe('limit');
  });
});
