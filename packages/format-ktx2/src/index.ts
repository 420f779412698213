export { ktx2Plugin } from './plugin.js';
