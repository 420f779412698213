import { isCollectible, type NumberArray, type State } from './collectible.js';

const float = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** An unsigned 32-bit hash that agrees with {@link equalStates}. It is the same on every machine, and not secure. */
export function hashState(state: State): number {
  let hash = mixState(0x9e3779b9, state);
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return (hash ^ (hash >>> 16)) >>> 0;
}

function mixState(hash: number, state: State): number {
  if (typeof state === 'number') return mixNumber(hash, state);
  if (typeof state === 'string') return mixString(hash, state);
  if (typeof state === 'boolean') return mix(hash, state ? 1 : 2);
  if (state === null) return mix(hash, 3);
  if (isCollectible(state)) return mix(hash, state.hash());
  if (ArrayBuffer.isView(state)) return mixNumberArray(hash, state);
  if (Array.isArray(state)) return state.reduce<number>(mixState, mix(hash, state.length));
  // A sum, so that the order of keys does not count.
  let sum = -1;
  for (const [key, field] of Object.entries(state)) sum = (sum + mixState(mixString(0, key), field)) | 0;
  return mix(hash, sum);
}

function mixNumberArray(start: number, numbers: NumberArray): number {
  let hash = mix(start, numbers.length);
  if (numbers instanceof Float64Array || numbers instanceof Float32Array) {
    for (let i = 0; i < numbers.length; i++) hash = mixNumber(hash, numbers[i]);
  } else {
    for (let i = 0; i < numbers.length; i++) hash = mix(hash, numbers[i]);
  }
  return hash;
}

function mixNumber(hash: number, value: number): number {
  if (Number.isNaN(value)) return mix(hash, 4);
  float.setFloat64(0, value === 0 ? 0 : value);
  return mix(mix(hash, float.getInt32(0)), float.getInt32(4));
}

function mixString(start: number, text: string): number {
  let hash = mix(start, text.length);
  for (let i = 0; i < text.length; i++) hash = mix(hash, text.charCodeAt(i));
  return hash;
}

/** One round of MurmurHash3. */
function mix(hash: number, word: number): number {
  const spread = Math.imul(word, 0xcc9e2d51);
  const mixed = hash ^ Math.imul((spread << 15) | (spread >>> 17), 0x1b873593);
  return (Math.imul((mixed << 13) | (mixed >>> 19), 5) + 0xe6546b64) | 0;
}
