const MOST_STEPS = 500;

/** The states that undo and redo step through. They are immutable, so none is copied. */
export class UndoHistory<State> {
  readonly #past: State[] = [];
  #future: State[] = [];
  #present: State;
  #gesture: object | undefined;

  constructor(first: State) {
    this.#present = first;
  }

  get present(): State {
    return this.#present;
  }

  get canUndo(): boolean {
    return this.#past.length > 0;
  }

  get canRedo(): boolean {
    return this.#future.length > 0;
  }

  /** Makes `state` the present. Successive states of one `gesture`, such as a drag, are undone together. */
  record(state: State, gesture: object = {}): void {
    if (gesture !== this.#gesture) this.#past.push(this.#present);
    if (this.#past.length > MOST_STEPS) this.#past.shift();
    this.#present = state;
    this.#gesture = gesture;
    this.#future = [];
  }

  undo(): void {
    this.#step(this.#past, this.#future);
  }

  redo(): void {
    this.#step(this.#future, this.#past);
  }

  #step(from: State[], to: State[]): void {
    const state = from.pop();
    if (state === undefined) return;
    to.push(this.#present);
    this.#present = state;
    this.#gesture = undefined;
  }
}
