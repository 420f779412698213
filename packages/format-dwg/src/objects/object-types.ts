import type { Method } from './object-reader.js';

/** What an object is. */
export interface ObjectKind {
  /** Its type in DXF. */
  readonly type: string;
  readonly isEntity: boolean;
  /** The number of its type in the file, which tells the kinds of dimension, polyline and vertex apart. */
  readonly number: number;
}

/** The entities whose types have fixed numbers. Others are listed in the file's classes. */
// prettier-ignore
const ENTITIES: Readonly<Partial<Record<number, string>>> = {
  1: 'TEXT', 2: 'ATTRIB', 3: 'ATTDEF', 4: 'BLOCK', 5: 'ENDBLK', 6: 'SEQEND', 7: 'INSERT', 8: 'INSERT', 10: 'VERTEX',
  11: 'VERTEX', 12: 'VERTEX', 13: 'VERTEX', 14: 'VERTEX', 15: 'POLYLINE', 16: 'POLYLINE', 17: 'ARC', 18: 'CIRCLE',
  19: 'LINE', 20: 'DIMENSION', 21: 'DIMENSION', 22: 'DIMENSION', 23: 'DIMENSION', 24: 'DIMENSION', 25: 'DIMENSION',
  26: 'DIMENSION', 27: 'POINT', 28: '3DFACE', 29: 'POLYLINE', 30: 'POLYLINE', 31: 'SOLID', 32: 'TRACE', 33: 'SHAPE',
  34: 'VIEWPORT', 35: 'ELLIPSE', 36: 'SPLINE', 37: 'REGION', 38: '3DSOLID', 39: 'BODY', 40: 'RAY', 41: 'XLINE',
  43: 'OLEFRAME', 44: 'MTEXT', 45: 'LEADER', 46: 'TOLERANCE', 47: 'MLINE', 74: 'OLE2FRAME', 77: 'LWPOLYLINE', 78: 'HATCH',
  498: 'ACAD_PROXY_ENTITY',
};

// prettier-ignore
const OBJECTS: Readonly<Partial<Record<number, string>>> = {
  42: 'DICTIONARY', 49: 'BLOCK_RECORD', 51: 'LAYER', 53: 'STYLE', 56: 'LTYPE_CONTROL', 57: 'LTYPE', 65: 'VPORT',
  67: 'APPID', 69: 'DIMSTYLE', 73: 'MLINESTYLE', 79: 'XRECORD', 82: 'LAYOUT',
};

const CLASS_ALIASES = new Map([
  ['LWPLINE', 'LWPOLYLINE'],
  ['ACIDBLOCKREFERENCE', 'INSERT'],
]);

/** These start as a simpler entity does, and that part is all that is drawn. */
export const READ_AS: ReadonlyMap<string, Method> = new Map([
  ['ACAD_TABLE', '_readInsert'],
  ['HELIX', '_readSpline'],
  ['LARGE_RADIAL_DIMENSION', '_readDimRadius'],
]);

export function kindOf(number: number, dxfClass?: { dxfName: string; isAnEntity: boolean }): ObjectKind {
  const entity = ENTITIES[number];
  if (entity || !dxfClass) return { number, type: entity ?? OBJECTS[number] ?? '', isEntity: entity !== undefined };
  return { number, type: CLASS_ALIASES.get(dxfClass.dxfName) ?? dxfClass.dxfName, isEntity: dxfClass.isAnEntity };
}
