/**
 * Steps for lasers, mills and plotters: weld, kerf, hatch, tabs and sort.
 *
 * @module @grafport/cutting
 */
export { cuttingPlugin } from './plugin.js';
export { toolPathsInTurns, toolPathsOf, type ToolPath } from './tool-paths.js';
