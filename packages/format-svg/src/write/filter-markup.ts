import { Point, Transform, type Rect } from '@grafport/geometry-2d';
import type { Sheet } from '@grafport/graphics';
import type { FilterInput, FilterPrimitive } from '@grafport/imaging';
import { element, hexOf, opacityText, significant, type Attributes } from './markup.js';

/** A region that lies more than this many times its size from the origin would lose digits in a viewer. */
const FARTHEST = 100;

/** A `filter` element's parts, and the user space in which it must be used. */
export interface FilterMarkup {
  readonly values: Attributes;
  readonly content: string;
  readonly space: Transform;
}

/** @param define - Defines a picture that is moved by `shift`, and returns its id. */
export function filterMarkup(
  { primitives, region, images, transform }: Sheet.Filter,
  define: (image: Sheet.UseNode, shift: Transform) => string,
): FilterMarkup {
  // Some viewers draw an element that `feImage` names from the subregion's corner, and some from the origin. So the two
  // are made the same, unless noise, which is tied to the origin, forbids it.
  const wantsShift = images.length > 0 || region.center.length() > FARTHEST * region.size.length();
  const origin = wantsShift && !primitives.some(({ type }) => type === 'turbulence') ? region.topLeft : Point.ORIGIN;
  const boxOf = ({ left, top, width, height }: Rect) =>
    numbers({ x: left - origin.x, y: top - origin.y, width, height });
  // In SVG a missing subregion is that of the inputs.
  const hasSubregions = primitives.some((primitive) => primitive.region);
  const whole = hasSubregions ? boxOf(region) : {};
  const read = new Set(primitives.flatMap(({ inputs }) => inputs ?? []));

  const elements = primitives.map((primitive, at) => {
    const own = primitive.region && Number.isFinite(primitive.region.width + primitive.region.height);
    const subregion = own ? primitive.region : (primitive.region?.intersectWith(region) ?? region);
    const result = read.has(at) ? nameOf(at) : undefined;
    if (subregion.isEmpty()) return nothing(result);
    const common = {
      ...(hasSubregions && boxOf(subregion)),
      'color-interpolation-filters': primitive.colorSpace === 'srgb' ? 'sRGB' : undefined,
      result,
    };
    if (primitive.type === 'image') {
      const image = images[primitive.index];
      if (!image) return nothing(result);
      const id = define(image, Transform.translation(region.topLeft.negate()));
      const picture = element('feImage', {
        'xlink:href': `#${id}`,
        ...boxOf(region),
        result: own ? 'picture' : result,
      });
      return own ? picture + element('feMerge', common, element('feMergeNode', { in: 'picture' })) : picture;
    }
    const [first, second] = primitive.type === 'merge' ? [] : (primitive.inputs ?? []).map(nameOf);
    if (primitive.type === 'drop-shadow') return shadowElements(primitive, first, `s${at}`, whole, common);
    const [name, values, content] = operationOf(primitive, origin);
    return element(name, { in: first, in2: second, ...values, ...common }, content);
  });
  return {
    values: { filterUnits: 'userSpaceOnUse', ...boxOf(region) },
    content: (read.has('transparent') ? nothing('transparent') : '') + elements.join(''),
    space: transform.multiply(Transform.translation(origin)),
  };
}

/** In the primitives of SVG 1.1: Inkscape and older librsvg show nothing at all of a group that has an `feDropShadow`. */
function shadowElements(
  shadow: Extract<FilterPrimitive, { type: 'drop-shadow' }>,
  input: string,
  result: string,
  whole: Attributes,
  common: Attributes,
): string {
  const between = { ...common, ...whole, result: undefined };
  return [
    element('feGaussianBlur', { in: input, stdDeviation: pair(shadow.deviation), ...between }),
    element('feOffset', { ...offsetOf(shadow.offset), ...between, result }),
    element('feFlood', { ...floodOf(shadow), ...between }),
    element('feComposite', { in2: result, operator: 'in', ...between, result }),
    element('feMerge', common, element('feMergeNode', { in: result }) + element('feMergeNode', { in: input })),
  ].join('');
}

