import { fileFormats, type WriteContext } from '@grafport/formats';
import { Bitmap, type RasterImage } from '@grafport/imaging';
import { originalDataOf } from '@grafport/imaging/internal';
import { RECORD } from '@grafport/imaging/internal';

/** A JPEG that must be encoded again gets the first of these that keeps it small. */
const QUALITIES = [95, 90, 85, 75, 60];
/** In base 64 this still stays below twice the original. */
const MOST_GROWTH = 1.4;
/** In bytes. Below this, quality is not worth trading for size. */
const SMALL_FILE = 2000;
/** Of 255. The many profiles that are called sRGB differ by this much. */
const SRGB_TOLERANCE = 2;

/** An image as a vector file is to hold it. */
export interface EmbeddedImage {
  /** The pixels, along the stored axes. They are sRGB, unless there is a `colorProfile` or they are CMYK. */
  readonly image: RasterImage;
  /** The same as a JPEG file without metadata, in which inks are inverted. Without it, write the pixels without loss. */
  readonly jpeg?: Uint8Array | undefined;
  /** The quality of `jpeg`, if that is not the original. */
  readonly quality?: number | undefined;
  /** The ICC profile that `jpeg` needs. */
  readonly colorProfile?: Uint8Array | undefined;
}

/**
 * Chooses how the pictures of one file are stored: as the JPEG that they were read from, as a new one by the registry's
 * format `jpeg`, or without loss. It follows the option `quality`.
 */
export class ImageEmbedder {
  readonly #context: WriteContext;
  readonly #managesColor: boolean;
  readonly #mostBytes: number;
  #hasEncoded = false;
  readonly #notes = new Set<string>();

  /** With `managesColor`, the file's viewers apply profiles and show CMYK. No original longer than `mostBytes` is kept. */
  constructor(context: WriteContext, capacity: { readonly managesColor?: boolean; readonly mostBytes?: number } = {}) {
    this.#context = context;
    this.#managesColor = capacity.managesColor ?? false;
    this.#mostBytes = capacity.mostBytes ?? Infinity;
  }

  /** The pixels of a sheet's picture in sRGB, along the stored axes. */
  static inSrgb(image: RasterImage): RasterImage {
    return image[RECORD]().profile?.transform ? image.matchColors() : image;
  }

  /** What to store for the image of a sheet's picture. */
  async embed(image: RasterImage): Promise<EmbeddedImage> {
    this.#context.signal?.throwIfAborted();
    const quality = this.#quality;
    const original = originalJpegOf(image);
    if (quality !== undefined || !original) {
      const pixels = ImageEmbedder.inSrgb(image);
      if (quality === undefined) return { image: pixels };
      if (isOpaque(pixels)) return { image: pixels, jpeg: await this.encode(pixels, quality), quality };
      this.#notes.add('An image with transparency was stored without loss, since JPEG holds none');
      return { image: pixels };
    }
    const colorProfile = needsProfile(image) ? image.colorProfile : undefined;
    const isShown = this.#managesColor || (!colorProfile && image.colorModel !== 'cmyk');
    if (isShown && original.length <= this.#mostBytes) return { image, jpeg: original, colorProfile };
    const reason = isShown ? 'it is too long for viewers to take whole' : 'viewers need its colours in sRGB';
    return this.#encodeAgain(ImageEmbedder.inSrgb(image), MOST_GROWTH * original.length, reason);
  }

  /** Opaque sRGB pixels as a JPEG file without metadata. Undefined if the registry cannot write one. */
  async encode(image: RasterImage, quality: number): Promise<Uint8Array | undefined> {
    const format = this.#context.registry.find(fileFormats, 'jpeg');
    if (!format?.write) return undefined;
    const { width, height } = image;
    if (Math.max(width, height) > 65_500) {
      this.#notes.add('An image was stored without loss, since JPEG holds only 65,500 pixels a side');
      return undefined;
    }
    const pixelFormat = image.colorModel === 'gray' ? 'gray8' : 'rgb8';
    const data = (image.format.id === pixelFormat ? image : image.convert(pixelFormat)).peekData();
    this.#hasEncoded = true;
    const bare = new Bitmap({ width, height, format: pixelFormat, data });
    return format.write(bare, { ...this.#context, format, options: { quality }, progress: undefined });
  }

  /** Reports what was done. Call it once, after the last image. */
  finish(): void {
    const context = this.#context;
    if (this.#notes.size > 0) context.note({ topic: 'images', lines: [...this.#notes] });
    if (this.#quality === undefined || this.#hasEncoded) return;
    const hasFormat = context.registry.find(fileFormats, 'jpeg')?.write !== undefined;
    const cause = hasFormat ? 'there is no image that JPEG can hold' : 'the registry has no JPEG format';
    context.warn(`The option quality (--quality) has no effect, because ${cause}`);
  }

  get #quality(): number | undefined {
    return (this.#context.options.quality as number | null | undefined) ?? undefined;
  }

  async #encodeAgain(image: RasterImage, mostBytes: number, reason: string): Promise<EmbeddedImage> {
    let best: EmbeddedImage = { image };
    for (const quality of QUALITIES) {
      const jpeg = await this.encode(image, quality);
      if (!jpeg) return best;
      best = { image, jpeg, quality };
      if (jpeg.length <= Math.max(mostBytes, SMALL_FILE)) break;
    }
    this.#notes.add(`A JPEG was encoded again, at quality ${best.quality}, because ${reason}`);
    return best;
  }
}

export function originalJpegOf(image: RasterImage): Uint8Array | undefined {
  const original = originalDataOf(image);
  return original?.mediaType === 'image/jpeg' ? original.bytes : undefined;
}

function isOpaque(image: RasterImage): boolean {
  if (!image.hasAlpha) return true;
  const rgba = image.toRgba8();
  for (let at = 3; at < rgba.length; at += 4) if (rgba[at] !== 255) return false;
  return true;
}

/** Whether the image has a profile that is applied, and that changes some of a grid of colours. */
function needsProfile(image: RasterImage): boolean {
  const transform = image[RECORD]().profile?.transform;
  if (!transform || image.colorModel === 'cmyk') return transform !== undefined;
  const channels = image.colorModel === 'gray' ? 1 : 3;
  const count = 16 ** channels;
  const own = new Uint8Array(channels * count).map((_, i) => 17 * (((i / channels) >> (4 * (i % channels))) & 15));
  const rgb = new Uint8Array(3 * count);
  transform.apply(own, rgb, count);
  return rgb.some((value, i) => Math.abs(value - own[Math.floor((i * channels) / 3)]) > SRGB_TOLERANCE);
}
