import { GrafportError } from '@grafport/core';
import type { FormatContext, Value } from '@grafport/formats';
import { imageToStore, metadataToStore, writeExif } from '@grafport/image-io';
import type { PixelFormatId, RasterImage } from '@grafport/imaging';
import { readContainer, writeContainer } from './container.js';
import { ENCODER } from './libwebp/encoder.generated.js';
import { Instance } from './libwebp/instance.js';

const LONGEST_SIDE = 16_383;

/** Those of libwebp's default settings that are not 0. */
const DEFAULTS = {
  method: 4,
  segments: 4,
  pass: 1,
  sns_strength: 50,
  filter_strength: 60,
  filter_type: 1,
  alpha_compression: 1,
  alpha_filtering: 1,
  alpha_quality: 100,
  near_lossless: 100,
};
/** Here `quality` is the effort, and `exact` keeps the colour of transparent pixels. */
const LOSSLESS = { lossless: 1, quality: 75, exact: 1 };
/** The modes of all blocks must fit in 512 kB. For a huge, busy picture that takes plainer ones. */
const PLAINEST_MODES = { partition_limit: 100, segments: 1, method: 2 };

export async function writeWebp(
  value: Value,
  quality: number | 'lossless',
  context: FormatContext,
): Promise<Uint8Array> {
  const { warn } = context;
  const capacity = { name: 'WebP', colorProfiles: ['rgb'], orientation: true } as const;
  const { source: image, image: converted } = await imageToStore(value, capacity, formatFor, context);
  const { width, height } = image;
  if (image.colorModel === 'cmyk') warn('WebP holds no CMYK: without a profile, ideal inks are converted to RGB');
  if (image.format.layout.channels.some(({ bits }) => bits > 8)) {
    warn('WebP holds 8 bits a channel: deeper samples are rounded');
  }

  const rgba = converted.peekData();
  const encode = async (settings: Record<string, number>) => {
    const encoder = await Instance.start(ENCODER);
    // libwebp cannot pause.
    context.signal?.throwIfAborted();
    return encoder.call('encode', rgba, width, height, encoder.settings({ ...DEFAULTS, ...settings }));
  };
  const encoded =
    quality === 'lossless'
      ? await encode(LOSSLESS)
      : ((await encode({ quality })) ?? (await encode({ quality, ...PLAINEST_MODES })));
  if (!encoded) throw new GrafportError('unsupported', 'The image has more detail than a WebP of this quality holds');

  const { exif, xmp } = metadataToStore(image, context);
  const isPlaced = image.resolutionKnown || image.orientation !== 'identity';
  return writeContainer(readContainer(encoded).frame, {
    profile: image.colorProfile,
    exif: exif ?? (isPlaced ? writeExif(image) : undefined),
    xmp,
  });
}

function formatFor({ width, height }: RasterImage): PixelFormatId {
  if (Math.max(width, height) <= LONGEST_SIDE) return 'rgba8';
  throw new GrafportError('unsupported', `A WebP holds 16,383 pixels a side, but the image is ${width} × ${height}`);
}
