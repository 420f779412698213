import { Rect } from '@grafport/geometry-2d';
import { parseLength, resolveLength, type Axis, type Length } from '../geometry/lengths.js';
import type { Instance } from '../scene.js';
import type { Element } from '../xml/element.js';

/** A mask or a filter reaches this many percent beyond each side, unless it says otherwise. */
const MARGIN = 10;

/** Whether an attribute such as `maskUnits` says that lengths are parts of the bounding box. */
export function isOnBox({ attributes }: Element, name: string, byDefault: boolean): boolean {
  const units = attributes.get(name)?.trim();
  return byDefault ? units !== 'userSpaceOnUse' : units === 'objectBoundingBox';
}

/**
 * What `x`, `y`, `width` and `height` say, as parts of `box` if there is one. Those that are missing are `fallback`'s,
 * or else leave the margin of masks and filters.
 */
export function regionOf({ element, style, viewport }: Instance, box: Rect | undefined, fallback?: Rect): Rect {
  const frame = box ? { width: 1, height: 1, page: viewport.page } : viewport;
  const read = (name: string, axis: Exclude<Axis, 'diagonal'>, percent: number, origin = 0): number | undefined => {
    const usual: Length | undefined = fallback ? undefined : { value: percent, unit: '%' };
    const length = parseLength(element.attributes.get(name)) ?? usual;
    return length && origin + resolveLength(length, axis, frame, style.fontSize) * (box?.[axis] ?? 1);
  };
  const { left, top, width, height } = fallback ?? Rect.ZERO;
  const x = read('x', 'width', -MARGIN, box?.left) ?? left;
  const y = read('y', 'height', -MARGIN, box?.top) ?? top;
  const across = read('width', 'width', 100 + 2 * MARGIN) ?? width;
  const down = read('height', 'height', 100 + 2 * MARGIN) ?? height;
  return new Rect(x, y, x + Math.max(across, 0), y + Math.max(down, 0));
}
