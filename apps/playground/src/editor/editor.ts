import type { Curve } from 'grafport';
import { makeArea, type AreaRecipe, type MadeArea } from './area.js';
import { GRIPS, type Selection } from './grips.js';
import { UndoHistory } from './history.js';
import { MOST_POINTS, parameterAt, sizeOf, type Sketch } from './sketch.js';

/** The orders that a `Curve` can have. */
export const ORDERS = { lowest: 2, highest: 32 };

/** How far lowering the order may move the curve, as a share of its size. */
const LOWERING_TOLERANCE = 0.002;

/** What is drawn besides the curve. */
export interface Overlays {
  readonly controls: boolean;
  readonly comb: boolean;
  readonly offset: boolean;
  /** In the sketch's unit. */
  readonly offsetDistance: number;
  readonly area: boolean;
}

/** The editor's state, and every change to it. It knows nothing of the page. */
export class Editor {
  readonly history: UndoHistory<Sketch>;
  selection: Selection = { place: 0.14, reach: 1, control: 1 };
  overlays: Overlays = { controls: true, comb: true, offset: false, offsetDistance: 10, area: false };
  recipe: AreaRecipe = { boolean: 'none', radius: 30, growth: 0, join: 'round' };
  /** What the recipe gives, while the area is shown. */
  area: MadeArea | undefined;
  /** What the last action has to say. */
  notice = { text: '', isError: false };
  /** The sketch as it was opened, which editing leaves alone. The view and the offset's range are made to suit it. */
  original: Sketch;
  readonly #originals = new WeakMap<Sketch, Sketch>();
  readonly #listeners: (() => void)[] = [];

  constructor(sketch: Sketch) {
    this.history = new UndoHistory(sketch);
    this.original = sketch;
  }

  get sketch(): Sketch {
    return this.history.present;
  }

  get curve(): Curve {
    return this.sketch.curve;
  }

  /** The greatest offset on offer: a round number near a fifth of the curve's size. */
  get offsetLimit(): number {
    return Number((sizeOf(this.original.curve) / 5).toPrecision(1));
  }

  /** Calls `listener` now, and after every change. */
  watch(listener: () => void): void {
    this.#listeners.push(listener);
    listener();
  }

  select(changes: Partial<Selection>): void {
    this.selection = { ...this.selection, ...changes };
    this.#changed();
  }

  show(changes: Partial<Overlays>): void {
    this.overlays = { ...this.overlays, ...changes };
    this.#changed();
  }

  /** Changes how the area is made, and shows it. */
  changeRecipe(changes: Partial<AreaRecipe>): void {
    this.recipe = { ...this.recipe, ...changes };
    this.show({ area: true });
  }

  say(text: string): void {
    this.notice = { text, isError: false };
    this.#changed();
  }

  /** Tells the user what could not be done, and why. */
  fail(what: string, error: unknown): void {
    this.notice = { text: `${what}. ${error instanceof Error ? error.message : String(error)}.`, isError: true };
    this.#changed();
  }

  /** Starts on another sketch. That can be undone too. */
  open(sketch: Sketch, notice = ''): void {
    this.history.record(sketch);
    this.say(notice);
  }

  /** Replaces the curve with what `make` returns, or says why not. Edits of one `gesture` are undone together. */
  edit(make: () => Curve, gesture?: object): void {
    try {
      const curve = make();
      if (curve.numberOfPoints > MOST_POINTS) throw new Error(`It would have over ${MOST_POINTS} control points`);
      const sketch = { ...this.sketch, curve };
      this.#originals.set(sketch, this.original);
      if (!curve.equals(this.curve)) this.history.record(sketch, gesture);
    } catch (error) {
      return this.fail('The curve was not changed', error);
    }
    this.say('');
  }

  insertKnot(): void {
    this.edit(() => this.curve.insertKnot(parameterAt(this.curve, this.selection.place)));
  }

  raiseOrder(): void {
    const { curve } = this;
    if (curve.order < ORDERS.highest) this.edit(() => curve.raiseOrder(curve.order + 1));
  }

  lowerOrder(): void {
    const { curve } = this;
    const tolerance = LOWERING_TOLERANCE * sizeOf(curve);
    if (curve.order > ORDERS.lowest) this.edit(() => curve.approximateLowerOrder(curve.order - 1, tolerance));
  }

  undo(): void {
    this.history.undo();
    this.say('');
  }

  redo(): void {
    this.history.redo();
    this.say('');
  }

  #changed(): void {
    const original = this.#originals.get(this.sketch) ?? this.sketch;
    if (original !== this.original) {
      this.original = original;
      this.overlays = { ...this.overlays, offsetDistance: this.offsetLimit / 4 };
      this.recipe = { ...this.recipe, radius: 0.75 * this.offsetLimit, growth: 0 };
    }
    const { place, reach, control } = this.selection;
    const last = this.curve.numberOfPoints - 1;
    this.selection = { place: Math.min(Math.max(place, 0), 1), reach, control: Math.min(Math.max(control, 0), last) };
    try {
      const { curve, selection, overlays, recipe } = this;
      this.area = overlays.area ? makeArea(curve, GRIPS.point.at(curve, selection), recipe) : undefined;
    } catch (error) {
      this.overlays = { ...this.overlays, area: false };
      return this.fail('The area cannot be shown', error);
    }
    for (const listener of this.#listeners) listener();
  }
}
