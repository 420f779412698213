export { listUnits, packSymbols } from './encode';
export { readUnits, reverseRun, runState, unstuff } from './entropy';
export { pixelRow } from './pixels';
export { transformBlocks } from './transform';
