export { jpegPlugin } from './plugin.js';
