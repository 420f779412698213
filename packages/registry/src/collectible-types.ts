import type { Collectible, State } from '@grafport/core';
import { defineExtensionPoint, type ExtensionPoint } from './extension-point.js';
import type { Registry } from './registry.js';

/** What {@link CollectibleType.fromState} is told about the state that it is given. */
export interface StateContext {
  /** The version of the type that wrote the state. */
  readonly version: number;
  /** The registry that the value is being read with. */
  readonly registry: Registry;
}

/** How to make values of one `typeId` again from their state. */
export interface CollectibleType {
  /** The `typeId` of its values. */
  readonly id: string;
  /** Starts at 1, and grows whenever the layout of the state changes. */
  readonly version: number;
  /** Validates the state as a constructor would its arguments, and migrates that of an older version. */
  fromState(state: State, context: StateContext): Collectible;
}

/** The types that can be read back from storage. */
export const collectibleTypes: ExtensionPoint<CollectibleType> =
  /* @__PURE__ */ defineExtensionPoint('collectibleTypes');
