import type { State } from '@grafport/core';
import { deserialize, serialize } from '@grafport/streaming';
import { errorOf } from '@grafport/testing';
import { decode } from '@msgpack/msgpack';
import fc from 'fast-check';
import { runInNewContext } from 'node:vm';
import { crc32 } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { Box, fileOf, registry } from './hand-made.js';

const write = (value: unknown) => serialize(value as State, { registry });
const read = (bytes: Uint8Array | ArrayBuffer) => deserialize(bytes, { registry });
const copy = <T>(value: T) => read(write(value)) as T;

const ARRAY_TYPES = [
  Int8Array,
  Uint8Array,
  Uint8ClampedArray,
  Int16Array,
  Uint16Array,
  Int32Array,
  Uint32Array,
  Float32Array,
  Float64Array,
];

describe('plain values', () => {
  it('keeps every number, alone and in lists of each kind', () => {
    const edges = [0, 31, 127, 255, 65_535, 2 ** 31, 2 ** 32, 2 ** 53, 2 ** 63, 2 ** 64].flatMap((n) => [
      n - 1,
      n,
      n + 1,
    ]);
    for (const size of [...edges, 0.1, 5e-324, Number.MAX_VALUE, Infinity, NaN]) {
      for (const number of [size, -size]) {
        const value = [number, [number], new Array(8).fill(number), { number }, new Box(number)];
        expect(copy(number)).toBe(number);
        expect(copy(value)).toStrictEqual(value);
      }
    }
  });

  it('keeps any text, as a value and as a key', () => {
    for (const piece of [
      '',
      '\0',
      '\ufeff',
      'a\ufeff',
      '\ud800',
      '\udc00\ud800',
      '😀',
      'é',
      '\ufffd',
      '\uffff',
      '\r\n',
    ]) {
      for (const padding of [0, 15, 31, 64, 300, 70_000]) {
        for (const text of [piece + 'x'.repeat(padding), 'ß'.repeat(padding) + piece]) {
          expect(Object.entries(copy({ [text]: text }))).toEqual([[text, text]]);
        }
      }
    }
  });

  it('takes `__proto__` and other inherited names as plain data', () => {
    const text = '{"__proto__":{"polluted":1},"constructor":2,"toJSON":3,"toState":4,"toString":5,"typeId":"x"}';
    const back = copy(JSON.parse(text));
    expect(JSON.stringify(back)).toBe(text);
    expect(Object.getPrototypeOf(back)).toBe(Object.prototype);
    expect('polluted' in back).toBe(false);
  });

  it('takes objects without a prototype, and values from another realm', () => {
    expect(copy(Object.assign(Object.create(null), { a: 1 }))).toStrictEqual({ a: 1 });
    expect(copy(runInNewContext('({ a: [Int16Array.of(-2)] })'))).toStrictEqual({ a: [Int16Array.of(-2)] });
  });

  it('keeps any state, in bytes that another library parses', () => {
    const text = fc.string({ unit: fc.nat(0xffff).map((code) => String.fromCharCode(code)), maxLength: 4 });
    const { state } = fc.letrec<{ state: State }>((tie) => ({
      state: fc.oneof(
        { maxDepth: 4 },
        fc.oneof(fc.constant(null), fc.boolean(), fc.double(), fc.integer(), text),
        fc.oneof(fc.array(fc.double(), { maxLength: 20 }), fc.float64Array(), fc.int8Array()),
        fc.array(tie('state'), { maxLength: 5 }),
        fc.dictionary(text, tie('state'), { maxKeys: 4, noNullPrototype: true }),
        tie('state').map((content) => new Box(content)),
      ),
    }));
    fc.assert(
      fc.property(state, (value) => {
        const bytes = write(value);
        expect(read(bytes)).toStrictEqual(value);
        expect(write(read(bytes))).toEqual(bytes);
        expect(decode(bytes)).toHaveLength(8);
      }),
      { numRuns: 300 },
    );
  });

  it.each([
    [undefined, 'undefined'],
    [{ a: undefined }, 'undefined'],
    [new Array(9), 'undefined'],
    [1n, 'bigint'],
    [[() => 1], 'function'],
    [Symbol('s'), 'symbol'],
    [new Date(0), 'Date'],
    [new Map(), 'Map'],
    [new ArrayBuffer(1), 'ArrayBuffer'],
    [new DataView(new ArrayBuffer(1)), 'DataView'],
    [new BigInt64Array(1), 'BigInt64Array'],
  ])('refuses what is no state, by name (%#)', (value, name) => {
    expect(errorOf(() => write(value))).toMatchObject({
      code: 'invalid-argument',
      message: expect.stringContaining(name),
    });
  });
});

