import { Color, createDefaultRegistry, CurveBuilder, fonts, Loop, read, toolPathsOf, write } from 'grafport';
import type { Drawing, Options } from 'grafport';
import { describe, expect, it } from 'vitest';

/** With capitals 10 high, an I is a stroke of 10, and an O is a square of 40 around one of 8. */
function registryWithStrokes() {
  const stroke = new CurveBuilder().moveTo(0, 0).lineTo(0, 1);
  const rings = new CurveBuilder();
  for (const [low, high] of [
    [0, 1],
    [0.4, 0.6],
  ])
    rings.moveTo(low, low).lineTo(high, low).lineTo(high, high).lineTo(low, high).closePath();
  const [blank, letterI, letterO] = [[], stroke.curves(), rings.curves()].map((curves) => ({
    outline: new Loop(curves, 'nonzero'),
    advance: 2,
  }));
  const glyph = (code: number) => ({ ' ': blank, O: letterO })[String.fromCodePoint(code)] ?? letterI;
  const font = { ascent: 1, descent: 0.2, capHeight: 1, xHeight: 0.6, strokeWidth: 0.05, glyph, kerning: () => 0 };
  const registry = createDefaultRegistry();
  registry.use({
    name: 'strokes',
    apiVersion: 1,
    setup: (host) => host.add(fonts, { id: 'bars', isSingleStroke: true, load: () => Promise.resolve(font) }),
  });
  return registry;
}

const registry = registryWithStrokes();
const FILE = [
  [0, 'SECTION', 2, 'HEADER', 9, '$INSUNITS', 70, 4, 0, 'ENDSEC'],
  [0, 'SECTION', 2, 'TABLES', 0, 'STYLE', 2, 'Standard', 3, 'bars.shx', 0, 'ENDSEC'],
  [0, 'SECTION', 2, 'ENTITIES', 0, 'TEXT', 62, 1, 10, 0, 20, 0, 40, 10, 1, ' I O '],
  [0, 'TEXT', 62, 5, 10, 0, 20, 20, 40, 10, 1, ' I', 0, 'ENDSEC', 0, 'EOF', ''],
];

async function open(bytes: Uint8Array = new TextEncoder().encode(FILE.flat().join('\n')), options = {}) {
  return (await read(bytes, { registry, options })).value as Drawing;
}

/** Otherwise a TEXT stays a TEXT. */
const STROKES = { strokeFont: true };

async function throughDxf(options: Options) {
  const { bytes, warnings } = await write(await open(undefined, STROKES), 'dxf', {
    registry,
    options: { ...STROKES, ...options },
  });
  const drawing = await open(bytes);
  const paths = Array.from(toolPathsOf(drawing));
  const length = paths.flatMap(({ sections }) => sections).reduce((sum, { curve }) => sum + curve.arcLength(), 0);
  return { length, paints: paths.map(({ style }) => style.pen?.paint), warnings };
}

describe('single-stroke text', () => {
  it.each<Options>([{}, { dxfVersion: 'r12' }, { join: 0.01, arcs: 0.01 }, { outlineText: true }])(
    'keeps every stroke in a DXF with %j',
    async (options) => {
      expect(await throughDxf(options)).toMatchObject({ length: expect.closeTo(68) as number, warnings: [] });
    },
  );

  it('is selected by its colour, and turns black', async () => {
    expect(await throughDxf({ colors: 'blue' })).toMatchObject({ length: 10, paints: [new Color(0, 0, 1)] });
    const { bytes } = await write(await open(), 'svg', { registry, options: { monochrome: true } });
    expect(new Set(new TextDecoder().decode(bytes).match(/#[\da-f]{3,6}\b(?<!#f+)/g))).toEqual(new Set(['#000000']));
  });

  it('is followed by G-code only if that is asked for', async () => {
    const burn = async (drawing, more = {}) => {
      const options = { feed: 600, power: 100, ...more };
      const { bytes, warnings } = await write(drawing, 'gcode', { registry, options });
      return [new TextDecoder().decode(bytes).match(/^M3 /gm)?.length ?? 0, warnings.map(({ message }) => message)];
    };
    expect(await burn(await open())).toEqual([0, expect.arrayContaining([expect.stringContaining('--stroke-font')])]);
    expect(await burn(await open(), { outlineText: true })).toEqual([4, []]);
    expect(await burn(await open(undefined, { strokeFont: true }))).toEqual([4, []]);
  });

  it('is picked on its strokes, and not on its spaces or inside its letters', async () => {
    const drawing = await open();
    expect(
      [
        [20, 5],
        [60, 5],
        [0, 0],
        [40, 0],
        [62, 2],
      ].map(([x, y]) => drawing.hitTest([x, y], 0.1)),
    ).toEqual([true, true, false, false, false]);
    expect(drawing.geometricBounds().toArray()).toEqual([20, 0, 70, 30]);
  });
});
