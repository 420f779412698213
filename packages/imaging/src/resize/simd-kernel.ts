import { instantiateWasm, type Work } from '@grafport/core';
import { WASM_BASE64 } from '../wasm.generated.js';
import { byteTables } from './byte-tables.js';
import { kernelOf, MEMORY_BYTES, type Kernel, type Loops } from './kernel.js';
import { createPlainKernel } from './plain-kernel.js';

/** What assembly/linear-rows.ts and assembly/resample.ts export. */
interface KernelModule extends Loops {
  memory: WebAssembly.Memory;
  lightAddress: { value: number };
  thresholdsAddress: { value: number };
  bytesAddress: { value: number };
}

const PAGE_BYTES = 65536;

/** A kernel on an instance of its own, or `undefined` where WebAssembly SIMD cannot run. */
export function createSimdKernel(): Kernel | undefined {
  const module = instantiateWasm<KernelModule>(WASM_BASE64);
  if (!module) return undefined;
  const { memory } = module;
  memory.grow(Math.max(0, Math.ceil((MEMORY_BYTES - memory.buffer.byteLength) / PAGE_BYTES)));
  const kernel = kernelOf(module, memory.buffer);
  const { light, thresholds, bytes } = byteTables();
  kernel.floats.set(light, module.lightAddress.value >> 2);
  kernel.floats.set(thresholds, module.thresholdsAddress.value >> 2);
  kernel.bytes.set(bytes, module.bytesAddress.value);
  return kernel;
}

let shared: Kernel | undefined;

/** The quickest kernel that runs here, made on first use. */
export function sharedKernel(): Kernel {
  return (shared ??= createSimdKernel() ?? createPlainKernel());
}

/** Gives work a kernel to itself, so that it may pause with rows in the kernel's memory. */
export function* withKernel<T>(work: (kernel: Kernel) => Work<T>): Work<T> {
  const kernel = sharedKernel();
  shared = undefined;
  try {
    return yield* work(kernel);
  } finally {
    shared = kernel;
  }
}
