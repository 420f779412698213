// The ways between a level's texels and the rows of floats that imaging's kernel filters.
import {
  renormalize,
  rowsBetween,
  type Kernel,
  type RowSource,
  type RowStage,
  type RowTarget,
} from '@grafport/imaging/internal';
import type { TextureContent } from '../options.js';
import { samplesOf, type Level } from '../texels.js';

/** Beyond this, sums of 32-bit floats could overflow. */
const MOST_VALUE = 1e30;

/** Raw rows keep the level's own order of channels and its own scale. */
function rawDecoder({ floats }: Kernel, level: Level): RowStage {
  const { values, top } = samplesOf(level);
  return (y, left, count, address) => {
    const start = 4 * (y * level.width + left);
    floats.set(values.subarray(start, start + 4 * count), address >> 2);
    if (top !== 1) return;
    for (let at = address >> 2, end = at + 4 * count; at < end; at++) {
      floats[at] = Math.min(MOST_VALUE, Math.max(-MOST_VALUE, floats[at] || 0));
    }
  };
}

function rawEncoder({ floats }: Kernel, level: Level, content: TextureContent): RowStage {
  const { values, top, red } = samplesOf(level);
  const rounding = top === 255 ? new Uint8ClampedArray(values.buffer, values.byteOffset, values.length) : values;
  return (y, left, count, address) => {
    const row = floats.subarray(address >> 2, (address >> 2) + 4 * count);
    if (content === 'normal') renormalize(row, red, top);
    if (top === 65535) for (let i = 0; i < row.length; i++) row[i] = Math.min(top, Math.max(0, Math.round(row[i])));
    rounding.set(row, 4 * (y * level.width + left));
  };
}

/** The rows of `source`, and those of a smaller level in the same format. */
export function levelRows(
  kernel: Kernel,
  source: Level,
  target: Level,
  content: TextureContent,
): [RowSource, RowTarget] {
  if (content === 'color') return rowsBetween(kernel, source, target);
  return [
    { width: source.width, height: source.height, decode: rawDecoder(kernel, source) },
    { width: target.width, height: target.height, encode: rawEncoder(kernel, target, content) },
  ];
}
