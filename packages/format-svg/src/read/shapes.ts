import { Ellipse, Line, Point, Rect, type FillRule } from '@grafport/geometry-2d';
import type { Geometry } from '@grafport/graphics';
import { Outline } from './geometry/outline.js';
import { tracePathData } from './geometry/path-data.js';
import { parseNumbers } from './geometry/scanner.js';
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

  #trace({ name, attributes }: Element): Outline {
    const outline = new Outline();
    if (name === 'path') {
      if (!tracePathData(attributes.get('d') ?? '', outline)) this.warn('Path data after an error was left out');
      return outline;
    }
    const { numbers, isComplete } = parseNumbers(attributes.get('points') ?? '');
    if (!isComplete || numbers.length % 2 === 1) this.warn('Points after an error in their list were left out');
    if (numbers.length < 4) return outline;
    outline.moveTo(numbers[0], numbers[1]);
    for (let i = 2; i + 1 < numbers.length; i += 2) outline.lineTo(numbers[i], numbers[i + 1]);
    if (name === 'polygon') outline.closePath();
    return outline;
  }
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
  const [right, bottom] = [left + width, top + height];
  const radii = radiiOf(instance);
  const [radiusX, radiusY] = [Math.min(radii[0], width / 2), Math.min(radii[1], height / 2)];
  if (radiusX === 0 || radiusY === 0) return new Rect(left, top, right, bottom);

  const outline = new Outline();
  const [isWide, isTall] = [width > 2 * radiusX, height > 2 * radiusY];
  outline.moveTo(left + radiusX, top);
  if (isWide) outline.lineTo(right - radiusX, top);
  outline.conicTo(right, top, right, top + radiusY, Math.SQRT1_2);
  if (isTall) outline.lineTo(right, bottom - radiusY);
  outline.conicTo(right, bottom, right - radiusX, bottom, Math.SQRT1_2);
  if (isWide) outline.lineTo(left + radiusX, bottom);
  outline.conicTo(left, bottom, left, bottom - radiusY, Math.SQRT1_2);
  if (isTall) outline.lineTo(left, top + radiusY);
  outline.conicTo(left, top, left + radiusX, top, Math.SQRT1_2);
  outline.closePath();
  return outline.toGeometry(undefined);
}
