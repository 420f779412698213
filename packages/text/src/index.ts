export { textPlugin } from './plugin.js';
