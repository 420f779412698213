export { choosePalette } from './choose-palette.js';
export { ditherInto } from './dither-into.js';
