// Which groups each record may have, and in what order. A file of any version, or one that is careless, comes out in
// the form that R2018 asks for.
import type { Tag } from '../document.js';
import { numberOf, Unfit, valueIn } from './tags.js';

// A record is spelt as words. A name starts a subclass. A number is a group, and "!" marks one that must be there.
// "90=10" is a group that counts the tags of another, and "10,42*" stands for all tags of those groups, in their order.
const TEXT = 'AcDbText 39 10! 40 1! 50 41 51 7 71 72 11 210';
const MTEXT = '10! 40 41 46 71 72 1! 7 210 11 42 43 50 73 44 90 63 421 431 45 441';
const DIMENSION = 'AcDbDimension 2 10 11 12 70 71 72 41 42 1 53 51 210 3';
const CORNERS = 'AcDbTrace 10! 11! 12! 13 39 210';

const RECORDS: Readonly<Partial<Record<string, string>>> = {
  TEXT: `${TEXT} AcDbText 73`,
  ATTRIB: `${TEXT} AcDbAttribute 2! 70 73 74`,
  ATTDEF: `${TEXT} AcDbAttributeDefinition 3 2! 70 73 74`,
  MTEXT: `AcDbMText ${MTEXT}`,
  EMBEDDED_MTEXT: MTEXT,
  COLUMNS: '70 10 11 40 41 42 43 71 72 44 45 73 74 46*',
  POINT: 'AcDbPoint 10! 39 210 50',
  SOLID: CORNERS,
  TRACE: CORNERS,
  '3DFACE': 'AcDbFace 10! 11! 12! 13 70',
  XLINE: 'AcDbXline 10! 11!',
  RAY: 'AcDbRay 10! 11!',
  TOLERANCE: 'AcDbFcf 3 10! 1 210 11',
  LEADER: 'AcDbLeader 3 71 72 73 74 75 40 41 76=10 10* 77 210 211 212 213',
  MLINE: 'AcDbMline 2! 340! 40 70 71 72=11 73 10 210 11,12,13,74,41,75,42*',
  WIPEOUT: 'AcDbRasterImage 90 10! 11! 12! 13 70 280 281 282 283 71 91=14 14* 290 AcDbWipeout',
  ARC_DIMENSION: `${DIMENSION} AcDbArcDimension 13 14 15 40 41 70 71 16 17`,
  LARGE_RADIAL_DIMENSION: `${DIMENSION} AcDbRadialDimensionLarge 13 14 15 40`,
  LINE: 'AcDbLine 39 10! 11! 210',
  CIRCLE: 'AcDbCircle 39 10! 40! 210',
  ARC: 'AcDbCircle 39 10! 40! 210 AcDbArc 50 51',
  ELLIPSE: 'AcDbEllipse 10! 11! 210 40! 41 42',
  SPLINE: 'AcDbSpline 210 70 71 72=40 73=10 74=11 42 43 44 12 13 40* 10,41* 11*',
  LWPOLYLINE: 'AcDbPolyline 90=10 70 43 38 39 10,40,41,42* 210',
  INSERT: 'AcDbBlockReference 66 2! 10! 41 42 43 50 70 71 44 45 210',
  VIEWPORT:
    'AcDbViewport 10! 40! 41! 68 69 12 13 14 15 16 17 42 43 44 45 50 51 72 331* 90 340 1 281 71 74 110 111 112 79 146',
  STYLE: '70 40 41 50 71 42 3 4',
  MLINESTYLE: '70 3 62 51 52 71=49 49,62,6*',
};

/** By the low bits of group 70. */
const DIMENSIONS = [
  'AcDbAlignedDimension 13 14 50 52 AcDbRotatedDimension',
  'AcDbAlignedDimension 13 14 50 52',
  'AcDb2LineAngularDimension 13 14 15 16',
  'AcDbDiametricDimension 15 40',
  'AcDbRadialDimension 15 40',
  'AcDb3PointAngularDimension 13 14 15 16',
  'AcDbOrdinateDimension 13 14',
];

/** In characters, which leaves room for any encoding in the 2049 bytes of a line. */
const PIECE = 250;

interface Word {
  readonly subclass: string | undefined;
  readonly codes: readonly number[];
  readonly mark: string | undefined;
}

const parsed = /* @__PURE__ */ new Map<string, Word[]>();

