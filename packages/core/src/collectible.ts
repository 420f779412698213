/** The typed arrays that a {@link State} may hold. */
export type NumberArray =
  | Int8Array
  | Uint8Array
  | Uint8ClampedArray
  | Int16Array
  | Uint16Array
  | Int32Array
  | Uint32Array
  | Float32Array
  | Float64Array;

/** What a value is made of: data that can be compared, hashed and stored. */
export type State =
  null | boolean | number | string | NumberArray | Collectible | readonly State[] | { readonly [key: string]: State };

/** A value that names its type, so that it can be stored and come back as that type. */
export interface Collectible {
  /** Names the type in files and registries. Prefix it with your package's name. */
  readonly typeId: string;
  /** How many items it stands for with its shared parts expanded, if more than one. Readers hold it to `maxItems`. */
  readonly itemCount?: number;
  /** Whether `other` has the same type and state. */
  equals(other: unknown): boolean;
  /** An unsigned 32-bit number that equal values share. */
  hash(): number;
  /** An equal value that later changes to this one do not reach. An immutable value may return itself. */
  clone(): this;
  /** All that is needed to make the value again. Changing the result does not change the value. */
  toState(): State;
}

/** Whether `value` keeps the {@link Collectible} contract. */
export function isCollectible(value: unknown): value is Collectible {
  if (typeof value !== 'object' || value === null) return false;
  const candidate = value as Partial<Collectible>;
  return typeof candidate.typeId === 'string' && typeof candidate.toState === 'function';
}
