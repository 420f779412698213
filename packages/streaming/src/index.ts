/**
 * Grafport values to and from MessagePack.
 *
 * @module @grafport/streaming
 */
export { deserialize, deserializeInTurns, type DeserializeOptions } from './deserialize.js';
export { serialize, serializeInTurns, type SerializeOptions } from './serialize.js';
export { createDeserializeStream, createSerializeStream } from './streams.js';
export { UnknownValue } from './unknown-value.js';
