import type { Curve } from '@grafport/curves';
import { Rect } from '@grafport/geometry-2d';
import { curvesOf, Shape, type Geometry } from '@grafport/graphics';
import { transformOf } from '../effects.js';
import { parseLength } from '../geometry/lengths.js';
import { Outline } from '../geometry/outline.js';
import { tracePathData } from '../geometry/path-data.js';
import { Instance, type Scene } from '../scene.js';
import { SHAPES, type Shapes } from '../shapes.js';
import { EXTERNAL_REFERENCE, hrefOf, isExternal, lookUp, type Element } from '../xml/element.js';

/** A point, and the angle at which the line runs there, in radians. */
export interface Station {
  readonly x: number;
  readonly y: number;
  readonly angle: number;
}

/** Subpaths, measured end to end. */
class Track {
  readonly #ends: number[] = [];
  readonly length: number = 0;

  constructor(
    private readonly curves: readonly Curve[],
    /** What the file says that the length is. */
    readonly statedLength = NaN,
  ) {
    for (const curve of curves) this.#ends.push((this.length += curve.arcLength()));
  }

  at(distance: number): Station {
    let [low, high] = [0, this.curves.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.#ends[middle] < distance) low = middle + 1;
      else high = middle;
    }
    const curve = this.curves[low];
    const u = curve.parameterAtLength(distance - (this.#ends[low - 1] ?? 0), 1e-9 * this.length);
    const [{ x, y }, way] = [curve.evaluate(u), curve.direction(u)];
    return { x, y, angle: Math.atan2(way.y, way.x) };
  }
}

/** The line that a `textPath` follows. */
export class TextPath {
  /** Where the text starts. */
  readonly #offset: number;
  readonly #isReversed: boolean;

  constructor(
    private readonly track: Track,
    instance: Instance,
  ) {
    const { attributes } = instance.element;
    const { length, statedLength } = track;
    const offset = parseLength(attributes.get('startOffset'));
    const scale = statedLength > 0 ? length / statedLength : 1;
    this.#offset = offset?.unit === '%' ? (offset.value * length) / 100 : instance.x('startOffset') * scale;
    this.#isReversed = attributes.get('side') === 'right';
  }

  get end(): Station {
    return this.track.at(this.#isReversed ? 0 : this.track.length);
  }

  /** Undefined beyond the path's ends. */
  at(fromStart: number): Station | undefined {
    const { track } = this;
    const distance = this.#offset + fromStart;
    if (!(distance >= 0 && distance <= track.length)) return undefined;
    if (!this.#isReversed) return track.at(distance);
    const { x, y, angle } = track.at(track.length - distance);
    return { x, y, angle: angle + Math.PI };
  }
}

/** Finds the lines for `textPath` elements. Each shape is measured once. */
export class TextPaths {
  readonly #tracks = new Map<Element, { viewport: Instance['viewport']; track: Track | undefined }>();

  constructor(private readonly shapes: Shapes) {}

  of(instance: Instance, scene: Scene): TextPath | undefined {
    const { element, viewport } = instance;
    const target = lookUp(scene.document, hrefOf(element));
    let track = this.#once(element, instance, () => ownTrackOf(element));
    if (!track && target && SHAPES.has(target.name)) {
      const shape = new Instance(target, scene.cascade.styleOf(target), viewport, 'measure');
      track = this.#once(target, instance, () => this.#trackOf(shape));
    }
    if (!track)
      scene.warn(
        isExternal(hrefOf(element)) ? EXTERNAL_REFERENCE : 'Text on a path that is missing or empty was left out',
      );
    return track && new TextPath(track, instance);
  }

  #once(element: Element, { viewport }: Instance, measure: () => Track | undefined): Track | undefined {
    if (this.#tracks.get(element)?.viewport !== viewport) this.#tracks.set(element, { viewport, track: measure() });
    return this.#tracks.get(element)?.track;
  }

  #trackOf(shape: Instance): Track | undefined {
    const geometry = this.shapes.geometryOf(shape, undefined);
    const transform = transformOf(shape, () => (geometry ? new Shape(geometry).geometricBounds() : Rect.ZERO));
    const curves = curvesIn(geometry).map((curve) => curve.transformBy(transform));
    return trackAlong(curves, Number(shape.element.attributes.get('pathLength')));
  }
}

function ownTrackOf({ attributes }: Element): Track | undefined {
  const outline = new Outline();
  tracePathData(attributes.get('path') ?? '', outline);
  return trackAlong(curvesIn(outline.toGeometry(undefined)));
}

function curvesIn(geometry: Geometry | undefined): readonly Curve[] {
  return geometry ? curvesOf(geometry) : [];
}

function trackAlong(curves: readonly Curve[], statedLength?: number): Track | undefined {
  const track = new Track(
    curves.filter((curve) => curve.arcLength() > 0),
    statedLength,
  );
  return track.length > 0 && track.length < Infinity ? track : undefined;
}
