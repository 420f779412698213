export { dxfPlugin } from './plugin.js';
