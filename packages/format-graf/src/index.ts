export { grafPlugin } from './plugin.js';
