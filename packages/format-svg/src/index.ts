/**
 * SVG for Grafport: read with its arcs exact, and written true to scale.
 *
 * @module @grafport/format-svg
 */
export { svgPlugin } from './plugin.js';
