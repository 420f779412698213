// Shared by Grafport's own packages, which are released together. Not part of the public API.
export { converterOf } from './steps/as-converter.js';
export { Bands, isForBands, takesBands } from './bands.js';
export { pausable } from './pausable.js';
