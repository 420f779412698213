import { Color } from '@grafport/imaging';
import type { RecordCursor } from '../tags/record-cursor.js';

/** A colour as a record states it: an index, {@link BY_BLOCK}, {@link BY_LAYER}, or 0xRRGGBB plus a flag. */
export type ColorCode = number;

/** The colour of the INSERT that places the entity. */
export const BY_BLOCK: ColorCode = 0;

/** Black or white, against the background. */
export const FOREGROUND: ColorCode = 7;

/** The colour of the entity's layer. */
export const BY_LAYER: ColorCode = 256;

const TRUE_COLOR = 0x1000000;

/** Indexes 1 to 9. */
const NAMED = [0xff0000, 0xffff00, 0x00ff00, 0x00ffff, 0x0000ff, 0xff00ff, 0xffffff, 0x808080, 0xc0c0c0];

/** Indexes 250 to 255. */
const GRAYS = [0x333333, 0x5b5b5b, 0x848484, 0xadadad, 0xd6d6d6, 0xffffff];

const BRIGHTNESSES = [255, 204, 153, 127, 76];

/** The colour of an entity or a layer. A true colour wins over the index, whose sign only turns a layer off. */
export function readColorCode(record: RecordCursor): ColorCode {
  const rgb = record.integer(420, NaN);
  if (!Number.isNaN(rgb)) return trueColorCode(rgb);
  return Math.min(Math.abs(record.integer(62, BY_LAYER)), BY_LAYER);
}

/** The code of a colour given as 0xRRGGBB. */
export function trueColorCode(rgb: number): ColorCode {
  return TRUE_COLOR | (rgb & 0xffffff);
}

/** Whether a colour is pure white, by its index or by its value. */
export function isWhite(code: ColorCode): boolean {
  return code === 255 || code === trueColorCode(0xffffff);
}

/** The paint for an index from 1 to 255 or a true colour. */
export function paintOf(code: ColorCode): Color | 'foreground' {
  if (code === FOREGROUND) return 'foreground';
  const rgb = code >= TRUE_COLOR ? code : (NAMED[code - 1] ?? GRAYS[code - 250] ?? wheelColor(code));
  return new Color(((rgb >> 16) & 255) / 255, ((rgb >> 8) & 255) / 255, (rgb & 255) / 255);
}

/** Indexes 10 to 249 are 24 hues, each in five brightnesses at full and at half saturation. */
function wheelColor(index: number): number {
  const hue = Math.floor(index / 10) - 1;
  const brightness = BRIGHTNESSES[(index % 10) >> 1];
  const floor = index % 2 === 0 ? 0 : 0.5;
  const channel = (peak: number) => {
    const distance = Math.min(Math.abs(hue - peak), 24 - Math.abs(hue - peak));
    const share = Math.min(Math.max(2 - distance / 4, 0), 1);
    return Math.floor(brightness * (floor + (1 - floor) * share));
  };
  return (channel(0) << 16) | (channel(8) << 8) | channel(16);
}
