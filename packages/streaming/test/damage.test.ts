import type { Limits, State } from '@grafport/core';
import { deserialize, serialize } from '@grafport/streaming';
import { errorOf } from '@grafport/testing';
import { describe, expect, it } from 'vitest';
import { Box, fileOf, registry, sealed } from './hand-made.js';

const write = (value: State) => serialize(value, { registry });
const read = (bytes: Uint8Array, limits?: Partial<Limits>) => deserialize(bytes, { registry, limits });
const faultOf = (bytes: Uint8Array, limits?: Partial<Limits>) => errorOf(() => read(bytes, limits));

describe('a damaged file', () => {
  const bytes = write(new Box({ a: [0.5, 'é'], b: Int16Array.of(1, 2) }));

  it('says so at every truncation', () => {
    for (let length = 0; length < bytes.length; length++) {
      expect(faultOf(bytes.subarray(0, length))).toMatchObject({
        code: 'corrupt',
        message: expect.stringContaining('truncated'),
      });
    }
  });

  it('is refused with any byte changed to any other', () => {
    const others = new Set<string>();
    for (let at = 0; at < bytes.length; at++) {
      for (let flip = 1; flip < 256; flip++) {
        const { code } = faultOf(bytes.with(at, bytes[at] ^ flip));
        if (code !== 'corrupt') others.add(`${code} at ${at}`);
      }
    }
    // The version, and the high byte of the length.
    expect([...others]).toEqual(['unsupported at 6', 'limit at 8']);
  });

  it('is refused with bytes after its end', () => {
    expect(faultOf(Uint8Array.of(...bytes, 0)).message).toContain('follow its end');
  });

  it('is told from a newer version, and from another format', () => {
    expect(faultOf(bytes.with(6, 2))).toMatchObject({
      code: 'unsupported',
      message: expect.stringMatching(/version 2.*newer.*upgrade/),
    });
    expect(faultOf(new TextEncoder().encode('{}')).message).toContain('not .graf');
  });
});

describe('wrong contents under a right checksum', () => {
  it.each<[string, Uint8Array]>([
    ['holds no value', fileOf([], [], [])],
    ['where a list should', fileOf(null, [], [[0]])],
    ['where a list should', fileOf([], [], [null])],
    ['no known kind', fileOf([], [], [[9]])],
    ['no known kind', fileOf([], [], [[2, 1, 1]])],
    ['no earlier record', fileOf([], [], [[0, [0]]])],
    ['no earlier record', fileOf([], [], [[0], [0, [-1]]])],
    ['no type', fileOf([], [], [[3, 'length', 0]])],
    ['no version', fileOf([['acme.Box', 0]], [], [[0]])],
    ['no list of keys', fileOf([], [], [[1, 0]])],
    ['one field for each key', fileOf([], [['a']], [[1, 0]])],
    ['repeated', fileOf([], [['a', 'a']], [[1, 0, 1, 2]])],
    ['eight bytes', fileOf([], [], [[2, Uint8Array.of(1)]])],
    ['where text should', fileOf([], [], [[2, [Uint8Array.of(1)]]])],
    ['not valid', fileOf([], [], [[2, [10, 0]]])],
    ['not valid', fileOf([], [], [[2, [2, -1]]])],
    ['more numbers than', fileOf([], [], [[2, [9, 2 ** 32 - 1]]])],
    ['no record uses', fileOf([], [], [[0]], Uint8Array.of(1))],
    ['nest deeper', fileOf([], [], [[0, [[0]]]])],
    ['MessagePack type', fileOf([], [], [[2, { a: 1 }]])],
    ['MessagePack type', fileOf([], [], [[2, new Date(0)]])],
    ['past its end', sealed([0x90, 0x90, 0x91, 0x92, 2, 0xdb, 255, 255, 255, 255])],
  ])('are corrupt: %s (%#)', (cause, bytes) => {
    expect(faultOf(bytes)).toMatchObject({ code: 'corrupt', message: expect.stringContaining(cause) });
  });
});

describe('limits', () => {
  const nested = (depth: number, wrap: (inner: State) => State): State =>
    Array.from({ length: depth }).reduce<State>(wrap, null);

  it.each<[keyof Limits, number, State]>([
    ['maxBytes', write('text').length, 'text'],
    ['maxDepth', 10, nested(10, (inner) => [inner])],
    ['maxDepth', 10, nested(10, (inner) => new Box(inner))],
    ['maxItems', 100, new Array(100).fill('a')],
    ['maxItems', 100, new Array(100).fill(0.5)],
    ['maxItems', 1024, nested(10, (inner) => [inner, inner])],
  ])('%s of %i is just enough (%#)', (name, needed, value) => {
    expect(read(write(value), { [name]: needed })).toEqual(value);
    expect(faultOf(write(value), { [name]: needed - 1 })).toMatchObject({
      code: 'limit',
      message: expect.stringContaining(name),
    });
  });

  it('refuses a small file that expands beyond measure', () => {
    expect(faultOf(write(nested(100, (inner) => [inner, inner]))).code).toBe('limit');
  });

  it('refuses a claimed count before taking memory for it', () => {
    const most = [0xdd, 255, 255, 255, 255];
    for (const start of [[], [0x90], [0x90, 0x90], [0x90, 0x90, 0x91]]) {
      expect(faultOf(sealed([...start, ...most])).code).toBe('limit');
      expect(faultOf(sealed([...start, ...most]), { maxItems: Infinity }).code).toBe('corrupt');
    }
  });

  it('needs no call stack for depth', () => {
    const bytes = write(nested(30_000, (inner) => [inner]));
    expect(faultOf(bytes).code).toBe('limit');
    expect(Buffer.compare(write(read(bytes, { maxDepth: Infinity })), bytes)).toBe(0);
  });
});
