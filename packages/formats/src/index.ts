/**
 * The FileFormat contract of Grafport: detect, read and write.
 *
 * @module @grafport/formats
 */
export type { FormatSettings, Warning } from './context.js';
export { detectFormat, formatForFileName } from './detect.js';
export { converters, fileFormats } from './file-format.js';
export type {
  Converter,
  FileCoordinates,
  FileFormat,
  FormatContext,
  Note,
  OptionDeclaration,
  Options,
  WriteContext,
} from './file-format.js';
export type { Kind, Kinds, Value } from './kinds.js';
export { prepare } from './prepare.js';
export { read, type ReadResult, type ReadSettings } from './read.js';
export { write, type WriteResult } from './write.js';
