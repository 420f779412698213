/**
 * Formats, steps and their options in Grafport: detect, read, change and write.
 *
 * @module @grafport/formats
 */
export { assumeUnit } from './assume-unit.js';
export type { FormatSettings, Warning } from './context.js';
export { detectFormat, formatForFileName } from './detect.js';
export { converters, fileFormats } from './file-format.js';
export type { Converter, FileCoordinates, FileFormat, FormatContext, Note, WriteContext } from './file-format.js';
export { checkMemory } from './heap.js';
export type { Kind, Kinds, Value } from './kinds.js';
export type { OptionDeclaration, Options } from './options/declaration.js';
export { listOptions, type ListedOption } from './options/list.js';
export { prepare } from './prepare.js';
export { read, type ReadResult, type ReadSettings } from './read.js';
export { applySteps, type StepsResult } from './steps/apply-steps.js';
export { steps, type Step, type StepContext, type StepOptions } from './steps/step.js';
export { runInTurns } from './turns.js';
export { write, type WriteResult } from './write.js';
