import { stageOf, type Work } from '@grafport/core';
import { Point, Rect, Transform } from '@grafport/geometry-2d';
import { Drawing, ImageGraphic, stretchOf, type Group, type PenStyle } from '@grafport/graphics';
import type { Place } from '../protocol.js';
import type { Extent, Spot, View } from '../view.js';
import type { Content } from './content.js';
import { slicesOf } from './slices.js';
import { TreeIndex } from './tree-index.js';

/** What is shown: one sheet of a drawing with its visible layers, or an image. */
export class Scene {
  content: Content;
  drawing: Drawing;
  /** Of what is visible. */
  bounds = Rect.ZERO;
  /** What is highlighted, in the drawing's coordinates. */
  selection: Group | undefined;
  readonly index = new TreeIndex();
  /** How far any pen reaches from its path, in the drawing's unit. */
  #penReach = 0;

  private constructor(content: Content) {
    this.content = content;
    this.drawing = content.kind === 'drawing' ? content.value : new Drawing({ root: new ImageGraphic(content.image) });
  }

  static *of(content: Content): Work<Scene> {
    const scene = new Scene(content);
    const { root } = scene.drawing;
    scene.index.addSmall(root);
    yield* stageOf(scene.index.add(root), 0, 0.6);
    yield* stageOf(scene.#measurePens(), 0.6, 0.8);
    scene.bounds = yield* stageOf(scene.drawing.measureInTurns(false), 0.8, 1);
    return scene;
  }

  /** What a fitted view holds. */
  get extent(): Extent {
    return this.extentOf(this.drawing.page ?? this.bounds);
  }

  extentOf({ left, top, bottom, width, height }: Rect): Extent {
    return { x: left, y: this.drawing.yAxis === 'up' ? -bottom : top, width, height };
  }

  placeOf({ x, y }: Point): Place {
    return { x, y: this.drawing.yAxis === 'up' ? -y : y };
  }

  *showLayers(visible: readonly boolean[]): Work {
    const layers = this.drawing.layers.map((layer, at) => ({
      ...layer,
      visible: visible[at],
      frozen: layer.frozen && !visible[at],
    }));
    const drawing = (this.drawing = this.drawing.with({ layers }));
    if (this.content.kind === 'drawing') this.content = { kind: 'drawing', value: drawing };
    this.selection = undefined;
    const bounds = yield* drawing.measureInTurns(false);
    if (drawing === this.drawing) this.bounds = bounds;
  }

  /** From the drawing's coordinates to a view's pixels. */
  toPixels({ x, y, width, height, scale }: View, pixelRatio: number): Transform {
    const flip = this.drawing.yAxis === 'up' ? -1 : 1;
    const affine = [scale, 0, 0, scale * flip, width / 2 - x * scale, height / 2 - y * scale];
    return Transform.fromAffine(affine.map((value) => value * pixelRatio));
  }

  pointAt(view: View, { x, y }: Spot): Point {
    const down = view.y + (y - view.height / 2) / view.scale;
    return new Point(view.x + (x - view.width / 2) / view.scale, this.drawing.yAxis === 'up' ? -down : down);
  }

  /** The drawing without most of what cannot show in an area. */
  within(area: Rect): Drawing {
    const root = this.index.within(this.drawing.root, area.inset([-this.#penReach, -this.#penReach]));
    return root === this.drawing.root ? this.drawing : this.drawing.with({ root });
  }

  near({ x, y }: Point, reach: number): Drawing {
    return this.within(new Rect(x - reach, y - reach, x + reach, y + reach));
  }

  /** Hidden layers count too, since they may be shown later. */
  *#measurePens(): Work {
    const layers = this.drawing.layers.map((layer) => ({ ...layer, visible: true, frozen: false }));
    const all = this.drawing.with({ layers, layouts: [] });
    const port = {
      drawShape: (_geometry: unknown, { pen }: { pen: PenStyle | null }, transform: Transform) => {
        if (pen && pen.width !== 'hairline')
          this.#penReach = Math.max(this.#penReach, reachOf(pen, pen.width, transform));
      },
    };
    let done = 0;
    for (const root of slicesOf(all.root)) {
      all.with({ root }).draw(port);
      yield Math.min((done += root.itemCount) / all.itemCount, 1);
    }
  }
}

function reachOf({ scales, join, miterLimit }: PenStyle, width: number, transform: Transform): number {
  const reach = (width / 2) * Math.max(Math.SQRT2, join === 'miter' ? miterLimit : 1);
  if (!scales || transform === Transform.IDENTITY) return reach;
  return transform.isAffine() ? reach * stretchOf(transform.toAffine()).major : Number.MAX_SAFE_INTEGER;
}
