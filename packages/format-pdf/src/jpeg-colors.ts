import { prepare, type WriteContext } from '@grafport/formats';
import type { EmbeddedImage } from '@grafport/graphics';
import { Bitmap, type ColorModel } from '@grafport/imaging';
import type { PdfFile } from './pdf-file.js';

/** The names of each model's channels, and the points along each in a profile's table. */
const MODELS = {
  gray: { names: ['ProfileGray'], points: 256 },
  rgb: { names: ['ProfileRed', 'ProfileGreen', 'ProfileBlue'], points: 11 },
  cmyk: { names: ['Cyan', 'Magenta', 'Yellow', 'Black'], points: 9 },
};

/** The entries that say what the samples of a JPEG mean. */
export async function colorEntriesOf(file: PdfFile, embedded: EmbeddedImage, context: WriteContext): Promise<string> {
  const { colorProfile } = embedded;
  const model = embedded.image.colorModel;
  const decode = model === 'cmyk' ? '/Decode[1 0 1 0 1 0 1 0]' : '';
  if (!colorProfile && model !== 'cmyk') return `/ColorSpace/Device${model === 'gray' ? 'Gray' : 'RGB'}`;
  const table = await tableSpace(file, model, colorProfile, context);
  // Viewers each guess another press for DeviceCMYK.
  if (!colorProfile) return `/ColorSpace${table}${decode}`;
  // Viewers without colour management take the alternate.
  const entries = `/N ${MODELS[model].names.length}/Alternate${table}`;
  return `/ColorSpace[/ICCBased ${file.addSharedStream(entries, colorProfile)} 0 R]/Intent/Perceptual${decode}`;
}

/** A colour space that interpolates in a table of the sRGB colours that Grafport gives to the samples. */
async function tableSpace(
  file: PdfFile,
  model: ColorModel,
  colorProfile: Uint8Array | undefined,
  { registry }: WriteContext,
): Promise<string> {
  const { names } = MODELS[model];
  const { length: channels } = names;
  // Ideal inks mix linearly.
  const points = colorProfile ? MODELS[model].points : 2;
  const width = points ** channels;
  const data = new Uint8Array(channels * width).map((_, i) => {
    const point = Math.floor(i / channels / points ** (i % channels)) % points;
    return Math.round((255 * point) / (points - 1));
  });
  const grid = new Bitmap({ width, height: 1, format: `${model}8`, data, colorProfile });
  await prepare(grid, { registry });
  const entries =
    `/FunctionType 0/Domain[${'0 1 '.repeat(channels)}]/Range[0 1 0 1 0 1]` +
    `/Size[${`${points} `.repeat(channels)}]/BitsPerSample 8`;
  const table = file.addSharedStream(entries, grid.matchColors().convert('rgb8').peekData());
  return `[/DeviceN[/${names.join('/')}]/DeviceRGB ${table} 0 R]`;
}
