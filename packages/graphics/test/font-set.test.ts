import { Curve, Loop } from '@grafport/curves';
import { Polygon, Rect, Transform } from '@grafport/geometry-2d';
import { Drawing, fontProviders, fonts, FontSet, Group, loadFont, Shape } from '@grafport/graphics';
import { createRegistry } from '@grafport/registry';
import { describe, expect, it } from 'vitest';

const square = new Loop([Curve.fromPolyline(Polygon.fromRect(new Rect(0, 0, 0.5, 0.5)))]);

/** A face that has only these characters. */
function face(id, characters, more = {}) {
  const glyphs = new Map(Array.from(characters, (sign) => [sign.codePointAt(0), { outline: square, advance: 0.5 }]));
  const font = {
    name: id,
    ascent: 1,
    descent: 0,
    capHeight: 0.7,
    xHeight: 0.5,
    glyph: (code) => glyphs.get(code),
    kerning: () => -0.1,
  };
  return { id, load: async () => font, ...more };
}

function setUp(faces, provider?) {
  const setup = (host) => {
    for (const one of faces) host.add(fonts, one);
    if (provider) host.add(fontProviders, { id: 'test', ...provider });
  };
  const registry = createRegistry({ name: 'test', apiVersion: 1, setup });
  const warnings = [];
  const set = new FontSet({ registry, options: {}, warn: (message) => warnings.push(message) });
  const shape = async (request, text, options?) => {
    await set.typeface(request).prepare(text);
    return set.typeface(request).shape(text, options);
  };
  return { registry, warnings, set, shape };
}
const fontsOf = (glyphs) => glyphs.map(({ font }) => font.name).join(' ');
const textOf = (glyphs) => glyphs.map(({ shape }) => shape.source.text).join('');

describe('matching', () => {
  // CSS Fonts 4, section 5.2.
  it.each([
    [400, [300, 500, 600], 500],
    [400, [300, 600], 300],
    [500, [400, 600], 400],
    [300, [100, 400], 100],
    [300, [400, 700], 400],
    [600, [500, 900], 900],
    [800, [400, 700], 700],
  ])('takes weight %i among %j as %i', async (weight, offered, expected) => {
    const { registry } = setUp(offered.map((own) => face(`w${own}`, '', { family: 'F', weight: own })));
    expect((await loadFont({ family: 'f', weight }, { registry })).name).toBe(`w${expected}`);
  });

  it('goes by width, then slant, then weight', async () => {
    const styles = { plain: {}, bold: { bold: true }, italic: { italic: true }, narrow: { stretch: 0.6 } };
    const { registry } = setUp(Object.entries(styles).map(([id, style]) => face(id, '', { family: 'F', ...style })));
    const nameOf = async (request) => (await loadFont(request, { registry })).name;
    expect(await nameOf({ bold: true, italic: true })).toBe('italic');
    expect(await nameOf({ bold: true, italic: true, stretch: 0.9 })).toBe('narrow');
    expect(await nameOf({ stretch: 1.5 })).toBe('plain');
  });

  it('prefers the user’s family to a built-in twin, and says nothing of either', async () => {
    const twin = face('twin', 'a', { isBuiltIn: true, aliases: ['Arial', 'Helvetica'] });
    const { shape, warnings } = setUp([twin, face('own', 'a', { family: 'Arial', bold: true })]);
    expect(fontsOf([...(await shape({ family: 'arial' }, 'a')), ...(await shape({ family: 'Helvetica' }, 'a'))])).toBe(
      'own twin',
    );
    expect(warnings).toEqual([]);
  });

  it('warns once of a missing family, and only if text is set in it', async () => {
    const { shape, set, warnings } = setUp([face('A', 'a'), face('B', 'a')]);
    await set.typeface({ family: 'Unused' }).prepare('a');
    expect(fontsOf(await shape({ family: 'Gone', fallbacks: ['B'] }, 'a'))).toBe('B');
    expect(fontsOf(await shape({ family: 'gone', bold: true }, 'a'))).toBe('A');
    expect(warnings).toEqual(['The font "Gone" is missing, so "B" stands in; supply it with --font']);
  });
});

describe('setting', () => {
  it('takes a missing character from the next font, then a provider’s, and else shows a box', async () => {
    const asked = [];
    const findCharacter = async (code) => (asked.push(code), [face('system', 'de')]);
    const { shape, warnings } = setUp([face('A', 'a'), face('B', 'bc'), face('C', 'c')], { findCharacter });
    expect(fontsOf(await shape({ family: 'A', fallbacks: ['C'] }, 'abcde\u6f22'))).toBe('A B C system system Missing');
    expect(asked).toEqual([0x64, 0x6f22]);
    expect(warnings).toEqual([expect.stringMatching(/U\+6F22.*--font/)]);
  });

  it('composes accents, kerns, and passes over invisible characters', async () => {
    const { shape, warnings } = setUp([face('A', 'a\u00e9')]);
    const glyphs = await shape({}, 'e\u0301\u200ba');
    expect(glyphs.map(({ cluster, advance }) => [cluster, advance])).toEqual([
      [0, 0.4],
      [3, 0.5],
    ]);
    expect((await shape({}, 'aa', { features: { kern: false } }))[0].advance).toBe(0.5);
    expect(warnings).toEqual([]);
  });

  it('orders text that runs both ways, with numbers from the left', async () => {
    const { shape } = setUp([face('A', 'ab 12\u05d0\u05d1\u05d2')]);
    expect(textOf(await shape({}, 'ab \u05d0\u05d1 12 \u05d2 a'))).toBe('ab \u05d2 12 \u05d1\u05d0 a');
    expect(textOf(await shape({}, '\u05d0\u05d1 ab'))).toBe('ab \u05d1\u05d0');
  });

  it('shares a glyph’s shape', async () => {
    const [first, second] = await setUp([face('A', 'a')]).shape({}, 'aa');
    expect(first.shape).toBe(second.shape);
  });
});

describe('drawing.texts', () => {
  it('lists each use of a visible text, with its layer and its bounds', () => {
    const letter = new Shape(square, { fill: 'black' }, { source: { type: 'glyph', text: 'a' } });
    const text = new Group([new Group([letter], { role: 'text' })], {
      role: 'text',
      source: { type: 'text', text: 'A\nB' },
    });
    const root = new Group([
      new Group([text], { layer: 'notes', transform: Transform.fromAffine([2, 0, 0, 2, 10, 0]) }),
      new Group([text], { layer: 'off' }),
      new Group([new Group([letter, letter], { role: 'text' })], { role: 'annotation' }),
    ]);
    expect([...new Drawing({ root, layers: [{ name: 'off', visible: false }] }).texts()]).toEqual([
      { text: 'A\nB', layer: 'notes', bounds: new Rect(10, 0, 11, 1) },
      { text: 'aa', layer: undefined, bounds: new Rect(0, 0, 0.5, 0.5) },
    ]);
  });
});
