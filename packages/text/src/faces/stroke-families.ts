import type { StrokeStyle } from './stroke-font.js';

interface StrokeFamily extends StrokeStyle {
  readonly family: string;
  /** The .shx fonts that it stands in for. */
  readonly upright: string;
  /** Those that are slanted. */
  readonly slanted?: string;
}

/** The first one is for any text that asks for none of them. */
export const STROKE_FAMILIES: readonly StrokeFamily[] = [
  // Hershey's widths are within 3% of those of aligned texts that AutoCAD set in simplex.
  { family: 'Hershey Simplex', scale: 1, space: 0.9, upright: 'simplex romans', slanted: 'scripts' },
  // In txt, the space and most capitals are as wide as a capital is high. Hershey's own duplex and complex alphabets
  // are 4% to 8% wider than his simplex, and his italics 15%.
  {
    family: 'Hershey Wide',
    scale: 1.06,
    space: 1,
    upright: 'txt standard romand romanc romant complex gothice gothicg gothici',
    slanted: 'scriptc',
  },
  { family: 'Hershey Extended', scale: 1.14, space: 1, upright: '', slanted: 'italic italicc italict' },
  // LibreCAD's ISO lettering is 85% to 88% as wide as its simplex.
  {
    family: 'Hershey Narrow',
    scale: 0.85,
    space: 0.7,
    upright: 'iso isocp isocp2 isocp3 iso3098 iso3098a iso3098b iso8 iso9 din17',
    slanted: 'iso3098_i',
  },
  { family: 'Hershey Mono', scale: 1, space: 1, pitch: 1, upright: 'monotxt monotxt8 monos' },
  { family: 'Hershey Narrow Mono', scale: 0.85, space: 0.8, pitch: 0.8, upright: 'isoct isoct2 isoct3' },
];
