export { pngPlugin } from './plugin.js';
