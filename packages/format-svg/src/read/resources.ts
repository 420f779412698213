import { checkLimit, GrafportError } from '@grafport/core';
import { detectFormat, read, type FormatContext } from '@grafport/formats';
import type { Drawing } from '@grafport/graphics';
import type { Bitmap } from '@grafport/imaging';
import { bytesOf } from './data-url.js';
import type { Filters } from './filters/filters.js';

/** Reads an SVG file that is embedded in another. */
export type ReadNested = (bytes: Uint8Array) => Promise<Drawing>;

/**
 * Images and the code for filters, which take waiting for. Asking for one that is not loaded yet gives undefined and notes the wish,
 * so that only those that are drawn are ever loaded.
 */
export class Resources {
  readonly #images = new Map<string, Bitmap | Drawing | undefined>();
  readonly #wishes: (() => Promise<unknown>)[] = [];
  #pixels = 0;
  #filters: typeof Filters | null | undefined;

  constructor(
    private readonly context: FormatContext,
    private readonly readNested: ReadNested | undefined,
  ) {}

  /** Loads what has been asked for, and returns whether there was anything. */
  async load(): Promise<boolean> {
    const wishes = this.#wishes.splice(0);
    for (const wish of wishes) {
      this.context.signal?.throwIfAborted();
      await wish();
    }
    return wishes.length > 0;
  }

  /** The class that reads filters. */
  filters(): typeof Filters | undefined {
    if (this.#filters === undefined) {
      this.#filters = null;
      this.#wishes.push(async () => (this.#filters = (await import('./filters/filters.js')).Filters));
    }
    return this.#filters ?? undefined;
  }

  /** What a `data:` URL holds; undefined if it cannot be read. */
  image(url: string): Bitmap | Drawing | undefined {
    if (!this.#images.has(url)) {
      this.#images.set(url, undefined);
      this.#wishes.push(async () => {
        try {
          this.#images.set(url, await this.#decode(bytesOf(url)));
        } catch (error) {
          if (!(error instanceof GrafportError) || error.code === 'limit') throw error;
        }
      });
    }
    return this.#images.get(url);
  }

  async #decode(bytes: Uint8Array): Promise<Bitmap | Drawing | undefined> {
    const { registry, limits, signal } = this.context;
    const format = detectFormat(bytes, { registry });
    if (format?.id === 'svg') return this.readNested?.(bytes);
    if (format?.holds !== 'image') return undefined;
    const result = await read(bytes, { registry, limits, signal, format: format.id });
    if (result.kind !== 'image') return undefined;
    for (const { message, count } of result.warnings) this.context.warn(message, count);
    if (result.value.colorModel === 'cmyk' && !result.value.colorProfile) {
      this.context.warn('An embedded CMYK image has no colour profile, so ideal inks are assumed');
    }
    this.#pixels += result.value.width * result.value.height;
    checkLimit(limits, 'maxPixels', this.#pixels, 'The sum of the embedded images');
    return result.value;
  }
}
