/**
 * When a collection finds no object of a class, V8 discards the code that it has optimised for that class, and the next
 * operation takes several times as long. So one small object of each class is kept.
 */
const specimens = /* @__PURE__ */ new Map<unknown, object>();

export function keepSpecimens(...objects: object[]): void {
  for (const object of objects) specimens.set(object.constructor, object);
}
