import { equalStates, GrafportError, hashState, type State } from '@grafport/core';
import { checkChoice, checkObject, checkString, invalidArgument } from '@grafport/core/internal';
import { Transform, type Rect } from '@grafport/geometry-2d';
import { hasTextures, type BundleLike } from './style/bundle.js';
import { Filter } from './effects/filter.js';
import { Mask } from './effects/mask.js';
import { Weight, WEIGHT } from './effects/weight.js';
import { isGeometry, type Geometry } from './geometry.js';
import { DRAW_IN, Graphic, IS_TEXTURED, measureTree, PARTS, type Part } from './graphic.js';
import { effectsOf } from './tree/group-effects.js';
import { stateOfMeaning, toMeaning, type GraphicOptions } from './meaning.js';
import type { Port, PortSettings } from './port.js';
import type { Scope } from './tree/scope.js';
import { setFields } from './set-fields.js';
import { Shape } from './shape.js';
import { ownTraits } from './traits.js';
import { checkTransform, compose, simplest, type AnyTransform } from './transforms.js';
import { VISIT, type Visitor } from './tree/visitor.js';

/** Marks a group as something other than line work to cut. */
export type Role = 'text' | 'hatch' | 'annotation';

/** What a {@link Group} passes down to its children. */
export interface GroupOptions extends GraphicOptions {
  /** From the children's coordinates to those of the enclosing group. */
  readonly transform?: AnyTransform | undefined;
  /** Supplies what the children's bundles leave unset. */
  readonly bundle?: BundleLike | undefined;
  /** Only what lies inside this is drawn. */
  readonly clip?: Geometry | Graphic | undefined;
  /** Says how much of the group shows at each place. A graphic counts by its luminance. */
  readonly mask?: Mask | Graphic | undefined;
  /** Changes the group's pixels, before its clip, mask and opacity apply. */
  readonly filter?: Filter | undefined;
  /** The layer of all that is in the group, down to the next group that names one. */
  readonly layer?: string | undefined;
  /** Set where the group is not line work. */
  readonly role?: Role | undefined;
}

/** Walking a tree is recursive; this much nesting leaves room on any engine's stack. */
const DEEPEST = 2000;
/** Drawing a mask or a filter's image takes as much of the stack as this many groups do. */
const EFFECT_LEVELS = 3;
const NO_GRAPHICS: readonly Graphic[] = [];

/**
 * Graphics that are drawn in order, under one transform and bundle.
 *
 * ```ts
 * const bolt = new Group([new Shape(new Ellipse([0, 0], 3))]);
 * const row = new Group([0, 20, 40].map((x) => bolt.translateBy([x, 0])), { layer: 'holes' });
 * ```
 */
export class Group extends Graphic {
  /** From back to front. */
  readonly children: readonly Graphic[];
  /** From the children's coordinates to those of the enclosing group. */
  readonly transform: AnyTransform;
  /**
   * The children show only inside this area, which is in their coordinates. Of a graphic, the filled areas of all its
   * shapes count, whatever their bundles say.
   */
  readonly clip: Geometry | Graphic | undefined;
  /** Says how much of the group shows at each place. */
  readonly mask: Mask | undefined;
  /** Changes the group's pixels, before its clip, mask and opacity apply. */
  readonly filter: Filter | undefined;
  /** The layer of all that is in the group, down to the next group that names one. */
  readonly layer: string | undefined;
  /** Set where the group is not line work. */
  readonly role: Role | undefined;
  /**
   * How many shapes it draws or clips by, with those of masks, patterns and filters, each counted as often as it occurs.
   * An empty group counts as one.
   */
  readonly itemCount: number;
  /** The levels of groups, masks and patterns, this group included. */
  readonly depth: number;
  /** @internal Whether it, or a group among its children, has a filter. */
  readonly isFiltered: boolean;
  /** @internal The traits of it and of all that is in it. */
  readonly traits: number;
  readonly #isTextured: boolean;
  #hash: number | undefined;
  /** The last group that was found equal, so that shared children are compared once. */
  #twin: WeakRef<Group> | undefined;

