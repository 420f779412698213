import { checkChoice, checkString, invalidArgument } from '@grafport/core/internal';
import type { Step, StepContext } from '@grafport/formats';
import { pixelFormats, RasterImage, scanOrders, type Dither } from '@grafport/imaging';
import { activeArea, backgroundOption, DITHERS, FILTER_NAMES, parseBackground } from '@grafport/imaging/internal';
import { changedImage, colorModelOf, RECORD, sizeOptions, warnOfIdealInks } from '@grafport/imaging/internal';
import { layOver } from './lay-over.js';
import { resample } from './resample.js';

/** A step that works on the active area of an image, upright. */
function imageStep(
  id: string,
  options: Step['options'],
  run: (image: RasterImage, context: StepContext) => RasterImage,
): Step {
  return {
    id,
    kind: 'image',
    phase: 'fit',
    options,
    yields: true,
    run(value, context) {
      if (!(value instanceof RasterImage)) throw invalidArgument('The image', 'a Bitmap or another RasterImage', value);
      const image = activeArea(value);
      return run(image.orientation === 'identity' ? image : image.upright(), context);
    },
  };
}

/** The steps that change an image's pixels, in their order. */
export function imageSteps(): Step[] {
  const filter = {
    type: 'string',
    description: 'how an image is resampled',
    choices: FILTER_NAMES,
    default: 'lanczos3',
    passesOn: true,
    check: (value: unknown) => checkChoice('filter', value, FILTER_NAMES),
  } as const;
  const pixelOptions: Step['options'] = {
    pixelFormat: {
      type: 'string',
      description: 'such as gray1, gray8, indexed8 or rgb8; the plugins command lists them',
      check: (value, { registry }) => registry.get(pixelFormats, checkString('pixelFormat', value)),
    },
    dither: {
      type: 'string',
      description: 'how a pixel format’s missing colours are made up',
      choices: DITHERS,
      check: (value) => checkChoice('dither', value, DITHERS),
    },
    scanOrder: {
      type: 'string',
      description: 'the order that floyd-steinberg follows, such as serpentine or hilbert',
      check: (value, { registry }) => registry.get(scanOrders, checkString('scanOrder', value)).create(),
    },
  };
  return [
    imageStep('resize', { ...sizeOptions, filter }, resample),
    imageStep('background', { background: backgroundOption }, (image, { options }) =>
      layOver(image, parseBackground(options.background)),
    ),
    imageStep('pixel-format', pixelOptions, convertPixels),
  ];
}

function convertPixels(image: RasterImage, { options, registry, format, warn }: StepContext): RasterImage {
  const { pixelFormat, dither, scanOrder } = options as { pixelFormat?: string; dither?: Dither; scanOrder?: string };
  // A format may follow the order too, as an engraving does.
  const ordersDither = scanOrder !== undefined && !format?.options?.scanOrder;
  if (pixelFormat === undefined) {
    if (ordersDither || (dither ?? 'none') !== 'none')
      warn('Nothing is dithered without a pixel format; add --pixel-format');
    return image;
  }
  if (ordersDither && dither !== 'floyd-steinberg') {
    warn('The option scanOrder (--scan-order) has no effect without --dither floyd-steinberg');
  }
  const order = scanOrder === undefined ? undefined : registry.get(scanOrders, scanOrder).create();
  const target = registry.get(pixelFormats, pixelFormat);
  if (colorModelOf(target) !== 'cmyk') warnOfIdealInks(image, warn);
  const converted = image.convert(target, { dither, scanOrder: order });
  // Alpha that is asked for is written.
  return converted[RECORD]().addedAlpha ? changedImage(converted, { addedAlpha: false }) : converted;
}
