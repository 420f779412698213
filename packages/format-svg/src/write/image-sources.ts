import { fileFormats, type WriteContext } from '@grafport/formats';
import { ImageEmbedder } from '@grafport/graphics';
import { Bitmap, type RasterImage } from '@grafport/imaging';
import { stripsOf } from './image-strips.js';
import { LONGEST_VALUE } from './long-values.js';
import type { Attributes } from './markup.js';

const MOST_BYTES = (LONGEST_VALUE * 3) / 4;

/** Turns images into data URLs: of JPEG where the embedder gives one, and otherwise by the registry's PNG format. */
export class ImageSources {
  readonly #embedder: ImageEmbedder;

  constructor(private readonly context: WriteContext) {
    this.#embedder = new ImageEmbedder(context, { mostBytes: MOST_BYTES });
  }

  /** An image as one data URL, or as several if that would be too long. */
  async of(picture: RasterImage): Promise<(Attributes & { source: string })[]> {
    const { context } = this;
    const { image, jpeg, quality } = await this.#embedder.embed(picture);
    const { width, height } = image;
    if (jpeg && jpeg.length <= MOST_BYTES) return [{ width, height, source: dataUrlOf('jpeg', jpeg) }];

    const png = context.registry.find(fileFormats, 'png');
    const toPng = (pixels: Bitmap) => png?.write?.(pixels, { ...context, format: png, options: {} });
    const data = image.toRgba8();
    if (!jpeg) {
      const whole = await toPng(new Bitmap({ width, height, data }));
      if (!whole) {
        context.warn('An image was left out, because the registry has no PNG format to embed it with');
        return [];
      }
      if (whole.length <= MOST_BYTES) return [{ width, height, source: dataUrlOf('png', whole) }];
    }
    const parts = [];
    for (const { x, y, pixels } of stripsOf(data, width, height)) {
      const bytes = await (jpeg && quality ? this.#embedder.encode(pixels, quality) : toPng(pixels));
      const place = { x, y, width: pixels.width, height: pixels.height };
      if (bytes) parts.push({ ...place, source: dataUrlOf(jpeg ? 'jpeg' : 'png', bytes) });
    }
    return parts;
  }

  finish(): void {
    this.#embedder.finish();
  }
}

function dataUrlOf(type: 'jpeg' | 'png', bytes: Uint8Array): string {
  const chunks = [`data:image/${type};base64,`];
  for (let at = 0; at < bytes.length; at += 6144)
    chunks.push(btoa(String.fromCharCode(...bytes.subarray(at, at + 6144))));
  return chunks.join('');
}
