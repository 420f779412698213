export { pdfPlugin } from './plugin.js';
