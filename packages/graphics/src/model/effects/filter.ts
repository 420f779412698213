import { CollectibleValue, type State } from '@grafport/core';
import { checkArray, checkObject, invalidArgument, PREPARE } from '@grafport/core/internal';
import { Rect, Transform } from '@grafport/geometry-2d';
import type { FilterPrimitive } from '@grafport/imaging';
import { toFilterPrimitives } from '@grafport/imaging/internal';
import { Graphic } from '../graphic.js';
import { checkTransform, fromAbove, type AnyTransform } from '../transforms.js';
import { loadFilterCode } from './filter-code.js';

/** What a {@link Filter} is made from. */
export interface FilterInit {
  /** They run in order, and the last one's result is shown. With none, nothing is. */
  readonly primitives: readonly FilterPrimitive[];
  /** Nothing outside it is filtered or shown. */
  readonly region: Rect;
  /** The pictures that `image` primitives refer to, in the filter's coordinates. They inherit no bundle and no layer. */
  readonly images?: readonly Graphic[] | undefined;
  /** From the filter's coordinates to those of the group's children. By default they are the same. */
  readonly transform?: Transform | undefined;
}

/**
 * What is done to a group's pixels before it is clipped, masked and faded.
 *
 * ```ts
 * const soft = new Filter({ region: card.looseFitBounds().inset(-10), primitives: [{ type: 'blur', deviation: [3, 3] }] });
 * new Group([card], { filter: soft });
 * ```
 */
export class Filter extends CollectibleValue {
  /** Each has all of its `inputs`. */
  readonly primitives: readonly FilterPrimitive[];
  /** Nothing outside it is filtered or shown. */
  readonly region: Rect;
  /** The pictures that `image` primitives refer to, in the filter's coordinates. */
  readonly images: readonly Graphic[];
  /** From the filter's coordinates to those of the group's children. */
  readonly transform: Transform;

  constructor(init: FilterInit) {
    super();
    const { primitives, region, images = [], transform = Transform.IDENTITY } = checkObject('A filter’s options', init);
    if (!(region instanceof Rect) || !Number.isFinite(region.width + region.height)) {
      throw invalidArgument('region', 'a finite Rect', region);
    }
    if (!(transform instanceof Transform)) throw invalidArgument('A filter’s transform', 'a Transform', transform);
    if (!checkArray('images', images).every((image) => image instanceof Graphic)) {
      throw invalidArgument('images', 'a list of graphics', images);
    }
    this.primitives = toFilterPrimitives(primitives, images.length);
    this.region = region;
    this.images = Object.freeze([...images]);
    this.transform = transform.isIdentity() ? Transform.IDENTITY : transform;
    Object.freeze(this);
  }

  get typeId(): string {
    return 'grafport.Filter';
  }

  /** The filter for a group whose children have been transformed. */
  transformBy(transform: AnyTransform): Filter {
    if (transform === Transform.IDENTITY) return this;
    const { primitives, region, images } = this;
    return new Filter({
      primitives,
      region,
      images,
      transform: fromAbove(checkTransform(transform)).multiply(this.transform),
    });
  }

  toState(): State {
    const { primitives, region, images, transform } = this;
    return { primitives: primitives as unknown as State, region, images, transform };
  }

  /** @internal */
  [PREPARE](): Promise<void> {
    return loadFilterCode();
  }
}
