import { GrafportError } from '@grafport/core';
import { Extent } from '../hit/extent.js';

/** The 2D context of a canvas, on the screen or off it. */
export type CanvasContext = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

/** Makes a blank canvas. */
export type CanvasMaker = (width: number, height: number) => { getContext(kind: '2d'): unknown };

/** A context, and the part of it that has been painted. */
export interface Surface {
  readonly context: CanvasContext;
  painted: Extent;
}

export function createContext(width: number, height: number, make: CanvasMaker | undefined): CanvasContext {
  if (!make && typeof OffscreenCanvas === 'undefined') {
    throw new GrafportError('unsupported', 'There is no OffscreenCanvas here, so a CanvasPort needs createCanvas');
  }
  const context = (make ? make(width, height) : new OffscreenCanvas(width, height)).getContext('2d');
  if (!context) throw new GrafportError('limit', `A canvas of ${width} × ${height} could not be made`);
  return context as CanvasContext;
}

/** The stack of canvases that groups are drawn on. The lowest is the user's own. */
export class Surfaces {
  readonly #stack: Surface[];
  #spare: CanvasContext[] = [];

  constructor(
    private readonly base: CanvasContext,
    private readonly make: CanvasMaker | undefined,
  ) {
    this.#stack = [{ context: base, painted: new Extent() }];
  }

  get top(): Surface {
    return this.#stack[this.#stack.length - 1];
  }

  push(): void {
    const { width, height } = this.base.canvas;
    this.#spare = this.#spare.filter(({ canvas }) => canvas.width === width && canvas.height === height);
    const context = this.#spare.pop() ?? createContext(width || 1, height || 1, this.make);
    this.#stack.push({ context, painted: new Extent() });
  }

  /** Lays the top surface on the one below. Only what was painted is moved, so a small group costs little. */
  pop(opacity: number, operation: GlobalCompositeOperation): void {
    const { context, painted } = this.top;
    this.#stack.pop();
    const below = this.top;
    const isMask = operation === 'destination-in';
    const area = pixelsOf(isMask ? below.painted : painted, context);
    if (area) {
      below.context.setTransform(1, 0, 0, 1, 0, 0);
      below.context.globalAlpha = opacity;
      below.context.globalCompositeOperation = operation;
      below.context.drawImage(context.canvas, ...area, ...area);
      if (!isMask) below.painted.add(painted);
    }
    const used = pixelsOf(painted, context);
    context.setTransform(1, 0, 0, 1, 0, 0);
    if (used) context.clearRect(...used);
    this.#spare.push(context);
  }
}

/** The whole pixels of a canvas that an extent touches, if there are any. */
export function pixelsOf(
  extent: Extent,
  { canvas }: CanvasContext,
): [x: number, y: number, width: number, height: number] | undefined {
  if (extent.isEmpty) return undefined;
  const x = Math.max(0, Math.floor(extent.left) - 1);
  const y = Math.max(0, Math.floor(extent.top) - 1);
  const width = Math.min(canvas.width, Math.ceil(extent.right) + 1) - x;
  const height = Math.min(canvas.height, Math.ceil(extent.bottom) + 1) - y;
  return width > 0 && height > 0 ? [x, y, width, height] : undefined;
}
