import { GrafportError, type State } from '@grafport/core';
import { deserialize, serialize, UnknownValue } from '@grafport/streaming';
import { errorOf } from '@grafport/testing';
import { describe, expect, it } from 'vitest';
import { Box, boxType, fileOf, registry, registryWith } from './hand-made.js';

const bare = registryWith();
const keep = (bytes: Uint8Array) => deserialize(bytes, { registry: bare, unknown: 'keep' });

describe('an unknown type', () => {
  it('is named, in reading and in writing', () => {
    const expected = { code: 'unknown-plugin', message: expect.stringContaining('acme.Box') };
    expect(errorOf(() => deserialize(serialize([new Box(1)], { registry }), { registry: bare }))).toMatchObject(
      expected,
    );
    expect(errorOf(() => serialize([new Box(1)], { registry: bare }))).toMatchObject(expected);
  });

  it('is kept with its version and sharing, and written back unchanged', () => {
    const list = [1, 'a'];
    const states: State[] = [
      null,
      -0,
      '\ud800',
      [],
      {},
      new Array(9).fill(1),
      new Int8Array(2),
      { list },
      new Box([list]),
    ];
    const boxes = states.map((state) => new Box(state));
    const bytes = serialize([...boxes, boxes[0], list], { registry: registryWith({ ...boxType, version: 7 }) });
    const kept = keep(bytes) as UnknownValue[];
    expect(kept[1]).toBeInstanceOf(UnknownValue);
    expect([kept[1].typeId, kept[1].version, kept[1].toState()]).toEqual(['acme.Box', 7, -0]);
    expect(kept[9]).toBe(kept[0]);
    expect(serialize(kept, { registry: bare })).toEqual(bytes);
  });

  it('keeps two versions of itself apart', () => {
    const pair = [new UnknownValue('acme.Box', 1, 5), new UnknownValue('acme.Box', 2, 5)];
    expect(pair[0].equals(pair[1])).toBe(false);
    expect((keep(serialize(pair, { registry: bare })) as UnknownValue[]).map(({ version }) => version)).toEqual([1, 2]);
  });

  it('keeps a mixed list that stands beside numbers of its own', () => {
    const bytes = fileOf(
      [['acme.Box', 1]],
      [],
      [
        [0, 1, 'a'],
        [3, 0, 0, [2, 1], [0]],
      ],
      Uint8Array.of(7),
    );
    const again = serialize(keep(bytes), { registry: bare });
    expect(deserialize(again, { registry })).toStrictEqual(new Box([Uint8Array.of(7), [1, 'a']]));
  });
});

describe('versions of a type', () => {
  const second = registryWith({
    id: 'acme.Box',
    version: 2,
    fromState: (state, { version }) => new Box(version === 1 ? { millimetres: (state as number) * 25.4 } : state),
  });

  it('are migrated once by fromState', () => {
    const migrated = deserialize(serialize(new Box(2), { registry }), { registry: second });
    expect(migrated).toStrictEqual(new Box({ millimetres: 50.8 }));
    expect(deserialize(serialize(migrated, { registry: second }), { registry: second })).toStrictEqual(migrated);
  });

  it.each(['throw', 'keep'] as const)('say when they are newer, under %s', (unknown) => {
    expect(
      errorOf(() => deserialize(serialize(new Box(2), { registry: second }), { registry, unknown })),
    ).toMatchObject({
      code: 'unsupported',
      message: expect.stringMatching(/version 2 .*acme\.Box.*newer than version 1/),
    });
  });
});

describe('a fromState that fails', () => {
  const faultOf = (fromState: (state: State) => unknown) =>
    errorOf(() =>
      deserialize(serialize(new Box(null), { registry }), {
        registry: registryWith({ ...boxType, fromState: fromState as never }),
        unknown: 'keep',
      }),
    );

  it('makes the file corrupt, with the type and the cause', () => {
    expect(faultOf((state) => (state as string).length)).toMatchObject({
      code: 'corrupt',
      message: expect.stringContaining('acme.Box'),
      cause: expect.any(TypeError),
    });
    expect(faultOf(() => undefined).code).toBe('corrupt');
  });

  it('passes on a limit', () => {
    const error = new GrafportError('limit', 'Too large');
    expect(
      faultOf(() => {
        throw error;
      }),
    ).toBe(error);
  });
});
