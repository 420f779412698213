import { GrafportError } from '@grafport/core';
import { checkChoice, checkInteger, checkString } from '@grafport/core/internal';
import type { Converter, FormatContext, OptionDeclaration } from '@grafport/formats';
import { Point } from '@grafport/geometry-2d';
import { pixelFormats, RasterImage, resize, scanOrders } from '@grafport/imaging';
import { activeArea, DITHERS, FILTER_NAMES, parseBackground, parseResolution } from '@grafport/imaging/internal';
import type { Registry } from '@grafport/registry';
import { layOver } from './lay-over.js';

type Lookup = { readonly registry: Registry };

const OPTIONS = {
  dpi: { type: 'string', description: 'pixels to the inch, such as 300 or 204x98', check: parseResolution },
  width: { type: 'number', description: 'width in pixels', check: (value) => checkInteger('width', value, 1) },
  height: { type: 'number', description: 'height in pixels', check: (value) => checkInteger('height', value, 1) },
  filter: {
    type: 'string',
    description: `for resampling an image: ${FILTER_NAMES.join(', ')} (the default)`,
    check: (value) => checkChoice('filter', value, FILTER_NAMES),
  },
  background: {
    type: 'string',
    description: 'a CSS colour, or "none" (default: the input’s own)',
    check: parseBackground,
  },
  pixelFormat: {
    type: 'string',
    description: 'such as gray1, gray8, indexed8 or rgb8; the plugins command lists them',
    check: (value, { registry }: Lookup) => registry.get(pixelFormats, checkString('pixelFormat', value)),
  },
  dither: {
    type: 'string',
    description: `with a pixel format: ${DITHERS.join(', ')}`,
    check: (value) => checkChoice('dither', value, DITHERS),
  },
  scanOrder: {
    type: 'string',
    description: 'the order that floyd-steinberg follows, such as serpentine or hilbert',
    check: (value, { registry }: Lookup) => registry.get(scanOrders, checkString('scanOrder', value)).create(),
  },
} satisfies Record<string, OptionDeclaration>;

type Chosen = { readonly [Name in keyof typeof OPTIONS]?: ReturnType<(typeof OPTIONS)[Name]['check']> };

/** Applies the options that change an image's pixels. An image that it changes comes out upright. */
export const adjustImage: Converter = {
  id: 'adjust-image',
  from: 'image',
  to: 'image',
  options: OPTIONS,
  convert(value, context) {
    const given = Object.entries(OPTIONS).filter(([name]) => context.options[name] !== undefined);
    if (given.length === 0 || !(value instanceof RasterImage)) return value;
    const chosen: Chosen = Object.fromEntries(
      given.map(([name, { check }]) => [name, check(context.options[name], context)]),
    );
    const { background, pixelFormat, dither, scanOrder } = chosen;
    let image = activeArea(value);
    if (image.orientation !== 'identity') image = image.upright();
    image = resample(image, chosen, context);
    if (background) image = layOver(image, background);
    if (pixelFormat) return image.convert(pixelFormat, { dither, scanOrder });
    if (dither && dither !== 'none') context.warn('Nothing is dithered without a pixel format; add --pixel-format');
    return image;
  },
};

function resample(image: RasterImage, chosen: Chosen, { limits, warn }: FormatContext): RasterImage {
  const { dpi, width, height, filter } = chosen;
  if (!dpi && !width && !height) return image;
  if (dpi && (width || height))
    throw new GrafportError('invalid-argument', 'Give dpi, or width and height, but not both: each sets the scale');
  if (dpi && !image.resolutionKnown) warn('The image states no resolution, so 72 dpi is assumed');
  const inches = new Point(image.width, image.height).divide(image.resolution);
  const size = inches.multiply(dpi ?? Math.min((width ?? Infinity) / inches.x, (height ?? Infinity) / inches.y));
  const [across, down] = [size.x, size.y].map((pixels) => Math.max(1, Math.round(pixels)));
  const same = across === image.width && down === image.height;
  const result = same ? image.convert(image.format) : resize(image, { width: across, height: down, filter, limits });
  if (dpi) result.setResolution(dpi);
  return result;
}
