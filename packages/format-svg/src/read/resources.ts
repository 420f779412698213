import { checkLimit, GrafportError } from '@grafport/core';
import { detectFormat, read, type FormatContext } from '@grafport/formats';
import { fonts, loadFont, type Drawing, type Font } from '@grafport/graphics';
import type { Bitmap } from '@grafport/imaging';
import type { Style } from './css/style.js';

/** Reads an SVG file that is embedded in another. */
export type ReadNested = (bytes: Uint8Array) => Promise<Drawing>;

/**
 * Fonts and images, which take waiting for. Asking for one that is not loaded yet gives undefined and notes the wish,
 * so that only those that are drawn are ever loaded.
 */
export class Resources {
  readonly #fonts = new Map<string, Font | undefined>();
  readonly #images = new Map<string, Bitmap | Drawing | undefined>();
  readonly #wishes: (() => Promise<unknown>)[] = [];
  #pixels = 0;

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

  font({ values }: Style): Font | undefined {
    const weight = values['font-weight'];
    const bold = weight.startsWith('bold') || Number(weight) >= 600;
    const italic = /^(italic|oblique)/.test(values['font-style']);
    const key = `${bold} ${italic} ${values['font-family']}`;
    return this.#get(this.#fonts, key, () => {
      const { registry } = this.context;
      const known = registry.list(fonts).map(({ id, family = id }) => family.toLowerCase());
      const asked = values['font-family'].split(',').map((name) => name.replace(/["']/g, '').trim().toLowerCase());
      return loadFont({ family: asked.find((name) => known.includes(name)), bold, italic }, { registry });
    });
  }

  /** What a `data:` URL holds; undefined if it cannot be read. */
  image(url: string): Bitmap | Drawing | undefined {
    return this.#get(this.#images, url, async () => {
      try {
        return await this.#decode(bytesOf(url));
      } catch (error) {
        if (error instanceof GrafportError && error.code !== 'limit') return undefined;
        throw error;
      }
    });
  }

  #get<T>(loaded: Map<string, T | undefined>, key: string, load: () => Promise<T | undefined>): T | undefined {
    if (!loaded.has(key)) {
      loaded.set(key, undefined);
      this.#wishes.push(async () => loaded.set(key, await load()));
    }
    return loaded.get(key);
  }

  async #decode(bytes: Uint8Array): Promise<Bitmap | Drawing | undefined> {
    const { registry, limits, signal } = this.context;
    const format = detectFormat(bytes, { registry });
    if (format?.id === 'svg') return this.readNested?.(bytes);
    if (format?.holds !== 'image') return undefined;
    const result = await read(bytes, { registry, limits, signal, format: format.id });
    if (result.kind !== 'image') return undefined;
    for (const { message, count } of result.warnings) this.context.warn(message, count);
    this.#pixels += result.value.width * result.value.height;
    checkLimit(limits, 'maxPixels', this.#pixels, 'The sum of the embedded images');
    return result.value;
  }
}

function bytesOf(url: string): Uint8Array {
  const comma = url.indexOf(',');
  const data = url.slice(comma + 1);
  const isBase64 = /;\s*base64\s*$/i.test(url.slice(0, comma));
  const escaped = isBase64 ? data : data.replace(/[\u0080-\u{10ffff}]+/gu, (signs) => encodeURIComponent(signs));
  let binary = escaped.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  try {
    if (isBase64) binary = atob(binary);
  } catch (cause) {
    throw new GrafportError('corrupt', 'An embedded image is not valid base64', { cause });
  }
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}
