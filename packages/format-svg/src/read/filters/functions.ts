import type { Rect } from '@grafport/geometry-2d';
import type { Color, FilterPrimitive } from '@grafport/imaging';
import { findOutside, splitOutside } from '../css/declarations.js';
import { PROPERTIES, type ColorValue } from '../css/properties.js';
import { parseAngle, parseLength, resolveLength } from '../geometry/lengths.js';
import { resolveColor } from '../gradients.js';
import type { Instance } from '../scene.js';
import { hueRotation, saturation, sepia } from './color-matrices.js';

type Operation = FilterPrimitive.Operation;

/** A blur has faded out this many deviations away. */
const REACH = 3;

/** The parts of a value of `filter`: each a `url(…)`, or what a function does. Undefined if one is in error. */
export function parseFilterList(instance: Instance): (string | Operation)[] | undefined {
  const list = instance.style.values.filter;
  const steps: (string | Operation)[] = [];
  for (let at = 0; at < list.length;) {
    const opening = list.indexOf('(', at);
    const closing = opening < 0 ? list.length : findOutside(list, ')', opening + 1);
    if (closing === list.length) return undefined;
    const name = list.slice(at, opening).trim().toLowerCase();
    const text = list.slice(opening + 1, closing).trim();
    const step = name === 'url' ? `url(${text})` : operationOf(name, text, instance);
    if (!step) return undefined;
    steps.push(step);
    at = closing + 1;
  }
  return steps;
}

/** Where the result of a function lies, if its input lies in `bounds`. */
export function reachOf(operation: Operation, bounds: Rect): Rect {
  if (operation.type !== 'blur' && operation.type !== 'drop-shadow') return bounds;
  const blurred = bounds.inset(-REACH * operation.deviation[0]);
  return operation.type === 'blur'
    ? blurred
    : bounds.extendTo(blurred.offset([operation.offset[0], operation.offset[1]]));
}

function operationOf(name: string, text: string, instance: Instance): Operation | undefined {
  if (name === 'drop-shadow') return shadowOf(text, instance);
  if (name === 'blur') {
    const deviation = lengthOf(text || '0', instance);
    return deviation >= 0 ? { type: 'blur', deviation: [deviation, deviation] } : undefined;
  }
  if (name === 'hue-rotate') {
    // Only zero may go without a unit.
    const angle = /[a-z]$/i.test(text) || Number(text) === 0 ? parseAngle(text || '0') : undefined;
    return angle === undefined ? undefined : { type: 'color-matrix', matrix: hueRotation(angle) };
  }
  const given = parseLength(text || '1');
  if (!given || given.value < 0 || (given.unit !== '' && given.unit !== '%')) return undefined;
  return adjustmentOf(name, given.unit === '%' ? given.value / 100 : given.value);
}

function adjustmentOf(name: string, amount: number): Operation | undefined {
  const share = Math.min(amount, 1);
  const onColors = (slope: number, intercept: number): Operation => {
    const line = { type: 'linear', slope, intercept } as const;
    return { type: 'component-transfer', channels: [line, line, line, null] };
  };
  switch (name) {
    case 'grayscale':
      return { type: 'color-matrix', matrix: saturation(1 - share) };
    case 'saturate':
      return { type: 'color-matrix', matrix: saturation(amount) };
    case 'sepia':
      return { type: 'color-matrix', matrix: sepia(share) };
    case 'invert':
      return onColors(1 - 2 * share, share);
    case 'brightness':
      return onColors(amount, 0);
    case 'contrast':
      return onColors(amount, (1 - amount) / 2);
    case 'opacity':
      return {
        type: 'component-transfer',
        channels: [null, null, null, { type: 'linear', slope: share, intercept: 0 }],
      };
    default:
      return undefined;
  }
}

/** Two or three lengths, with a colour before or after them. */
function shadowOf(text: string, instance: Instance): Operation | undefined {
  const words = splitOutside(text, ' \t\r\n').filter((word) => word !== '');
  const colorOf = (word = ''): Color | undefined => {
    const value = PROPERTIES.get('color')?.parse(word) as ColorValue | undefined;
    return value && resolveColor(value, instance.style, 1);
  };
  const [leading, trailing] = [colorOf(words[0]), colorOf(words.at(-1))];
  const lengths = (leading ? words.slice(1) : trailing ? words.slice(0, -1) : words).map((word) =>
    lengthOf(word, instance),
  );
  const [x, y, deviation = 0] = lengths;
  if (lengths.length > 3 || Number.isNaN(x + y) || !(deviation >= 0)) return undefined;
  const color = leading ?? trailing ?? resolveColor('currentcolor', instance.style, 1);
  return { type: 'drop-shadow', offset: [x, y], deviation: [deviation, deviation], color };
}

/** NaN if it is in error, as a percentage is. */
function lengthOf(text: string, { style, viewport }: Instance): number {
  const length = parseLength(text);
  return length && length.unit !== '%' ? resolveLength(length, 'diagonal', viewport, style.fontSize) : NaN;
}
