import { CollectibleValue, GrafportError, UNITS, type State, type Unit, type Work } from '@grafport/core';
import { checkArray, checkBoolean, checkChoice, checkObject, describe, PREPARE } from '@grafport/core/internal';
import type {} from '@grafport/formats';
import type { PointLike, Rect } from '@grafport/geometry-2d';
import { Color, type Bitmap, type ColorLike } from '@grafport/imaging';
import type { Registry } from '@grafport/registry';
import { shownLineWork } from '../clip/shown-line-work.js';
import { drawTree, measureTree, prepareTree, type Graphic } from './graphic.js';
import type { Group } from './group.js';
import { BoundsPort } from '../hit/bounds-port.js';
import type { Hit } from '../hit/hit.js';
import { hitPortOf } from '../hit/hit-port.js';
import { toLayer, type Layer, type LayerLike } from './layer.js';
import { toContent, toLayout, type Layout } from './layout.js';
import { drawInTurns } from './tree/draw-in-turns.js';
import { lineWork, type LayerCurve } from './tree/line-work.js';
import type { Port, PortSettings } from './port.js';
import { textsOf, type DrawingText } from '../text/texts.js';
import { setFields } from './set-fields.js';

declare module '@grafport/formats' {
  interface Kinds {
    /** Vector graphics. */
    drawing: Drawing;
    image: Bitmap;
  }
}

/** What a {@link Drawing} is made from. */
export interface DrawingInit {
  /** A graphic that is not a group is put in one. */
  readonly root: Graphic;
  /** What one step of the coordinates measures, if that is known. */
  readonly unit?: Unit | undefined;
  /** Set if the file did not tell how large the drawing is, so that `unit` is only the usual one. */
  readonly unitGuessed?: boolean | undefined;
  /** For a drawing that states no unit: the one that its settings suggest. Warnings name it. */
  readonly likelyUnit?: Unit | undefined;
  /** By default `'down'`. */
  readonly yAxis?: 'down' | 'up' | undefined;
  /** The layers that its groups name. One that is not listed is visible. */
  readonly layers?: readonly LayerLike[] | undefined;
  /** Further sheets, each with a name of its own. */
  readonly layouts?: readonly (Pick<Layout, 'name'> & Pick<DrawingInit, 'root' | 'page' | 'unit'>)[] | undefined;
  /** The sheet, in drawing coordinates. */
  readonly page?: Rect | undefined;
  /** The colour behind everything; without one, that is transparent. */
  readonly background?: ColorLike | undefined;
}

/**
 * Graphics together with what gives their coordinates a meaning: the unit, and which way y points.
 *
 * ```ts
 * const drawing = new Drawing({ root: new Group([new Shape(new Rect(0, 0, 100, 50))]), unit: 'mm', yAxis: 'up' });
 * for (const { curve } of drawing.curves()) console.log(curve.arcLength()); // 300
 * ```
 */
export class Drawing extends CollectibleValue {
  /** All that is drawn. */
  readonly root: Group;
  /** What one step of the coordinates measures, if that is known. */
  readonly unit: Unit | undefined;
  /** Whether the file did not tell how large the drawing is. Writing it for a machine is then a warning. */
  readonly unitGuessed: boolean;
  /** Set only if there is no `unit`: the one that the file's settings suggest. */
  readonly likelyUnit: Unit | undefined;
  /** Which way y grows on paper. */
  readonly yAxis: 'down' | 'up';
  /** A group may also name a layer that is not listed; it is then visible. */
  readonly layers: readonly Layer[];
  /** Further sheets. Drawing, measuring and picking concern only `root`; the step `layout` puts a layout there. */
  readonly layouts: readonly Layout[];
  /** The sheet, in drawing coordinates, if there is one. */
  readonly page: Rect | undefined;
  /** The colour behind everything; without one, that is transparent. */
  readonly background: Color | undefined;
  /** As seen with no port. Steps and writers each ask for them. */
  #tightBounds: Rect | undefined;
  #looseBounds: Rect | undefined;

  constructor(init: DrawingInit) {
    super();
    const { yAxis = 'down', layers = [], layouts = [], background } = checkObject('A drawing’s options', init);
    ({ root: this.root, page: this.page, unit: this.unit } = toContent(init));
    this.unitGuessed = checkBoolean('unitGuessed', init.unitGuessed ?? false);
    this.likelyUnit =
      this.unit || init.likelyUnit === undefined ? undefined : checkChoice('likelyUnit', init.likelyUnit, UNITS);
    this.yAxis = checkChoice('yAxis', yAxis, ['down', 'up']);
    this.layers = toNamedList('layers', layers, toLayer);
    this.layouts = toNamedList('layouts', layouts, toLayout);
    this.background = background === undefined ? undefined : Color.from(background);
  }

