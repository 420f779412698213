import type { Role } from '@grafport/graphics';
import { readEndlessLine } from '../construction/endless-line.js';
import { readHelix } from '../construction/helix.js';
import { readHatch } from '../hatch/hatch.js';
import { readImageFrame, readObjectFrame, readUnderlayFrame, readWipeout } from '../on-top/frames.js';
import { readInsertWithAttributes } from './attributes.js';
import { readArc, readCircle, readEllipse } from './conics.js';
import { readDimension, readTable } from './dimension.js';
import { lineWork, readAnnotation, type EntityReader } from './entity-reader.js';
import { readFace, readSolid } from './faces.js';
import { readLine } from './line.js';
import { readMesh } from './meshes.js';
import { readPointMarker } from './point-marker.js';
import { readLightweightPolyline, readPolyline } from './polylines.js';
import { readSpline } from './spline.js';
import { readText } from './text.js';

/** The entities that are drawn. Any other type becomes a counted warning. */
export const ENTITY_READERS: Readonly<Record<string, EntityReader>> = {
  '3DFACE': readFace,
  ACAD_TABLE: readTable,
  ARC: /* @__PURE__ */ lineWork(readArc),
  ARC_DIMENSION: readDimension,
  ATTDEF: readText,
  ATTRIB: readText,
  CIRCLE: /* @__PURE__ */ lineWork(readCircle),
  DGNUNDERLAY: readUnderlayFrame,
  DIMENSION: readDimension,
  DWFUNDERLAY: readUnderlayFrame,
  ELLIPSE: /* @__PURE__ */ lineWork(readEllipse),
  HATCH: readHatch,
  HELIX: readHelix,
  IMAGE: readImageFrame,
  INSERT: readInsertWithAttributes,
  LARGE_RADIAL_DIMENSION: readDimension,
  LEADER: readAnnotation,
  LINE: /* @__PURE__ */ lineWork(readLine),
  LWPOLYLINE: readLightweightPolyline,
  MESH: readMesh,
  MLEADER: readAnnotation,
  MLINE: readAnnotation,
  MTEXT: readText,
  MULTILEADER: readAnnotation,
  OLE2FRAME: readObjectFrame,
  PDFUNDERLAY: readUnderlayFrame,
  POINT: readPointMarker,
  POLYLINE: readPolyline,
  RAY: readEndlessLine,
  SOLID: readSolid,
  SPLINE: readSpline,
  TEXT: readText,
  TOLERANCE: readAnnotation,
  TRACE: readSolid,
  WIPEOUT: readWipeout,
  XLINE: readEndlessLine,
};

/** The role of each type that is no line work, unless its reader gives it one. */
export const ENTITY_ROLES: Readonly<Partial<Record<string, Role>>> = {
  '3DFACE': 'annotation',
  ACAD_TABLE: 'annotation',
  ARC_DIMENSION: 'annotation',
  DIMENSION: 'annotation',
  HATCH: 'hatch',
  LARGE_RADIAL_DIMENSION: 'annotation',
  LEADER: 'annotation',
  MLEADER: 'annotation',
  MLINE: 'annotation',
  MULTILEADER: 'annotation',
  POINT: 'annotation',
  SOLID: 'hatch',
  TOLERANCE: 'annotation',
  TRACE: 'hatch',
};
