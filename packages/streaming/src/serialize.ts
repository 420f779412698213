import type { State } from '@grafport/core';
import { invalidArgument } from '@grafport/core/internal';
import type { Registry } from '@grafport/registry';
import { seal } from './envelope.js';
import { TableWriter } from './table-writer.js';

/** How to store a value. */
export interface SerializeOptions {
  /** Must hold the type of every `Collectible` in the value. */
  readonly registry: Registry;
}

/**
 * Stores a value as MessagePack, each `Collectible` with its type. An object that occurs twice is stored once.
 *
 * ```ts
 * const bytes = serialize({ outline: curve, kerf: 0.2 }, { registry });
 * deserialize(bytes, { registry }).outline.equals(curve); // true
 * ```
 *
 * @throws `unknown-plugin` for a type that the registry lacks; `invalid-argument` for what is not a `State`.
 */
export function serialize(value: State, options: SerializeOptions): Uint8Array {
  const { types, keyLists, records, numbers } = new TableWriter(value, registryOf(options));
  return seal(records.finish(types, keyLists), numbers);
}

export function registryOf(options: SerializeOptions): Registry {
  const registry = options?.registry;
  if (typeof registry?.find !== 'function')
    throw invalidArgument('registry', 'a registry from createRegistry', registry);
  return registry;
}
