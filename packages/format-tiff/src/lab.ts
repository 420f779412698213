// From L*, a* and b* to sRGB, by way of XYZ. The file's white becomes sRGB's.
import { Color } from '@grafport/imaging';
import { unsupported } from './errors.js';
import type { Layout } from './layout.js';
import { PHOTOMETRIC, SAMPLE_FORMAT, TAG } from './tags.js';

/** To linear sRGB from X, Y and Z as shares of the white's. The first includes Bradford's adaptation. */
const FROM_D50 = [3.021973, -1.617386, -0.404587, -0.943766, 1.916279, 0.027487, 0.069386, -0.228977, 1.159591];
const FROM_D65 = [3.079955, -1.537139, -0.542816, -0.921234, 1.87599, 0.045244, 0.052887, -0.204026, 1.151139];
/** A white point whose x is below this is nearer to D65 than to D50, which is the default. */
const BLUISH_WHITE = 0.329;
/** Samples of 8 bits put a colour on the edge of sRGB this far beyond it. */
const GAMUT_SLACK = 0.02;

const cube = (root: number): number => (root > 6 / 29 ? root * root * root : (108 / 841) * (root - 4 / 29));

/** Makes a function that turns a row's channels, in place, from stored samples into sRGB from 0 to 1. */
export function createLabConverter(
  { directory, bits, photometric, sampleFormat }: Layout,
  warn: (message: string) => void,
): (channels: readonly Float64Array[]) => void {
  if (bits < 8) throw unsupported(`Lab colour of ${bits} bits`);
  const matrix = (directory.number(TAG.whitePoint) ?? 1) < BLUISH_WHITE ? FROM_D65 : FROM_D50;
  const isFloat = sampleFormat === SAMPLE_FORMAT.float;
  const isIcc = photometric === PHOTOMETRIC.iccLab;
  const half = 2 ** (bits - 1);
  const flipSign = (value: number): number => (value < half ? value + half : value - half);
  // The channel reader has moved samples that are declared signed up by half. Lab fixes their signs, whatever is declared.
  const stored = sampleFormat === SAMPLE_FORMAT.signed ? flipSign : (value: number) => value;
  const white = isIcc ? (255 * half) / 128 : 2 * half - 1;
  const lightness = (value: number): number => (isFloat ? value : (100 * stored(value)) / white);
  const chroma = (value: number): number =>
    isFloat ? value : (((isIcc ? stored(value) : flipSign(stored(value))) - half) * 128) / half;
  let hasClipped = false;
  return (channels) => {
    const [first, second, third] = channels;
    for (let i = 0; i < first.length; i++) {
      const root = (lightness(first[i]) + 16) / 116;
      const y = cube(root);
      const x = second ? cube(root + chroma(second[i]) / 500) : y;
      const z = third ? cube(root - chroma(third[i]) / 200) : y;
      for (let c = 0; c < channels.length; c++) {
        const light = matrix[3 * c] * x + matrix[3 * c + 1] * y + matrix[3 * c + 2] * z;
        if (!hasClipped && Math.abs(light - 0.5) > 0.5 + GAMUT_SLACK) {
          hasClipped = true;
          warn('Lab colours that sRGB lacks are clipped');
        }
        channels[c][i] = Color.linearToSrgb(light > 0 ? Math.min(1, light) : 0);
      }
    }
  };
}
