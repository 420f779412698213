/**
 * The built-in plugins alone, for a program that must start quickly. It loads no rasterizer and no MessagePack until
 * they are needed.
 *
 * @module grafport/registry
 */
export { createDefaultRegistry } from './default-registry.js';
