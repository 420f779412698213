import { GrafportError } from '@grafport/core';
import { checkInteger, invalidArgument } from '@grafport/core/internal';
import type { ColorTransform } from '@grafport/imaging';
import { Engine, type Link, type Samples } from './engine.js';
import { compileLcms } from './lcms.js';
import { isMatrixProfile, matchByShares, sharesOf } from './matrix-profile.js';

const HEADER_BYTES = 128;
const CHANNELS = new Map<string, Link['channels']>([
  ['GRAY', 1],
  ['RGB ', 3],
  ['CMYK', 4],
]);
/** Device links, abstract profiles and lists of named colours. */
const NOT_FOR_IMAGES = ['link', 'abst', 'nmcl'];

function channelsOf(profile: Uint8Array): Link['channels'] {
  const signature = (at: number): string => String.fromCharCode(...profile.subarray(at, at + 4));
  if (profile.length < HEADER_BYTES || signature(36) !== 'acsp') {
    throw new GrafportError('corrupt', 'The colour profile has no ICC header');
  }
  const size = new DataView(profile.buffer, profile.byteOffset).getUint32(0);
  if (size > profile.length) {
    throw new GrafportError('corrupt', `The colour profile is cut short, at ${profile.length} of ${size} bytes`);
  }
  const channels = CHANNELS.get(signature(16));
  if (!channels || NOT_FOR_IMAGES.includes(signature(12))) {
    throw new GrafportError('unsupported', 'The colour profile does not describe gray, RGB or CMYK pixels');
  }
  return channels;
}

/** Gray has so few values that each is matched once, and then looked up. */
function grayTable(engine: Engine, link: Link): Samples {
  const View = link.sampleBytes === 1 ? Uint8Array : Uint16Array;
  const levels = new View(256 ** link.sampleBytes).map((_, level) => level);
  const table = new View(3 * levels.length);
  engine.run(link, levels, table, levels.length);
  return table;
}

function lookUp(table: Samples, gray: Samples, rgb: Samples, count: number): void {
  for (let i = 0; i < count; i++) {
    const at = 3 * gray[i];
    rgb[3 * i] = table[at];
    rgb[3 * i + 1] = table[at + 1];
    rgb[3 * i + 2] = table[at + 2];
  }
}

/** @throws `corrupt` for a damaged profile, and `unsupported` for one that is not for gray, RGB or CMYK pixels. */
export function transformToSrgb(engine: Engine, bytes: Uint8Array): ColorTransform {
  if (!(bytes instanceof Uint8Array)) throw invalidArgument('profile', 'a Uint8Array', bytes);
  const channels = channelsOf(bytes);
  const profile = new Uint8Array(bytes);
  const links = ([1, 2] as const).map((sampleBytes) => ({ profile, channels, sampleBytes }));
  const grayTables: Samples[] = [];
  let shares: Float32Array | undefined;
  engine.check(links[0]);
  const addsUp = channels === 3 && isMatrixProfile(profile);
  return {
    apply(source: Samples, rgb: Samples, count: number) {
      const depth = [Uint8Array, Uint16Array].findIndex((View) => source instanceof View && rgb instanceof View);
      if (depth < 0)
        throw new GrafportError('invalid-argument', 'source and rgb must be two Uint8Arrays or two Uint16Arrays');
      checkInteger('count', count, 0, Math.floor(Math.min(source.length / channels, rgb.length / 3)));
      if (channels === 1) lookUp((grayTables[depth] ??= grayTable(engine, links[depth])), source, rgb, count);
      else if (addsUp && depth === 1) matchByShares((shares ??= sharesOf(engine, profile)), source, rgb, count);
      else engine.run(links[depth], source, rgb, count);
    },
  };
}

let loading: Promise<Engine> | undefined;

/** The one engine, compiled on first use. */
export function loadEngine(): Promise<Engine> {
  return (loading ??= (async () => {
    try {
      return new Engine(await compileLcms());
    } catch (cause) {
      throw new GrafportError('unsupported', 'Colour matching needs WebAssembly, which cannot run here', { cause });
    }
  })());
}
