/**
 * DXF for Grafport: ASCII and binary, R12 to R2018.
 *
 * @module @grafport/format-dxf
 */
export { dxfPlugin } from './plugin.js';
