// The compressed data that an image was decoded from, and the proof that its pixels are still those.
//
// While nobody has had the decoder's array for writing, an image with that very array has the same pixels. A checksum is
// taken just before anyone does, and decides from then on. So an image that is only read never pays for one.
import type { PixelFormat } from './pixel-formats/pixel-format.js';

/** Compressed data that decodes to an image's stored pixels. It says nothing of orientation, resolution or profile. */
export interface OriginalData {
  /** Such as `'image/jpeg'`. */
  readonly mediaType: string;
  /** A whole file, without metadata. Never write to it. */
  readonly bytes: Uint8Array;
}

interface Pixels {
  readonly width: number;
  readonly format: PixelFormat;
  readonly data: Uint8Array;
}

/** Clones and snapshots share one. */
export class Original {
  readonly #width: number;
  readonly #format: PixelFormat;
  #untouched: WeakRef<Uint8Array> | undefined;
  #checksum: string | undefined;

  constructor(
    readonly data: OriginalData,
    pixels: Pixels,
  ) {
    this.#width = pixels.width;
    this.#format = pixels.format;
    this.#untouched = new WeakRef(pixels.data);
  }

  beforeWriting(): void {
    const pixels = this.#untouched?.deref();
    if (pixels) this.#checksum = checksumOf(pixels);
    this.#untouched = undefined;
  }

  describes({ width, format, data }: Pixels): boolean {
    if (width !== this.#width || format !== this.#format) return false;
    return this.#untouched ? this.#untouched.deref() === data : this.#checksum === checksumOf(data);
  }
}

/** 64 bits. Each round can be undone, so a change within one word always shows. */
function checksumOf(bytes: Uint8Array): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const end = bytes.length - (bytes.length % 4);
  let a = 1;
  let b = 2;
  for (let at = 0; at < end; at += 4) {
    const word = view.getInt32(at, true);
    a = Math.imul(a ^ word, 0x9e3779b1);
    a ^= a >>> 15;
    b = Math.imul((b + word) | 0, 0x85ebca6b);
    b ^= b >>> 13;
  }
  return [bytes.length, a, b, ...bytes.subarray(end)].join();
}
