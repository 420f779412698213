// Without threads, the work pauses now and then for the event loop.
import { Gzip, Zlib } from 'fflate';
import type { DeflateOptions, DeflateLevel, StreamOptions } from './options.js';
import { feed, join } from './pieces.js';
import { gunzipping, inflating } from './portable-inflate.js';

/** Milliseconds of work between two turns of the event loop. */
const TURN = 40;

let turnBegan = 0;

async function pauseIfDue(signal: AbortSignal | undefined): Promise<void> {
  if (Math.abs(Date.now() - turnBegan) >= TURN) {
    await new Promise((resume) => setTimeout(resume));
    turnBegan = Date.now();
  }
  signal?.throwIfAborted();
}

/**
 * Compresses data as it is made, without blocking. In Node, pieces of it are compressed on other threads at the same time.
 * The result does not depend on the number of cores.
 */
export class Deflater {
  /** It may be changed on the way. Only Node heeds that, from the megabyte that is being filled. */
  level: DeflateLevel;
  readonly #options: DeflateOptions;
  readonly #parts: Uint8Array[] = [];
  #stream: Gzip | Zlib | undefined;

  constructor(options: DeflateOptions = {}) {
    this.#options = options;
    this.level = options.level ?? 6;
  }

  /** Adds bytes, which the caller may then change. */
  write(bytes: Uint8Array): void {
    this.#open().push(bytes);
  }

  /** Waits until there is room for more, or throws if the signal has aborted. Call it after every megabyte or less. */
  ready(): Promise<void> {
    return pauseIfDue(this.#options.signal);
  }

  /** The whole zlib stream or gzip file. */
  async finish(): Promise<Uint8Array> {
    return join(await this.finishInPieces());
  }

  /** As `finish`, but in pieces, which spares a copy where they go into a larger file. */
  async finishInPieces(): Promise<Uint8Array[]> {
    this.#open().push(new Uint8Array(0), true);
    return this.#parts;
  }

  #open(): Gzip | Zlib {
    const settings = { level: (this.level === 'runs' ? 1 : this.level) as 6, mem: 8, mtime: 0 } as const;
    return (this.#stream ??= new (this.#options.gzip ? Gzip : Zlib)(settings, (part) => this.#parts.push(part)));
  }
}

/** As `deflate` or `gzip`, without blocking. */
export function deflateAsync(bytes: Uint8Array, options: DeflateOptions = {}): Promise<Uint8Array> {
  return feed(new Deflater(options), bytes, options);
}

/** As `inflate` or `gunzip`, without blocking and piece by piece. Damage may be found only after some have come. */
export async function* inflateInPieces(
  bytes: Uint8Array,
  most: number,
  { gzip, signal, progress }: StreamOptions = {},
): AsyncGenerator<Uint8Array, void> {
  const work = (gzip ? gunzipping : inflating)(bytes, most);
  let step = work.next();
  for (; !step.done; step = work.next()) {
    if (step.value !== undefined) progress?.(step.value);
    await pauseIfDue(signal);
  }
  for (const piece of step.value) {
    await pauseIfDue(signal);
    yield piece;
  }
}
