import { decode } from '@msgpack/msgpack';
import {
  collectibleTypes,
  createDefaultRegistry,
  createRegistry,
  deserialize,
  isCollectible,
  serialize,
  type Collectible,
} from 'grafport';
import { describe, expect, it } from 'vitest';
import { SAMPLES } from './samples.js';

const registry = createDefaultRegistry();

/** A value's classes and contents all the way down, with each number as its bits. */
function exactly(value: unknown): unknown {
  if (typeof value === 'number') return new BigUint64Array(Float64Array.of(value).buffer)[0];
  if (typeof value !== 'object' || value === null) return value;
  if (isCollectible(value)) return [value.constructor, exactly(value.toState())];
  if (ArrayBuffer.isView(value))
    return [value.constructor, new Uint8Array(value.buffer, value.byteOffset, value.byteLength).join()];
  if (Array.isArray(value)) return value.map(exactly);
  return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, exactly(field)]));
}

it('has a sample in samples.ts for every registered type', () => {
  const sampled = Object.keys(SAMPLES).filter((id) => SAMPLES[id].length > 0);
  expect(sampled.sort()).toEqual(
    registry
      .list(collectibleTypes)
      .map(({ id }) => id)
      .sort(),
  );
});

describe.each(Object.entries(SAMPLES))('%s', (typeId, samples) => {
  it.each(samples.map((sample, i) => [i, sample] as const))('sample %i comes back exactly', (_, sample) => {
    expect(sample.typeId).toBe(typeId);
    const bytes = serialize(sample, { registry });
    const back = deserialize(bytes, { registry }) as Collectible;

    expect(back.constructor).toBe(sample.constructor);
    expect([back.equals(sample), sample.equals(back)]).toEqual([true, true]);
    expect(back.hash()).toBe(sample.hash());
    expect(exactly(back)).toEqual(exactly(sample));
    expect(serialize(sample, { registry })).toEqual(bytes);
    expect(serialize(back, { registry })).toEqual(bytes);
    expect((decode(bytes) as unknown[]).slice(0, 3)).toEqual(['GRAF', 1, bytes.length]);
  });

  it('is written back unchanged by a program that lacks the type', () => {
    const bytes = serialize(samples, { registry });
    const empty = createRegistry();
    expect(serialize(deserialize(bytes, { registry: empty, unknown: 'keep' }), { registry: empty })).toEqual(bytes);
  });
});
