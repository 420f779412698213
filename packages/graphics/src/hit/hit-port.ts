import { checkNonNegative } from '@grafport/core/internal';
import { Point, Transform, type PointLike } from '@grafport/geometry-2d';
import { maskExtent, shapeExtent } from './bounds-port.js';
import { BoxTree } from './box-tree.js';
import { Bundle } from '../model/style/bundle.js';
import type { Camera } from '../space/camera.js';
import { beforeHorizon } from '../space/clip-to-view.js';
import { isEmptyGeometry, type Geometry } from '../model/geometry.js';
import type { Graphic } from '../model/graphic.js';
import { hitAt, type Hit } from './hit.js';
import type { ClipArea, GroupEffects, Port, PortSettings, Style } from '../model/port.js';
import type { Scope } from '../model/tree/scope.js';
import { slackOf, touchesClip, touchesShape } from './touching.js';
import { VISIT, type Visitor } from '../model/tree/visitor.js';

/** One shape in one place. */
interface Target {
  readonly graphic: Graphic;
  readonly scope: Scope;
  readonly geometry: Geometry;
  readonly style: Style;
  readonly transform: Transform;
  readonly clips: Clips | undefined;
  readonly slack: number;
}

interface Clips {
  readonly area: ClipArea;
  readonly outer: Clips | undefined;
}

/** Up to this many shapes, looking at each is as quick as an index. */
const FEW = 8;

/** A port that remembers where each shape was drawn, and then finds those at a point. */
export class HitPort implements Port, Visitor<Graphic> {
  readonly #targets: Target[] = [];
  readonly #clips: (Clips | undefined)[] = [];
  #boxes: number[] = [];
  #tree: BoxTree | undefined;
  #graphic!: Graphic;
  #scope!: Scope;

  constructor(
    readonly bundle: Bundle,
    readonly camera: Camera | undefined,
  ) {}

  [VISIT](graphic: Graphic, scope: Scope): void {
    this.#graphic = graphic;
    this.#scope = scope;
  }

  drawShape(geometry: Geometry, style: Style, transform: Transform): void {
    const { area } = beforeHorizon(geometry, transform);
    if (isEmptyGeometry(area)) return;
    const extent = shapeExtent(area, style.pen, transform);
    const slack = slackOf(extent);
    if (!Number.isFinite(slack)) return;
    this.#boxes.push(extent.left - slack, extent.top - slack, extent.right + slack, extent.bottom + slack);
    const clips = this.#clips.at(-1);
    this.#targets.push({ graphic: this.#graphic, scope: this.#scope, geometry, style, transform, clips, slack });
  }

  /** A mask counts by its bounds. A filter does not count: shapes are found where they are, and shadows are not. */
  beginGroup({ clip, mask }: GroupEffects): void {
    let outer = this.#clips.at(-1);
    if (mask) {
      const extent = maskExtent(mask);
      const area = extent.isEmpty ? [] : [{ geometry: extent.toRect(), transform: Transform.IDENTITY, within: [] }];
      outer = { area, outer };
    }
    this.#clips.push(clip ? { area: clip, outer } : outer);
  }

  endGroup(): void {
    this.#clips.pop();
  }

  /** At most `most` hits, from front to back. */
  find(at: PointLike, tolerance: number, most: number): Hit[] {
    const point = Point.from(at);
    const hits: Hit[] = [];
    let last: Target | undefined;
    for (const place of this.#near(point, checkNonNegative('tolerance', tolerance)).sort((a, b) => b - a)) {
      const target = this.#targets[place];
      // A shape that a camera has cut arrives in two parts, each with either the fill or the pen.
      const isSamePlace = last?.graphic === target.graphic && last.scope === target.scope;
      if ((isSamePlace && last?.geometry !== target.geometry) || !touches(target, point, tolerance)) continue;
      last = target;
      if (hits.push(hitAt(target.graphic, target.scope)) === most) break;
    }
    return hits;
  }

  #near({ x, y }: Point, reach: number): number[] {
    const boxes = this.#boxes;
    if (this.#targets.length > FEW) {
      this.#tree ??= new BoxTree(boxes);
      this.#boxes = [];
      return this.#tree.near(x, y, reach);
    }
    const places: number[] = [];
    for (let i = 0; i < boxes.length; i += 4) {
      if (Math.max(boxes[i] - x, boxes[i + 1] - y, x - boxes[i + 2], y - boxes[i + 3]) <= reach) places.push(i / 4);
    }
    return places;
  }
}

function touches({ geometry, style, transform, clips, slack }: Target, point: Point, tolerance: number): boolean {
  for (let clip = clips; clip; clip = clip.outer) if (!touchesClip(clip.area, point, tolerance + slack)) return false;
  return touchesShape(geometry, style, transform, point, tolerance + slack);
}

/** Graphics never change, so an index is good for as long as its owner lives and is seen in the same way. */
const indexes = /* @__PURE__ */ new WeakMap<object, HitPort>();

/** The places of all that `owner` draws on a port with these settings. */
export function hitPortOf(owner: { draw(port: Port): void }, settings: PortSettings | undefined): HitPort {
  const bundle = Bundle.from(settings?.bundle);
  const camera = settings?.camera;
  const known = indexes.get(owner);
  const isSameCamera = known?.camera === camera || known?.camera?.equals(camera);
  if (known && isSameCamera && (known.bundle === bundle || known.bundle.equals(bundle))) return known;
  const port = new HitPort(bundle, camera);
  owner.draw(port);
  if ('itemCount' in owner) indexes.set(owner, port);
  return port;
}
