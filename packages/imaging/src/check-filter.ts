import {
  checkArray,
  checkBoolean,
  checkChoice,
  checkFinite,
  checkInteger,
  checkNonNegative,
} from '@grafport/core/internal';
import { checkObject, invalidArgument } from '@grafport/core/internal';
import { Rect } from '@grafport/geometry-2d';
import { Color, type ColorLike } from './color.js';
import type { FilterPrimitive } from './filter-primitives.js';

type Check = (name: string, value: unknown) => unknown;
type Fields = Readonly<Record<string, Check>>;

/** The blend modes of CSS. */
const MODES =
  'normal multiply screen overlay darken lighten color-dodge color-burn hard-light soft-light difference exclusion hue saturation color luminosity';

const optional =
  (check: Check): Check =>
  (name, value) =>
    value === undefined ? undefined : check(name, value);
const oneOf =
  (choices: string): Check =>
  (name, value) =>
    checkChoice(name, value, choices.split(' '));
const whole =
  (least: number): Check =>
  (name, value) =>
    checkInteger(name, value, least);
const color: Check = (_, value) => Color.from(value as ColorLike);

function listOf(check: Check, length?: number): Check {
  return (name, value) => {
    const list = checkArray(name, value);
    if (length !== undefined && list.length !== length) throw invalidArgument(name, `a list of ${length}`, value);
    return Object.freeze(list.map((item, at) => check(`${name}[${at}]`, item)));
  };
}

/** Takes the fields that belong to the value's `type`, and no others. */
function typed(types: Readonly<Record<string, Fields>>, common: Fields = {}): Check {
  return (name, value) => {
    const given = checkObject(name, value);
    const type = checkChoice(`${name}.type`, given.type, Object.keys(types));
    const fields = Object.entries({ ...common, ...types[type] }).map(([field, check]) => [
      field,
      check(`${name}.${field}`, given[field]),
    ]);
    return Object.freeze({ type, ...Object.fromEntries(fields.filter(([, checked]) => checked !== undefined)) });
  };
}

function operations(): Record<string, Fields> {
  const [pair, sizes, point] = [listOf(checkFinite, 2), listOf(checkNonNegative, 2), listOf(checkFinite, 3)];
  const values = listOf(checkFinite);
  const transfer = typed({
    table: { values },
    discrete: { values },
    linear: { slope: checkFinite, intercept: checkFinite },
    gamma: { amplitude: checkFinite, exponent: checkFinite, offset: checkFinite },
  });
  const light = typed({
    distant: { azimuth: checkFinite, elevation: checkFinite },
    point: { position: point },
    spot: { position: point, pointsAt: point, exponent: checkFinite, coneAngle: optional(checkFinite) },
  });
  const lighting = { light, color, surfaceScale: checkFinite, constant: checkFinite };
  return {
    blend: { mode: oneOf(MODES) },
    blur: { deviation: sizes },
    'color-matrix': { matrix: listOf(checkFinite, 20) },
    'component-transfer': { channels: listOf((name, value) => (value === null ? null : transfer(name, value)), 4) },
    composite: { operator: oneOf('over in out atop xor lighter arithmetic'), k: optional(listOf(checkFinite, 4)) },
    convolve: {
      order: listOf(whole(1), 2),
      kernel: values,
      divisor: checkFinite,
      bias: checkFinite,
      target: listOf(whole(0), 2),
      edges: oneOf('duplicate wrap none'),
      preservesAlpha: checkBoolean,
    },
    displace: { scale: checkFinite, channels: listOf(oneOf('r g b a'), 2) },
    'drop-shadow': { offset: pair, deviation: sizes, color },
    flood: { color },
    image: { index: whole(0) },
    'diffuse-light': lighting,
    'specular-light': { ...lighting, exponent: checkFinite },
    merge: {},
    tile: {},
    dilate: { radius: sizes },
    erode: { radius: sizes },
    offset: { offset: pair },
    turbulence: {
      frequency: sizes,
      octaves: whole(0),
      seed: checkFinite,
      isFractal: checkBoolean,
      stitches: checkBoolean,
    },
  };
}

/** Checked and frozen copies, each with all of its inputs spelt out. `images` is how many pictures there are to refer to. */
export function toFilterPrimitives(given: unknown, images: number): readonly FilterPrimitive[] {
  const types = operations();
  const region: Check = (name, value) => {
    if (value instanceof Rect && !Number.isNaN(value.width + value.height)) return value;
    throw invalidArgument(name, 'a Rect', value);
  };
  const primitives = checkArray('primitives', given).map((one, at) => {
    const name = `primitives[${at}]`;
    const input: Check = (part, value) =>
      typeof value === 'number'
        ? checkInteger(part, value, 0, at - 1)
        : checkChoice(part, value, ['source', 'source-alpha', 'transparent']);
    const common = {
      inputs: optional(listOf(input)),
      region: optional(region),
      colorSpace: optional(oneOf('linear srgb')),
    };
    const primitive = typed(types, common)(name, one) as FilterPrimitive;
    checkAgreement(name, primitive, images);
    const inputs = Array.from(
      { length: inputCountOf(primitive) },
      (_, slot) => primitive.inputs?.[slot] ?? (at > 0 ? at - 1 : 'source'),
    );
    return Object.freeze({ ...primitive, inputs: Object.freeze(inputs) });
  });
  return Object.freeze(primitives);
}

function inputCountOf({ type, inputs }: FilterPrimitive): number {
  if (type === 'merge') return inputs?.length ?? 1;
  if (type === 'flood' || type === 'image' || type === 'turbulence') return 0;
  return type === 'blend' || type === 'composite' || type === 'displace' ? 2 : 1;
}

function checkAgreement(name: string, primitive: FilterPrimitive, images: number): void {
  if (primitive.type === 'image') checkInteger(`${name}.index`, primitive.index, 0, images - 1);
  if (primitive.type === 'composite' && primitive.operator === 'arithmetic') checkArray(`${name}.k`, primitive.k);
  if (primitive.type !== 'convolve') return;
  const { order, kernel, target, divisor } = primitive;
  if (kernel.length !== order[0] * order[1])
    throw invalidArgument(`${name}.kernel`, `a list of ${order[0] * order[1]}`, kernel);
  if (divisor === 0) throw invalidArgument(`${name}.divisor`, 'a number other than 0', divisor);
  target.forEach((place, axis) => checkInteger(`${name}.target[${axis}]`, place, 0, order[axis] - 1));
}
