// The effects that need a canvas's pixels: masks by luminance, and filters.
import type { FilterPixels } from '@grafport/filters/internal';
import { Transform } from '@grafport/geometry-2d';
import type { Sides } from '../hit/extent.js';
import { luminanceOf } from '../model/effects/luminance.js';
import { createContext, pixelsOf, type CanvasContext, type CanvasMaker, type Surface } from './surfaces.js';

/** A sample of a filter's pixels at its brightest. */
const FULL = 255 * 128;

/** Gives each painted pixel the alpha with which it masks. */
export function luminanceToAlpha({ context, painted }: Surface): void {
  const area = pixelsOf(painted, context);
  if (!area) return;
  const image = context.getImageData(...area);
  const { data } = image;
  for (let at = 0; at < data.length; at += 4) data[at + 3] *= luminanceOf(data[at], data[at + 1], data[at + 2]) / 255;
  context.putImageData(image, area[0], area[1]);
}

/** A canvas that holds a box of a filter's grid. */
export class GridCanvas {
  readonly context: CanvasContext;
  readonly fromGrid: Transform;
  readonly #width: number;
  readonly #height: number;

  constructor(
    private readonly box: Sides,
    make: CanvasMaker | undefined,
  ) {
    this.#width = box.right - box.left;
    this.#height = box.bottom - box.top;
    this.context = createContext(this.#width || 1, this.#height || 1, make);
    this.fromGrid = Transform.translation(-box.left, -box.top);
  }

  read(): FilterPixels {
    const data = new Int16Array(4 * this.#width * this.#height);
    const bytes = data.length > 0 ? this.context.getImageData(0, 0, this.#width, this.#height).data : [];
    for (let at = 0; at < data.length; at += 4) {
      const alpha = (data[at + 3] = (bytes[at + 3] * FULL) / 255);
      for (let i = at; i < at + 3; i++) data[i] = (bytes[i] * alpha) / 255 + 0.5;
    }
    return { box: this.box, data };
  }

  /** Takes the pixels of its box, and returns them with straight alpha. */
  write({ data }: FilterPixels): Uint8ClampedArray {
    const image = this.context.createImageData(this.#width, this.#height);
    const bytes = image.data;
    for (let at = 0; at < data.length; at += 4) {
      const alpha = data[at + 3];
      bytes[at + 3] = (alpha * 255) / FULL;
      for (let i = at; i < at + 3 && alpha > 0; i++) bytes[i] = (data[i] * 255) / alpha;
    }
    this.context.putImageData(image, 0, 0);
    return bytes;
  }
}
