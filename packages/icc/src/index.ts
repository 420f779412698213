/**
 * Colour matching with ICC profiles, through Little CMS.
 *
 * @module @grafport/icc
 */
export { iccPlugin } from './plugin.js';
