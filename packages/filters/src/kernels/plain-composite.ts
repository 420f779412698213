// The twin of assembly/composite.ts, rounding to single precision wherever that does.
import { tableInto, type Rgb, type Space } from '../color-space.js';
import { FULL, OPAQUE } from '../samples.js';
import { fixedColor, rounded, type Terms } from './kernel.js';

const single = Math.fround;

const lookUp = (table: Int16Array, sample: number) => table[rounded(Math.min(sample, FULL))];

export function convert(pixels: Int16Array, space: Space): Int16Array {
  const table = tableInto(space);
  const unit = single(1 / FULL);
  return pixels.map((sample, at) => {
    const alpha = pixels[at | 3];
    if (alpha === 0 || at % 4 === 3) return sample;
    return rounded(lookUp(table, sample * single(FULL / alpha)) * single(alpha * unit));
  });
}

export function over(
  top: Int16Array,
  topWidth: number,
  bottom: Int16Array,
  bottomWidth: number,
  inLinearLight: boolean,
): void {
  for (let from = 0, to = 0; from < top.length; from += 4 * topWidth, to += 4 * bottomWidth) {
    rowOver(top.subarray(from, from + 4 * topWidth), bottom.subarray(to), inLinearLight);
  }
}

function rowOver(top: Int16Array, bottom: Int16Array, inLinearLight: boolean): void {
  const unit = single(1 / FULL);
  const [linear, encoded] = [tableInto('linear'), tableInto('srgb')];
  for (let pixel = 0; pixel < top.length; pixel += 4) {
    const above = top[pixel + 3];
    const below = bottom[pixel + 3];
    if (above === 0) continue;
    const showing = single((FULL - above) * unit);
    const cover = single(above + single(below * showing));
    for (let at = pixel; at < pixel + 4; at++) {
      if (above >= OPAQUE || below === 0) bottom[at] = top[at];
      else if (!inLinearLight) bottom[at] = rounded(top[at] + single(bottom[at] * showing));
      else if (at === pixel + 3) bottom[at] = rounded(FULL * single(cover * unit));
      else {
        const aboveLight = lookUp(linear, top[at] * single(FULL / above));
        const belowLight = lookUp(linear, bottom[at] * single(FULL / below));
        const light = belowLight + single((aboveLight - belowLight) * single(above / cover));
        bottom[at] = rounded(lookUp(encoded, light) * single(cover * unit));
      }
    }
  }
}

export function combine(top: Int16Array, bottom: Int16Array, terms: Terms): void {
  const [product, ofTop, topByAlpha, ofBottom, bottomByAlpha, constant] = terms.map(single);
  for (let pixel = 0; pixel < top.length; pixel += 4) {
    const topShare = single(ofTop + single(topByAlpha * bottom[pixel + 3]));
    const bottomShare = single(ofBottom + single(bottomByAlpha * top[pixel + 3]));
    for (let at = pixel + 3; at >= pixel; at--) {
      const above = single(top[at] * single(topShare + single(product * bottom[at])));
      const sum = single(above + single(bottom[at] * bottomShare)) + constant;
      bottom[at] = rounded(Math.min(Math.max(sum, 0), at === pixel + 3 ? FULL : bottom[pixel + 3]));
    }
  }
}

export function tint(alphas: Int16Array, color: Rgb): Int16Array {
  const factors = [...fixedColor(color), 32768];
  const pixels = new Int16Array(4 * alphas.length);
  for (let at = 0; at < pixels.length; at++) pixels[at] = (alphas[at >> 2] * factors[at & 3] + 16384) >> 15;
  return pixels;
}
