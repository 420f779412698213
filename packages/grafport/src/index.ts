/**
 * Exact curves and true-to-scale images: the whole Grafport toolkit.
 *
 * @module grafport
 */
export * from '@grafport/areas';
export * from '@grafport/core';
export * from '@grafport/curves';
export * from '@grafport/cutting';
export * from '@grafport/format-bmp';
export * from '@grafport/format-dwg';
export * from '@grafport/filters';
export * from '@grafport/format-dxf';
export * from '@grafport/format-gcode';
export * from '@grafport/format-gif';
export * from '@grafport/format-graf';
export * from '@grafport/format-jpeg';
export * from '@grafport/format-ktx2';
export * from '@grafport/format-pdf';
export * from '@grafport/format-png';
export * from '@grafport/format-svg';
export * from '@grafport/format-tiff';
export * from '@grafport/format-webp';
export * from '@grafport/formats';
export * from '@grafport/geometry-2d';
export * from '@grafport/geometry-3d';
export * from '@grafport/graphics';
export * from '@grafport/icc';
export * from '@grafport/image-io';
export * from '@grafport/imaging';
export * from '@grafport/raster';
export * from '@grafport/registry';
export * from '@grafport/streaming';
export * from '@grafport/text';
export * from '@grafport/texture';
export { createDefaultRegistry, type WithOptionalRegistry } from './default-registry.js';
// These take the place of their namesakes above, and make `registry` optional.
export { applySteps, detectFormat, formatForFileName, listOptions, prepare, read, write } from './files.js';
export { loadFont } from './fonts.js';
export { createDeserializeStream, createSerializeStream, deserialize, serialize } from './streaming.js';
