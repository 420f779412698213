/**
 * What Grafport's image formats share: EXIF, sizing and pixel format options.
 *
 * @module @grafport/image-io
 */
export { bandsOf, type Band } from './bands-of.js';
export { attachColorProfile } from './color-profile.js';
export { readExif, writeExif, type ImagePlacement } from './exif.js';
export { imageToStore, type ImageCapacity, type StoredImage } from './image-to-store.js';
export { attachMetadata, metadataToStore } from './metadata/carry.js';
export type { ImageMetadata } from './metadata/exif-tree.js';
export { KEEP_METADATA_OPTION } from './metadata/option.js';
export { readPhotoshopResolution } from './photoshop.js';
export { shrinkRowsInTurns } from './shrink/shrink-rows.js';
export { TiffDirectory } from './tiff-directory.js';
export type { TiffField } from './tiff-fields.js';
export { imageIoPlugin, takesBands } from './plugin.js';
