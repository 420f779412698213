import type { Rect } from '@grafport/geometry-2d';
import { LinearGradient, RadialGradient, type Paint } from '@grafport/graphics';
import type { Color } from '@grafport/imaging';
import type { ColorValue } from './css/properties.js';
import type { Style } from './css/style.js';
import { parseFraction, parseLength, resolveLength, type Axis, type Viewport } from './geometry/lengths.js';
import { isSingular, ontoBox, parseTransform } from './geometry/transform-list.js';
import { inLinearLight } from './linear-stops.js';
import type { Scene } from './scene.js';
import { EXTERNAL_REFERENCE, hrefOf, isExternal, lookUp, type Element } from './xml/element.js';

/** A gradient element with what it takes from those that it refers to. */
interface Template {
  readonly attributes: ReadonlyMap<string, string>;
  readonly stops: readonly { readonly offset: number; readonly color: Color }[];
}

const LINEAR_ATTRIBUTES = /^(gradientUnits|gradientTransform|spreadMethod|[xy][12])$/;
const RADIAL_ATTRIBUTES = /^(gradientUnits|gradientTransform|spreadMethod|[cf][xy]|f?r)$/;

export function isGradient(element: Element | undefined): element is Element {
  return element?.name === 'linearGradient' || element?.name === 'radialGradient';
}

export function resolveColor(value: ColorValue, { values }: Style, opacity: number): Color {
  const color = value === 'currentcolor' ? (values.color as Color) : value;
  return faded(color, opacity);
}

function faded(color: Color, opacity: number): Color {
  return opacity === 1 ? color : color.withAlpha(color.a * opacity);
}

/** Makes paints of gradient elements. */
export class Gradients {
  readonly #templates = new Map<Element, Template>();

  constructor(private readonly scene: Scene) {}

  /** Null if it paints nothing; undefined if it needs a box with an area, and the shape's has none. */
  paintOf(element: Element, opacity: number, viewport: Viewport, boxOf: () => Rect): Paint | null | undefined {
    const { attributes, stops: plainStops } = this.#templateOf(element);
    if (plainStops.length === 0) return null;
    const isLinear = this.scene.cascade.styleOf(element).values['color-interpolation'] === 'linearrgb';
    const stops = (isLinear ? inLinearLight(plainStops) : plainStops).map(({ offset, color }) => ({
      offset,
      color: faded(color, opacity),
    }));
    const lastColor = stops[stops.length - 1].color;
    if (stops.length === 1) return lastColor;

    const box = attributes.get('gradientUnits')?.trim() === 'userSpaceOnUse' ? undefined : boxOf();
    if (box?.isEmpty()) return undefined;
    const frame = box ? { width: 1, height: 1, page: viewport.page } : viewport;
    const { fontSize, values } = this.scene.cascade.styleOf(element);
    const length = (name: string, axis: Axis, percent: number): number =>
      resolveLength(parseLength(attributes.get(name)) ?? { value: percent, unit: '%' }, axis, frame, fontSize);

    const own = parseTransform(values.transform, attributes.get('gradientTransform'), frame, fontSize);
    const transform = box ? ontoBox(box).multiply(own) : own;
    if (isSingular(transform)) return null;
    const method = attributes.get('spreadMethod')?.trim();
    const common = { stops, transform, spread: method === 'repeat' || method === 'reflect' ? method : 'pad' } as const;
    if (element.name === 'linearGradient') {
      const from = { x: length('x1', 'width', 0), y: length('y1', 'height', 0) };
      const to = { x: length('x2', 'width', 100), y: length('y2', 'height', 0) };
      return from.x === to.x && from.y === to.y ? lastColor : new LinearGradient({ from, to, ...common });
    }
    const radius = length('r', 'diagonal', 50);
    if (radius <= 0) return lastColor;
    const center = { x: length('cx', 'width', 50), y: length('cy', 'height', 50) };
    const focus = {
      x: attributes.has('fx') ? length('fx', 'width', 50) : center.x,
      y: attributes.has('fy') ? length('fy', 'height', 50) : center.y,
    };
    const focusRadius = Math.max(length('fr', 'diagonal', 0), 0);
    return new RadialGradient({ center, radius, focus, focusRadius, ...common });
  }

  #templateOf(element: Element): Template {
    const { document, warn } = this.scene;
    const chain = new Set<Element>();
    let link: Element | undefined = element;
    for (; isGradient(link) && !chain.has(link) && !this.#templates.has(link); link = lookUp(document, hrefOf(link))) {
      chain.add(link);
      if (isExternal(hrefOf(link))) warn(EXTERNAL_REFERENCE);
    }
    let template = (link && this.#templates.get(link)) ?? { attributes: new Map<string, string>(), stops: [] };
    for (const gradient of [...chain].reverse()) {
      const known = gradient.name === 'linearGradient' ? LINEAR_ATTRIBUTES : RADIAL_ATTRIBUTES;
      const own = [...gradient.attributes].filter(([name]) => known.test(name));
      const stops = this.#stopsOf(gradient);
      template = {
        attributes: new Map([...template.attributes, ...own]),
        stops: stops.length > 0 ? stops : template.stops,
      };
      this.#templates.set(gradient, template);
    }
    return template;
  }

  #stopsOf(gradient: Element): Template['stops'] {
    let offset = 0;
    return gradient.children
      .filter(({ name }) => name === 'stop')
      .map((stop) => {
        offset = Math.max(offset, parseFraction(stop.attributes.get('offset')) ?? 0);
        const style = this.scene.cascade.styleOf(stop);
        return { offset, color: resolveColor(style.values['stop-color'], style, style.values['stop-opacity']) };
      });
  }
}
