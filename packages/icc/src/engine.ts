import { GrafportError } from '@grafport/core';
import { startLcms, type Lcms } from './lcms.js';

export type Samples = Uint8Array | Uint16Array;

/** A conversion from a profile's space to sRGB, at one depth. */
export interface Link {
  readonly profile: Uint8Array;
  readonly channels: 1 | 3 | 4;
  /** 4 is for floats, which are not clamped to sRGB's gamut. */
  readonly sampleBytes: 1 | 2 | 4;
}

const PERCEPTUAL = 0;
const NO_OPTIMIZATION = 0x100;
/** Little CMS's numbers for gray, RGB and CMYK, by their count of channels. */
const SPACES = { 1: 3, 3: 4, 4: 6 };
const BATCH_PIXELS = 16384;
const BATCH_BYTES = BATCH_PIXELS * 4 * 4;
const FLOAT_SAMPLES = 1 << 22;
const MOST_TRANSFORMS = 8;

const formatOf = (channels: 1 | 3 | 4, sampleBytes: number): number =>
  (sampleBytes === 4 ? FLOAT_SAMPLES : 0) | (SPACES[channels] << 16) | (channels << 3) | sampleBytes;

function createTransform(lcms: Lcms, { profile, channels, sampleBytes }: Link): number {
  const address = lcms.malloc(profile.length);
  if (!address) throw new GrafportError('limit', `A colour profile of ${profile.length} bytes is too large to use`);
  new Uint8Array(lcms.memory.buffer).set(profile, address);
  const source = lcms.cmsOpenProfileFromMem(address, profile.length);
  lcms.free(address);
  if (!source) throw new GrafportError('corrupt', 'The colour profile’s header or table of tags is damaged');

  // Optimizing resamples gray and 16-bit RGB on a grid of 33 points, which is many levels out in the shadows.
  const flags = channels === 1 || (channels === 3 && sampleBytes > 1) ? NO_OPTIMIZATION : 0;
  const srgb = lcms.cmsCreate_sRGBProfile();
  const transform = lcms.cmsCreateTransform(
    source,
    formatOf(channels, sampleBytes),
    srgb,
    formatOf(3, sampleBytes),
    PERCEPTUAL,
    flags,
  );
  lcms.cmsCloseProfile(source);
  lcms.cmsCloseProfile(srgb);
  if (!transform) throw new GrafportError('corrupt', 'The colour profile’s curves or tables are missing or damaged');
  return transform;
}

/**
 * Runs links on one instance of Little CMS. Only the latest few have a transform in its memory, and the others are made
 * again when needed, so that nobody has to free one.
 */
export class Engine {
  readonly #module: WebAssembly.Module;
  #running: { lcms: Lcms; batch: number } | undefined;
  /** In order of last use. */
  readonly #transforms = new Map<Link, number>();

  constructor(module: WebAssembly.Module) {
    this.#module = module;
  }

  /** The size of the instance's memory. */
  get memoryBytes(): number {
    return this.#running?.lcms.memory.buffer.byteLength ?? 0;
  }

  /** @throws `corrupt` if the link's profile cannot be used. */
  check(link: Link): void {
    this.#withTransform(link, () => undefined);
  }

  run(link: Link, source: Samples | Float32Array, rgb: Samples | Float32Array, count: number): void {
    const { channels, sampleBytes } = link;
    const View = { 1: Uint8Array, 2: Uint16Array, 4: Float32Array }[sampleBytes];
    this.#withTransform(link, (lcms, transform, batch) => {
      for (let first = 0; first < count; first += BATCH_PIXELS) {
        const size = Math.min(BATCH_PIXELS, count - first);
        new View(lcms.memory.buffer, batch).set(source.subarray(first * channels, (first + size) * channels));
        lcms.cmsDoTransform(transform, batch, batch + BATCH_BYTES, size);
        rgb.set(new View(lcms.memory.buffer, batch + BATCH_BYTES, size * 3), first * 3);
      }
    });
  }

  #withTransform(link: Link, use: (lcms: Lcms, transform: number, batch: number) => void): void {
    const transforms = this.#transforms;
    try {
      const { lcms, batch } = (this.#running ??= this.#start());
      const transform = transforms.get(link) ?? createTransform(lcms, link);
      transforms.delete(link);
      transforms.set(link, transform);
      if (transforms.size > MOST_TRANSFORMS) {
        const [[oldest, unused]] = transforms;
        lcms.cmsDeleteTransform(unused);
        transforms.delete(oldest);
      }
      use(lcms, transform, batch);
    } catch (cause) {
      // A failure may leave the heap in any state, so the next call starts afresh.
      this.#running = undefined;
      transforms.clear();
      throw cause instanceof GrafportError
        ? cause
        : new GrafportError('corrupt', 'The colour profile’s data is damaged', { cause });
    }
  }

  #start(): { lcms: Lcms; batch: number } {
    const lcms = startLcms(this.#module);
    return { lcms, batch: lcms.malloc(2 * BATCH_BYTES) };
  }
}
