import { CollectibleValue, type State } from '@grafport/core';
import { invalidArgument } from '@grafport/core/internal';
import { Point, Rect, Transform, type PointLike } from '@grafport/geometry-2d';
import { Color } from '@grafport/imaging';
import type { Footprint, TextureMap } from '@grafport/texture';
import { Graphic } from '../graphic.js';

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

  constructor(graphic: Graphic, tile: Rect) {
    super();
    if (!(graphic instanceof Graphic)) throw invalidArgument('A pattern', 'a graphic, such as a Shape', graphic);
    if (!(tile instanceof Rect) || tile.isEmpty() || !Number.isFinite(tile.width + tile.height)) {
      throw invalidArgument('tile', 'a finite Rect that is not empty', tile);
    }
    this.graphic = graphic;
    this.tile = tile;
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

  /** The colour of the frontmost shape there. */
  sample(uv: PointLike, _footprint?: Footprint): Color {
    const { x, y } = Point.from(uv);
    const hit = this.graphic.pick(this.tileTransform.transformPoint([x - Math.floor(x), y - Math.floor(y)]));
    const paint = hit?.graphic.bundle.fill;
    return paint instanceof Color ? paint : Color.TRANSPARENT;
  }

  toState(): State {
    return { graphic: this.graphic, tile: this.tile };
  }
}
