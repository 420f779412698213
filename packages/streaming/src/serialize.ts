import { runAtOnce, stageOf, type State, type Work } from '@grafport/core';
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
  return runAtOnce(serializeInTurns(value, options));
}

/** {@link serialize} as work that can pause. The value must not change meanwhile. */
export function* serializeInTurns(value: State, options: SerializeOptions): Work<Uint8Array> {
  const writer = new TableWriter(value, registryOf(options));
  yield* stageOf(writer.write(), 0, 0.95);
  return yield* seal(writer.records.finish(writer.types, writer.keyLists), writer.numbers);
}

export function registryOf(options: SerializeOptions): Registry {
  const registry = options?.registry;
  if (typeof registry?.find !== 'function')
    throw invalidArgument('registry', 'a registry from createRegistry', registry);
  return registry;
}