/** The tags that a record of this type may have, in order and with their subclass markers. */
export function arrange(entity: string, tags: readonly Tag[]): Tag[] {
  if (entity === 'MULTILEADER') return [[100, 'AcDbMLeader'], ...checkNesting(tags.filter(isOfMultileader))];
  const spelling = entity === 'DIMENSION' ? dimensionOf(tags) : Object.hasOwn(RECORDS, entity) && RECORDS[entity];
  if (!spelling) throw new Unfit();
  const arranged = arrangeAs(spelling, tags);
  return entity.endsWith('MTEXT') ? arranged.flatMap(inPieces) : arranged;
}

/** The tags in the order of a spelling. */
export function arrangeAs(spelling: string, tags: readonly Tag[]): Tag[] {
  const left = [...tags];
  return wordsOf(spelling).flatMap(({ subclass, codes, mark }): Tag[] => {
    if (subclass) return [[100, subclass]];
    if (mark === '*') return left.filter(([code]) => codes.includes(code));
    if (mark === '=') return [[codes[0], tags.filter(([code]) => code === codes[1]).length]];
    const at = left.findIndex(([code]) => code === codes[0]);
    if (at < 0 && mark === '!') throw new Unfit();
    return at < 0 ? [] : left.splice(at, 1);
  });
}

function wordsOf(spelling: string): Word[] {
  let words = parsed.get(spelling);
  if (!words) {
    words = spelling.split(' ').map((word) => ({
      subclass: word.startsWith('Ac') ? word : undefined,
      codes: word.match(/\d+/g)?.map(Number) ?? [],
      mark: /[!=*]/.exec(word)?.[0],
    }));
    parsed.set(spelling, words);
  }
  return words;
}

function dimensionOf(tags: readonly Tag[]): string | undefined {
  const own = DIMENSIONS.at(numberOf(tags, 70) & 7);
  return own && `${DIMENSION} ${own}`;
}

/** Long text goes into groups 3, before the group 1 that ends it. No piece ends within an escape or in a blank. */
function inPieces([code, value]: Tag): Tag[] {
  if (code !== 1 || typeof value !== 'string' || value.length <= PIECE) return [[code, value]];
  const pieces = value.match(new RegExp(`.{1,${PIECE - 1}}[^^\\\\ ]|.{1,${PIECE}}`, 'gu')) ?? [];
  return pieces.map((piece, at) => [at === pieces.length - 1 ? 1 : 3, piece]);
}

function isOfMultileader([code]: Tag): boolean {
  return (
    code >= 10 &&
    code < 350 &&
    !(code >= 48 && code < 90) &&
    !(code >= 100 && code < 110) &&
    !(code > 305 && code < 330)
  );
}

/** The part of a MULTILEADER that a tag leads to, from the one before it. */
export function partAfter(depth: number, code: number): number {
  if (code === 300 + 2 * depth && depth < 3) return depth + 1;
  return code === 299 + 2 * depth && depth > 0 ? depth - 1 : depth;
}

const BRACKETS = ['CONTEXT_DATA{', '}', 'LEADER{', '}', 'LEADER_LINE{', '}'];

function checkNesting(tags: readonly Tag[]): Tag[] {
  let depth = 0;
  const checked = tags.map(([code, value]): Tag => {
    const before = depth;
    depth = partAfter(depth, code);
    return [code, depth === before ? value : BRACKETS[code - 300]];
  });
  if (depth !== 0 || valueIn(tags, 300) === undefined) throw new Unfit();
  return checked;
}

/** The subclasses of a POLYLINE with these flags, and of its vertices. */
export function polylineSpellings(flags: number): { own: string; ofVertex: (flags: number) => string } {
  const [own, vertex] =
    flags & 64
      ? ['PolyFaceMesh', 'PolyFaceMesh']
      : flags & 16
        ? ['PolygonMesh', 'PolygonMesh']
        : flags & 8
          ? ['3dPolyline', '3dPolyline']
          : ['2dPolyline', '2d'];
  const groups = '10 40 41 42 70 50 71 72 73 74';
  return {
    own: `AcDb${own} 66 10 39 70 40 41 71 72 73 74 75 210`,
    ofVertex: (kind) =>
      (kind & 192) === 128 ? `AcDbFaceRecord ${groups}` : `AcDbVertex AcDb${vertex}Vertex ${groups}`,
  };
}
