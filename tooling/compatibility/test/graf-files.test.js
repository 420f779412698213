import * as g from 'grafport';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { publicFields } from '../public-fields.js';
import { recordedReleases } from '../releases.js';

async function open({ at }, name) {
  const { value, warnings } = await g.read(readFileSync(at('graf', `${name}.graf`)));
  // The profile in the samples is three bytes, not a profile.
  expect(warnings.filter(({ message }) => !/profile/.test(message))).toEqual([]);
  return value;
}

describe.each(recordedReleases())('the .graf files of $name', async (release) => {
  const { makeValues } = await import(release.at('values.js'));
  const names = readdirSync(release.at('graf')).flatMap((file) => /^(.*)\.graf$/.exec(file)?.[1] ?? []);

  test.each(names)('%s has the fields that the release showed', async (name) => {
    const released = JSON.parse(readFileSync(release.at('graf', `${name}.json`), 'utf8'));
    expect(publicFields(await open(release, name), released)).toEqual(released);
  });

  test.each(Object.entries(makeValues(g)))('%s equals the same values made today', async (name, made) => {
    const found = await open(release, name);
    expect(found.map((value) => value.constructor)).toEqual(made.map((value) => value.constructor));
    expect(found.map((value, i) => value.equals(made[i]))).toEqual(made.map(() => true));
  });
});

describe('the drawings that 752c0a1 read and stored', () => {
  const release = recordedReleases().find(({ name }) => name === '752c0a1');

  test('plate.dxf has its unit, layers, lengths and shared block', async () => {
    const drawing = await open(release, 'plate.dxf');
    expect([drawing.unit, drawing.yAxis]).toEqual(['mm', 'up']);
    const layer = (name) => drawing.layers.find((at) => at.name === name);
    expect([layer('OLD').frozen, layer('NOTES').visible, layer('FOLD').bundle.pen.dash]).toEqual([true, false, [2, 1]]);

    const lengthOn = (name) =>
      [...drawing.curves()].reduce((sum, { curve, layer }) => sum + (layer === name ? curve.arcLength() : 0), 0);
    // Three straight sides, a half circle of radius 10, and holes of radius 2 and 4.
    expect(lengthOn('CUT')).toBeCloseTo(100 + Math.PI * (10 + 4 + 8), 9);
    expect(lengthOn('FOLD')).toBeCloseTo(20, 9);
    const [small, large] = [drawing.pick([12, 10], 0.1), drawing.pick([34, 10], 0.1)];
    expect(small.graphic).toBe(large.graphic);
  });

  test('badge.svg is drawn with its size, gradient, opacity and clip', async () => {
    const { bytes } = await g.write(await open(release, 'badge.svg'), 'png', {
      options: { dpi: 25.4, background: 'white' },
    });
    const { value: image } = await g.read(bytes);
    expect([image.width, image.height]).toEqual([40, 20]);
    const near = (...channels) => channels.map((value) => expect.closeTo(value, 1.7));
    const colorAt = (x) => ['r', 'g', 'b'].map((channel) => image.pixel(x, 10)[channel]);
    expect([5, 12, 26, 34].map(colorAt)).toEqual([
      near(0, 1, 0),
      near(0.75, 0, 0.25),
      near(0.5, 0.5, 0.5),
      near(1, 1, 1),
    ]);
  });
});
