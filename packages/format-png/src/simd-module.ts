import { instantiateWasm } from '@grafport/core';
import type { FilterKernel } from './filter-kernel.js';
import { WASM_BASE64 } from './wasm.generated.js';

/** What assembly/index.ts exports, and its memory, in which nothing outlasts a pause. */
export interface SimdModule extends FilterKernel {
  adler32(start: number, at: number, end: number): number;
  compress(start: number, end: number, step: number, stride: number, tokens: number, to: number): number;
}

/** Only the pages that are used take memory. */
const PAGES = 256;

let loaded: SimdModule | null | undefined;

/** Made on first use, and null where WebAssembly SIMD cannot run. */
export function simdModule(): SimdModule | null {
  if (loaded !== undefined) return loaded;
  const loops = instantiateWasm<Omit<SimdModule, 'bytes'> & { memory: WebAssembly.Memory }>(WASM_BASE64);
  loops?.memory.grow(PAGES);
  return (loaded = loops ? { ...loops, bytes: new Uint8Array(loops.memory.buffer) } : null);
}
