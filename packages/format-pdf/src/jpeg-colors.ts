import type { EmbeddedImage } from '@grafport/graphics';
import type { PdfFile } from './pdf-file.js';

const CHANNELS = { gray: 1, rgb: 3, cmyk: 4 };

/** The entries that say what the samples of a JPEG mean. */
export function colorEntriesOf(file: PdfFile, { image: { colorModel }, colorProfile }: EmbeddedImage): string {
  const decode = colorModel === 'cmyk' ? '/Decode[1 0 1 0 1 0 1 0]' : '';
  if (colorProfile) {
    const profile = file.addStream(`/N ${CHANNELS[colorModel]}`, colorProfile);
    return `/ColorSpace[/ICCBased ${profile} 0 R]/Intent/Perceptual${decode}`;
  }
  return `/ColorSpace${colorModel === 'cmyk' ? idealInks(file) : colorModel === 'gray' ? '/DeviceGray' : '/DeviceRGB'}${decode}`;
}

/**
 * Viewers each guess a press for DeviceCMYK. These inks show as Grafport's own do without a profile: the function
 * interpolates between the 16 mixtures of full inks, of which each takes away all of its light.
 */
function idealInks(file: PdfFile): string {
  const corners = new Uint8Array(48).map((_, i) => ((i / 3) & (8 | (1 << (i % 3))) ? 0 : 255));
  const entries = '/FunctionType 0/Domain[0 1 0 1 0 1 0 1]/Range[0 1 0 1 0 1]/Size[2 2 2 2]/BitsPerSample 8';
  return `[/DeviceN[/Cyan/Magenta/Yellow/Black]/DeviceRGB ${file.addStream(entries, corners)} 0 R]`;
}
