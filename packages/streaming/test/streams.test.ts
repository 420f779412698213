import type { State } from '@grafport/core';
import {
  createDeserializeStream,
  createSerializeStream,
  serialize,
  type DeserializeOptions,
} from '@grafport/streaming';
import { rejectionOf } from '@grafport/testing';
import { setImmediate as settle } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { Box, boxType, registry, registryWith } from './hand-made.js';

const VALUES = [new Box({ a: Float32Array.of(1, 2) }), null, 'text'];
const FILES = VALUES.map((value) => serialize(value, { registry }));
const BYTES = Uint8Array.from(FILES.flatMap((file) => [...file]));

/** Gives one chunk each time that it is asked, and notes what happens to it. */
function sourceOf<T>(chunks: readonly T[]) {
  const log = { given: 0, cancelled: undefined as unknown };
  const stream = new ReadableStream<T>(
    {
      pull: (output) => (log.given < chunks.length ? output.enqueue(chunks[log.given++]) : output.close()),
      cancel: (reason) => void (log.cancelled = reason),
    },
    { highWaterMark: 0 },
  );
  return { stream, log };
}

async function collect<T>(stream: ReadableStream<T>, into: T[] = []): Promise<T[]> {
  await stream.pipeTo(new WritableStream({ write: (item) => void into.push(item) }));
  return into;
}

const reading = (chunks: Uint8Array[], options: DeserializeOptions = { registry }) =>
  sourceOf(chunks).stream.pipeThrough(createDeserializeStream(options));

it('writes what serialize does, a chunk for each value', async () => {
  expect(await collect(sourceOf<State>(VALUES).stream.pipeThrough(createSerializeStream({ registry })))).toEqual(FILES);
});

it('reads chunks that are split anywhere', async () => {
  for (let at = 0; at <= BYTES.length; at++) {
    expect(await collect(reading([BYTES.subarray(0, at), new Uint8Array(0), BYTES.subarray(at)]))).toStrictEqual(
      VALUES,
    );
  }
  expect(await collect(reading(Array.from(BYTES, (byte) => Uint8Array.of(byte))))).toStrictEqual(VALUES);
  expect(await collect(reading([]))).toEqual([]);
});

it('delivers the whole values before a truncated end, and then fails', async () => {
  for (let missing = 1; missing < FILES[2].length; missing++) {
    const seen: State[] = [];
    const error = await rejectionOf(collect(reading([BYTES.subarray(0, -missing)]), seen));
    expect(error).toMatchObject({ code: 'corrupt', message: expect.stringContaining('truncated') });
    expect(seen).toStrictEqual(VALUES.slice(0, 2));
  }
});

it('lets a writer use its buffer again', async () => {
  const { readable, writable } = createDeserializeStream({ registry });
  const values = collect(readable);
  const writer = writable.getWriter();
  const buffer = Buffer.alloc(1);
  for (const byte of BYTES) await writer.write(buffer.fill(byte));
  await writer.close();
  expect(await values).toStrictEqual(VALUES);
});

it('makes a value only when it is asked for, however many a chunk holds', async () => {
  let made = 0;
  const counting = registryWith({ ...boxType, fromState: () => new Box(made++) });
  const reader = reading([Buffer.concat(new Array(50).fill(FILES[0]))], { registry: counting }).getReader();
  await reader.read();
  await settle();
  expect(made).toBe(1);
});

it.each([
  ['reading', () => createDeserializeStream({ registry })],
  ['writing', () => createSerializeStream({ registry })],
])('holds its source back in %s, and passes on a cancellation', async (_, create) => {
  const { stream, log } = sourceOf<Uint8Array>(new Array(100).fill(FILES[0]));
  const reader = stream.pipeThrough<State>(create()).getReader();
  await reader.read();
  await settle();
  expect(log.given).toBeLessThanOrEqual(3);
  await reader.cancel('enough');
  await settle();
  expect(log.cancelled).toBe('enough');
});

it('refuses a value past maxBytes by its header, and stops the source', async () => {
  const { stream, log } = sourceOf(Array.from(BYTES, (byte) => Uint8Array.of(byte)));
  const error = await rejectionOf(
    collect(stream.pipeThrough(createDeserializeStream({ registry, limits: { maxBytes: 20 } }))),
  );
  await settle();
  expect(error.code).toBe('limit');
  expect(log.given).toBeLessThan(16);
  expect(log.cancelled).toBe(error);
});

it('applies limits to each value, not to their sum', async () => {
  expect(await collect(reading([BYTES], { registry, limits: { maxBytes: FILES[0].length } }))).toHaveLength(3);
});

it('passes on a failure of the source, and refuses what it cannot take', async () => {
  const failure = new Error('The line is down');
  const broken = new ReadableStream<Uint8Array>({ pull: (output) => output.error(failure) });
  await expect(collect(broken.pipeThrough(createDeserializeStream({ registry })))).rejects.toBe(failure);
  expect((await rejectionOf(collect(reading(['text' as never])))).code).toBe('invalid-argument');
  const dates = sourceOf<State>([new Date(0) as never]).stream;
  expect((await rejectionOf(collect(dates.pipeThrough(createSerializeStream({ registry }))))).code).toBe(
    'invalid-argument',
  );
});
