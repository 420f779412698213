import type { State } from '@grafport/core';
import * as streaming from '@grafport/streaming';
import type { DeserializeOptions, SerializeOptions } from '@grafport/streaming';
import { withRegistry, type WithOptionalRegistry } from './default-registry.js';

/** Stores a value as MessagePack, by default with the built-in types. */
export function serialize(value: State, options: WithOptionalRegistry<SerializeOptions> = {}): Uint8Array {
  return streaming.serialize(value, withRegistry(options));
}

/** Reads what `serialize` wrote, by default with the built-in types. */
export function deserialize(
  bytes: Uint8Array | ArrayBuffer,
  options: WithOptionalRegistry<DeserializeOptions> = {},
): State {
  return streaming.deserialize(bytes, withRegistry(options));
}

/** A stream that stores each value written to it, by default with the built-in types. */
export function createSerializeStream(
  options: WithOptionalRegistry<SerializeOptions> = {},
): TransformStream<State, Uint8Array> {
  return streaming.createSerializeStream(withRegistry(options));
}

/** A stream that reads stored values from chunks that are split anywhere, by default with the built-in types. */
export function createDeserializeStream(
  options: WithOptionalRegistry<DeserializeOptions> = {},
): TransformStream<Uint8Array, State> {
  return streaming.createDeserializeStream(withRegistry(options));
}
