import type { ColorCode } from '../tables/colors.js';
import type { Face } from './faces.js';

/** How characters look. */
export interface Format {
  readonly face: Face;
  /** The height of capitals. */
  readonly height: number;
  readonly widthFactor: number;
  /** In degrees, to the right of upright. */
  readonly oblique: number;
  /** Multiplies the advances, and leaves the glyphs as they are. */
  readonly tracking: number;
  readonly color: ColorCode;
  readonly underline: boolean;
  readonly overline: boolean;
  readonly strikeThrough: boolean;
  /** Where it sits among taller characters: 0 on the baseline, 0.5 in the middle, 1 at the top. */
  readonly lift: number;
}

/** Characters of one format. */
export interface Run {
  readonly text: string;
  readonly format: Format;
}

/** What text has until a code in it says otherwise. */
export const UNADORNED = { tracking: 1, underline: false, overline: false, strikeThrough: false, lift: 0 } as const;

/** The format of text that no code has changed. */
export function plainFormat(
  face: Face,
  height: number,
  widthFactor: number,
  oblique: number,
  color: ColorCode,
): Format {
  const { tracking, underline, overline, strikeThrough, lift } = UNADORNED;
  return { tracking, underline, overline, strikeThrough, lift, face, height, widthFactor, oblique, color };
}
