import type { GraphicSource, ShapeOptions } from '@grafport/graphics';

// The numbers cannot tell which entity held a curve: a CIRCLE, a SPLINE and a polyline of two bulges may all be one. So
// the shape's source says which it was. A flat polyline of straight edges needs none: it is a Polyline or a Polygon.

/** The options of a shape that was a SPLINE. */
export const WAS_SPLINE: ShapeOptions = { source: /* @__PURE__ */ Object.freeze({ type: 'spline' }) };

/** The options of a shape that was an LWPOLYLINE or a POLYLINE. */
export const WAS_POLYLINE: ShapeOptions = { source: /* @__PURE__ */ Object.freeze({ type: 'polyline' }) };

const INSERT = /* @__PURE__ */ Object.freeze({ type: 'insert', entity: 'INSERT' });
const FLIPPED_INSERT = /* @__PURE__ */ Object.freeze({ type: 'insert', entity: 'INSERT', flipsY: true });

/**
 * The source of an INSERT, whose transform says the rest.
 *
 * @param array - Its columns and rows, and the steps between them in the block's coordinates.
 */
export function insertSource(flipsY: boolean, array: readonly number[] | undefined): GraphicSource {
  if (array) return { ...INSERT, flipsY, array };
  return flipsY ? FLIPPED_INSERT : INSERT;
}

/** The source of the group that holds an INSERT, and then its attributes. */
export const ATTRIBUTED = /* @__PURE__ */ Object.freeze({ type: 'attributed' });

/** The source of the group of an INSERT's attributes. */
export const ATTRIBUTES = /* @__PURE__ */ Object.freeze({ type: 'attributes' });
