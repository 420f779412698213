import { stageOf, type Work } from '@grafport/core';
import { checkChoice, checkString, invalidArgument } from '@grafport/core/internal';
import type { Step, StepContext, Value } from '@grafport/formats';
import { Bands, pausable, takesBands } from '@grafport/formats/internal';
import { pixelFormats, RasterImage, scanOrders, type Bitmap, type Dither } from '@grafport/imaging';
import {
  activeArea,
  backgroundOption,
  converting,
  createBandConverter,
  DITHERS,
  FILTER_NAMES,
  parseBackground,
  turningUpright,
} from '@grafport/imaging/internal';
import { changedImage, colorModelOf, RECORD, sizeOptions, warnOfIdealInks } from '@grafport/imaging/internal';
import { layOver } from './lay-over.js';
import { resample } from './resample.js';

function imageStep(id: string, options: Step['options'], run: Step['run']): Step {
  return { id, kind: 'image', phase: 'fit', options, yields: true, run };
}

/** Steps work on the active area of an image, upright. */
function* shownPart(value: Value): Work<RasterImage> {
  if (!(value instanceof RasterImage)) throw invalidArgument('The image', 'a Bitmap or another RasterImage', value);
  return yield* stageOf(turningUpright(activeArea(value)), 0, 0);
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
    imageStep(
      'resize',
      { ...sizeOptions, filter },
      pausable(function* (value, context) {
        return yield* resample(yield* shownPart(value), context);
      }),
    ),
    imageStep(
      'background',
      { background: backgroundOption },
      pausable(function* (value, { options }) {
        return yield* layOver(yield* shownPart(value), parseBackground(options.background));
      }),
    ),
    imageStep('pixel-format', pixelOptions, takesBands(pausable(convertPixels))),
  ];
}

function* convertPixels(value: Value, { options, registry, format, warn }: StepContext): Work<Value> {
  const { pixelFormat, dither, scanOrder } = options as { pixelFormat?: string; dither?: Dither; scanOrder?: string };
  // A format may follow the order too, as an engraving does.
  const ordersDither = scanOrder !== undefined && !format?.options?.scanOrder;
  if (pixelFormat === undefined) {
    if (ordersDither || (dither ?? 'none') !== 'none')
      warn('Nothing is dithered without a pixel format; add --pixel-format');
    return value instanceof Bands ? value : yield* shownPart(value);
  }
  if (ordersDither && dither !== 'floyd-steinberg') {
    warn('The option scanOrder (--scan-order) has no effect without --dither floyd-steinberg');
  }
  const order = scanOrder === undefined ? undefined : registry.get(scanOrders, scanOrder).create();
  const target = registry.get(pixelFormats, pixelFormat);
  const settings = { dither, scanOrder: order };
  if (value instanceof Bands) {
    const { height, bandAt, whole } = value as Bands<Bitmap>;
    function* convertWhole(): Work<Bitmap> {
      return yield* stageOf(converting(yield* stageOf(whole(), 0, 0.5), target, settings), 0.5, 1);
    }
    const convertBand = createBandConverter(target, settings, height);
    if (!convertBand) return yield* convertWhole();
    const bands = new Bands(
      height,
      function* (top) {
        return yield* convertBand(yield* bandAt(top));
      },
      convertWhole,
    );
    return bands as unknown as Value;
  }
  const image = yield* shownPart(value);
  if (colorModelOf(target) !== 'cmyk') warnOfIdealInks(image, warn);
  const converted = yield* converting(image, target, settings);
  // Alpha that is asked for is written.
  return converted[RECORD]().addedAlpha ? changedImage(converted, { addedAlpha: false }) : converted;
}
