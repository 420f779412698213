export { imageIoPlugin } from './plugin.js';
