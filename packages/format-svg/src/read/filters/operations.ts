// What each `fe…` element does, from its attributes. A value in error counts as missing, as in browsers.
import { Color, type FilterPrimitive } from '@grafport/imaging';
import type { Style } from '../css/style.js';
import { parseNumbers } from '../geometry/scanner.js';
import { resolveColor } from '../gradients.js';
import type { Element } from '../xml/element.js';
import { hueRotation, luminanceToAlpha, saturation } from './color-matrices.js';

type Operation = FilterPrimitive.Operation;

/** What the lengths of a primitive are parts of: the bounding box, or else the unit square. */
export interface Units {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

/** The result of a primitive that is in error. */
export const NOTHING: Operation = { type: 'flood', color: Color.TRANSPARENT };

const BLEND_MODES =
  'normal multiply screen overlay darken lighten color-dodge color-burn hard-light soft-light difference exclusion hue saturation color luminosity';

/** Each octave is half as strong as the one before, so that further ones change no pixel. */
const MOST_OCTAVES = 16;

/** Undefined for an element that is no primitive, and for `feImage`. */
export function operationOf(element: Element, style: Style, units: Units): Operation | undefined {
  const { values } = style;
  const floodColor = (): Color => resolveColor(values['flood-color'], style, values['flood-opacity']);
  const sizes = (name: string, fallback: number): number[] => {
    const [x, y] = pairOf(element, name, fallback);
    return [Math.max(x, 0) * units.width, Math.max(y, 0) * units.height];
  };
  const offset = (fallback: number): number[] => [
    numberOf(element, 'dx', fallback) * units.width,
    numberOf(element, 'dy', fallback) * units.height,
  ];
  switch (element.name) {
    case 'feBlend':
      return { type: 'blend', mode: wordOf(element, 'mode', BLEND_MODES.split(' ')) };
    case 'feColorMatrix':
      return { type: 'color-matrix', matrix: matrixOf(element) };
    case 'feComponentTransfer': {
      const lastFirst = [...element.children].reverse();
      const functions = [...'RGBA'].map((channel) => lastFirst.find(({ name }) => name === `feFunc${channel}`));
      return { type: 'component-transfer', channels: functions.map((one) => (one ? transferOf(one) : null)) };
    }
    case 'feComposite': {
      const operator = wordOf(element, 'operator', ['over', 'in', 'out', 'atop', 'xor', 'lighter', 'arithmetic']);
      if (operator !== 'arithmetic') return { type: 'composite', operator };
      return { type: 'composite', operator, k: [1, 2, 3, 4].map((index) => numberOf(element, `k${index}`, 0)) };
    }
    case 'feConvolveMatrix':
      return convolutionOf(element);
    case 'feDiffuseLighting':
    case 'feSpecularLighting':
      return lightingOf(element, resolveColor(values['lighting-color'], style, 1), units);
    case 'feDisplacementMap': {
      const channelOf = (name: string) =>
        (({ A: 'a', R: 'r', G: 'g', B: 'b' }) as const)[wordOf(element, name, ['A', 'R', 'G', 'B'])];
      const scale = (numberOf(element, 'scale', 0) * (units.width + units.height)) / 2;
      return { type: 'displace', scale, channels: [channelOf('xChannelSelector'), channelOf('yChannelSelector')] };
    }
    case 'feDropShadow':
      return { type: 'drop-shadow', offset: offset(2), deviation: sizes('stdDeviation', 2), color: floodColor() };
    case 'feFlood':
      return { type: 'flood', color: floodColor() };
    case 'feGaussianBlur':
      return { type: 'blur', deviation: sizes('stdDeviation', 0) };
    case 'feMerge':
      return { type: 'merge' };
    case 'feMorphology':
      return { type: wordOf(element, 'operator', ['erode', 'dilate']), radius: sizes('radius', 0) };
    case 'feOffset':
      return { type: 'offset', offset: offset(0) };
    case 'feTile':
      return { type: 'tile' };
    case 'feTurbulence':
      return turbulenceOf(element);
    default:
      return undefined;
  }
}

/** None if the list is in error. */
function numbersOf({ attributes }: Element, name: string): number[] {
  const { numbers, isComplete } = parseNumbers(attributes.get(name) ?? '');
  return isComplete ? numbers : [];
}

function numberOf<Fallback>(element: Element, name: string, fallback: Fallback): number | Fallback {
  const numbers = numbersOf(element, name);
  return numbers.length === 1 ? numbers[0] : fallback;
}

/** For x and y, which one number may stand for. */
function pairOf(element: Element, name: string, fallback: number): number[] {
  const numbers = numbersOf(element, name);
  return numbers.length === 1 || numbers.length === 2 ? [numbers[0], numbers[1] ?? numbers[0]] : [fallback, fallback];
}

/** The first word is the default. */
function wordOf<const Word extends string>({ attributes }: Element, name: string, words: readonly Word[]): Word {
  const given = attributes.get(name)?.trim();
  return words.find((word) => word === given) ?? words[0];
}

function matrixOf(element: Element): number[] {
  const type = wordOf(element, 'type', ['matrix', 'saturate', 'hueRotate', 'luminanceToAlpha']);
  if (type === 'saturate') return saturation(numberOf(element, 'values', 1));
  if (type === 'hueRotate') return hueRotation(numberOf(element, 'values', 0));
  if (type === 'luminanceToAlpha') return luminanceToAlpha();
  const matrix = numbersOf(element, 'values');
  return matrix.length === 20 ? matrix : saturation(1);
}

function transferOf(element: Element): FilterPrimitive.Transfer | null {
  const type = wordOf(element, 'type', ['identity', 'table', 'discrete', 'linear', 'gamma']);
  const number = (name: string, fallback: number): number => numberOf(element, name, fallback);
  if (type === 'linear') return { type, slope: number('slope', 1), intercept: number('intercept', 0) };
  if (type === 'gamma') {
    return { type, amplitude: number('amplitude', 1), exponent: number('exponent', 1), offset: number('offset', 0) };
  }
  const values = numbersOf(element, 'tableValues');
  return type === 'identity' || values.length === 0 ? null : { type, values };
}

function convolutionOf(element: Element): Operation {
  const order = pairOf(element, 'order', 3).map((side) => (side >= 1 ? Math.trunc(side) : 3));
  const kernel = numbersOf(element, 'kernelMatrix');
  const target = ['targetX', 'targetY'].map((name, axis) => Math.trunc(numberOf(element, name, order[axis] / 2)) + 0);
  const isInside = target.every((place, axis) => place >= 0 && place < order[axis]);
  if (!isInside || kernel.length !== order[0] * order[1]) return NOTHING;
  // Weights such as 0.1, 0.2 and −0.3 are meant to cancel, and do so only up to rounding.
  const sum = kernel.reduce((all, weight) => all + weight, 0);
  const cancels = Math.abs(sum) <= 1e-12 * kernel.reduce((all, weight) => all + Math.abs(weight), 0);
  return {
    type: 'convolve',
    order,
    kernel,
    target,
    divisor: numberOf(element, 'divisor', 0) || (cancels ? 1 : sum),
    bias: numberOf(element, 'bias', 0),
    edges: wordOf(element, 'edgeMode', ['duplicate', 'wrap', 'none']),
    preservesAlpha: wordOf(element, 'preserveAlpha', ['false', 'true']) === 'true',
  };
}

function lightingOf(element: Element, color: Color, units: Units): Operation {
  const source = element.children.find(({ name }) => /^fe(Distant|Point|Spot)Light$/.test(name));
  if (!source) return NOTHING;
  const common = { light: lightOf(source, units), color, surfaceScale: numberOf(element, 'surfaceScale', 1) };
  const constant = (name: string): number => Math.max(numberOf(element, name, 1), 0);
  if (element.name === 'feDiffuseLighting')
    return { type: 'diffuse-light', ...common, constant: constant('diffuseConstant') };
  return { type: 'specular-light', ...common, constant: constant('specularConstant'), exponent: exponentOf(element) };
}

function exponentOf(element: Element): number {
  return Math.min(Math.max(numberOf(element, 'specularExponent', 1), 1), 128);
}

function lightOf(source: Element, { left, top, width, height }: Units): FilterPrimitive.Light {
  const number = (name: string): number => numberOf(source, name, 0);
  const point = (x: string, y: string, z: string): number[] => [
    left + number(x) * width,
    top + number(y) * height,
    number(z) * Math.sqrt((width * width + height * height) / 2),
  ];
  if (source.name === 'feDistantLight')
    return { type: 'distant', azimuth: number('azimuth'), elevation: number('elevation') };
  const position = point('x', 'y', 'z');
  if (source.name === 'fePointLight') return { type: 'point', position };
  const pointsAt = point('pointsAtX', 'pointsAtY', 'pointsAtZ');
  const coneAngle = numberOf(source, 'limitingConeAngle', undefined);
  return {
    type: 'spot',
    position,
    pointsAt,
    exponent: exponentOf(source),
    coneAngle: coneAngle && Math.abs(coneAngle),
  };
}

function turbulenceOf(element: Element): Operation {
  const frequency = pairOf(element, 'baseFrequency', 0);
  return {
    type: 'turbulence',
    frequency: Math.min(...frequency) < 0 ? [0, 0] : frequency,
    octaves: Math.min(Math.max(Math.trunc(numberOf(element, 'numOctaves', 1)), 0), MOST_OCTAVES),
    seed: Math.trunc(numberOf(element, 'seed', 0)),
    isFractal: wordOf(element, 'type', ['turbulence', 'fractalNoise']) === 'fractalNoise',
    stitches: wordOf(element, 'stitchTiles', ['noStitch', 'stitch']) === 'stitch',
  };
}
