import { runAtOnce, type Limits, type State } from '@grafport/core';
import { readValue, toBytes, toRules, type DeserializeOptions } from './deserialize.js';
import { declaredLength, HEADER_SIZE } from './envelope.js';
import { registryOf, serialize, type SerializeOptions } from './serialize.js';

/**
 * A stream that stores each value written to it, as one chunk. Values share nothing with each other, so none is held
 * after it has passed.
 */
export function createSerializeStream(options: SerializeOptions): TransformStream<State, Uint8Array> {
  const registry = registryOf(options);
  return new TransformStream({ transform: (value, output) => output.enqueue(serialize(value, { registry })) });
}

/**
 * A stream that reads stored values from chunks that are split anywhere. A value is made only when it is asked for,
 * and `limits` apply to each.
 *
 * ```ts
 * for await (const value of response.body.pipeThrough(createDeserializeStream({ registry }))) draw(value);
 * ```
 */
export function createDeserializeStream(options: DeserializeOptions): TransformStream<Uint8Array, State> {
  const rules = toRules(options);
  // Chunks are copied, because a writer may use its buffer again as soon as the write is done.
  const chunks = new TransformStream<Uint8Array, Uint8Array>({
    transform: (chunk, output) => output.enqueue(toBytes('A chunk', chunk).slice()),
  });
  const source = chunks.readable.getReader();
  const splitter = new Splitter(source, rules.limits);

  // A transformer must deliver all of a chunk's values at once, so the readable side is replaced by one that pulls.
  const values = new ReadableStream<State>(
    {
      async pull(output) {
        try {
          const bytes = await splitter.next();
          if (bytes) output.enqueue(runAtOnce(readValue(bytes, rules)));
          else output.close();
        } catch (error) {
          output.error(error);
          await source.cancel(error).catch(() => undefined);
        }
      },
      cancel: (reason) => source.cancel(reason),
    },
    { highWaterMark: 0 },
  );
  return Object.defineProperty(chunks, 'readable', { value: values }) as TransformStream<Uint8Array, State>;
}

/** Cuts a run of chunks into the bytes of one value after another. */
class Splitter {
  readonly #source: ReadableStreamDefaultReader<Uint8Array>;
  readonly #limits: Limits;
  #unread: Uint8Array = new Uint8Array(0);

  constructor(source: ReadableStreamDefaultReader<Uint8Array>, limits: Limits) {
    this.#source = source;
    this.#limits = limits;
  }

  /** Undefined at a clean end; fewer bytes than the header says where the input is cut short. */
  async next(): Promise<Uint8Array | undefined> {
    const header = await this.#extend(new Uint8Array(0), HEADER_SIZE);
    return header.length === 0 ? undefined : this.#extend(header, declaredLength(header, this.#limits));
  }

  async #extend(start: Uint8Array, wanted: number): Promise<Uint8Array> {
    let bytes = start;
    let filled = start.length;
    while (filled < wanted) {
      if (this.#unread.length === 0) {
        const { done, value } = await this.#source.read();
        if (done) break;
        this.#unread = value;
      }
      const part = this.#unread.subarray(0, wanted - filled);
      this.#unread = this.#unread.subarray(part.length);
      if (filled + part.length > bytes.length) {
        // Grows with what has arrived, not to what the header claims.
        const larger = new Uint8Array(Math.min(wanted, 2 * (filled + part.length)));
        larger.set(bytes);
        bytes = larger;
      }
      bytes.set(part, filled);
      filled += part.length;
    }
    return bytes.subarray(0, filled);
  }
}
