import { CurveBuilder, Loop, type Curve } from '@grafport/curves';
import { Transform } from '@grafport/geometry-2d';
import type { Font, Glyph } from '@grafport/graphics';
import { FACE_JSON } from './strokes.generated.js';

/** How the strokes are adapted to the font that they stand in for. Lengths are in heights of a capital. */
export interface StrokeStyle {
  /** Multiplies the widths. */
  readonly scale: number;
  /** The advance of a space. */
  readonly space: number;
  /** The advance of every letter, in a font of fixed pitch. */
  readonly pitch?: number;
}

/** The height of a capital, in the units of the drawings. */
export const CAPITAL = 21;
const EM = 30;
/** The slope of ISO 3098's inclined lettering, 15°. */
const SLANT = 0.268;

/** As embed/stroke-face.js writes them: the advance, and then each stroke as x, y and bulge of each point. */
let drawings: Readonly<Record<number, readonly [number, ...number[][]] | undefined>> | undefined;

export function strokesOf(codePoint: number): { advance: number; curves: Curve[] } | undefined {
  drawings ??= JSON.parse(FACE_JSON) as NonNullable<typeof drawings>;
  const drawing = drawings[codePoint];
  if (!drawing) return undefined;
  const [advance, ...strokes] = drawing;
  const builder = new CurveBuilder();
  for (const stroke of strokes) {
    builder.moveTo(stroke[0], stroke[1]);
    for (let at = 3; at < stroke.length; at += 3) builder.bulgeTo(stroke[at], stroke[at + 1], stroke[at + 2]);
    if (stroke[0] === stroke.at(-3) && stroke[1] === stroke.at(-2)) builder.closePath();
  }
  return { advance, curves: builder.curves() };
}

/** Makes each glyph once. */
export function remembering(make: (codePoint: number) => Glyph | undefined): Font['glyph'] {
  const made = new Map<number, Glyph>();
  return (codePoint) => {
    const glyph = made.get(codePoint) ?? make(codePoint);
    if (glyph) made.set(codePoint, Object.freeze(glyph));
    return glyph;
  };
}

/** The signs for which `keepsShape` holds are neither scaled nor slanted, so that their circles stay round. */
export function strokeFont(
  name: string,
  { scale, space, pitch, italic }: StrokeStyle & { readonly italic: boolean },
  keepsShape: (codePoint: number) => boolean,
): Font {
  const glyph = remembering((codePoint) => {
    const drawn = strokesOf(codePoint);
    if (!drawn) return undefined;
    const isSign = keepsShape(codePoint);
    const natural = drawn.curves.length === 0 ? space * CAPITAL : drawn.advance * (isSign ? 1 : scale);
    const advance = pitch === undefined || isSign ? natural : pitch * CAPITAL;
    const width = Math.min(natural, advance);
    const slant = italic && !isSign ? SLANT : 0;
    const left = (advance - width - slant * CAPITAL) / 2;
    const toEms = Transform.fromAffine([width / drawn.advance / EM, 0, slant / EM, 1 / EM, left / EM, 0]);
    return { outline: new Loop(drawn.curves, 'nonzero').transformBy(toEms), advance: advance / EM };
  });
  // A fourteenth of a capital, as in ISO 3098's lettering A.
  const strokeWidth = CAPITAL / 14 / EM;
  return Object.freeze({
    name,
    ascent: 28 / EM,
    descent: 7 / EM,
    capHeight: CAPITAL / EM,
    xHeight: 14 / EM,
    strokeWidth,
    underline: { depth: 4 / EM, thickness: strokeWidth },
    strikeout: { height: 9 / EM, thickness: strokeWidth },
    glyph,
    kerning: () => 0,
  });
}
