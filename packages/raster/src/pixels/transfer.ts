// The twin of assembly/transfer.ts, rounding to single precision wherever that does.
import type { TransferMode } from '@grafport/graphics';
import { FULL } from './kernel.js';

const single = Math.fround;
const NEAR = 1 / 1024;

/** The kernels' number for each mode. */
export const TRANSFER_CODES: Readonly<Record<TransferMode, number>> = {
  normal: 0,
  multiply: 1,
  screen: 2,
  overlay: 3,
  darken: 4,
  lighten: 5,
  'color-dodge': 6,
  'color-burn': 7,
  'hard-light': 8,
  'soft-light': 9,
  difference: 10,
  exclusion: 11,
  hue: 12,
  saturation: 13,
  color: 14,
  luminosity: 15,
};

/** Every mode. */
export const TRANSFER_MODES = /* @__PURE__ */ Object.keys(TRANSFER_CODES) as TransferMode[];

function screen(below: number, above: number): number {
  return single(single(below + above) - single(below * above));
}

function hardLight(below: number, above: number): number {
  return above <= 0.5 ? single(below * 2 * above) : screen(below, single(2 * above - 1));
}

function dodge(below: number, room: number): number {
  return below > NEAR ? Math.min(1, single(below / room)) : 0;
}

function softLight(below: number, above: number): number {
  const cubic = single(single(single(single(16 * below - 12) * below) + 4) * below);
  const lifted = below <= 0.25 ? cubic : single(Math.sqrt(below));
  const lean = single(2 * above - 1);
  const reach = single(lean <= 0 ? below * single(1 - below) : lifted - below);
  return single(below + single(lean * reach));
}

type Rgb = readonly number[];

function luminosityOf([r, g, b]: Rgb): number {
  return single(single(single(r * single(0.3)) + single(g * single(0.59))) + single(b * single(0.11)));
}

function saturationOf(color: Rgb): number {
  return single(Math.max(...color) - Math.min(...color));
}

function withSaturation(color: Rgb, saturation: number): Rgb {
  const [least, range] = [Math.min(...color), saturationOf(color)];
  const gain = range > 0 ? single(saturation / range) : 0;
  return color.map((value) => single(single(value - least) * gain));
}

/** A colour that would leave the gamut is drawn towards its grey. */
function withLuminosity(color: Rgb, grey: number): Rgb {
  const offsets = color.map((value) => single(value - luminosityOf(color)));
  const [down, up] = [-Math.min(...offsets), Math.max(...offsets)];
  const room = Math.max(0, single(1 - grey));
  const gain = Math.min(down > grey ? single(grey / down) : 1, up > room ? single(room / up) : 1);
  return offsets.map((offset) => single(grey + single(offset * gain)));
}

/** The modes that mix whole colours. */
const COLOR_MIXES = {
  hue: (below, above) => withLuminosity(withSaturation(above, saturationOf(below)), luminosityOf(below)),
  saturation: (below, above) => withLuminosity(withSaturation(below, saturationOf(above)), luminosityOf(below)),
  color: (below, above) => withLuminosity(above, luminosityOf(below)),
  luminosity: (below, above) => withLuminosity(below, luminosityOf(above)),
} satisfies Record<string, (below: Rgb, above: Rgb) => Rgb>;

type ColorMode = keyof typeof COLOR_MIXES;

function mixesColors(mode: TransferMode): mode is ColorMode {
  return mode in COLOR_MIXES;
}

const MIXES: Readonly<Record<Exclude<TransferMode, ColorMode>, (below: number, above: number) => number>> = {
  normal: (_below, above) => above,
  multiply: (below, above) => single(below * above),
  screen,
  overlay: (below, above) => hardLight(above, below),
  darken: (below, above) => Math.min(below, above),
  lighten: (below, above) => Math.max(below, above),
  'color-dodge': (below, above) => dodge(below, single(1 - above)),
  'color-burn': (below, above) => single(1 - dodge(single(1 - below), above)),
  'hard-light': hardLight,
  'soft-light': softLight,
  difference: (below, above) => Math.abs(single(below - above)),
  exclusion: (below, above) => single(screen(below, above) - single(below * above)),
};

/** Gives a row of the layer the colours that, laid as usual over `saved` over `ground`, make the mode's result. */
export function transferRow(row: Int16Array, saved: Int16Array, ground: Uint8Array | undefined, mode: TransferMode) {
  const mix = mixesColors(mode)
    ? COLOR_MIXES[mode]
    : (below: Rgb, above: Rgb) => below.map((value, i) => MIXES[mode](value, above[i]));
  const below = [0, 0, 0];
  const above = [0, 0, 0];
  const groundAt = (at: number) => single((ground?.[at] ?? 0) * single(1 / 255));
  const paintedAt = (at: number) => single(saved[at] * single(1 / FULL));
  for (let pixel = 0; pixel < row.length; pixel += 4) {
    const alpha = row[pixel + 3];
    if (alpha === 0) continue;
    const showing = single(groundAt(pixel + 3) * single(1 - paintedAt(pixel + 3)));
    const cover = single(paintedAt(pixel + 3) + showing);
    if (!(cover > 0)) continue;
    for (let i = 0, at = pixel; i < 3; i++, at++) {
      below[i] = Math.min(1, single(single(paintedAt(at) + single(groundAt(at) * showing)) / cover));
      above[i] = Math.min(1, single(row[at] / alpha));
    }
    const mixed = mix(below, above);
    for (let i = 0; i < 3; i++) {
      const color = single(above[i] + single(cover * single(mixed[i] - above[i])));
      row[pixel + i] = single(single(Math.max(0, color) * alpha) + 2 ** 23) - 2 ** 23;
    }
  }
}
