import { Transform, type Rect } from '@grafport/geometry-2d';
import { composeTransforms } from '@grafport/graphics';
import { DEGREES, resolveLength, type Viewport } from './lengths.js';
import { Scanner } from './scanner.js';

const OPENING = /([a-z3]+)\s*\(/iy;

const IN_ATTRIBUTES = /^(matrix|translate|scale|rotate|skew[XY])$/;

/**
 * Parses the list in CSS, or else that in the attribute, which has no units and fewer functions. One with an error
 * counts as none. Percentages refer to `box`.
 */
export function parseTransform(css: string, attribute: string | undefined, box: Viewport, fontSize: number): Transform {
  const text = css || (attribute ?? '');
  let all = Transform.IDENTITY;
  for (const scanner = new Scanner(text); scanner.peek() >= 0; scanner.skipComma()) {
    OPENING.lastIndex = scanner.at;
    const word = OPENING.exec(text)?.[1];
    if (!word || !(css || IN_ATTRIBUTES.test(word))) return Transform.IDENTITY;
    const name = word.toLowerCase();
    scanner.at = OPENING.lastIndex;
    const values: number[] = [];
    for (; scanner.peek() !== 0x29; scanner.skipComma()) {
      const value = scanner.number();
      if (Number.isNaN(value)) return Transform.IDENTITY;
      const unit = scanner.unit();
      if (unit && !css) return Transform.IDENTITY;
      const axis = values.length > 0 || name === 'translatey' ? 'height' : 'width';
      if (name.startsWith('translate')) values.push(resolveLength({ value, unit }, axis, box, fontSize));
      else values.push(unit === '%' ? value / 100 : value * (DEGREES.get(unit) ?? 1));
    }
    scanner.at++;
    const step = transformOf(name, values);
    if (!step) return Transform.IDENTITY;
    all = composeTransforms(all, step);
  }
  return all;
}

function transformOf(name: string, values: number[]): Transform | undefined {
  const [first, second, third] = values;
  const slope = (degrees = 0): number => Math.tan((degrees * Math.PI) / 180);
  switch (`${name} ${values.length}`) {
    case 'matrix 6':
      return affine(first, second, third, values[3], values[4], values[5]);
    case 'translate 1':
    case 'translatex 1':
    case 'translate 2':
    case 'translate3d 3':
      return Transform.translation(first, second ?? 0);
    case 'translatey 1':
      return Transform.translation(0, first);
    case 'scale 1':
    case 'scale 2':
      return affine(first, 0, 0, second ?? first, 0, 0);
    case 'scalex 1':
      return affine(first, 0, 0, 1, 0, 0);
    case 'scaley 1':
      return affine(1, 0, 0, first, 0, 0);
    case 'rotate 1':
    case 'rotatez 1':
    case 'rotate 3':
      return Transform.rotation(first, [second ?? 0, third ?? 0]);
    case 'skewx 1':
    case 'skew 1':
    case 'skew 2':
      return affine(1, slope(second), slope(first), 1, 0, 0);
    case 'skewy 1':
      return affine(1, slope(first), 0, 1, 0, 0);
    default:
      return undefined;
  }
}

/** The transform that SVG writes as `matrix(a b c d e f)`. */
export function affine(a: number, b: number, c: number, d: number, e: number, f: number): Transform {
  return new Transform([a, c, e, b, d, f, 0, 0, 1]);
}

/** Whether it flattens the plane, so that nothing is drawn. */
export function isSingular(transform: Transform): boolean {
  if (transform === Transform.IDENTITY) return false;
  const [a, b, c, d] = transform.toAffine();
  return a * d === b * c;
}

/** From the unit square to `box`. */
export function ontoBox(box: Rect): Transform {
  return affine(box.width, 0, 0, box.height, box.left, box.top);
}
