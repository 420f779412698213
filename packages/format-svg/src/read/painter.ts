import type { Rect } from '@grafport/geometry-2d';
import {
  Bundle,
  curvesOf,
  Group,
  Shape,
  TexturePaint,
  type Geometry,
  type Graphic,
  type Paint,
  type PenLike,
  type ShapeOptions,
} from '@grafport/graphics';
import { Color } from '@grafport/imaging';
import type { PaintValue } from './css/properties.js';
import type { Style } from './css/style.js';
import type { Definitions } from './definitions/definitions.js';
import { Patterns } from './definitions/patterns.js';
import { resolveLength, type Length, type Viewport } from './geometry/lengths.js';
import { Gradients, isGradient, resolveColor } from './gradients.js';
import type { Instance, Scene } from './scene.js';
import { EXTERNAL_REFERENCE, isExternal, lookUp } from './xml/element.js';

/** For shapes whose area is all that counts. */
const SOLID = new Bundle({ fill: Color.BLACK, pen: null });

/** Too faint to see, but not fully transparent, for which output for machines would leave the shape out. */
const UNKNOWN_PAINT = Color.BLACK.withAlpha(2 ** -16);

/** Turns styles into bundles. Each says all about fill and pen, so that nothing depends on enclosing groups. */
export class Painter {
  readonly #gradients: Gradients;
  readonly #patterns: Patterns;
  /** The last bundle of each style that is the same for any shape. */
  readonly #bundles = new Map<Style, { viewport: Viewport; bundle: Bundle }>();

  constructor(
    private readonly scene: Scene,
    definitions: Definitions,
  ) {
    this.#patterns = new Patterns(scene, definitions);
    this.#gradients = new Gradients(scene);
  }

  /** Undefined if neither fill nor stroke paints anything. Gradients lie on `box`, by default the geometry's. */
  paint(geometry: Geometry, instance: Instance, box?: () => Rect, options?: ShapeOptions): Graphic | undefined {
    const bundle = this.bundleOf(geometry, instance, box);
    const fill = instance.element.name === 'line' ? null : bundle.fill;
    const { pen } = bundle;
    if (!fill && !pen) return undefined;
    const order = instance.style.values['paint-order'];
    if (!fill || !pen || order.indexOf('fill') < order.indexOf('stroke')) return new Shape(geometry, bundle, options);
    return new Group([new Shape(geometry, { fill: null, pen }, options), fillingOf(geometry, bundle)]);
  }

  /** A shape and its markers, in their `paint-order`. */
  paintWith(markers: Graphic, geometry: Geometry | undefined, instance: Instance): Graphic {
    const order = instance.style.values['paint-order'];
    const painted = geometry && this.paint(geometry, instance);
    if (!geometry || !painted) return markers;
    if (order[1] !== 'markers') return new Group(order[0] === 'markers' ? [markers, painted] : [painted, markers]);
    const bundle = this.bundleOf(geometry, instance);
    if (!bundle.pen || !bundle.fill || instance.element.name === 'line') {
      return new Group(order[0] === (bundle.pen ? 'stroke' : 'fill') ? [painted, markers] : [markers, painted]);
    }
    const parts = [fillingOf(geometry, bundle), markers, new Shape(geometry, { fill: null, pen: bundle.pen })];
    return new Group(order[0] === 'fill' ? parts : parts.reverse());
  }

  bundleOf(geometry: Geometry, instance: Instance, box?: () => Rect): Bundle {
    const { element, style, viewport, purpose } = instance;
    const { values } = style;
    if (purpose !== 'draw') return SOLID;
    const pathLength = values['stroke-dasharray'].length > 0 ? Number(element.attributes.get('pathLength')) : 0;
    const known = this.#bundles.get(style);
    if (known?.viewport === viewport && !pathLength) return known.bundle;

    let isReusable = !pathLength;
    const boxOf = (): Rect => {
      isReusable = false;
      return box ? box() : new Shape(geometry).geometricBounds();
    };
    const fill = this.#paintOf(values.fill, values['fill-opacity'], style, viewport, boxOf);
    const stroke = this.#paintOf(values.stroke, values['stroke-opacity'], style, viewport, boxOf);
    const dashScale = pathLength > 0 ? lengthOf(geometry) / pathLength : 1;
    const bundle = new Bundle({ fill, pen: stroke && this.#penOf(stroke, instance, dashScale) });
    // Each use of a pattern is counted.
    if (isReusable && !(fill instanceof TexturePaint || stroke instanceof TexturePaint))
      this.#bundles.set(style, { viewport, bundle });
    return bundle;
  }

  #penOf(paint: Paint, { style, viewport }: Instance, dashScale: number): PenLike | null {
    const { values, fontSize } = style;
    const isHairline = values['-inkscape-stroke'] === 'hairline';
    const scales = values['vector-effect'] !== 'non-scaling-stroke';
    const resolve = (length: Length): number =>
      resolveLength(length, 'diagonal', viewport, fontSize) * (scales ? 1 : this.scene.pixel);
    const width = isHairline ? 'hairline' : resolve(values['stroke-width']);
    if (width === 0) return null;
    return {
      paint,
      width,
      cap: values['stroke-linecap'],
      join: values['stroke-linejoin'],
      miterLimit: values['stroke-miterlimit'],
      dash: values['stroke-dasharray'].map((length) => resolve(length) * dashScale),
      dashOffset: resolve(values['stroke-dashoffset']) * dashScale,
      scales,
    };
  }

  #paintOf(value: PaintValue, opacity: number, style: Style, viewport: Viewport, boxOf: () => Rect): Paint | null {
    if (value === 'none') return null;
    if (value === 'context-fill' || value === 'context-stroke') {
      const { context } = style;
      const paint = context?.values[value === 'context-fill' ? 'fill' : 'stroke'];
      if (typeof paint === 'object' && 'url' in paint) {
        this.scene.warn('Gradients and patterns from context-fill or context-stroke were placed on each shape anew');
      }
      return context && paint ? this.#paintOf(paint, opacity, context, viewport, boxOf) : null;
    }
    if (value === 'currentcolor' || value instanceof Color) return resolveColor(value, style, opacity);

    const { document, warn } = this.scene;
    const server = lookUp(document, value.url);
    if (isExternal(value.url)) warn(EXTERNAL_REFERENCE);
    if (server && /^(hatch|meshgradient)$/i.test(server.name)) {
      // As if it depended on the shape, so that each one is counted.
      boxOf();
      warn('Hatches and mesh gradients were left out');
      // A shape that only these paint is still line work.
      if (value.fallback === 'none') return UNKNOWN_PAINT;
    }
    let paint: Paint | null | undefined;
    if (server?.name === 'pattern') paint = this.#patterns.paintOf(server, opacity, viewport, boxOf);
    else if (isGradient(server)) paint = this.#gradients.paintOf(server, opacity, viewport, boxOf);
    return paint === undefined ? this.#paintOf(value.fallback, opacity, style, viewport, boxOf) : paint;
  }
}

/** The fill apart from the stroke. The role keeps the outline from being cut twice. */
function fillingOf(geometry: Geometry, { fill }: Bundle): Group {
  return new Group([new Shape(geometry, { fill, pen: null })], { role: 'hatch' });
}

function lengthOf(geometry: Geometry): number {
  return curvesOf(geometry).reduce((sum, curve) => sum + curve.arcLength(), 0);
}
