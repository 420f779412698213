import { Rect, Transform } from '@grafport/geometry-2d';
import { Group, Shape, TRANSFER_MODES, type BundleLike, type Graphic, type Role } from '@grafport/graphics';
import { urlOf } from './css/properties.js';
import type { Style } from './css/style.js';
import { basicShapeOf } from './geometry/basic-shapes.js';
import { parseLengths, resolveLength } from './geometry/lengths.js';
import { parseTransform } from './geometry/transform-list.js';
import type { Instance } from './scene.js';
import { EXTERNAL_REFERENCE, isExternal, type Element, type Warn } from './xml/element.js';

const SIDES: Readonly<Record<string, string>> = { left: '0%', top: '0%', center: '50%', right: '100%', bottom: '100%' };

export function roleOf({ attributes }: Element): Role | undefined {
  const role = attributes.get('data-role');
  return role === 'text' || role === 'hatch' || role === 'annotation' ? role : undefined;
}

/** An element's transform, about its `transform-origin`. */
export function transformOf(
  { element, style, viewport }: Instance,
  boxOf: () => Rect,
  attribute = 'transform',
): Transform {
  const { values, fontSize } = style;
  const text = element.attributes.get(attribute);
  if (!text && !values.transform) return Transform.IDENTITY;
  const box = values['transform-box'] === 'view-box' ? undefined : boxOf();
  const frame = box ? { width: box.width, height: box.height, page: viewport.page } : viewport;
  const transform = parseTransform(values.transform, text, frame, fontSize);
  const wanted = values['transform-origin'] || (element.parent ? '' : 'center');
  if (!box && wanted === '') return transform;

  const [first, second = 'center'] = (wanted || '0 0').split(/\s+/);
  const words = /top|bottom/.test(first) || /left|right/.test(second) ? [second, first] : [first, second];
  const origin = parseLengths(words.join(' ').replace(/left|top|center|right|bottom/g, (side) => SIDES[side]));
  if (origin?.length !== 2) return transform;
  const x = (box?.left ?? 0) + resolveLength(origin[0], 'width', frame, fontSize);
  const y = (box?.top ?? 0) + resolveLength(origin[1], 'height', frame, fontSize);
  return Transform.translation(x, y).multiply(transform).multiply(Transform.translation(-x, -y));
}

/** The opacity and the blend mode, if there is either. */
export function bundleOfEffects({ values }: Style, warn: Warn): BundleLike | undefined {
  const { opacity, 'mix-blend-mode': name } = values;
  if (name.startsWith('plus-')) warn('The blend modes plus-lighter and plus-darker were drawn as normal');
  const transferMode = name === 'normal' ? undefined : TRANSFER_MODES.find((mode) => mode === name);
  return opacity < 1 || transferMode ? { opacity: opacity < 1 ? opacity : undefined, transferMode } : undefined;
}

/** The clip that a CSS shape or box in `clip-path` makes; null if it hides everything. */
export function clipToShape({ style, viewport }: Instance, boxOf: () => Rect, warn: Warn): Graphic | null | undefined {
  const { values, fontSize } = style;
  const value = values['clip-path'];
  const url = urlOf(value);
  if (isExternal(url)) warn(EXTERNAL_REFERENCE);
  if (url !== undefined || /^none$/i.test(value)) return undefined;
  let box = /view-box/i.test(value) ? new Rect(0, 0, viewport.width, viewport.height) : boxOf();
  if (!/(view|fill|content|padding)-box/i.test(value) && values.stroke !== 'none') {
    box = box.inset(-resolveLength(values['stroke-width'], 'diagonal', viewport, fontSize) / 2);
  }
  const opening = value.indexOf('(');
  if (opening < 0) return new Shape(box);
  const name = value.slice(0, opening).split(/\s/).at(-1) ?? '';
  const frame = { width: box.width, height: box.height, page: viewport.page };
  const shape = basicShapeOf(name.toLowerCase(), value.slice(opening + 1, value.lastIndexOf(')')), frame, fontSize);
  if (shape === undefined) warn('Clips to CSS shapes that could not be read were left out');
  return shape && new Group([new Shape(shape)], { transform: Transform.translation(box.topLeft) });
}
