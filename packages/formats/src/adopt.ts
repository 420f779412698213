import { CollectibleValue, GrafportError, isCollectible, type State, type Work } from '@grafport/core';
import { collectibleTypes, type Registry } from '@grafport/registry';

/** An object that is being made again. */
interface Rebuild {
  readonly source: State;
  /** Its parts, of which those before `next` have been adopted. */
  readonly parts: State[];
  next: number;
  readonly make: (parts: State[]) => State;
}

/**
 * Makes a value again from the registry's own classes if it came from another copy of Grafport, as it does when a
 * plugin has one installed beside it. Our code could not recognise it otherwise.
 */
export function* adopt(value: State, registry: Registry): Work<State> {
  if (!isCollectible(value)) return value;
  // Undefined while an object's parts are still being adopted.
  const adopted = new Map<State, State | undefined>();
  // A stack of our own, since groups may nest deeper than calls can.
  const stack: Rebuild[] = [{ source: null, parts: [value], next: 0, make: ([root]) => root }];
  for (let count = 1; ; count++) {
    if (count % 1024 === 0) yield;
    const top = stack[stack.length - 1];
    if (top.next === top.parts.length) {
      const made = top.make(top.parts);
      if (stack.length === 1) return made;
      adopted.set(top.source, made);
      stack.pop();
      continue;
    }
    const part = top.parts[top.next];
    if (adopted.has(part)) {
      const own = adopted.get(part);
      if (own === undefined) throw new GrafportError('invalid-argument', 'The format made a value that holds itself');
      top.parts[top.next++] = own;
      continue;
    }
    const rebuild = beginRebuild(part, registry);
    if (rebuild) {
      adopted.set(part, undefined);
      stack.push(rebuild);
    } else {
      top.next++;
    }
  }
}

/** Undefined for what stays as it is. */
function beginRebuild(source: State, registry: Registry): Rebuild | undefined {
  if (typeof source !== 'object' || source === null || ArrayBuffer.isView(source)) return undefined;
  if (source instanceof CollectibleValue) return undefined;
  if (Array.isArray(source)) return { source, parts: [...source], next: 0, make: (parts) => parts };
  if (isCollectible(source)) {
    const type = registry.find(collectibleTypes, source.typeId);
    if (!type) return undefined;
    const context = { version: type.version, registry };
    return { source, parts: [source.toState()], next: 0, make: ([state]) => type.fromState(state, context) };
  }
  const keys = Object.keys(source);
  const make = (parts: State[]) => Object.fromEntries(keys.map((key, i) => [key, parts[i]]));
  return { source, parts: Object.values(source), next: 0, make };
}
