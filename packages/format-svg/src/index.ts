export { svgPlugin } from './plugin.js';
