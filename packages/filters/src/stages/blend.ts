// The blend modes of Compositing and Blending Level 1.
import { unite } from '../box.js';
import { copyPixelsIn, pixelsIn } from '../picture.js';
import { clampUnit, FULL } from '../samples.js';
import { overStage } from './composite.js';
import type { Setting, Stage } from './stage.js';

/** Writes the blend of two straight colours to `out`. */
type Mix = (below: Float64Array, above: Float64Array, out: Float64Array) => void;

const screen = (below: number, above: number) => below + above - below * above;
const hardLight = (below: number, above: number) => (above <= 0.5 ? 2 * below * above : screen(below, 2 * above - 1));
/** A premultiplied sample cannot tell less than this from 0. */
const NEAR = 1 / 8192;
const dodge = (below: number, room: number) => (below > NEAR ? Math.min(1, below / room) : 0);

function softLight(below: number, above: number): number {
  if (above <= 0.5) return below - (1 - 2 * above) * below * (1 - below);
  const lifted = below <= 0.25 ? ((16 * below - 12) * below + 4) * below : Math.sqrt(below);
  return below + (2 * above - 1) * (lifted - below);
}

const CHANNEL_MIXES: Readonly<Record<string, (below: number, above: number) => number>> = {
  multiply: (below, above) => below * above,
  screen,
  overlay: (below, above) => hardLight(above, below),
  darken: (below, above) => Math.min(below, above),
  lighten: (below, above) => Math.max(below, above),
  'color-dodge': (below, above) => dodge(below, 1 - above),
  'color-burn': (below, above) => 1 - dodge(1 - below, above),
  'hard-light': hardLight,
  'soft-light': softLight,
  difference: (below, above) => Math.abs(below - above),
  exclusion: (below, above) => below + above - 2 * below * above,
};

const luminosityOf = (color: Float64Array) => 0.3 * color[0] + 0.59 * color[1] + 0.11 * color[2];
const leastOf = (color: Float64Array) => Math.min(color[0], color[1], color[2]);
const mostOf = (color: Float64Array) => Math.max(color[0], color[1], color[2]);
const saturationOf = (color: Float64Array) => mostOf(color) - leastOf(color);

/** The colour with the hue of one, the saturation of another and the luminosity of a third, brought into range. */
function compose(hue: Float64Array, saturation: Float64Array, luminosity: Float64Array, out: Float64Array): void {
  const own = saturationOf(hue);
  const middle = luminosityOf(hue);
  const wanted = luminosityOf(luminosity);
  let scale = own > NEAR ? saturationOf(saturation) / own : 0;
  if (scale > 0) scale = Math.min(scale, wanted / (middle - leastOf(hue)), (1 - wanted) / (mostOf(hue) - middle));
  for (let channel = 0; channel < 3; channel++) out[channel] = wanted + (hue[channel] - middle) * scale;
}

const COLOR_MIXES: Readonly<Record<string, Mix>> = {
  hue: (below, above, out) => compose(above, below, below, out),
  saturation: (below, above, out) => compose(below, above, below, out),
  color: (below, above, out) => compose(above, above, below, out),
  luminosity: (below, above, out) => compose(below, below, above, out),
};

function mixOf(mode: string): Mix {
  const mix = CHANNEL_MIXES[mode];
  if (!mix) return COLOR_MIXES[mode];
  return (below, above, out) => {
    for (let channel = 0; channel < 3; channel++) out[channel] = mix(below[channel], above[channel]);
  };
}

export function blendStage(mode: string, setting: Setting): Stage {
  if (mode === 'normal') return overStage(setting);
  const { space, extents } = setting;
  return {
    extent: unite(extents[0], extents[1]),
    cost: 12,
    run([top, bottom], box) {
      const data = copyPixelsIn(bottom, box, space);
      blend(pixelsIn(top, box, space), data, mixOf(mode));
      return { box, data, space, tint: undefined };
    },
  };
}

function blend(top: Int16Array, bottom: Int16Array, mix: Mix): void {
  const [below, above, mixed] = [new Float64Array(3), new Float64Array(3), new Float64Array(3)];
  for (let at = 0; at < top.length; at += 4) {
    const topAlpha = top[at + 3];
    const bottomAlpha = bottom[at + 3];
    if (topAlpha === 0) continue;
    const shared = (topAlpha * bottomAlpha) / FULL;
    for (let channel = 0; channel < 3; channel++) {
      above[channel] = clampUnit(top[at + channel] / topAlpha);
      below[channel] = clampUnit(bottom[at + channel] / bottomAlpha);
    }
    if (shared > 0) mix(below, above, mixed);
    for (let channel = 0; channel < 3; channel++) {
      const alone = above[channel] * (topAlpha - shared) + below[channel] * (bottomAlpha - shared);
      bottom[at + channel] = alone + clampUnit(mixed[channel]) * shared + 0.5;
    }
    bottom[at + 3] = topAlpha + bottomAlpha - shared + 0.5;
  }
}
