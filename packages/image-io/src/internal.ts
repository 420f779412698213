// Shared by Grafport's own packages, which are released together. Not part of the public API.
export { imageToStore, soundProfile } from './image-to-store.js';
export { placementFields, readExif, readPlacement, unlessBroken, writeExif } from './exif.js';
export { readPhotoshopResolution } from './photoshop.js';
export { readTiffHeader, TiffDirectory, writeTiffDirectory, type TiffField, type TiffFile } from './tiff-directory.js';