  constructor(children: Iterable<Graphic>, options: GroupOptions = {}) {
    const { transform, bundle, clip, mask, filter, layer, role } = checkObject('A group’s options', options);
    super(bundle, toMeaning(options));
    if (typeof children?.[Symbol.iterator] !== 'function') throw invalidArgument('children', 'a list', children);
    // A frozen list is shared, as that of another group is with its moved copies.
    this.children = Array.isArray(children) && Object.isFrozen(children) ? children : Object.freeze([...children]);
    this.transform = transform === undefined ? Transform.IDENTITY : simplest(checkTransform(transform));
    if (clip !== undefined && !(clip instanceof Graphic) && !isGeometry(clip)) {
      throw invalidArgument('clip', 'a 2D geometry or a graphic', clip);
    }
    this.clip = clip;
    this.mask = mask === undefined || mask instanceof Mask ? mask : new Mask(mask);
    if (filter !== undefined && !(filter instanceof Filter)) throw invalidArgument('filter', 'a Filter', filter);
    this.filter = filter;
    this.layer = layer === undefined ? undefined : checkString('layer', layer);
    this.role = role === undefined ? undefined : checkChoice('role', role, ['text', 'hatch', 'annotation']);

    let items = clip instanceof Group ? clip.itemCount : 0;
    // Collecting a clip takes more of the stack than entering a child does.
    let depth = clip instanceof Group ? clip.depth + 1 : 0;
    let isTextured = hasTextures(this.bundle);
    let isFiltered = filter !== undefined;
    let traits = ownTraits(this.meaning);
    // Most groups have no effect and no pattern, and are spared this.
    let extra = isTextured ? new Weight().addPatterns(this.bundle, 0) : undefined;
    for (const graphic of this.mask || filter ? this.#effectGraphics() : NO_GRAPHICS) {
      (extra ??= new Weight()).addGraphic(graphic, EFFECT_LEVELS);
      isTextured ||= graphic[IS_TEXTURED];
    }
    // An iterator over a frozen list would allocate for each child.
    for (let at = 0; at < this.children.length; at++) {
      const child = this.children[at];
      if (child instanceof Group) {
        items += child.itemCount;
        depth = Math.max(depth, child.depth);
        traits |= child.traits;
      } else if (child instanceof Graphic) {
        items++;
        traits |= ownTraits(child.meaning);
      } else throw invalidArgument('A group’s child', 'a graphic, such as a Shape', child);
      if (!child[IS_TEXTURED]) continue;
      isTextured = true;
      if (child instanceof Group) isFiltered ||= child.isFiltered;
      else (extra ??= new Weight()).addPatterns(child.bundle, 0);
    }
    depth = Math.max(depth, extra?.depth ?? 0);
    if (depth >= DEEPEST) throw new GrafportError('limit', `Groups cannot nest more than ${DEEPEST} deep`);
    this.itemCount = Math.max(items + (extra?.items ?? 0), 1);
    this.depth = depth + 1;
    this.isFiltered = isFiltered;
    this.traits = traits;
    this.#isTextured = isTextured || isFiltered;
  }

  get typeId(): string {
    return 'grafport.Group';
  }

