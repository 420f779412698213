import { CurveBuilder, Loop } from '@grafport/curves';
import type { Font, Glyph } from '@grafport/graphics';
import { LOOK_ALIKES } from './look-alikes.js';

/** A face as embed/outline-faces.js writes it. Lengths are in font units, and keys are code points. */
interface PackedFace {
  readonly unitsPerEm: number;
  readonly ascent: number;
  readonly descent: number;
  readonly capHeight: number;
  readonly xHeight: number;
  /** Depth and thickness. */
  readonly underline: readonly [number, number];
  /** Height and thickness. */
  readonly strikeout: readonly [number, number];
  /**
   * The advance, then twice the step in x and twice that in y to each TrueType point. x is odd for a point on the
   * curve, and y for the last point of a contour. {@link unpackNumbers} reads them.
   */
  readonly glyphs: Readonly<Record<number, string | undefined>>;
  readonly kerning: Readonly<Record<number, Readonly<Record<number, number | undefined>> | undefined>>;
}

interface ContourPoint {
  readonly x: number;
  readonly y: number;
  readonly isOnCurve: boolean;
}

/** A font that makes each outline when it is first asked for. Its widths are multiplied by `stretch`. */
export function unpackFont(json: string, name: string, stretch: number): Font {
  const face = JSON.parse(json) as PackedFace;
  const { unitsPerEm } = face;
  const made = new Map<number, Glyph>();

  function glyph(codePoint: number): Glyph | undefined {
    if (!Number.isInteger(codePoint) || codePoint < 0 || codePoint > 0x10ffff) return undefined;
    let found = made.get(codePoint);
    if (found) return found;
    const packed = face.glyphs[codePoint];
    if (packed === undefined) return glyph(LOOK_ALIKES[String.fromCodePoint(codePoint)]?.charCodeAt(0) ?? -1);
    made.set(codePoint, (found = unpackGlyph(packed, unitsPerEm, stretch)));
    return found;
  }

  return Object.freeze({
    name,
    ascent: face.ascent / unitsPerEm,
    descent: face.descent / unitsPerEm,
    capHeight: face.capHeight / unitsPerEm,
    xHeight: face.xHeight / unitsPerEm,
    underline: { depth: face.underline[0] / unitsPerEm, thickness: face.underline[1] / unitsPerEm },
    strikeout: { height: face.strikeout[0] / unitsPerEm, thickness: face.strikeout[1] / unitsPerEm },
    glyph,
    kerning: (left: number, right: number) => (stretch * (face.kerning[left]?.[right] ?? 0)) / unitsPerEm,
  });
}

/**
 * Each character holds five bits, the lowest first. They count from `0` in a number's last character, and from `]` in
 * the others. The lowest bit is the sign.
 */
function unpackNumbers(packed: string): number[] {
  const numbers: number[] = [];
  for (let at = 0, bits = 0, shift = 0; at < packed.length; at++) {
    const code = packed.charCodeAt(at);
    bits |= (code - (code < 93 ? 48 : 93)) << shift;
    shift += 5;
    if (code >= 93) continue;
    numbers.push((bits >> 1) ^ -(bits & 1));
    bits = shift = 0;
  }
  return numbers;
}

function unpackGlyph(packed: string, unitsPerEm: number, stretch: number): Glyph {
  const numbers = unpackNumbers(packed);
  const builder = new CurveBuilder();
  let contour: ContourPoint[] = [];
  for (let at = 1, x = 0, y = 0; at < numbers.length; at += 2) {
    x += numbers[at] >> 1;
    y += numbers[at + 1] >> 1;
    contour.push({ x: (stretch * x) / unitsPerEm, y: y / unitsPerEm, isOnCurve: (numbers[at] & 1) === 1 });
    if ((numbers[at + 1] & 1) === 0) continue;
    // Shorter contours enclose nothing; they are anchors for hinting.
    if (contour.length > 2) traceContour(contour, builder);
    contour = [];
  }
  return Object.freeze({
    outline: new Loop(builder.curves(), 'nonzero'),
    advance: (stretch * numbers[0]) / unitsPerEm,
  });
}

/** Between two control points in a row, TrueType implies a point on the curve halfway. */
function traceContour(points: readonly ContourPoint[], builder: CurveBuilder): void {
  const endOfPiece = (i: number): { x: number; y: number } => {
    const point = points[i];
    const next = points[(i + 1) % points.length];
    if (point.isOnCurve) return point;
    return next.isOnCurve ? next : { x: (point.x + next.x) / 2, y: (point.y + next.y) / 2 };
  };
  let current = endOfPiece(points.length - 1);
  builder.moveTo(current.x, current.y);
  points.forEach((point, i) => {
    const end = endOfPiece(i);
    if (!point.isOnCurve) builder.conicTo(point.x, point.y, end.x, end.y);
    else if (end.x !== current.x || end.y !== current.y) builder.lineTo(end.x, end.y);
    current = end;
  });
  builder.closePath();
}
