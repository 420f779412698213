import { isCollectible, type Collectible, type State } from './collectible.js';
import { equalStates } from './equal-states.js';
import { hashState } from './hash-state.js';
import { peekState } from './peek-state.js';

/**
 * A base for immutable values: give it `typeId` and `toState`, and it derives the rest of {@link Collectible}.
 *
 * ```ts
 * class Kerf extends CollectibleValue {
 *   readonly typeId = 'acme.Kerf';
 *   constructor(readonly width: number) { super(); }
 *   toState() { return { width: this.width }; }
 * }
 * ```
 */
export abstract class CollectibleValue implements Collectible {
  /** The id of its entry in `collectibleTypes`. */
  abstract readonly typeId: string;

  /** All that it is made of, from which its type's `fromState` makes an equal value. */
  abstract toState(): State;

  equals(other: unknown): boolean {
    if (other === this) return true;
    return isCollectible(other) && other.typeId === this.typeId && equalStates(peekState(this), peekState(other));
  }

  hash(): number {
    return hashState([this.typeId, peekState(this)]);
  }

  clone(): this {
    return this;
  }
}