function operationOf(
  step: Exclude<FilterPrimitive, { type: 'image' | 'drop-shadow' }>,
  origin: Point,
): [name: string, values: Attributes, content?: string] {
  switch (step.type) {
    case 'blend':
      return ['feBlend', { mode: step.mode }];
    case 'blur':
      return ['feGaussianBlur', { stdDeviation: pair(step.deviation) }];
    case 'color-matrix':
      return ['feColorMatrix', { type: 'matrix', values: list(step.matrix) }];
    case 'component-transfer':
      return ['feComponentTransfer', {}, step.channels.map(transferElement).join('')];
    case 'composite': {
      const [k1, k2, k3, k4] = step.operator === 'arithmetic' ? step.k : [];
      return ['feComposite', { operator: step.operator, ...numbers({ k1, k2, k3, k4 }) }];
    }
    case 'convolve': {
      const { order, kernel, divisor, bias, target, edges, preservesAlpha } = step;
      const sizes = numbers({ divisor, bias, targetX: target[0], targetY: target[1] });
      const modes = { edgeMode: edges, preserveAlpha: String(preservesAlpha) };
      return ['feConvolveMatrix', { order: pair(order), kernelMatrix: list(kernel), ...sizes, ...modes }];
    }
    case 'displace': {
      const [xChannelSelector, yChannelSelector] = step.channels.map((channel) => channel.toUpperCase());
      return ['feDisplacementMap', { scale: significant(step.scale), xChannelSelector, yChannelSelector }];
    }
    case 'flood':
      return ['feFlood', floodOf(step)];
    case 'diffuse-light':
    case 'specular-light': {
      const { surfaceScale, constant, color, light } = step;
      const [name, factors] =
        step.type === 'diffuse-light'
          ? ['feDiffuseLighting', { diffuseConstant: constant }]
          : ['feSpecularLighting', { specularConstant: constant, specularExponent: step.exponent }];
      const values = { ...numbers({ surfaceScale, ...factors }), 'lighting-color': hexOf(color) };
      return [name, values, lightElement(light, origin)];
    }
    case 'merge':
      return ['feMerge', {}, step.inputs?.map((input) => element('feMergeNode', { in: nameOf(input) })).join('') ?? ''];
    case 'dilate':
    case 'erode':
      return ['feMorphology', { operator: step.type, radius: pair(step.radius) }];
    case 'offset':
      return ['feOffset', offsetOf(step.offset)];
    case 'turbulence': {
      const kinds = {
        type: step.isFractal ? 'fractalNoise' : undefined,
        stitchTiles: step.stitches ? 'stitch' : undefined,
      };
      return [
        'feTurbulence',
        { baseFrequency: pair(step.frequency), numOctaves: step.octaves, seed: step.seed, ...kinds },
      ];
    }
    case 'tile':
      return ['feTile', {}];
  }
}

function transferElement(transfer: FilterPrimitive.Transfer | null, channel: number): string {
  if (!transfer) return '';
  const { type, ...factors } = transfer;
  const values = 'values' in factors ? { tableValues: list(factors.values) } : numbers(factors);
  return element(`feFunc${'RGBA'[channel]}`, { type, ...values });
}

function lightElement(light: FilterPrimitive.Light, origin: Point): string {
  if (light.type === 'distant') {
    return element('feDistantLight', numbers({ azimuth: light.azimuth, elevation: light.elevation }));
  }
  const [x, y, z] = light.position;
  const position = { x: x - origin.x, y: y - origin.y, z };
  if (light.type === 'point') return element('fePointLight', numbers(position));
  const [atX, atY, pointsAtZ] = light.pointsAt;
  const aim = { pointsAtX: atX - origin.x, pointsAtY: atY - origin.y, pointsAtZ };
  const cone = { specularExponent: light.exponent, limitingConeAngle: light.coneAngle };
  return element('feSpotLight', numbers({ ...position, ...aim, ...cone }));
}

function nameOf(input: FilterInput): string {
  if (typeof input === 'number') return `r${input}`;
  return { source: 'SourceGraphic', 'source-alpha': 'SourceAlpha', transparent: 'transparent' }[input];
}

function nothing(result: string | undefined): string {
  return element('feFlood', { 'flood-opacity': 0, result });
}

function floodOf({ color }: Extract<FilterPrimitive, { color: unknown }>): Attributes {
  return { 'flood-color': hexOf(color), 'flood-opacity': opacityText(color.a) };
}

function offsetOf([dx, dy]: readonly number[]): Attributes {
  return numbers({ dx, dy });
}

function numbers(values: Record<string, number | undefined>): Attributes {
  return Object.fromEntries(Object.entries(values).map(([name, value]) => [name, value && significant(value)]));
}

function list(values: readonly number[]): string {
  return values.map((value) => significant(value)).join(' ');
}

function pair([x, y]: readonly number[]): string {
  return list(x === y ? [x] : [x, y]);
}
