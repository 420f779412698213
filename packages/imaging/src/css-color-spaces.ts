// The colour spaces of CSS Color 4, to and from sRGB. Results may lie outside 0 to 1.
import { toEncoded, toLinear } from './srgb.js';

export type Triple = [number, number, number];
type Matrix = readonly [Triple, Triple, Triple];

/* prettier-ignore */
const TO_LINEAR = {
  xyz: [[3.2409699419, -1.5373831776, -0.4986107603], [-0.9692436363, 1.8759675015, 0.0415550574], [0.0556300797, -0.2039769589, 1.0569715142]],
  // With Bradford's adaptation from D50 to D65.
  xyzD50: [[3.1341358530, -1.6173859980, -0.4906622179], [-0.9787954765, 1.9162543774, 0.0334428734], [0.0719553926, -0.2289767598, 1.4053860351]],
  p3: [[1.2249401763, -0.2249401763, 0], [-0.0420569547, 1.0420569547, 0], [-0.0196375546, -0.0786360456, 1.0982736001]],
  cones: [[4.0767416621, -3.3077115913, 0.2309699292], [-1.2684380046, 2.6097574011, -0.3413193965], [-0.0041960863, -0.7034186147, 1.7076147010]],
} satisfies Record<string, Matrix>;
/* prettier-ignore */
const OKLAB_TO_CONES: Matrix = [[1, 0.3963377774, 0.2158037573], [1, -0.1055613458, -0.0638541728], [1, -0.0894841775, -1.2914855480]];
/* prettier-ignore */
const LINEAR_TO_CONES: Matrix = [[0.4122214708, 0.5363325363, 0.0514459929], [0.2119034982, 0.6806995451, 0.1073969566], [0.0883024619, 0.2817188376, 0.6299787005]];
/* prettier-ignore */
const CONES_TO_OKLAB: Matrix = [[0.2104542553, 0.7936177850, -0.0040720468], [1.9779984951, -2.4285922050, 0.4505937099], [0.0259040371, 0.7827717662, -0.8086757660]];

const times = (matrix: Matrix, [x, y, z]: Triple) => matrix.map(([a, b, c]) => a * x + b * y + c * z) as Triple;
const encoded = (linear: Triple) => linear.map(toEncoded) as Triple;
const decoded = (color: Triple) => color.map(toLinear) as Triple;

function fromLab([lightness, a, b]: Triple): Triple {
  const y = (lightness + 16) / 116;
  const undo = (root: number) => (root > 6 / 29 ? root ** 3 : (108 / 841) * (root - 4 / 29));
  const white = [0.3457 / 0.3585, 1, (1 - 0.3457 - 0.3585) / 0.3585];
  const xyz = [y + a / 500, y, y - b / 200].map((root, at) => white[at] * undo(root));
  return encoded(times(TO_LINEAR.xyzD50, xyz as Triple));
}

function fromOklab(color: Triple): Triple {
  return encoded(times(TO_LINEAR.cones, times(OKLAB_TO_CONES, color).map((root) => root ** 3) as Triple));
}

function toOklab(color: Triple): Triple {
  return times(CONES_TO_OKLAB, times(LINEAR_TO_CONES, decoded(color)).map(Math.cbrt) as Triple);
}

function fromPolar([lightness, chroma, hue]: Triple): Triple {
  const angle = (hue * Math.PI) / 180;
  return [lightness, Math.max(chroma, 0) * Math.cos(angle), Math.max(chroma, 0) * Math.sin(angle)];
}

function fromHsl([hue, saturation, lightness]: Triple): Triple {
  const amplitude = saturation * Math.min(lightness, 1 - lightness);
  const channel = (ownHue: number): number => {
    const distance = Math.abs(((((hue - ownHue + 180) % 360) + 360) % 360) - 180);
    return lightness + amplitude * Math.min(Math.max((90 - distance) / 30, -1), 1);
  };
  return [channel(0), channel(120), channel(240)];
}

function fromHwb([hue, white, black]: Triple): Triple {
  const total = Math.max(white + black, 1);
  return fromHsl([hue, 1, 0.5]).map((pure) => (pure * (total - white - black) + white) / total) as Triple;
}

/** By the names of the functions, and of the spaces of `color()`. */
export const TO_SRGB: Readonly<Record<string, (color: Triple) => Triple>> = {
  rgb: (color) => color,
  hsl: fromHsl,
  hwb: fromHwb,
  lab: fromLab,
  lch: (color) => fromLab(fromPolar(color)),
  oklab: fromOklab,
  oklch: (color) => fromOklab(fromPolar(color)),
  srgb: (color) => color,
  'srgb-linear': encoded,
  'display-p3': (color) => encoded(times(TO_LINEAR.p3, decoded(color))),
  xyz: (color) => encoded(times(TO_LINEAR.xyz, color)),
  'xyz-d65': (color) => encoded(times(TO_LINEAR.xyz, color)),
  'xyz-d50': (color) => encoded(times(TO_LINEAR.xyzD50, color)),
};

/** The spaces in which `color-mix()` can mix. */
export const FROM_SRGB: Readonly<Record<string, (color: Triple) => Triple>> = {
  srgb: (color) => color,
  'srgb-linear': decoded,
  oklab: toOklab,
};
