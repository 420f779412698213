export { iccPlugin } from './plugin.js';
