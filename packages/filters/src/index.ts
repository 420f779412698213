/**
 * Blur, shadows, lighting and the other image filters of SVG, on any bitmap.
 *
 * @module @grafport/filters
 */
export { applyFilter, type FilterOptions } from './apply-filter.js';
