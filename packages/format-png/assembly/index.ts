export { filter, unfilter } from './row-filters';
export { adler32 } from './flat/adler';
export { compress } from './flat/blocks';
