import { CurveBuilder, Loop } from '@grafport/curves';
import type { Font, Glyph } from '@grafport/graphics';

/** A face as embed-arimo.js writes it. Lengths are in font units, and keys are code points. */
interface PackedFace {
  readonly unitsPerEm: number;
  readonly ascent: number;
  readonly descent: number;
  readonly capHeight: number;
  readonly xHeight: number;
  /**
   * Little-endian 16-bit numbers in base 64: the advance, then twice x and twice y of each TrueType point. x is odd for
   * a point on the curve, and y for the last point of a contour.
   */
  readonly glyphs: Readonly<Record<number, string | undefined>>;
  readonly kerning: Readonly<Record<number, Readonly<Record<number, number | undefined>> | undefined>>;
}

interface ContourPoint {
  readonly x: number;
  readonly y: number;
  readonly isOnCurve: boolean;
}

/** Signs of technical drawings that Arimo lacks, and what looks like them. */
const LOOK_ALIKES: Readonly<Record<string, string | undefined>> = { '⌀': 'Ø', '∅': 'Ø', '⋅': '·', '∗': '*', '∼': '~' };

/** A font that makes each outline when it is first asked for. */
export function unpackFont(json: string): Font {
  const face = JSON.parse(json) as PackedFace;
  const { unitsPerEm } = face;
  const made = new Map<number, Glyph>();

  function glyph(codePoint: number): Glyph | undefined {
    if (!Number.isInteger(codePoint) || codePoint < 0 || codePoint > 0x10ffff) return undefined;
    let found = made.get(codePoint);
    if (found) return found;
    const packed = face.glyphs[codePoint];
    if (packed === undefined) return glyph(LOOK_ALIKES[String.fromCodePoint(codePoint)]?.charCodeAt(0) ?? -1);
    made.set(codePoint, (found = unpackGlyph(packed, unitsPerEm)));
    return found;
  }

  return Object.freeze({
    ascent: face.ascent / unitsPerEm,
    descent: face.descent / unitsPerEm,
    capHeight: face.capHeight / unitsPerEm,
    xHeight: face.xHeight / unitsPerEm,
    glyph,
    kerning: (left: number, right: number) => (face.kerning[left]?.[right] ?? 0) / unitsPerEm,
  });
}

function unpackGlyph(packed: string, unitsPerEm: number): Glyph {
  const view = new DataView(Uint8Array.from(atob(packed), (character) => character.charCodeAt(0)).buffer);
  const builder = new CurveBuilder();
  let contour: ContourPoint[] = [];
  for (let at = 2; at < view.byteLength; at += 4) {
    const x = view.getInt16(at, true);
    const y = view.getInt16(at + 2, true);
    contour.push({ x: (x >> 1) / unitsPerEm, y: (y >> 1) / unitsPerEm, isOnCurve: (x & 1) === 1 });
    if ((y & 1) === 0) continue;
    // Shorter contours enclose nothing; they are anchors for hinting.
    if (contour.length > 2) traceContour(contour, builder);
    contour = [];
  }
  return Object.freeze({
    outline: new Loop(builder.curves(), 'nonzero'),
    advance: view.getInt16(0, true) / unitsPerEm,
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
