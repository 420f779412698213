import { rowBytes, type Layout } from './layout.js';
import { SAMPLE_FORMAT } from './tags.js';

/** Puts one channel of row `y` into `values`: integers as they are stored, but never negative, and finite floats. */
export type ChannelReader = (channel: number, y: number, values: Float64Array) => void;

export function createChannelReader(data: Uint8Array, layout: Layout): ChannelReader {
  const { width, height, bits, planes, sampleFormat } = layout;
  const stride = rowBytes(layout, width);
  const step = layout.samples / planes;
  const words = wordsOf(data, layout);
  const half = 2 ** (bits - 1);
  return (channel, y, values) => {
    const start = ((planes > 1 ? channel * height : 0) + y) * stride;
    const first = planes > 1 ? 0 : channel;
    if (words) {
      for (let x = 0, at = start / (bits / 8) + first; x < width; x++, at += step) values[x] = words[at];
    } else {
      for (let x = 0, bit = first * bits; x < width; x++, bit += step * bits) {
        const at = start + Math.floor(bit / 8);
        const window = (data[at] << 16) | (data[at + 1] << 8) | data[at + 2];
        values[x] = (window >> (24 - bits - (bit & 7))) & ((1 << bits) - 1);
      }
    }
    if (sampleFormat === SAMPLE_FORMAT.signed) {
      for (let x = 0; x < width; x++) values[x] += values[x] < half ? half : -half;
    } else if (sampleFormat === SAMPLE_FORMAT.float) {
      for (let x = 0; x < width; x++) {
        const value = bits === 16 ? fromHalfFloat(values[x]) : Math.fround(values[x]);
        values[x] = Number.isFinite(value) ? value : Number(value > 0);
      }
    }
  };
}

function wordsOf({ buffer }: Uint8Array, { bits, sampleFormat }: Layout): ArrayLike<number> | undefined {
  if (bits === 8) return new Uint8Array(buffer);
  if (bits === 16) return new Uint16Array(buffer);
  if (bits === 64) return new Float64Array(buffer);
  if (bits === 32) return sampleFormat === SAMPLE_FORMAT.float ? new Float32Array(buffer) : new Uint32Array(buffer);
  return undefined;
}

function fromHalfFloat(word: number): number {
  const exponent = (word >> 10) & 31;
  const fraction = word & 1023;
  if (exponent === 31 && fraction !== 0) return NaN;
  const size =
    exponent === 0 ? fraction * 2 ** -24 : exponent === 31 ? Infinity : (1024 + fraction) * 2 ** (exponent - 25);
  return word & 0x8000 ? -size : size;
}
