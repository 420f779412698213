import type { ShapeOptions } from '@grafport/graphics';

// The numbers cannot tell which entity held a curve: a CIRCLE, a SPLINE and a polyline of two bulges may all be one. So
// the shape's source says which it was. A flat polyline of straight edges needs none: it is a Polyline or a Polygon.

/** The options of a shape that was a SPLINE. */
export const WAS_SPLINE: ShapeOptions = { source: /* @__PURE__ */ Object.freeze({ type: 'spline' }) };

/** The options of a shape that was an LWPOLYLINE or a POLYLINE. */
export const WAS_POLYLINE: ShapeOptions = { source: /* @__PURE__ */ Object.freeze({ type: 'polyline' }) };
