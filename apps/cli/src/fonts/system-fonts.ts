import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadFont, type Font, type FontSource } from '@grafport/graphics';
import { createRegistry } from '@grafport/registry';
import { fontsFrom } from '@grafport/text';
import { listFaces, type ListedFace } from './catalog.js';
import { catalogPath, fontFolders } from './folders.js';
import { fileCovers, isIn } from './font-headers.js';

/** The families that are tried first for a missing character: the plain ones of Linux, Windows and macOS. */
const PLAIN_FAMILIES = [
  /^Noto Sans CJK SC$/,
  /^(Noto Sans|DejaVu Sans$)/,
  /^(Microsoft YaHei|Segoe UI|PingFang SC|Arial Unicode)/,
  /sans|gothic|hei/i,
];
/** It has a placeholder for every character. */
const LAST_RESORT = /^\.|last ?resort/i;
const MOST_FAMILIES = 4;
const WEIGHTS = [100, 200, 300, 400, 500, 600, 700, 800, 900];

/** A DXF asks for a font by its file's name. */
const NAMINGS: ((face: ListedFace) => readonly string[])[] = [
  ({ family }) => [family],
  ({ names }) => names,
  ({ file }) => [file.slice(0, file.lastIndexOf('.'))],
];

/** The system's fonts. A name from a drawing is only ever compared with the names in the catalogue. */
export class SystemFonts {
  readonly #faces = listFaces(fontFolders(), catalogPath());
  readonly #indexes: Map<string, ListedFace[]>[] = [];
  readonly #sources = new Map<ListedFace, FontSource[]>();

  async findFamily(family: string): Promise<FontSource[]> {
    for (const [at, namesOf] of NAMINGS.entries()) {
      const faces = (this.#indexes[at] ??= indexOf(this.#faces, namesOf)).get(keyOf(family));
      if (faces) return faces.flatMap((face) => this.#sourcesOf(face));
    }
    return [];
  }

  async findCharacter(codePoint: number): Promise<FontSource[]> {
    const likely = this.#faces.filter(({ ranges, family }) => isIn(ranges, codePoint) && !LAST_RESORT.test(family));
    const rankOf = ({ family }: ListedFace) =>
      PLAIN_FAMILIES.findIndex((pattern) => pattern.test(family)) + 1 || Infinity;
    const ranked = likely
      .map((face) => ({ face, rank: Math.min(rankOf(face), PLAIN_FAMILIES.length + 1) }))
      .sort((a, b) => a.rank - b.rank);
    const tried = new Set<string>();
    const found: string[] = [];
    for (const { face } of ranked) {
      if (found.length === MOST_FAMILIES) break;
      if (!tried.has(face.family) && fileCovers(join(face.folder, face.file), codePoint)) found.push(face.family);
      tried.add(face.family);
    }
    return found
      .flatMap((family) => likely.filter((face) => face.family === family))
      .flatMap((face) => this.#sourcesOf(face));
  }

  #sourcesOf(face: ListedFace): FontSource[] {
    let sources = this.#sources.get(face);
    if (!sources) {
      const { folder, file, family, stretch, italic, ranges } = face;
      const covers = (codePoint: number) => isIn(ranges, codePoint);
      sources = (face.isVariable ? WEIGHTS : [face.weight]).map((weight) => {
        const style = { family, weight, stretch, italic };
        let font: Promise<Font> | undefined;
        return { id: file, ...style, covers, load: () => (font ??= open(join(folder, file), style)) };
      });
      this.#sources.set(face, sources);
    }
    return sources;
  }
}

async function open(path: string, style: Parameters<typeof loadFont>[0]): Promise<Font> {
  return (await loadFont(style, { registry: createRegistry(await fontsFrom([readFileSync(path)])) })) as Font;
}

function indexOf(faces: readonly ListedFace[], namesOf: (typeof NAMINGS)[number]): Map<string, ListedFace[]> {
  const index = new Map<string, ListedFace[]>();
  for (const face of faces) {
    for (const key of namesOf(face).map(keyOf)) if (!index.get(key)?.push(face)) index.set(key, [face]);
  }
  return index;
}

/** Programs differ in their letter case and their spaces. */
function keyOf(name: string): string {
  return name.toLowerCase().replace(/[\s_-]+/g, '');
}
