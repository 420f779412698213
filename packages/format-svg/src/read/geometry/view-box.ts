import { Rect, type Transform } from '@grafport/geometry-2d';
import type { Element } from '../xml/element.js';
import { parseNumbers } from './scanner.js';
import { affine } from './transform-list.js';

const ASPECT = /^\s*(?:defer\s+)?(?:(none)|x(Min|Mid|Max)Y(Min|Mid|Max))(?:\s+(meet|slice))?\s*$/;
const SHARES: Readonly<Record<string, number>> = { Min: 0, Mid: 0.5, Max: 1 };

/** Undefined if it is missing or in error. An empty one hides its element. */
export function viewBoxOf({ attributes }: Element): Rect | undefined {
  const { numbers } = parseNumbers(attributes.get('viewBox') ?? '');
  const [x, y, width, height] = numbers;
  return numbers.length === 4 && width >= 0 && height >= 0 ? new Rect(x, y, x + width, y + height) : undefined;
}

/** Puts `content` in `area` as the element's `preserveAspectRatio` says. */
export function fit(content: Rect, area: Rect, { attributes }: Element): Transform {
  const [, none, across = 'Mid', down = 'Mid', mode] = ASPECT.exec(attributes.get('preserveAspectRatio') ?? '') ?? [];
  let scaleX = area.width / content.width;
  let scaleY = area.height / content.height;
  if (!none) scaleX = scaleY = mode === 'slice' ? Math.max(scaleX, scaleY) : Math.min(scaleX, scaleY);
  const x = area.left - content.left * scaleX + SHARES[across] * (area.width - content.width * scaleX);
  const y = area.top - content.top * scaleY + SHARES[down] * (area.height - content.height * scaleY);
  return affine(scaleX, 0, 0, scaleY, x, y);
}
