import { instantiateWasm } from '@grafport/core';
import { WASM_BASE64 } from '../wasm.generated.js';
import type { ByteCodec } from './pixel-format.js';

/** What assembly/convert.ts exports. */
interface ConvertModule {
  memory: WebAssembly.Memory;
  packRgb(address: number, count: number): void;
}

type Pack = NonNullable<ByteCodec['pack']>;

const PAGE_BYTES = 65536;
/** Pixels at a time: few enough to stay in the first-level cache between copying in and copying out. */
const RUN = 4096;

function load(): Pack | undefined {
  const module = instantiateWasm<ConvertModule>(WASM_BASE64);
  if (!module) return undefined;
  const address = module.memory.grow(1) * PAGE_BYTES;
  const page = new Uint8Array(module.memory.buffer, address, PAGE_BYTES);
  return (rgba, row, width) => {
    for (let x = 0; x < width; x += RUN) {
      const count = Math.min(RUN, width - x);
      page.set(rgba.subarray(4 * x, 4 * (x + count)));
      module.packRgb(address, count);
      row.set(page.subarray(0, 3 * count), 3 * x);
    }
  };
}

let loaded: { pack: Pack | undefined } | undefined;

/** From rgba8 to rgb8 in SIMD, compiled on first use, or `undefined` where that cannot run. */
export function simdPackRgb(): Pack | undefined {
  return (loaded ??= { pack: load() }).pack;
}
