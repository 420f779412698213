import { Rect, Transform } from '@grafport/geometry-2d';
import { UNITS, unitsPerInch, type Unit } from '@grafport/graphics';
import { parseLength, resolveLength, type Viewport } from './geometry/lengths.js';
import { fit, viewBoxOf } from './geometry/view-box.js';
import type { Element, Warn } from './xml/element.js';

/** How the root element places its content. */
export interface Page {
  readonly unit: Unit;
  /** In the unit. A side that the file does not tell is undefined. */
  readonly width: number | undefined;
  readonly height: number | undefined;
  readonly left: number;
  readonly top: number;
  /** From user units to the unit. */
  readonly transform: Transform;
  readonly viewport: Viewport;
  /** A browser's pixel, in the unit. */
  readonly pixel: number;
}

/** What percentages refer to where the file gives no size. */
const ASSUMED_SIDE = 100;
const UNIT_TOLERANCE = 1e-6;

/** Whether the root element gives a side in a unit such as millimetres. */
export function statesSide({ attributes }: Element, name: 'width' | 'height'): boolean {
  const length = parseLength(attributes.get(name));
  return length !== undefined && length.value > 0 && /^(mm|cm|q|in|pt|pc)$/.test(length.unit);
}

/** The page of a file that has `dpi` pixels to the inch. Its coordinates stay where some unit has that size. */
export function pageOf(root: Element, fontSize: number, dpi: number, warn: Warn): Page {
  const page = pageInBrowser(root, fontSize, warn);
  const perInch = unitsPerInch(page.unit);
  if (dpi === 96) return { ...page, pixel: perInch / 96 };
  const unit = UNITS.find((other) => Math.abs((unitsPerInch(other) * 96) / (perInch * dpi) - 1) < UNIT_TOLERANCE);
  const factor = unit ? 1 : 96 / dpi;
  const side = (name: 'width' | 'height', length = page[name]) =>
    length && length * factor * (statesSide(root, name) ? dpi / 96 : 1);
  return {
    unit: unit ?? page.unit,
    width: side('width'),
    height: side('height'),
    left: page.left * factor,
    top: page.top * factor,
    transform: unit ? page.transform : Transform.scaling(factor).multiply(page.transform),
    viewport: page.viewport,
    pixel: (perInch / 96) * factor,
  };
}

function pageInBrowser(root: Element, fontSize: number, warn: Warn): Omit<Page, 'pixel'> {
  const given = viewBoxOf(root);
  const viewBox = given?.isEmpty() ? undefined : given;
  const sideOf = (name: 'width' | 'height'): number | undefined => {
    const length = parseLength(root.attributes.get(name));
    if (length && length.value <= 0) warn('A page size that is not positive was ignored');
    if (!length || length.value <= 0 || /^(%|v)/.test(length.unit)) return undefined;
    return (
      resolveLength(length, name, { width: 0, height: 0, page: { width: 0, height: 0, fontSize } }, fontSize) ||
      undefined
    );
  };
  let [width, height] = [sideOf('width'), sideOf('height')];
  if (!viewBox) {
    const size = { width: width ?? ASSUMED_SIDE, height: height ?? ASSUMED_SIDE };
    const viewport = { ...size, page: { ...size, fontSize } };
    return { unit: 'px', width, height, left: 0, top: 0, transform: Transform.IDENTITY, viewport };
  }

  width ??= height === undefined ? viewBox.width : (height * viewBox.width) / viewBox.height;
  height ??= (width * viewBox.height) / viewBox.width;
  const viewport = { width: viewBox.width, height: viewBox.height, page: { width, height, fontSize } };
  const transform = fit(viewBox, new Rect(0, 0, width, height), root);
  const [scaleX, , , scaleY, x, y] = transform.toAffine();
  const misfit = (unit: Unit): number =>
    Math.max(...[scaleX, scaleY].map((scale) => Math.abs((scale * unitsPerInch(unit)) / 96 - 1)));
  const unit = UNITS.reduce((best, other) => (misfit(other) < misfit(best) ? other : best));
  if (misfit(unit) > UNIT_TOLERANCE) return { unit: 'px', width, height, left: 0, top: 0, transform, viewport };

  // Where the view box fills the page, rounding must not move its edges.
  const snap = (value: number, exact: number): number =>
    Math.abs(value - exact) <= 1e-12 * (viewBox.width + viewBox.height) ? exact : value;
  // Our writer names the drawing's unit where the user unit is a finer one.
  const wanted = UNITS.find((other) => other === root.attributes.get('data-drawing-unit')) ?? unit;
  const factor = unitsPerInch(wanted) / unitsPerInch(unit);
  return {
    unit: wanted,
    width: snap(width / scaleX, viewBox.width) * factor,
    height: snap(height / scaleY, viewBox.height) * factor,
    left: snap(-x / scaleX, viewBox.left) * factor,
    top: snap(-y / scaleY, viewBox.top) * factor,
    transform: wanted === unit ? Transform.IDENTITY : Transform.scaling([factor, factor]),
    viewport,
  };
}

/** The sheet. Where the file gives no size, it reaches from the origin over all the content. */
export function sheetOf({ left, top, width, height }: Page, boundsOf: () => Rect): Rect {
  if (width !== undefined && height !== undefined) return new Rect(left, top, left + width, top + height);
  const bounds = boundsOf().extendTo([0, 0]);
  const [x, across] = width === undefined ? [bounds.left, bounds.width || ASSUMED_SIDE] : [0, width];
  const [y, down] = height === undefined ? [bounds.top, bounds.height || ASSUMED_SIDE] : [0, height];
  return new Rect(x, y, x + across, y + down);
}
