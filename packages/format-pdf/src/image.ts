import type { RasterImage } from '@grafport/imaging';
import type { PdfFile } from './pdf-file.js';

/** Adds upright sRGB pixels as an image, grey if they all are, with a mask if any is translucent. Returns its number. */
export function addImage(file: PdfFile, image: RasterImage, isSmooth: boolean): number {
  const { width, height } = image;
  const rgba = image.toRgba8();
  let isGray = true;
  let isOpaque = true;
  for (let at = 0; at < rgba.length; at += 4) {
    isGray &&= rgba[at] === rgba[at + 1] && rgba[at] === rgba[at + 2];
    isOpaque &&= rgba[at + 3] === 255;
  }
  const add = (first: number, channels: number, mask: string): number =>
    file.addStream(
      `/Subtype/Image/Width ${width}/Height ${height}/ColorSpace/Device${channels === 1 ? 'Gray' : 'RGB'}` +
        `/BitsPerComponent 8/Interpolate ${isSmooth}${mask}/DecodeParms<</Predictor 12/Colors ${channels}/Columns ${width}>>`,
      rowDifferences(rgba, width, first, channels),
    );
  return add(0, isGray ? 1 : 3, isOpaque ? '' : `/SMask ${add(3, 1, '')} 0 R`);
}

/** Some channels of the pixels, under PNG's filter "up". */
function rowDifferences(rgba: ArrayLike<number>, width: number, first: number, channels: number): Uint8Array {
  const stride = 4 * width;
  const rows = new Uint8Array((rgba.length / stride) * (channels * width + 1));
  for (let start = 0, to = 0; start < rgba.length; start += stride) {
    rows[to++] = 2;
    for (let at = start + first; at < start + stride; at += 4) {
      for (let from = at; from < at + channels; from++) rows[to++] = rgba[from] - (start > 0 ? rgba[from - stride] : 0);
    }
  }
  return rows;
}
