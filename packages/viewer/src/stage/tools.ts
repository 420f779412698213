import { hint, html, svg } from '../dom.js';
import { measure } from '../numbers.js';
import { factList } from '../panels/lists.js';
import type { Place, Snap } from '../protocol.js';
import type { Emit } from '../shell.js';
import type { Extent, Spot } from '../view.js';
import { listenForGestures } from './gestures.js';
import { boxBetween, dimension, signAt } from './marks.js';
import type { Stage } from './stage.js';

export type Tool = 'select' | 'distance' | 'angle';

/** What to ask for before each point. */
const PROMPTS = {
  select: [],
  distance: ['Pick the first point.', 'Pick the second point.'],
  angle: ['Pick a point on one leg.', 'Pick the corner.', 'Pick a point on the other leg.'],
};
/** Snapping reaches this many times as far as selecting. */
const SNAP_REACH = 1.5;

/** What a click does: it selects a shape, or places a point of a measurement. */
export class Tools {
  current: Tool = 'select';
  readonly #stage: Stage;
  readonly #emit: Emit;
  readonly #onSwitch: () => void;
  readonly #overlay = svg('svg', { class: 'overlay', 'aria-hidden': 'true' });
  readonly #readout = html('div', { className: 'readout card', role: 'status' });
  #points: Snap[] = [];
  #hovered: Snap | undefined;
  #match: Extent | undefined;
  #hasSelection = false;
  /** While the worker looks for one snap, only the newest position waits. */
  #hovering: { next?: () => void } | undefined;

  constructor(stage: Stage, emit: Emit, onSwitch: () => void) {
    this.#stage = stage;
    this.#emit = emit;
    this.#onSwitch = onSwitch;
    stage.element.append(this.#overlay, this.#readout);
    stage.onMove = () => this.#draw();
    listenForGestures(stage.canvas, {
      pan: (dx, dy) => stage.pan(dx, dy),
      zoom: (factor, spot) => stage.zoom(factor, spot),
      fit: () => stage.fit(),
      point: (reach, spot = stage.middle) =>
        this.current === 'select' ? this.#select(reach, spot) : this.#place(reach, spot),
      hover: (reach, spot = stage.middle) => this.#hover(reach, spot),
      cancel: () => this.use(this.#points.length > 0 ? this.current : 'select'),
    });
  }

  use(tool: Tool): void {
    this.dropSelection();
    this.current = tool;
    this.#points = [];
    this.#hovered = this.#match = this.#hovering = undefined;
    this.#stage.canvas.classList.toggle('measuring', tool !== 'select');
    this.#describe();
    this.#draw();
    this.#onSwitch();
  }

  reset(): void {
    this.use('select');
  }

  dropSelection(): void {
    if (!this.#hasSelection) return;
    this.#hasSelection = false;
    this.#readout.replaceChildren();
    this.#stage.file?.runner.run('deselect').then(() => this.#stage.repaint(), this.#stage.failed);
    this.#emit('select', null);
  }

  goTo(match: Extent): void {
    this.#match = match;
    this.#stage.goTo(match);
  }

  #select(reach: number, spot: Spot): void {
    const { file, view, failed } = this.#stage;
    const point = this.#inDrawing(this.#stage.placeOf(spot));
    file?.runner.run('select', view, spot, reach).then((selection) => {
      if (!selection) return this.dropSelection();
      const { layer, length, area, text, facts } = selection;
      this.#hasSelection = true;
      this.#stage.repaint();
      this.#readout.replaceChildren(factList(facts));
      this.#emit('select', { point, layer, length, area, text, unit: file.summary.ruler.unit });
    }, failed);
  }

  #place(reach: number, spot: Spot): void {
    const { file, view, failed } = this.#stage;
    const kind = this.current;
    file?.runner.run('snap', view, spot, reach * SNAP_REACH).then((snap) => {
      if (kind !== this.current || kind === 'select') return;
      if (this.#isComplete) this.#points = [];
      const last = this.#points.at(-1);
      if (last?.x === snap.x && last.y === snap.y) return;
      this.#points.push(snap);
      this.#hovered = undefined;
      this.#describe();
      this.#draw();
      if (!this.#isComplete) return;
      const points = this.#points.map((place) => this.#inDrawing(place));
      const unit = kind === 'angle' ? 'deg' : file.summary.ruler.unit;
      this.#emit('measure', { kind, points, value: this.#valueOf(this.#points), unit });
    }, failed);
  }

  #hover(reach: number, spot: Spot): void {
    const { file, view, failed } = this.#stage;
    if (this.current === 'select' || !file) return;
    if (this.#hovering) return void (this.#hovering.next = () => this.#hover(reach, spot));
    const hovering: { next?: () => void } = (this.#hovering = {});
    file.runner.run('snap', view, spot, reach * SNAP_REACH).then((snap) => {
      if (hovering !== this.#hovering) return;
      this.#hovering = undefined;
      this.#hovered = snap;
      this.#draw();
      hovering.next?.();
    }, failed);
  }

  get #isComplete(): boolean {
    return this.#points.length === PROMPTS[this.current].length;
  }

  #inDrawing({ x, y }: Place): Place {
    return { x, y: this.#stage.file?.summary.yAxis === 'up' ? 0 - y : y };
  }

  /** The distance between two places in the ruler's unit, or the angle at the second of three in degrees. */
  #valueOf([a, b, c]: readonly Place[]): number {
    const [x, y] = [a.x - b.x, a.y - b.y];
    if (!c) return Math.hypot(x, y) * (this.#stage.file?.summary.ruler.factor ?? 1);
    const [u, v] = [c.x - b.x, c.y - b.y];
    return (Math.atan2(Math.abs(x * v - y * u), x * u + y * v) * 180) / Math.PI;
  }

  #textOf(places: readonly Place[]): string {
    const value = [this.#valueOf(places)];
    return places.length === 3 ? `${measure(value, '').trim()}°` : measure(value, this.#stage.file?.summary.ruler.unit);
  }

  #describe(): void {
    const points = this.#points;
    if (this.current === 'select') return this.#readout.replaceChildren();
    if (!this.#isComplete) return this.#readout.replaceChildren(hint(PROMPTS[this.current][points.length]));
    if (this.current === 'angle') return this.#readout.replaceChildren(factList([['Angle', this.#textOf(points)]]));
    const [from, to] = points;
    const corner = { x: to.x, y: from.y };
    this.#readout.replaceChildren(
      factList([
        ['Distance', this.#textOf(points)],
        ['Along x', this.#textOf([from, corner])],
        ['Along y', this.#textOf([corner, to])],
      ]),
    );
  }

  #draw(): void {
    const spotOf = (place: Place) => this.#stage.spotOf(place);
    const signs = this.#hovered ? [...this.#points, this.#hovered] : this.#points;
    const marks = signs.map((snap) => signAt(spotOf(snap), snap.kind));
    const line = this.#isComplete ? this.#points : signs;
    const label = line.length > 1 && line.length === PROMPTS[this.current].length ? this.#textOf(line) : '';
    if (line.length > 1) marks.push(...dimension(line.map(spotOf), label, this.#stage.view.width));
    if (this.#match) {
      const { x, y, width, height } = this.#match;
      marks.push(boxBetween(spotOf({ x, y }), spotOf({ x: x + width, y: y + height })));
    }
    this.#overlay.replaceChildren(...marks);
  }
}
