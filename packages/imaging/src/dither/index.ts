export { choosePalette } from './choose-palette.js';
export { ditherInto, goesDownward } from './dither-into.js';
