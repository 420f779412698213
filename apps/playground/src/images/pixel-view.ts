import type { Bitmap, Grid } from 'grafport';
import { element } from '../elements.js';

/**
 * Shows a bitmap with a whole number of the screen's pixels for each of its own. Scaled by the browser, a dither would
 * get bands, and every kind of sampling would look alike.
 */
export class PixelView {
  /** Takes its size from the style sheet. */
  readonly frame: HTMLElement;
  readonly #canvas: HTMLCanvasElement;
  readonly #paint: (room: Grid) => Bitmap;
  #room: Grid = { width: 0, height: 0 };
  #pixelSize = 1;
  #isPending = false;

  /** @param paint - Makes a bitmap no larger than `room`. It is called again when the frame's size changes. */
  constructor(label: string, paint: (room: Grid) => Bitmap) {
    this.#paint = paint;
    this.#canvas = element('canvas', { role: 'img', ariaLabel: label, width: 0, height: 0 });
    this.frame = element('div', { className: 'pixel-view' }, this.#canvas);
    new ResizeObserver(([{ contentRect }]) => {
      this.#pixelSize = Math.max(1, Math.round(devicePixelRatio)) / devicePixelRatio;
      const width = Math.floor(contentRect.width / this.#pixelSize);
      const height = Math.floor(contentRect.height / this.#pixelSize);
      if (width * height === 0) return;
      this.#room = { width, height };
      this.#repaint();
    }).observe(this.frame);
  }

  /** Paints again before the next frame, once however often it is asked. */
  refresh(): void {
    if (this.#isPending || this.#room.width === 0) return;
    this.#isPending = true;
    requestAnimationFrame(() => {
      this.#isPending = false;
      this.#repaint();
    });
  }

  #repaint(): void {
    const { data, width, height } = this.#paint(this.#room).toImageData();
    Object.assign(this.#canvas, { width, height });
    this.#canvas.style.width = `${width * this.#pixelSize}px`;
    this.#canvas.getContext('2d')?.putImageData(new ImageData(data, width, height), 0, 0);
  }
}
