import { runAtOnce, type Work } from '@grafport/core';
import { Ellipse, Line, Point, Rect, type FillRule } from '@grafport/geometry-2d';
import type { Geometry } from '@grafport/graphics';
import { Outline, type Tracer } from './geometry/outline.js';
import { traceLongPathData, tracePathData, tracePoints } from './geometry/path-data.js';
import { roundedRect } from './geometry/rounded-rect.js';
import type { Instance } from './scene.js';
import type { Element, Warn } from './xml/element.js';

export const SHAPES: ReadonlySet<string> = new Set([
  'path',
  'line',
  'rect',
  'circle',
  'ellipse',
  'polyline',
  'polygon',
]);

/** Gives shape elements their exact geometry. Each path is parsed once. */
export class Shapes {
  readonly #outlines = new Map<Element, Outline>();

  constructor(private readonly warn: Warn) {}

  /** Undefined for a shape that is not drawn. Without a rule, it is not going to be filled. */
  geometryOf(instance: Instance, fillRule: FillRule | undefined): Geometry | undefined {
    const { element } = instance;
    switch (element.name) {
      case 'line':
        return new Line(new Point(instance.x('x1'), instance.y('y1')), new Point(instance.x('x2'), instance.y('y2')));
      case 'rect':
        return rectOf(instance);
      case 'circle': {
        const radius = instance.size('r', 'diagonal') ?? 0;
        return ellipseOf(instance, radius, radius);
      }
      case 'ellipse':
        return ellipseOf(instance, ...radiiOf(instance));
      default: {
        let outline = this.#outlines.get(element);
        if (!outline) this.#outlines.set(element, (outline = this.#trace(element)));
        return outline.toGeometry(fillRule);
      }
    }
  }

  /** Parses ahead a shape whose data is longer than `LONGEST_AT_ONCE`. */
  *traceLong(element: Element): Work {
    if (this.#outlines.has(element)) return;
    const { name } = element;
    const [data, outline] = [dataOf(element), Outline.apart()];
    const tracing = name === 'path' ? traceLongPathData(data, outline) : tracePoints(data, name === 'polygon', outline);
    if (!(yield* tracing)) this.#warnOfError(element);
    this.#outlines.set(element, outline);
  }

  #trace(element: Element): Outline {
    const outline = new Outline();
    if (!traceOutline(element, outline)) this.#warnOfError(element);
    return outline;
  }

  #warnOfError({ name }: Element): void {
    this.warn(
      name === 'path' ? 'Path data after an error was left out' : 'Points after an error in their list were left out',
    );
  }
}

/** The list of numbers of a path, polyline or polygon. Any other element has none. */
export function dataOf({ name, attributes }: Element): string {
  if (name === 'path') return attributes.get('d') ?? '';
  return (name === 'polyline' || name === 'polygon' ? attributes.get('points') : undefined) ?? '';
}

/** Sends a path, polyline or polygon to `tracer`, up to its first error. Returns whether it has none. */
export function traceOutline(element: Element, tracer: Tracer): boolean {
  if (element.name === 'path') return tracePathData(dataOf(element), tracer);
  return runAtOnce(tracePoints(dataOf(element), element.name === 'polygon', tracer));
}

/** Either radius stands in for the other. */
function radiiOf(instance: Instance): [number, number] {
  const radiusX = instance.size('rx', 'width');
  const radiusY = instance.size('ry', 'height');
  return [radiusX ?? radiusY ?? 0, radiusY ?? radiusX ?? 0];
}

function ellipseOf(instance: Instance, radiusX: number, radiusY: number): Ellipse | undefined {
  return radiusX > 0 && radiusY > 0 ? new Ellipse([instance.x('cx'), instance.y('cy')], radiusX, radiusY) : undefined;
}

function rectOf(instance: Instance): Geometry | undefined {
  const width = instance.size('width', 'width');
  const height = instance.size('height', 'height');
  if (!width || !height) return undefined;
  const [left, top] = [instance.x(), instance.y()];
  const [radiusX, radiusY] = radiiOf(instance);
  const rect = new Rect(left, top, left + width, top + height);
  return roundedRect(rect, Math.min(radiusX, width / 2), Math.min(radiusY, height / 2));
}
