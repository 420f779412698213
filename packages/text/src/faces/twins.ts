// The names that the built-in outline faces answer to: those of the fonts with the same widths, and CSS's generic ones.

export interface Twins {
  /** Names of whole families. */
  readonly families: readonly string[];
  /** PostScript and full names, with `*` for the style. */
  readonly styled: readonly string[];
  /** The names of Windows's files, by which DXF styles ask: regular, bold, italic and bold italic. */
  readonly files: readonly [string, string, string, string];
}

export const SANS: Twins = {
  families: [
    ...['Arial', 'Helvetica', 'sans-serif', 'Liberation Sans', 'Arial CE', 'Arial Cyr', 'Arial Greek', 'Arial Tur'],
    ...['Arial Baltic', 'sans', 'system-ui', 'ui-sans-serif', '-apple-system', 'BlinkMacSystemFont'],
  ],
  styled: ['Arimo-*', 'Arial-*', 'Arial-*MT', 'Helvetica-*', 'LiberationSans-*'],
  files: ['arial', 'arialbd', 'ariali', 'arialbi'],
};

export const NARROW: Twins = {
  families: ['Arial Narrow', 'Helvetica Narrow', 'Liberation Sans Narrow', 'Arimo Narrow'],
  styled: ['ArimoNarrow-*', 'ArialNarrow-*', 'ArialNarrow-*MT', 'Helvetica-Narrow-*', 'LiberationSansNarrow-*'],
  files: ['arialn', 'arialnb', 'arialni', 'arialnbi'],
};

export const SERIF: Twins = {
  families: ['Times New Roman', 'Times', 'Times-Roman', 'Liberation Serif', 'serif', 'ui-serif'],
  styled: ['Tinos-*', 'Times-*', 'TimesNewRoman-*', 'TimesNewRomanPS-*MT', 'LiberationSerif-*'],
  files: ['times', 'timesbd', 'timesi', 'timesbi'],
};

export const MONOSPACE: Twins = {
  families: ['Courier New', 'Courier', 'Liberation Mono', 'monospace', 'ui-monospace'],
  styled: ['Cousine-*', 'Courier-*', 'CourierNew-*', 'CourierNewPS-*MT', 'LiberationMono-*'],
  files: ['cour', 'courbd', 'couri', 'courbi'],
};

const STYLE_WORDS = [['', 'Regular'], ['Bold'], ['Italic', 'Oblique'], ['BoldItalic', 'BoldOblique']];

/**
 * For a style from 0 to 3, in which 1 is bold and 2 is italic. A face also answers to the names of the plainer ones, so
 * that Arial-BoldMT can still be slanted.
 */
export function namesOf({ families, styled, files }: Twins, style: number): string[] {
  const plainer = [0, 1, 2, 3].filter((other) => (other & style) === other);
  const words = plainer.flatMap((other) => STYLE_WORDS[other]);
  const full = words.flatMap((word) => styled.map((name) => (word ? name.replace('*', word) : name.replace('-*', ''))));
  return [...new Set([...families, ...full, ...plainer.map((other) => files[other])])];
}