  get typeId(): string {
    return 'grafport.Drawing';
  }

  /** Its kind, for `read` and `write`. */
  get kind(): 'drawing' {
    return 'drawing';
  }

  /** How many shapes its root holds, each counted as often as it occurs. */
  get itemCount(): number {
    return this.root.itemCount;
  }

  /** The drawing with some fields replaced. A new `unit` rescales nothing, and is no longer a guess. */
  with(changes: Partial<DrawingInit>): Drawing {
    const { root, unit, likelyUnit, yAxis, layers, layouts, page, background } = this;
    const unitGuessed = this.unitGuessed && changes?.unit === undefined;
    return new Drawing({ root, unit, unitGuessed, likelyUnit, yAxis, layers, layouts, page, background, ...changes });
  }

  /** Draws what is visible on `port`, whose world coordinates are taken to be the drawing's. */
  draw(port: Port): void {
    drawTree(this, port);
  }

  /** The tight bounds of what is visible, without the pens, as the camera of `port` sees it. */
  geometricBounds(port?: PortSettings): Rect {
    return port?.camera || port?.bundle
      ? measureTree(this, false, port)
      : (this.#tightBounds ??= measureTree(this, false));
  }

  /** Bounds of what is visible that hold the pens' strokes too. */
  looseFitBounds(port?: PortSettings): Rect {
    return port?.camera || port?.bundle
      ? measureTree(this, true, port)
      : (this.#looseBounds ??= measureTree(this, true));
  }

  /** As `looseFitBounds`, or without pens `geometricBounds`, but it can pause. Those then answer at once. */
  *measureInTurns(withPens = true): Work<Rect> {
    const known = withPens ? this.#looseBounds : this.#tightBounds;
    if (known) return known;
    const port = new BoundsPort(withPens);
    yield* drawInTurns(this, port);
    return withPens ? (this.#looseBounds = port.bounds) : (this.#tightBounds = port.bounds);
  }

  /**
   * Whether a visible fill or stroke comes within `tolerance` of a point. A hairline has no width, and the gaps between
   * dashes count as stroke. The first call on a group or a drawing builds an index, which later ones use.
   *
   * @param port - Supplies the camera, and what the bundles leave unset.
   */
  hitTest(point: PointLike, tolerance = 0, port?: PortSettings): boolean {
    return hitPortOf(this, port).find(point, tolerance, 1).length > 0;
  }

  /** The frontmost shape or image that {@link hitTest} finds, with its layer and its place. */
  pick(point: PointLike, tolerance = 0, port?: PortSettings): Hit | undefined {
    return hitPortOf(this, port).find(point, tolerance, 1)[0];
  }

  /** All that {@link hitTest} finds, from front to back. */
  pickAll(point: PointLike, tolerance = 0, port?: PortSettings): Hit[] {
    return hitPortOf(this, port).find(point, tolerance, Infinity);
  }

  /** The visible line work in drawing coordinates, with blocks expanded, and without groups that have a role. */
  curves(
    options: {
      /** Gives only the sections that the groups' clips show, as seen from above. */
      readonly clip?: boolean | undefined;
    } = {},
  ): IterableIterator<LayerCurve> {
    const { clip = false } = checkObject('options', options);
    return checkBoolean('clip', clip) ? shownLineWork(this) : lineWork(this);
  }

  /** The visible texts, those of dimensions too, with blocks expanded. */
  texts(): IterableIterator<DrawingText> {
    return textsOf(this);
  }

  toState(): State {
    const { root, unit, yAxis, page, background } = this;
    const layers = this.layers.map((layer) => ({ ...layer }));
    const layouts = this.layouts.length > 0 ? this.layouts.map((layout) => setFields({ ...layout })) : undefined;
    return setFields({
      root,
      unit,
      unitGuessed: this.unitGuessed || undefined,
      likelyUnit: this.likelyUnit,
      yAxis,
      layers,
      layouts,
      page,
      background,
    });
  }

  /** @internal */
  [PREPARE](registry: Registry, warn: (message: string) => void): Promise<void> {
    return prepareTree([this.root, ...this.layouts.map(({ root }) => root)], this.layers, registry, warn);
  }
}

/** Whether any group of the drawing's root has a filter. */
export function hasFilter({ root }: Drawing): boolean {
  return root.isFiltered;
}

function toNamedList<Given, Named extends { readonly name: string }>(
  what: string,
  given: readonly Given[],
  convert: (item: Given) => Named,
): readonly Named[] {
  checkArray(what, given);
  const list = Array.from(given, convert);
  const names = new Set<string>();
  for (const { name } of list) {
    if (names.has(name)) throw new GrafportError('invalid-argument', `Two ${what} are called ${describe(name)}`);
    names.add(name);
  }
  return Object.freeze(list);
}
