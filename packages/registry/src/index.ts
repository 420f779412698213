/**
 * Plugins and extension points for Grafport.
 *
 * @module @grafport/registry
 */
export { collectibleTypes, type CollectibleType, type StateContext } from './collectible-types.js';
export { defineExtensionPoint, type Entry, type ExtensionPoint } from './extension-point.js';
export type { Plugin, PluginHost } from './plugin.js';
export { createRegistry, type EntryDescription, type Registry } from './registry.js';
