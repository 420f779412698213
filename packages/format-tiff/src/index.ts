export { tiffPlugin } from './plugin.js';
