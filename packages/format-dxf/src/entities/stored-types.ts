/** The kind of entity that a file held. */
export type StoredType = 'spline' | 'polyline';

const storedTypes = /* @__PURE__ */ new WeakMap<object, StoredType>();

/**
 * Notes where geometry came from, so that the writer can give the same entity back. The numbers cannot tell: a CIRCLE,
 * a SPLINE and a polyline of two bulges may all be one curve.
 */
export function storedAs<G extends object>(type: StoredType, geometry: G): G {
  storedTypes.set(geometry, type);
  return geometry;
}

/** What {@link storedAs} noted. */
export function storedTypeOf(geometry: object): StoredType | undefined {
  return storedTypes.get(geometry);
}
