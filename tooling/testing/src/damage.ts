import { seededRandom } from './random.js';

/** Copies of a file, in turn cut short, changed among the first 64 bytes, and changed anywhere. */
export function* damagedCopies(file: Uint8Array, count: number, seed = 1): Generator<Uint8Array> {
  const random = seededRandom(seed);
  const below = (end: number) => Math.floor(random() * end);
  for (let i = 0; i < count; i++) {
    const copy = Uint8Array.from(i % 3 === 0 ? file.subarray(0, below(file.length)) : file);
    const reach = i % 3 === 1 ? Math.min(64, copy.length) : copy.length;
    for (let changes = i % 3 === 0 ? 0 : 1 + below(3); changes > 0; changes--) copy[below(reach)] = below(256);
    yield copy;
  }
}
