import { checkLimit, GrafportError, type Work } from '@grafport/core';
import { fileFormats, runInTurns, type FormatContext } from '@grafport/formats';
import { attachColorProfile } from '@grafport/image-io';
import { Bitmap, Color } from '@grafport/imaging';
import { corrupt, readHeader, type Header } from './header.js';
import { profileOf, resolutionOf } from './metadata.js';
import { readRows, storedPixels, type Pixels } from './rows.js';
import { expandRuns } from './run-lengths.js';

type Warn = (message: string) => void;

/** An image may lack this many pixels, and nine for each that it has. So a cut file cannot ask for a huge image. */
const MISSING_ALLOWED = 1_000_000;
const BATCH = 1 << 18;

export async function readBmp(file: Uint8Array, context: FormatContext): Promise<Bitmap> {
  const { limits, warn } = context;
  const header = readHeader(file, warn);
  const { width, height, compression } = header;
  checkLimit(limits, 'maxPixels', width * height, `An image of ${width} × ${height}`);
  let image: Bitmap;
  if (compression === 'jpeg' || compression === 'png') image = await readEmbedded(header, context);
  else {
    const { format, data } = await runInTurns(readPixels(header, warn), context);
    const colorTable = format === 'indexed8' ? await runInTurns(colorsOf(header, data, warn), context) : undefined;
    image = new Bitmap({ width, height, format, data, colorTable });
  }
  const resolution = resolutionOf(header, warn);
  if (resolution) image.setResolution(resolution);
  attachColorProfile(image, profileOf(header, warn), warn);
  return image;
}

function* readPixels(header: Header, warn: Warn): Work<Pixels> {
  if (header.compression === 'none') {
    checkCount(header, storedPixels(header), warn);
    return yield* readRows(header);
  }
  const { data, reached, overflows } = yield* expandRuns(header);
  checkCount(header, reached, warn);
  if (overflows) warn("Runs that reach past the end of a BMP's row are cut off");
  return { format: header.depth === 24 ? 'rgb8' : 'indexed8', data };
}

function checkCount({ width, height }: Header, count: number, warn: Warn): void {
  if (count === 0 || width * height > MISSING_ALLOWED + 10 * count) {
    throw corrupt(`truncated: it holds ${count} of its ${width * height} pixels`);
  }
  if (count < width * height) warn("The BMP's pixels are truncated: the missing ones are blank");
}

/** The palette, made long enough for every index that is used. */
function* colorsOf({ palette, depth }: Header, indices: Uint8Array, warn: Warn): Work<Color[]> {
  const largest = (1 << depth) - 1;
  if (palette.length === 0) {
    warn('The BMP has no palette: it is read as grey');
    return Array.from({ length: largest + 1 }, (_, i) => new Color(i / largest, i / largest, i / largest));
  }
  const colors = palette.map(([red, green, blue]) => new Color(red / 255, green / 255, blue / 255));
  for (let at = 0; at < indices.length && colors.length <= largest; at += BATCH) {
    const highest = highestOf(indices.subarray(at, at + BATCH));
    while (highest >= colors.length) colors.push(new Color(0, 0, 0));
    yield;
  }
  if (colors.length > palette.length) warn("Pixels whose index is past the BMP's palette are black");
  return colors;
}

function highestOf(indices: Uint8Array): number {
  let highest = 0;
  for (let i = 0; i < indices.length; i++) if (indices[i] > highest) highest = indices[i];
  return highest;
}

/** A BMP for a printer may wrap a whole JPEG or PNG file. */
async function readEmbedded({ compression, data }: Header, context: FormatContext): Promise<Bitmap> {
  const format = context.registry.find(fileFormats, compression);
  const name = compression.toUpperCase();
  if (!format?.read) {
    throw new GrafportError('unsupported', `A BMP that holds a ${name} needs ${compression}Plugin in the registry`);
  }
  if (format.sniff?.(data) === false) throw corrupt(`damaged: its pixels are not the ${name} that it declares`);
  return (await format.read(data, { ...context, options: {} })) as Bitmap;
}
