import { Transform } from '@grafport/geometry-2d';
import type { Pattern } from '../model/effects/pattern.js';
import { extentUnder } from '../model/effects/projective.js';
import type { Graphic } from '../model/graphic.js';
import { Group } from '../model/group.js';
import { createContext, type CanvasContext, type CanvasMaker } from './surfaces.js';

/** Draws a graphic on a canvas of its own. */
export type DrawApart = (graphic: Graphic, context: CanvasContext, toPixels: Transform) => void;

/** A canvas that paints a pattern. */
export interface Tiling {
  readonly canvas: CanvasImageSource;
  readonly toPixels: Transform;
  readonly repetition: 'repeat' | 'no-repeat';
}

const LONGEST_SIDE = 2048;
const MOST_COPIES = 16;
const MOST_KEPT = 32;

/** Draws the tiles of patterns at the size at which they are seen, and keeps the last few. */
export class Tiles {
  readonly #kept: { pattern: Pattern; width: number; height: number; canvas: CanvasImageSource }[] = [];

  constructor(
    private readonly drawApart: DrawApart,
    private readonly make: CanvasMaker | undefined,
  ) {}

  /** For the pixels of an area. `uvToPixels` is affine. */
  tilingOf(pattern: Pattern, uvToPixels: Transform, area: readonly number[]): Tiling {
    const [a, b, c, d] = uvToPixels.toAffine();
    const sides = [Math.hypot(a, b), Math.hypot(c, d)].map((side) => Math.max(1, Math.ceil(side - 1e-6)));
    const copies = Math.max(...sides) > LONGEST_SIDE && this.#copies(pattern, uvToPixels, area);
    if (copies) return copies;
    const [width, height] = sides.map((side) => Math.min(side, LONGEST_SIDE));
    let tile = this.#kept.find((kept) => kept.pattern === pattern && kept.width === width && kept.height === height);
    if (!tile) {
      const context = createContext(width, height, this.make);
      this.drawApart(pattern.graphic, context, Transform.scaling([width, height]).multiply(toUv(pattern)));
      if (this.#kept.push((tile = { pattern, width, height, canvas: context.canvas })) > MOST_KEPT) this.#kept.shift();
    }
    const toPixels = uvToPixels.multiply(Transform.scaling([1 / width, 1 / height]));
    return { canvas: tile.canvas, toPixels, repetition: 'repeat' };
  }

  /** Draws each copy of a large tile that shows. They are added, so that a pixel that two of them share is whole. */
  #copies(pattern: Pattern, uvToPixels: Transform, [x, y, width, height]: readonly number[]): Tiling | undefined {
    const range = extentUnder(uvToPixels.invert(), { left: x, top: y, right: x + width, bottom: y + height });
    const [left, top] = [Math.floor(range.left), Math.floor(range.top)];
    const [columns, rows] = [Math.ceil(range.right) - left, Math.ceil(range.bottom) - top];
    if (!(columns * rows <= MOST_COPIES)) return undefined;
    const [sum, copy] = [0, 1].map(() => createContext(width, height, this.make));
    const clipped = new Group([pattern.graphic], { clip: pattern.tile });
    sum.globalCompositeOperation = 'lighter';
    for (let at = 0; at < columns * rows; at++) {
      const place = uvToPixels.multiply(Transform.translation(left + (at % columns), top + Math.floor(at / columns)));
      copy.clearRect(0, 0, width, height);
      this.drawApart(clipped, copy, Transform.translation(-x, -y).multiply(place).multiply(toUv(pattern)));
      sum.drawImage(copy.canvas, 0, 0);
    }
    return { canvas: sum.canvas, toPixels: Transform.translation(x, y), repetition: 'no-repeat' };
  }
}

function toUv({ tile: { left, top, width, height } }: Pattern): Transform {
  return Transform.fromAffine([1 / width, 0, 0, 1 / height, -left / width, -top / height]);
}
