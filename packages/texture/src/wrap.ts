import type { TextureWrap } from './options.js';

/** The texel, of `length` in a row, that stands at any whole `index`. */
export function wrapIndex(index: number, length: number, wrap: TextureWrap): number {
  if (index >= 0 && index < length) return index;
  if (wrap === 'clamp') return index < 0 ? 0 : length - 1;
  if (wrap === 'repeat') return index < 0 ? length - 1 - (~index % length) : index % length;
  const place = (index < 0 ? ~index : index) % (2 * length);
  return place < length ? place : 2 * length - 1 - place;
}
