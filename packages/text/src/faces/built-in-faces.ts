import type { Font, FontSource } from '@grafport/graphics';
import type { Entry } from '@grafport/registry';
import { COVERAGE } from './coverage.generated.js';
import { LOOK_ALIKES } from './look-alikes.js';
import { STROKE_FAMILIES } from './stroke-families.js';
import { MONOSPACE, namesOf, NARROW, SANS, SERIF } from './twins.js';

type Face = FontSource & Entry;

const STYLES = [
  { suffix: '', name: 'Regular', bold: false, italic: false },
  { suffix: '-bold', name: 'Bold', bold: true, italic: false },
  { suffix: '-italic', name: 'Italic', bold: false, italic: true },
  { suffix: '-bold-italic', name: 'BoldItalic', bold: true, italic: true },
];

/** In the order of {@link STYLES}. Bundlers find only imports that are spelt out. */
const OUTLINES = {
  Arimo: [
    () => import('./arimo-regular.generated.js'),
    () => import('./arimo-bold.generated.js'),
    () => import('./arimo-italic.generated.js'),
    () => import('./arimo-bold-italic.generated.js'),
  ],
  Tinos: [
    () => import('./tinos-regular.generated.js'),
    () => import('./tinos-bold.generated.js'),
    () => import('./tinos-italic.generated.js'),
    () => import('./tinos-bold-italic.generated.js'),
  ],
  Cousine: [
    () => import('./cousine-regular.generated.js'),
    () => import('./cousine-bold.generated.js'),
    () => import('./cousine-italic.generated.js'),
    () => import('./cousine-bold-italic.generated.js'),
  ],
};

/** Arial Narrow is Arial at this share of its width. */
const NARROW_STRETCH = 0.82;

/** Fonts are immutable, so all registries can share them. */
const loaded = /* @__PURE__ */ new Map<string, Font>();

let faces: readonly Face[] | undefined;

/** In the order in which they supply a missing character. */
export function builtInFaces(): readonly Face[] {
  return (faces ??= [
    ...outlineFaces('Arimo', (style) => namesOf(SANS, style)).map((face) => ({ ...face, yields: false })),
    ...outlineFaces('Arimo', (style) => [...namesOf(NARROW, style), ...namesOf(SANS, style)], NARROW_STRETCH),
    ...symbolFaces(),
    ...outlineFaces('Tinos', (style) => namesOf(SERIF, style)),
    ...outlineFaces('Cousine', (style) => namesOf(MONOSPACE, style)),
    ...strokeFaces(),
  ]);
}

function builtIn(face: Omit<FontSource, 'load'>, make: () => Promise<Font>): Face {
  const load = async () => {
    const font = loaded.get(face.id) ?? (await make());
    if (!loaded.has(face.id)) loaded.set(face.id, font);
    return loaded.get(face.id) as Font;
  };
  return { ...face, isBuiltIn: true, yields: true, load };
}

/** `ranges` has the first and the last code point of each range, in order. */
function isAmong(ranges: readonly number[], code: number): boolean {
  const at = ranges.findIndex((bound) => bound >= code);
  return at >= 0 && (ranges[at] === code || at % 2 === 1);
}

const isSign = (code: number) => isAmong(COVERAGE.signs, code);

function outlineFaces(family: keyof typeof OUTLINES, aliasesOf: (style: number) => string[], stretch = 1): Face[] {
  const covers = (code: number) =>
    isAmong(COVERAGE[family], code) || Object.keys(LOOK_ALIKES).some((sign) => sign.charCodeAt(0) === code);
  const [idPart, namePart] = stretch === 1 ? ['', ''] : ['-narrow', 'Narrow'];
  return STYLES.map(({ suffix, name, bold, italic }, style) => {
    const id = family.toLowerCase() + idPart + suffix;
    return builtIn({ id, family, bold, italic, stretch, aliases: aliasesOf(style), covers }, async () => {
      const [{ unpackFont }, { FACE_JSON }] = await Promise.all([
        import('./packed-font.js'),
        OUTLINES[family][style](),
      ]);
      return unpackFont(FACE_JSON, `${family}${namePart}-${name}`, stretch);
    });
  });
}

function symbolFaces(): Face[] {
  return STYLES.slice(0, 2).map(({ suffix, name, bold }) =>
    builtIn({ id: `grafport-symbols${suffix}`, family: 'Grafport Symbols', bold, covers: isSign }, async () =>
      (await import('./symbol-font.js')).symbolFont(`GrafportSymbols-${name}`, bold, isSign),
    ),
  );
}

function strokeFaces(): Face[] {
  const covers = (code: number) => isAmong(COVERAGE.strokes, code);
  return STROKE_FAMILIES.flatMap(({ family, upright, slanted = '', ...style }) =>
    STYLES.filter(({ bold }) => !bold).map(({ suffix, name, italic }) => {
      const id = family.toLowerCase().replaceAll(' ', '-') + suffix;
      const files = (italic ? `${upright} ${slanted}` : upright).match(/\S+/g) ?? [];
      const aliases = files.flatMap((file) => [file, `${file}.shx`]);
      return builtIn({ id, family, italic, aliases, covers, isSingleStroke: true }, async () =>
        (await import('./stroke-font.js')).strokeFont(
          `${family.replaceAll(' ', '')}-${name}`,
          { ...style, italic },
          isSign,
        ),
      );
    }),
  );
}
