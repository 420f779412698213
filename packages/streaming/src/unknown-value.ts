import { CollectibleValue, type State } from '@grafport/core';
import { checkInteger, checkString } from '@grafport/core/internal';

/**
 * A stored value that `deserialize` could not make, kept under `unknown: 'keep'`. Either its type is not in the
 * registry, or its type cannot hold another value that is not. `serialize` writes it back unchanged.
 */
export class UnknownValue extends CollectibleValue {
  /** The type that it was stored as. */
  readonly typeId: string;
  /** The version of that type. */
  readonly version: number;
  readonly #state: State;

  constructor(typeId: string, version: number, state: State) {
    super();
    this.typeId = checkString('typeId', typeId);
    this.version = checkInteger('version', version, 1);
    this.#state = state;
  }

  override equals(other: unknown): boolean {
    return other instanceof UnknownValue && other.version === this.version && super.equals(other);
  }

  /** The state itself, not a copy, so that what it shares with other values stays shared. Do not change it. */
  toState(): State {
    return this.#state;
  }
}
