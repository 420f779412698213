import { checkLimit, GrafportError, resolveLimits, type Limits } from '@grafport/core';
import { checkArray, checkObject, invalidArgument } from '@grafport/core/internal';
import { Rect, Transform } from '@grafport/geometry-2d';
import { RasterImage, type Bitmap, type FilterPrimitive } from '@grafport/imaging';
import { activeArea, bitmapLike, pixelsOf, RECORD, toFilterPrimitives } from '@grafport/imaging/internal';
import { areaOf, heightOf, isEmpty, pixelBoxOf, widthOf, type Box } from './box.js';
import { indexIn } from './picture.js';
import { FilterPlan, placementOf, type FilterPixels } from './plan.js';
import { FULL } from './samples.js';

/** How a filter is applied. */
export interface FilterOptions {
  /** What is filtered and what the result covers, in the filter's coordinates. By default it is the image. */
  readonly region?: Rect | undefined;
  /** From the filter's coordinates to the upright image's pixels; by default they are the same. It may only scale and translate. */
  readonly transform?: Transform | undefined;
  /** The pictures that `image` primitives refer to. Each lies on the image, pixel for pixel. */
  readonly images?: readonly RasterImage[] | undefined;
  /** `maxPixels` bounds the result and the work, and `maxBytes` the memory. */
  readonly limits?: Partial<Limits> | undefined;
}

/**
 * The image's active area after the primitives of an SVG filter, in a new upright bitmap of the same resolution.
 *
 * ```ts
 * const soft = applyFilter(photo, [{ type: 'blur', deviation: [4, 4] }]);
 * ```
 *
 * All is transparent around the image, so a blur fades at its edges. The result is `rgba8`, or `rgba16` if the image has
 * more than 8 bits to a channel. A prepared colour profile is applied first.
 *
 * @throws `empty` for a region without pixels, and `limit` for too much work or memory.
 */
export function applyFilter(
  image: RasterImage,
  primitives: readonly FilterPrimitive[],
  options: FilterOptions = {},
): Bitmap {
  const { transform = Transform.IDENTITY, images = [] } = checkObject('options', options);
  if (!(image instanceof RasterImage)) throw invalidArgument('image', 'a RasterImage', image);
  if (!(transform instanceof Transform)) throw invalidArgument('transform', 'a Transform', transform);
  if (!checkArray('images', images).every((one) => one instanceof RasterImage)) {
    throw invalidArgument('images', 'a list of RasterImages', images);
  }
  const checked = toFilterPrimitives(primitives, images.length);
  const limits = resolveLimits(options.limits);
  const placement = placementOf(transform);
  const source = asShown(image);
  const { region = transform.invert().transformRect(boundsOf(source)) } = options;
  if (!(region instanceof Rect)) throw invalidArgument('region', 'a Rect', region);
  const wanted = pixelBoxOf(region, placement);
  if (isEmpty(wanted))
    throw new GrafportError('empty', `The ${options.region ? 'region' : 'image'} to filter has no pixels`);
  const size = { width: widthOf(wanted), height: heightOf(wanted) };
  checkLimit(limits, 'maxPixels', areaOf(wanted), `A filtered image of ${size.width} × ${size.height}`);

  const plan = new FilterPlan(checked, { region, transform, wanted, sourceBounds: boundsOf(source), limits });
  plan.checkLimits();
  const used = [...plan.imageBoxes.keys()].map((index) => [index, premultiplied(asShown(images[index]))] as const);
  const result = plan.run(premultiplied(source), new Map(used));
  const data = new (isDeep(source) ? Uint16Array : Uint8Array)(4 * areaOf(wanted));
  storeStraight(result, data, wanted);
  return bitmapLike(source, { ...size, format: source.format, data });
}

const boundsOf = ({ width, height }: RasterImage) => new Rect(0, 0, width, height);
const isDeep = ({ pixelLayout }: RasterImage) => pixelLayout.channels.some(({ bits }) => bits > 8);

/** The active area, upright, in `rgba8` or `rgba16`. */
function asShown(image: RasterImage): RasterImage {
  let shown = activeArea(image);
  if (shown[RECORD]().profile?.prepared) shown = shown.matchColors();
  if (shown.orientation !== 'identity') shown = shown.upright();
  return isDeep(shown) ? shown.convert('rgba16') : shown.format.id === 'rgba8' ? shown : shown.convert('rgba8');
}

function premultiplied(image: RasterImage): FilterPixels {
  const bytes = pixelsOf(image);
  const from = isDeep(image) ? new Uint16Array(bytes.buffer, bytes.byteOffset, bytes.length / 2) : bytes;
  const unit = 1 / (256 ** from.BYTES_PER_ELEMENT - 1);
  const data = new Int16Array(from.length);
  for (let at = 0; at < data.length; at += 4) {
    const alpha = (from[at + 3] * unit * FULL + 0.5) | 0;
    const scale = alpha * unit;
    data[at] = from[at] * scale + 0.5;
    data[at + 1] = from[at + 1] * scale + 0.5;
    data[at + 2] = from[at + 2] * scale + 0.5;
    data[at + 3] = alpha;
  }
  return { box: boundsOf(image), data };
}

function storeStraight({ box, data }: FilterPixels, samples: Uint8Array | Uint16Array, frame: Box): void {
  const most = 256 ** samples.BYTES_PER_ELEMENT - 1;
  for (let y = box.top, at = 0; y < box.bottom; y++) {
    const end = at + 4 * widthOf(box);
    for (let to = 4 * indexIn(frame, box.left, y); at < end; at += 4, to += 4) {
      const alpha = data[at + 3];
      if ((samples[to + 3] = (alpha * (most / FULL) + 0.5) | 0) === 0) continue;
      const scale = most / alpha;
      samples[to] = Math.min(data[at], alpha) * scale + 0.5;
      samples[to + 1] = Math.min(data[at + 1], alpha) * scale + 0.5;
      samples[to + 2] = Math.min(data[at + 2], alpha) * scale + 0.5;
    }
  }
}
