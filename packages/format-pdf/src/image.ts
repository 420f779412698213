import type { Work } from '@grafport/core';
import { deflateAsync } from '@grafport/deflate';
import { runInTurns, type WriteContext } from '@grafport/formats';
import { ImageEmbedder } from '@grafport/graphics';
import type { RasterImage } from '@grafport/imaging';
import { colorEntriesOf } from './jpeg-colors.js';
import type { PdfFile } from './pdf-file.js';

/** The images of a file. Each has its number at once, and its data at the end, since encoders take waiting for. */
export class Images {
  readonly #waiting: { object: number; image: RasterImage; isSmooth: boolean }[] = [];

  constructor(private readonly file: PdfFile) {}

  /** Returns the image's number. */
  add(image: RasterImage, isSmooth: boolean): number {
    const object = this.file.addDistinct('');
    this.#waiting.push({ object, image, isSmooth });
    return object;
  }

  async embed(context: WriteContext): Promise<void> {
    const { file } = this;
    const embedder = new ImageEmbedder(context, { managesColor: true });
    for (const { object, image, isSmooth } of this.#waiting) {
      const embedded = await embedder.embed(image);
      if (embedded.jpeg) {
        const entries = entriesOf(image, await colorEntriesOf(file, embedded, context), isSmooth);
        file.replaceWithStream(object, entries, embedded.jpeg, 'DCTDecode');
      } else {
        await setPixels(file, object, embedded.image, isSmooth, context.signal);
      }
    }
    embedder.finish();
  }
}

function entriesOf({ width, height }: RasterImage, colors: string, isSmooth: boolean): string {
  return `/Subtype/Image/Width ${width}/Height ${height}${colors}/BitsPerComponent 8/Interpolate ${isSmooth}`;
}

/** Stores sRGB pixels without loss: grey if they all are, and with a mask if any is translucent. */
async function setPixels(
  file: PdfFile,
  object: number,
  image: RasterImage,
  isSmooth: boolean,
  signal: AbortSignal | undefined,
): Promise<void> {
  const { width } = image;
  const rgba = image.toRgba8();
  const store = async (target: number, first: number, channels: number, mask: string): Promise<number> => {
    const colors = `/ColorSpace/Device${channels === 1 ? 'Gray' : 'RGB'}`;
    const predictor = `/DecodeParms<</Predictor 12/Colors ${channels}/Columns ${width}>>`;
    const rows = await runInTurns(rowDifferences(rgba, width, first, channels), { signal });
    const data = await deflateAsync(rows, { signal });
    file.replaceWithStream(target, entriesOf(image, colors, isSmooth) + mask + predictor, data, 'FlateDecode');
    return target;
  };
  const { isGray, isOpaque } = await runInTurns(surveyOf(rgba, width), { signal });
  await store(object, 0, isGray ? 1 : 3, isOpaque ? '' : `/SMask ${await store(file.addDistinct(''), 3, 1, '')} 0 R`);
}

function* surveyOf(rgba: ArrayLike<number>, width: number): Work<{ isGray: boolean; isOpaque: boolean }> {
  let isGray = true;
  let isOpaque = true;
  for (let at = 0; at < rgba.length && (isGray || isOpaque);) {
    for (const end = at + 4 * width; at < end; at += 4) {
      isGray &&= rgba[at] === rgba[at + 1] && rgba[at] === rgba[at + 2];
      isOpaque &&= rgba[at + 3] === 255;
    }
    yield;
  }
  return { isGray, isOpaque };
}

/** Some channels of the pixels, under PNG's filter "up". */
function* rowDifferences(rgba: ArrayLike<number>, width: number, first: number, channels: number): Work<Uint8Array> {
  const stride = 4 * width;
  const rows = new Uint8Array((rgba.length / stride) * (channels * width + 1));
  for (let start = 0, to = 0; start < rgba.length; start += stride) {
    rows[to++] = 2;
    for (let at = start + first; at < start + stride; at += 4) {
      for (let from = at; from < at + channels; from++) rows[to++] = rgba[from] - (start > 0 ? rgba[from - stride] : 0);
    }
    yield;
  }
  return rows;
}
