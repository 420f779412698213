import type { Font, FontSource } from '@grafport/graphics';

const FACES = [
  { id: 'arimo', bold: false, italic: false, data: () => import('./regular.generated.js') },
  { id: 'arimo-bold', bold: true, italic: false, data: () => import('./bold.generated.js') },
  { id: 'arimo-italic', bold: false, italic: true, data: () => import('./italic.generated.js') },
  { id: 'arimo-bold-italic', bold: true, italic: true, data: () => import('./bold-italic.generated.js') },
];

/** Fonts are immutable, so all registries can share them. */
const loaded = /* @__PURE__ */ new Map<string, Font>();

export function builtInFaces(): FontSource[] {
  return FACES.map(({ id, bold, italic, data }) => {
    const load = async (): Promise<Font> => {
      const [{ unpackFont }, { FACE_JSON }] = await Promise.all([import('./packed-font.js'), data()]);
      const font = loaded.get(id) ?? unpackFont(FACE_JSON);
      loaded.set(id, font);
      return font;
    };
    return { id, family: 'Arimo', bold, italic, isBuiltIn: true, aliases: ['Arial', 'Helvetica', 'sans-serif'], load };
  });
}
