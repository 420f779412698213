import type { Cascade } from './css/cascade.js';
import type { Style } from './css/style.js';
import { parseLength, resolveLength, type Axis, type Viewport } from './geometry/lengths.js';
import type { Resources } from './resources.js';
import type { Survey } from './survey.js';
import type { Lettering } from './text/lettering.js';
import type { Document, Element, Warn } from './xml/element.js';

/** What all parts of the reader share while they turn one file into graphics. */
export interface Scene {
  readonly document: Document;
  readonly cascade: Cascade;
  readonly survey: Survey;
  readonly resources: Resources;
  /** Undefined for a file without text. */
  readonly lettering: Lettering | undefined;
  readonly warn: Warn;
  /** The size of a pixel in the drawing's unit, for strokes that do not scale. */
  readonly pixel: number;
}

/** What an element is built for: to be seen, as part of a clip path, or only for its bounding box. */
export type Purpose = 'draw' | 'clip' | 'measure';

const SIZED_BY_CSS = new Set(['rect', 'circle', 'ellipse', 'image']);

/** An element at one of the places where it is used. */
export class Instance {
  constructor(
    readonly element: Element,
    readonly style: Style,
    readonly viewport: Viewport,
    readonly purpose: Purpose,
  ) {}

  /** An attribute, or the CSS property that overrides it, in user units; undefined if it is missing or in error. */
  length(name: string, axis: Axis): number | undefined {
    const { element, style } = this;
    const inCss = style.isPlain || !SIZED_BY_CSS.has(element.name) ? null : style.values[name as 'x'];
    const length = inCss ?? parseLength(element.attributes.get(name));
    return length && resolveLength(length, axis, this.viewport, this.style.fontSize);
  }

  /** Like {@link length}, for one that cannot be negative. */
  size(name: string, axis: Axis): number | undefined {
    const size = this.length(name, axis);
    return size !== undefined && size >= 0 ? size : undefined;
  }

  x(name = 'x'): number {
    return this.length(name, 'width') ?? 0;
  }

  y(name = 'y'): number {
    return this.length(name, 'height') ?? 0;
  }

  /** An element that inherits from this one. */
  child(element: Element, cascade: Cascade, viewport = this.viewport): Instance {
    return new Instance(element, this.style.derive(cascade.specifiedOf(element)), viewport, this.purpose);
  }

  for(purpose: Purpose): Instance {
    return new Instance(this.element, this.style, this.viewport, purpose);
  }
}
