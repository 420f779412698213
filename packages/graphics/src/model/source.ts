import { GrafportError } from '@grafport/core';
import { checkString, invalidArgument } from '@grafport/core/internal';

/**
 * What a graphic was before it became a picture, and what a writer needs to write it as that again. It is plain data:
 * null, booleans, finite numbers, strings, and arrays and plain objects of these.
 *
 * Transforms never change the data. A group's is in the coordinates of its children, and an image's in those of its
 * `origin`. A shape's is taken to its geometry by the shape's `sourceTransform`.
 */
export interface GraphicSource {
  /** The kind of thing. Prefix one of your own with your package's name. */
  readonly type: 'text' | 'dimension' | 'insert' | 'hatch' | 'point' | 'spline' | 'polyline' | (string & {});
  readonly [field: string]: unknown;
}

/** The copies that were made of some lists and objects, so that shared ones are copied once. */
type Copies = WeakMap<object, object>;

/** Comparing and hashing are recursive. */
const DEEPEST = 64;

/** Its constructor returns the object that it is given, so a subclass adds its private fields to that. */
class Given {
  constructor(object: object) {
    return object;
  }
}

/** The hidden mark of a frozen copy, which needs no second check. A weak map would cost ten times as much. */
class Checked extends Given {
  readonly #depth: number;

  constructor(copy: object, depth: number) {
    super(copy);
    this.#depth = depth;
  }

  /** How deep a copy nests; 0 for any other object. */
  static depthOf(data: object): number {
    return #depth in data ? data.#depth : 0;
  }
}

/** A checked and frozen copy, without the fields that are undefined. One that cannot change serves as it is. */
export function toSource(source: unknown, copies?: Copies): GraphicSource {
  if (!isPlainObject(source)) throw invalidArgument('source', 'a plain object with a type', source);
  const serves = Checked.depthOf(source) > 0 || (Object.isFrozen(source) && isFlatData(source));
  const copy = serves ? source : (copyData('source', source, 0, copies) as typeof source);
  checkString('source.type', copy.type);
  return copy as GraphicSource;
}

function copyData(path: string, data: unknown, level: number, given: Copies | undefined): unknown {
  if (isScalar(data)) return data;
  if (!Array.isArray(data) && !isPlainObject(data)) {
    throw invalidArgument(path, 'null, a boolean, a finite number, a string, an array or a plain object', data);
  }
  const known = Checked.depthOf(data) > 0 ? data : given?.get(data);
  if (level + (known ? Checked.depthOf(known) : 1) > DEEPEST) {
    throw new GrafportError('invalid-argument', `A source cannot hold itself, or nest more than ${DEEPEST} deep`);
  }
  if (known) return known;

  // A reader makes a source for each text, and most hold only scalars and lists that were checked before.
  let copies = given;
  let depth = 0;
  const copyField = (field: unknown, key: string | number): unknown => {
    if (isScalar(field)) return field;
    if (typeof field === 'object' && Checked.depthOf(field as object) === 0 && !isShortRow(field)) {
      copies ??= new WeakMap();
    }
    const copy = copyData(typeof key === 'number' ? `${path}[${key}]` : `${path}.${key}`, field, level + 1, copies);
    depth = Math.max(depth, Checked.depthOf(copy as object));
    return copy;
  };
  const copy = Array.isArray(data) ? copyItems(data, copyField) : copyFields(data, copyField);
  given?.set(data, copy);
  return Object.freeze(new Checked(copy, depth + 1));
}

function copyItems(data: readonly unknown[], copyField: (field: unknown, key: number) => unknown): unknown[] {
  const copy = new Array<unknown>(data.length);
  for (let at = 0; at < copy.length; at++) copy[at] = copyField(data[at], at);
  return copy;
}

function copyFields(data: Record<string, unknown>, copyField: (field: unknown, key: string) => unknown): object {
  const copy: Record<string, unknown> = {};
  for (const key of Object.keys(data)) {
    const field = data[key];
    if (field === undefined) continue;
    const value = isScalar(field) ? field : copyField(field, key);
    if (key === '__proto__') Object.defineProperty(copy, key, { value, enumerable: true });
    else copy[key] = value;
  }
  return copy;
}

/** A point or a matrix, which is quicker to copy again than to remember. */
function isShortRow(data: unknown): boolean {
  return Array.isArray(data) && data.length <= 16 && data.every(isScalar);
}

function isScalar(data: unknown): boolean {
  return data === null || typeof data === 'string' || typeof data === 'boolean' || Number.isFinite(data);
}

/** A getter has no `value`, so it does not pass. */
function isFlatData(fields: object): boolean {
  return Object.values(Object.getOwnPropertyDescriptors(fields)).every(
    ({ value, enumerable }) => enumerable && isScalar(value),
  );
}

/** Also true of an object literal from another realm. */
function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}
