// Shared by Grafport's own packages, which are released together. Not part of the public API.
export * from './checks.js';
export { describe } from './describe.js';
export { canPeek, PEEK_STATE, type Peekable } from './peek-state.js';
export { PREPARE, type Preparable } from './preparable.js';
export { unitSpellings } from './units.js';
