export * from '@grafport/core';
export * from '@grafport/curves';
export * from '@grafport/format-dxf';
export * from '@grafport/format-graf';
export * from '@grafport/format-jpeg';
export * from '@grafport/format-png';
export * from '@grafport/formats';
export * from '@grafport/geometry-2d';
export * from '@grafport/geometry-3d';
export * from '@grafport/graphics';
export * from '@grafport/image-io';
export * from '@grafport/imaging';
export * from '@grafport/raster';
export * from '@grafport/registry';
export * from '@grafport/streaming';
export { createDefaultRegistry, type WithOptionalRegistry } from './default-registry.js';
// These take the place of their namesakes above, and make `registry` optional.
export { detectFormat, formatForFileName, prepare, read, write } from './files.js';
export { createDeserializeStream, createSerializeStream, deserialize, serialize } from './streaming.js';
