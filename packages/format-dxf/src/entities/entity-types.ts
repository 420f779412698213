import { readArc, readCircle, readEllipse } from './conics.js';
import { lineWork, type EntityReader } from './entity-reader.js';
import { readInsert } from './insert.js';
import { readLine } from './line.js';
import { readLightweightPolyline, readPolyline } from './polylines.js';
import { readSpline } from './spline.js';

/** The entities that are drawn. Any other type becomes a counted warning. */
export const ENTITY_READERS: Readonly<Record<string, EntityReader>> = {
  ARC: /* @__PURE__ */ lineWork(readArc),
  CIRCLE: /* @__PURE__ */ lineWork(readCircle),
  ELLIPSE: /* @__PURE__ */ lineWork(readEllipse),
  INSERT: readInsert,
  LINE: /* @__PURE__ */ lineWork(readLine),
  LWPOLYLINE: /* @__PURE__ */ lineWork(readLightweightPolyline),
  POLYLINE: /* @__PURE__ */ lineWork(readPolyline),
  SPLINE: /* @__PURE__ */ lineWork(readSpline),
};
