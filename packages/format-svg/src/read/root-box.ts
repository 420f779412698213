// To a browser, the outermost element is a box on a page, and CSS turns and paints it like any other.
import { Rect, Transform } from '@grafport/geometry-2d';
import type { Color } from '@grafport/imaging';
import type { Cascade } from './css/cascade.js';
import { splitOutside } from './css/declarations.js';
import { parseColor } from './css/properties.js';
import { complete } from './css/style.js';
import { transformOf } from './effects.js';
import { resolveColor } from './gradients.js';
import type { Page } from './page.js';
import { Instance } from './scene.js';

/** From user units to the drawing's. The root's own transform acts on the page's pixels, about the page's centre. */
export function rootTransformOf({ element, style, purpose }: Instance, page: Page): Transform {
  if (!element.attributes.has('transform') && !style.values.transform) return page.transform;
  const { width, height } = page.viewport.page;
  const box = new Instance(element, style, { ...page.viewport, width, height }, purpose);
  const own = transformOf(box, () => new Rect(0, 0, width, height));
  const fromPixels = Transform.fromAffine([page.pixel, 0, 0, page.pixel, page.left, page.top]);
  return fromPixels.multiply(own).multiply(fromPixels.invert()).multiply(page.transform);
}

/** The colour of an element's `background`, unless that is transparent. */
export function backgroundOf(
  { element, style }: Pick<Instance, 'element' | 'style'>,
  cascade: Cascade,
): Color | undefined {
  const declaration = cascade.declarationsOf(element).findLast(({ name }) => /^background(-color)?$/.test(name));
  const words = splitOutside((declaration && complete(declaration.value, style.values)) ?? '', ' ');
  const value = words.map(parseColor).find((color) => color !== undefined);
  const color = value && resolveColor(value, style, 1);
  return color && color.a > 0 ? color : undefined;
}
