import { writeArc, writeCircle, writeEllipse, writeLine, writeRay, writeSpline, writeXLine } from './curves.js';
import { writeDimension, writeTolerance } from './dimensions.js';
import type { EntityOutput } from './entity.js';
import { writeFace, writeMesh, writePoint, writeSolid } from './faces.js';
import { writeHatch } from './hatch.js';
import { writeLeader } from './leader.js';
import { writeMultileader } from './multileader.js';
import { writeLightweightPolyline, writeMultiline, writePolyline, writeVertex } from './polylines.js';
import { writeImage, writeInsert, writeTable, writeViewport } from './references.js';
import { writeAttribute, writeMText, writeText } from './text.js';

/** The entities whose own data is written. Any other keeps its type, its common properties and its proxy graphics. */
export const ENTITY_WRITERS: ReadonlyMap<string, (template: never, output: EntityOutput) => void> = new Map(
  Object.entries({
    '3DFACE': writeFace,
    ACAD_TABLE: writeTable,
    ARC: writeArc,
    ARC_DIMENSION: writeDimension,
    ATTDEF: writeAttribute,
    ATTRIB: writeAttribute,
    CIRCLE: writeCircle,
    DIMENSION: writeDimension,
    ELLIPSE: writeEllipse,
    HATCH: writeHatch,
    HELIX: writeSpline,
    IMAGE: writeImage,
    INSERT: writeInsert,
    LARGE_RADIAL_DIMENSION: writeDimension,
    LEADER: writeLeader,
    LINE: writeLine,
    LWPOLYLINE: writeLightweightPolyline,
    MESH: writeMesh,
    MLINE: writeMultiline,
    MTEXT: writeMText,
    MULTILEADER: writeMultileader,
    POINT: writePoint,
    POLYLINE: writePolyline,
    RAY: writeRay,
    SOLID: writeSolid,
    SPLINE: writeSpline,
    TEXT: writeText,
    TOLERANCE: writeTolerance,
    TRACE: writeSolid,
    VERTEX: writeVertex,
    VIEWPORT: writeViewport,
    WIPEOUT: writeImage,
    XLINE: writeXLine,
  }),
);
