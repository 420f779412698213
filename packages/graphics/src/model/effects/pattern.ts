import { CollectibleValue, GrafportError, type State } from '@grafport/core';
import { invalidArgument, PREPARE } from '@grafport/core/internal';
import { Point, Rect, Transform, type PointLike } from '@grafport/geometry-2d';
import { Color } from '@grafport/imaging';
import type { Registry } from '@grafport/registry';
import type { Footprint, TextureMap } from '@grafport/texture';
import { flattenFootprint } from '@grafport/texture/internal';
import { Graphic, PARTS, prepareTree } from '../graphic.js';
import { PointPort } from './point-port.js';
import { TileSampler } from './tile-sampler.js';
import { Weight, WEIGHT } from './weight.js';

/** A pattern takes several times as much of the stack as a group does. */
const DEEPEST = 400;

/**
 * A texture map that repeats a tile of graphics, and so stays sharp at any size. The unit square of uv is the tile.
 *
 * ```ts
 * const dots = new Pattern(new Shape(new Ellipse([5, 5], 2), { fill: 'teal' }), new Rect(0, 0, 10, 10));
 * new Shape(outline, { fill: { texture: dots, transform: dots.tileTransform } });
 * ```
 */
export class Pattern extends CollectibleValue implements TextureMap {
  /** What lies outside the tile does not show. It inherits no bundle and no layer. */
  readonly graphic: Graphic;
  /** In the graphic's coordinates. */
  readonly tile: Rect;
  readonly #weight: Weight;
  #sampler: TileSampler | undefined;
  #hash: number | undefined;

  constructor(graphic: Graphic, tile: Rect) {
    super();
    if (!(graphic instanceof Graphic)) throw invalidArgument('A pattern', 'a graphic, such as a Shape', graphic);
    if (!(tile instanceof Rect) || tile.isEmpty() || !Number.isFinite(tile.width + tile.height)) {
      throw invalidArgument('tile', 'a finite Rect that is not empty', tile);
    }
    this.graphic = graphic;
    this.tile = tile;
    this.#weight = new Weight().addGraphic(graphic, 1);
    if (this.#weight.depth > DEEPEST) {
      throw new GrafportError('limit', `Groups and patterns cannot nest more than ${DEEPEST} deep in a pattern`);
    }
    Object.freeze(this);
  }

  get typeId(): string {
    return 'grafport.Pattern';
  }

  /** From uv to the graphic's coordinates. As a paint's transform, it gives the tiles their own size and place. */
  get tileTransform(): Transform {
    const { left, top, width, height } = this.tile;
    return Transform.fromAffine([width, 0, 0, height, left, top]);
  }

  /**
   * The mean colour of the footprint, which is in uv. Colours are blended as sRGB values, as a port blends them.
   * Filters and transfer modes in the tile are left out; the built-in ports draw the tile itself, and show those too.
   */
  sample(uv: PointLike, footprint: Footprint = 0): Color {
    const { x, y } = Point.from(uv);
    if (!Number.isFinite(x + y)) throw invalidArgument('uv', 'a finite point', uv);
    if (!this.#sampler) {
      const port = new PointPort();
      this.graphic.draw(port);
      this.#sampler = new TileSampler(port, this.tile);
    }
    const [r, g, b, a] = this.#sampler.mean(x, y, ...sidesOf(footprint));
    return a > 0
      ? new Color(Math.min(r / a, 1), Math.min(g / a, 1), Math.min(b / a, 1), Math.min(a, 1))
      : Color.TRANSPARENT;
  }

  override hash(): number {
    return (this.#hash ??= super.hash());
  }

  toState(): State {
    return { graphic: this.graphic, tile: this.tile };
  }

  /** @internal */
  get [WEIGHT](): Weight {
    return this.#weight;
  }

  /** @internal */
  [PARTS](): readonly Graphic[] {
    return [this.graphic];
  }

  /** @internal */
  [PREPARE](registry: Registry, warn: (message: string) => void): Promise<void> {
    return prepareTree([this.graphic], [], registry, warn);
  }
}

/** The width and height of a footprint's bounds. */
function sidesOf(footprint: Footprint): [number, number] {
  const numbers = Array.from(flattenFootprint(footprint));
  const sides = [0, 1].map((axis) => {
    if (numbers.length < 8) return numbers[axis] ?? numbers[0];
    const offsets = numbers.filter((_, at) => at % 2 === axis);
    return Math.max(...offsets) - Math.min(...offsets);
  });
  if (!sides.every((side) => side >= 0)) throw invalidArgument('A footprint', 'a width of 0 or more', footprint);
  return [sides[0], sides[1]];
}