describe('arrays of numbers', () => {
  it.each(ARRAY_TYPES)('keeps the type and bits of a %o that is part of a buffer', (Type) => {
    // As floats, these bytes start with a NaN that has a payload.
    const bits = Uint8Array.of(1, 0, 0xc0, 0x7f, 0, 0, 0xf8, 0xff, 0, 0, 0, 0, 0, 0, 0, 0x80);
    const buffer = Uint8Array.from([...new Uint8Array(8), ...bits, ...new Uint8Array(8)]).buffer;
    const [, array, empty] = copy([Uint8Array.of(1), new Type(buffer, 8, 16 / Type.BYTES_PER_ELEMENT), new Type(0)]);
    expect([array.constructor, empty.constructor, empty.length]).toEqual([Type, Type, 0]);
    expect(new Uint8Array(array.buffer)).toEqual(bits);
  });

  it('stores them as little-endian bytes', () => {
    const numbers = (value: State) => (decode(write(value)) as Uint8Array[])[6];
    expect([...numbers(Uint16Array.of(0x102, 0x304))]).toEqual([2, 1, 4, 3]);
    expect([...numbers(new Array(8).fill(1))]).toEqual(new Array(8).fill([0, 0, 0, 0, 0, 0, 0xf0, 0x3f]).flat());
  });

  it('reads from any view, and neither changes nor keeps it', () => {
    const bytes = write(Uint8Array.of(1, 2));
    const input = Buffer.from([9, ...bytes, 9]).subarray(1, -1);
    const back = read(input);
    expect(Object.keys(input)).toHaveLength(bytes.length);
    input.fill(0);
    expect(back).toStrictEqual(Uint8Array.of(1, 2));
    expect(read(bytes.slice().buffer)).toStrictEqual(Uint8Array.of(1, 2));
  });
});

describe('sharing', () => {
  it.each([[[]], [[1, 2]], [new Array(9).fill(1)], [{ a: 1 }], [new Float32Array(2)], [new Box(1)]])(
    'keeps %o shared, and its twin apart',
    (value) => {
      const [first, box, twin] = copy([value, new Box({ value }), copy(value)] as const);
      expect((box.content as { value: State }).value).toBe(first);
      expect(twin).not.toBe(first);
    },
  );

  it('stores a shared object once', () => {
    expect(write(new Array(100).fill(new Float64Array(1000))).length).toBeLessThan(8000 + 300);
  });

  it('refers to records past 127 and 65,535', () => {
    const items = Array.from({ length: 66_000 }, (_, i) => [i]);
    const [forward, backward] = copy([items, items.toReversed()]);
    expect(forward.every((item, i) => item[0] === i && item === backward[65_999 - i])).toBe(true);
  });

  it('refuses a value that holds itself', () => {
    const list: State[] = [];
    const box = new Box({ list });
    list.push(box);
    const self = new Box(null);
    self.content = self;
    for (const value of [list, box, [1, box], self]) {
      expect(errorOf(() => write(value))).toMatchObject({
        code: 'invalid-argument',
        message: expect.stringContaining('holds itself'),
      });
    }
  });
});

describe('bytes', () => {
  it('do not depend on the order of keys, or on earlier calls', () => {
    const first = write([
      { a: 1, b: 'é' },
      { b: 2, a: 0.5 },
    ]);
    const kept = first.slice();
    write('x'.repeat(100_000));
    expect(
      write([
        { b: 'é', a: 1 },
        { a: 0.5, b: 2 },
      ]),
    ).toEqual(kept);
    expect(first).toEqual(kept);
  });

  it('are the tables of the specification, and another writer’s are read', () => {
    const list = ['x', null];
    const value = new Box({ b: list, a: Uint8Array.of(7), c: list });
    const types = [['acme.Box', 1]];
    const keyLists = [['a', 'b', 'c']];
    const records = [
      [2, [2, 1]],
      [0, 'x', null],
      [3, 0, 1, 0, [0], [1], [1]],
    ];
    const bytes = write(value);
    expect(decode(bytes)).toEqual([
      'GRAF',
      1,
      bytes.length,
      types,
      keyLists,
      records,
      Uint8Array.of(7),
      crc32(bytes.subarray(0, -5)),
    ]);
    expect(read(fileOf(types, keyLists, records, Uint8Array.of(7)))).toStrictEqual(value);
  });
});

it('names a wrong argument', () => {
  const wrong: [() => unknown, string][] = [
    [() => serialize(1, undefined as never), 'registry'],
    [() => deserialize(write(1), {} as never), 'registry'],
    [() => read('GRAF' as never), 'bytes'],
    [() => deserialize(write(1), { registry, unknown: 'skip' as never }), 'unknown'],
    [() => deserialize(write(1), { registry, limits: { maxDepth: NaN } }), 'maxDepth'],
  ];
  for (const [call, name] of wrong)
    expect(errorOf(call)).toMatchObject({ code: 'invalid-argument', message: expect.stringContaining(name) });
});

it('takes a transferred buffer for an empty one', () => {
  const bytes = write(1);
  structuredClone(bytes, { transfer: [bytes.buffer as ArrayBuffer] });
  expect(errorOf(() => read(bytes)).message).toContain('it has 0 bytes');
});
