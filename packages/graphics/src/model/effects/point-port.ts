import type { Point, Transform } from '@grafport/geometry-2d';
import { Color } from '@grafport/imaging';
import { gradientShader } from '../../canvas/shading.js';
import { shapeExtent } from '../../hit/bounds-port.js';
import { BoxTree } from '../../hit/box-tree.js';
import { Extent } from '../../hit/extent.js';
import { isOnDash } from '../../hit/on-dash.js';
import { touchesClip, touchesShape } from '../../hit/touching.js';
import { isEmptyGeometry, type Geometry } from '../geometry.js';
import type { GroupEffects, Port, Style } from '../port.js';
import type { Paint } from '../style/paint.js';
import { TexturePaint } from '../style/texture-paint.js';
import { luminanceOf } from './luminance.js';
import { inverseOf } from './projective.js';

/** Premultiplied red, green, blue and alpha, from 0 to 1. */
export type Tint = readonly number[];

/** The tint of a fill, a stroke or a group at a point, if it has one there. */
type Part = (point: Point, pixel: number) => Tint | undefined;

/** The parts of one group, from back to front. */
class Parts {
  readonly extent = new Extent();
  readonly #parts: Part[] = [];
  readonly #boxes: number[] = [];
  #tree: BoxTree | undefined;

  constructor(readonly effects?: GroupEffects) {}

  add(part: Part, extent: Extent): void {
    if (extent.isEmpty) return;
    this.#parts.push(part);
    this.#boxes.push(extent.left, extent.top, extent.right, extent.bottom);
    this.extent.add(extent);
  }

  tintAt(point: Point, pixel: number): Tint {
    const tint = [0, 0, 0, 0];
    if (this.#parts.length === 0) return tint;
    this.#tree ??= new BoxTree(this.#boxes);
    for (const at of this.#tree.near(point.x, point.y, pixel / 2).sort((a, b) => b - a)) {
      const showing = 1 - tint[3];
      if (showing <= 0) break;
      this.#parts[at](point, pixel)?.forEach((value, i) => (tint[i] += value * showing));
    }
    return tint;
  }
}

/** A port that remembers what is drawn, and then tells the colour at any point. It leaves out filters and transfer modes. */
export class PointPort implements Port {
  readonly #open = [new Parts()];

  /** `pixel` is the width of a hairline. */
  tintAt(point: Point, pixel: number): Tint {
    return this.#open[0].tintAt(point, pixel);
  }

  drawShape(geometry: Geometry, { fill, pen, opacity }: Style, transform: Transform): void {
    if (isEmptyGeometry(geometry)) return;
    const parts = this.#open[this.#open.length - 1];
    const extent = shapeExtent(geometry, pen, transform);
    if (fill) {
      const tintAt = tintsOf(fill, opacity, geometry, transform);
      const isInside = (point: Point) => touchesShape(geometry, { fill, pen: null }, transform, point, 0);
      parts.add((point) => (isInside(point) ? tintAt(point) : undefined), extent);
    }
    if (pen) {
      const tintAt = tintsOf(pen.paint, opacity, geometry, transform);
      const isInside = (point: Point, pixel: number) =>
        touchesShape(geometry, { fill: null, pen }, transform, point, pen.width === 'hairline' ? pixel / 2 : 0) &&
        isOnDash(geometry, pen, transform, point);
      parts.add((point, pixel) => (isInside(point, pixel) ? tintAt(point) : undefined), extent);
    }
  }

  beginGroup(effects: GroupEffects): void {
    this.#open.push(new Parts(effects));
  }

  endGroup(): void {
    const group = this.#open.pop() as Parts;
    const { opacity, clip, mask } = group.effects as GroupEffects;
    const masking = new PointPort();
    mask?.draw(masking);
    const part: Part = (point, pixel) => {
      if (clip && !touchesClip(clip, point, 0)) return undefined;
      const [r, g, b, a] = masking.tintAt(point, pixel);
      const share = opacity * (!mask ? 1 : mask.mask.channel === 'alpha' ? a : luminanceOf(r, g, b));
      return share > 0 ? group.tintAt(point, pixel).map((value) => value * share) : undefined;
    };
    this.#open[this.#open.length - 1].add(part, group.extent);
  }
}

function tintsOf(paint: Paint, opacity: number, geometry: Geometry, transform: Transform): (at: Point) => Tint {
  const tintOf = (r: number, g: number, b: number, a: number) => [r, g, b, 1].map((value) => value * a * opacity);
  const ofColor = ({ r, g, b, a }: Color) => tintOf(r, g, b, a);
  if (paint === 'foreground' || paint instanceof Color) {
    const tint = ofColor(paint === 'foreground' ? Color.BLACK : paint);
    return () => tint;
  }
  const isTexture = paint instanceof TexturePaint;
  const fromWorld = inverseOf(transform.multiply(isTexture ? paint.transformOn(geometry) : paint.transform));
  if (!fromWorld) return () => [0, 0, 0, 0];
  if (isTexture) return (point) => ofColor(Color.from(paint.texture.sample(fromWorld.transformPoint(point), 0)));
  const shader = gradientShader(paint, fromWorld);
  return ({ x, y }) => {
    const color = shader(x, y, 1);
    return tintOf(color[0], color[1], color[2], color[3]);
  };
}
