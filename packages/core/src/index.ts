/**
 * Errors, limits, units, hashing and the Collectible contract of Grafport.
 *
 * @module @grafport/core
 */
export { ByteWriter } from './byte-writer.js';
export { dataViewOf, swapByteOrder } from './bytes.js';
export { checkArgument } from './check-argument.js';
export { isCollectible, type Collectible, type NumberArray, type State } from './collectible.js';
export { CollectibleValue } from './collectible-value.js';
export { quoteValue } from './describe.js';
export { equalStates } from './equal-states.js';
export { GrafportError, type ErrorCode } from './error.js';
export { hashState } from './hash-state.js';
export { checkLimit, DEFAULT_LIMITS, resolveLimits, type Limits } from './limits.js';
export { instantiateWasm } from './wasm.js';
export { parseLength } from './length.js';
export { UNITS, unitsPerInch, type Unit } from './units.js';
export { eachInTurns, runAtOnce, stageOf, type Work } from './work.js';
