import { seededRandom } from '@grafport/testing';
import * as g from 'grafport';
import { crc32 } from 'node:zlib';
import { expect, it } from 'vitest';
import { SAMPLES } from './samples.js';

const registry = g.createDefaultRegistry();

function withChecksum(bytes: Uint8Array): Uint8Array {
  new DataView(bytes.buffer).setUint32(bytes.length - 4, crc32(bytes.subarray(0, -5)));
  return bytes;
}

/** Undefined where the file is refused as it should be. */
function tryToRead(bytes: Uint8Array): g.State | undefined {
  try {
    return g.deserialize(bytes, { registry, limits: { maxPixels: 1e6 } });
  } catch (error) {
    if (error instanceof g.GrafportError && ['corrupt', 'unsupported', 'limit', 'unknown-plugin'].includes(error.code))
      return undefined;
    throw error;
  }
}

it.each(Object.keys(SAMPLES))('a changed %s under a right checksum is refused, or is a sound value', (typeId) => {
  const random = seededRandom(4);
  const below = (count: number) => Math.floor(random() * count);
  const original = g.serialize(SAMPLES[typeId], { registry });
  // Small numbers and the heads of other MessagePack types get further than random bytes do.
  const likely = [0, 1, 2, 3, 9, 0x7f, 0x90, 0x91, 0x92, 0xa0, 0xc0, 0xc3, 0xf0, 0xff];
  let refused = 0;
  for (let run = 0; run < 300; run++) {
    const bytes = original.slice();
    for (let n = below(2); n >= 0; n--)
      bytes[12 + below(bytes.length - 17)] = below(3) ? likely[below(likely.length)] : below(256);
    const value = tryToRead(withChecksum(bytes));
    if (value === undefined) refused++;
    else expect(g.equalStates(g.deserialize(g.serialize(value, { registry }), { registry }), value)).toBe(true);
  }
  expect(refused).toBeGreaterThan(0);
});

it('shares geometry and bundles between shapes again', () => {
  const first = new g.Shape(g.Curve.bezier([0, 0], [1, 1]), { fill: 'red' });
  const group = new g.Group([first, first, new g.Shape(first.geometry, first.bundle)]);
  const [a, b, c] = (g.deserialize(g.serialize(group)) as g.Group).children as g.Shape[];
  expect([a === b, a === c, a.geometry === c.geometry, a.bundle === c.bundle]).toEqual([true, false, true, true]);
});

it('counts the shapes of shared groups against maxItems', () => {
  let group = new g.Group([new g.Shape(new g.Rect(0, 0, 1, 1))]);
  for (let i = 0; i < 40; i++) group = new g.Group([group, group]);
  expect(() => g.deserialize(g.serialize(group))).toThrow(/maxItems/);
});

class LabelledCurve extends g.Curve {
  constructor(readonly label: string) {
    super({ order: 2, points: Float64Array.of(0, 0, 1, 1) });
  }
  override get typeId(): never {
    return 'acme.LabelledCurve' as never; // As a subclass in JavaScript can.
  }
  override toState(): g.State {
    return { label: this.label };
  }
}

const extended = g.createDefaultRegistry().use({
  name: 'acme',
  apiVersion: 1,
  setup: (host) =>
    host.add(g.collectibleTypes, {
      id: 'acme.LabelledCurve',
      version: 1,
      fromState: (state) => new LabelledCurve((state as { label: string }).label),
    }),
});

it('stores the state of a subclass, not that of its base', () => {
  const bytes = g.serialize([g.Curve.EMPTY, new LabelledCurve('cut')], { registry: extended });
  expect((g.deserialize(bytes, { registry: extended }) as LabelledCurve[])[1].label).toBe('cut');
});

it('keeps a drawing that holds an unknown type, and writes it back unchanged', () => {
  const stranger = new g.UnknownValue('acme.Star', 3, { arms: 5 });
  const group = new g.UnknownValue('grafport.Group', 1, { children: [stranger, SAMPLES['grafport.Shape'][1]] });
  const bytes = g.serialize(new g.UnknownValue('grafport.Drawing', 1, { root: group }));
  expect(() => g.deserialize(bytes)).toThrow(/acme\.Star/);
  expect(g.serialize(g.deserialize(bytes, { unknown: 'keep' }))).toEqual(bytes);
});
