import {
  CanvasPort,
  Color,
  Curve3,
  Drawing,
  Group,
  ImageGraphic,
  Rect,
  Shape,
  Shape3,
  Transform,
  type Hit,
} from 'grafport';
import type { Paper } from '../protocol.js';
import type { Extent, Spot, View } from '../view.js';
import type { Content } from './content.js';
import { cssColor } from './describe.js';

const DARK_PAPER = Color.from('#20252e');
const HIGHLIGHT = '#f76707';
/** From this many device pixels to one of an image's, those are shown as squares. */
const PIXELATED_FROM = 4;

/** An open file, with its visible layers and its selection. */
export class Scene {
  content: Content;
  drawing: Drawing;
  /** Of what is visible. */
  bounds: Rect;
  readonly #original: Drawing;
  readonly #canvas = new OffscreenCanvas(1, 1);
  #selection: Group | undefined;

  constructor(content: Content) {
    this.content = content;
    this.#original =
      content.kind === 'drawing' ? content.value : new Drawing({ root: new ImageGraphic(content.image) });
    this.drawing = this.#original;
    this.bounds = this.drawing.geometricBounds();
  }

  /** What a fitted view holds. */
  get extent(): Extent {
    const { left, top, bottom, width, height } = this.drawing.page ?? this.bounds;
    return { x: left, y: this.drawing.yAxis === 'up' ? -bottom : top, width, height };
  }

  showLayers(visible: readonly boolean[]): void {
    const layers = this.#original.layers.map((layer, i) => ({
      ...layer,
      visible: visible[i],
      frozen: layer.frozen && !visible[i],
    }));
    this.drawing = this.#original.with({ layers });
    this.content = { kind: 'drawing', value: this.drawing };
    this.bounds = this.drawing.geometricBounds();
    this.deselect();
  }

  select(view: View, spot: Spot, reach: number): Hit | undefined {
    const point = this.#toPixels(view, 1).invert().transformPoint(spot);
    // What is right under the pointer wins over what is merely near and in front.
    const hit = this.drawing.pick(point, 1 / view.scale) ?? this.drawing.pick(point, reach / view.scale);
    const shapes = hit?.curves().map((curve) => (curve instanceof Curve3 ? new Shape3(curve) : new Shape(curve)));
    this.#selection = shapes && new Group(shapes);
    return hit;
  }

  deselect(): void {
    this.#selection = undefined;
  }

  paint(view: View, pixelRatio: number, paper: Paper): ImageBitmap {
    const canvas = this.#canvas;
    canvas.width = Math.max(1, Math.round(view.width * pixelRatio));
    canvas.height = Math.max(1, Math.round(view.height * pixelRatio));
    const context = canvas.getContext('2d') as OffscreenCanvasRenderingContext2D;
    const transform = this.#toPixels(view, pixelRatio);
    const { content, drawing } = this;
    const { page } = drawing;
    const background = paper === 'dark' ? DARK_PAPER : (drawing.background ?? Color.WHITE);

    if (content.kind === 'drawing') {
      const whole = new Rect(0, 0, canvas.width, canvas.height);
      const sheet = page ? transform.transformRect(page).intersectWith(whole) : whole;
      context.fillStyle = cssColor(background);
      if (!sheet.isEmpty()) context.fillRect(sheet.left, sheet.top, sheet.width, sheet.height);
    }
    const pixelated =
      content.kind !== 'drawing' && (view.scale * pixelRatio * 72) / content.image.resolution.x >= PIXELATED_FROM;
    const bundle = pixelated ? ({ sampling: 'nearest' } as const) : undefined;
    drawing.draw(new CanvasPort(context, { transform, background, bundle, minLineWeight: pixelRatio }));

    const pen = { paint: HIGHLIGHT, width: 4 / view.scale, cap: 'round', join: 'round' } as const;
    this.#selection?.draw(new CanvasPort(context, { transform, bundle: { pen } }));
    return canvas.transferToImageBitmap();
  }

  #toPixels({ x, y, width, height, scale }: View, pixelRatio: number): Transform {
    const flip = this.drawing.yAxis === 'up' ? -1 : 1;
    const affine = [scale, 0, 0, scale * flip, width / 2 - x * scale, height / 2 - y * scale];
    return Transform.fromAffine(affine.map((value) => value * pixelRatio));
  }
}
