// Shared by Grafport's own packages, which are released together. Not part of the public API.
// What the command needs in order to start, without loading the rasterizer and MessagePack.
export { checkLimit, DEFAULT_LIMITS, isCollectible, resolveLimits } from '@grafport/core';
export { converters, fileFormats } from '@grafport/formats';
export { UNITS } from '@grafport/graphics';
export { createDefaultRegistry } from './default-registry.js';
export { formatForFileName, read, write } from './files.js';