  /** Other children with the same transform, bundle, effects, layer, role and name. The source stays only if none differs. */
  withChildren(children: Iterable<Graphic>): Group {
    const group = new Group(children, { ...this.#options(), source: undefined });
    const isSame = (child: Graphic, at: number) => child === this.children[at];
    return group.children.length === this.children.length && group.children.every(isSame) ? this : group;
  }

  /**
   * The group with some of its options changed, and with other children if they are given. All else is kept, apart from
   * the source if the children change. An option that is given as `undefined` is removed.
   */
  with(changes: GroupOptions & { readonly children?: Iterable<Graphic> | undefined }): Group {
    const { children, ...options } = checkObject('changes', changes);
    return new Group(children ?? this.children, {
      ...this.#options(),
      ...(children && { source: undefined }),
      ...options,
    });
  }

  /**
   * The group with children that have taken in a transform, as `transformBy` gives them. Its clip, mask and filter take
   * it in too. Its own transform is left as it is.
   */
  withBaked(children: Iterable<Graphic>, baked: AnyTransform): Group {
    if (checkTransform(baked) === Transform.IDENTITY) return this.with({ children });
    const { clip, mask, filter } = this;
    const moved = (graphic: Graphic) => new Group([graphic], { transform: baked });
    return this.with({
      children,
      clip: clip && moved(clip instanceof Graphic ? clip : new Shape(clip)),
      mask: mask && new Mask(moved(mask.graphic), mask.channel),
      filter: filter?.transformBy(baked),
    });
  }

  withBundle(bundle: BundleLike | undefined): this {
    return new Group(this.children, { ...this.#options(), bundle }) as this;
  }

  geometricBounds(port?: PortSettings): Rect {
    return measureTree({ root: this }, false, port);
  }

  looseFitBounds(port?: PortSettings): Rect {
    return measureTree({ root: this }, true, port);
  }

  /** Changes the group's transform. The children are shared, not copied. */
  transformBy(transform: AnyTransform): this {
    const combined = compose(checkTransform(transform), this.transform);
    return new Group(this.children, { ...this.#options(), transform: combined }) as this;
  }

  override equals(other: unknown): boolean {
    if (other === this) return true;
    if (!(other instanceof Group) || other.children.length !== this.children.length) return false;
    if (this.#twin?.deref() === other) return true;
    if (other.layer !== this.layer || other.role !== this.role) return false;
    if (other.name !== this.name || !equalStates((other.source ?? null) as State, (this.source ?? null) as State))
      return false;
    if (!other.transform.equals(this.transform) || !other.bundle.equals(this.bundle)) return false;
    for (const field of ['clip', 'mask', 'filter'] as const) {
      if (!(this[field] ? this[field].equals(other[field]) : other[field] === undefined)) return false;
    }
    for (let i = 0; i < this.children.length; i++) if (!this.children[i].equals(other.children[i])) return false;
    this.#twin = new WeakRef(other);
    return true;
  }

  override hash(): number {
    if (this.#hash === undefined) {
      const hashes = new Uint32Array(this.children.length);
      for (let i = 0; i < hashes.length; i++) hashes[i] = this.children[i].hash();
      this.#hash = hashState([hashes, setFields({ ...this.#state(), clip: this.clip?.hash() })]);
    }
    return this.#hash;
  }

  toState(): State {
    return { children: this.children, ...this.#state() };
  }

  /** @internal */
  [DRAW_IN](scope: Scope, port: Port): void {
    const inside = scope.enter(this, port.beginGroup !== undefined);
    if (!inside) return;
    const effects = port.beginGroup && effectsOf(this, inside);
    if (effects) port.beginGroup?.(effects);
    try {
      const { children } = this;
      for (let at = 0, { length } = children; at < length; at++) {
        const child = children[at];
        (port as Partial<Visitor<Graphic>>)[VISIT]?.(child, inside);
        child[DRAW_IN](inside, port);
      }
    } finally {
      if (effects) port.endGroup?.();
    }
  }

  /** @internal */
  override get [IS_TEXTURED](): boolean {
    return this.#isTextured;
  }

  /** @internal */
  override [PARTS](): readonly Part[] {
    const graphics = [...this.children, ...this.#effectGraphics()].filter((graphic) => graphic[IS_TEXTURED]);
    return [...super[PARTS](), ...graphics, ...(this.filter ? [this.filter] : [])];
  }

  /** @internal */
  get [WEIGHT](): Pick<Weight, 'items' | 'depth'> {
    return { items: this.itemCount, depth: this.depth };
  }

  #effectGraphics(): readonly Graphic[] {
    return [...(this.mask ? [this.mask.graphic] : []), ...(this.filter?.images ?? [])];
  }

  #state(): Record<string, State> {
    const { transform, bundle, clip, mask, filter, layer, role } = this;
    const state = setFields({ transform, bundle, clip, mask, filter, layer, role });
    return this.meaning ? { ...state, ...stateOfMeaning(this.meaning) } : state;
  }

  #options(): GroupOptions {
    const { transform, bundle, clip, mask, filter, layer, role, name, source } = this;
    return { transform, bundle, clip, mask, filter, layer, role, name, source };
  }
}
