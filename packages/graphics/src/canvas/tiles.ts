import { Transform } from '@grafport/geometry-2d';
import type { Pattern } from '../model/effects/pattern.js';
import { tileWindowOf } from '../model/effects/tile-window.js';
import type { Graphic } from '../model/graphic.js';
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
const MOST_COPIES = 256;
const MOST_TEXELS = 2 ** 25;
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
    const window = Math.max(...sides) > LONGEST_SIDE && this.#window(pattern, uvToPixels, sides, area);
    if (window) return window;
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

  #window(pattern: Pattern, uvToPixels: Transform, sides: number[], area: readonly number[]): Tiling | undefined {
    const [x, y, width, height] = area;
    const box = { left: x, top: y, right: x + width, bottom: y + height };
    const window = tileWindowOf(pattern, uvToPixels.invert(), box, sides, MOST_COPIES);
    if (!window || window.width * window.height > MOST_TEXELS) return undefined;
    const whole = createContext(window.width, window.height, this.make);
    for (const { box, toTexels } of window.copies) {
      const copy = createContext(box.right - box.left, box.bottom - box.top, this.make);
      this.drawApart(pattern.graphic, copy, Transform.translation(-box.left, -box.top).multiply(toTexels));
      whole.drawImage(copy.canvas, box.left, box.top);
    }
    return { canvas: whole.canvas, toPixels: uvToPixels.multiply(window.toUv), repetition: 'no-repeat' };
  }
}

function toUv({ tile: { left, top, width, height } }: Pattern): Transform {
  return Transform.fromAffine([1 / width, 0, 0, 1 / height, -left / width, -top / height]);
}
