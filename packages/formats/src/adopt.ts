import { CollectibleValue, isCollectible, type State } from '@grafport/core';
import { collectibleTypes, type Registry } from '@grafport/registry';

/**
 * Makes a value again from the registry's own classes if it came from another copy of Grafport, as it does when a
 * plugin has one installed beside it. Our code could not recognise it otherwise.
 */
export function adopt(value: State, registry: Registry): State {
  const adopted = new Map<object, State>();

  function visit(state: State): State {
    if (typeof state !== 'object' || state === null || ArrayBuffer.isView(state) || state instanceof CollectibleValue) {
      return state;
    }
    let own = adopted.get(state);
    if (own === undefined) adopted.set(state, (own = rebuild(state)));
    return own;
  }

  function rebuild(state: object): State {
    if (Array.isArray(state)) return state.map(visit);
    if (!isCollectible(state))
      return Object.fromEntries(Object.entries(state).map(([key, field]) => [key, visit(field)]));
    const type = registry.find(collectibleTypes, state.typeId);
    return type ? type.fromState(visit(state.toState()), { version: type.version, registry }) : state;
  }

  return isCollectible(value) ? visit(value) : value;
}
