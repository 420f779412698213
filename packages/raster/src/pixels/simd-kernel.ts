import { instantiateWasm } from '@grafport/core';
import { WASM_BASE64 } from '../wasm.generated.js';
import type { Counter } from './counter.js';
import { KernelMemory, type KernelModule } from './kernel-module.js';
import type { Kernel, PixelWindow, Shader } from './kernel.js';
import { PlainCounter } from './plain-counter.js';
import { SimdCompositor } from './simd-compositor.js';

/** The counter of an instance that does nothing else. */
function counterOf(module: KernelModule): Counter {
  const memory = new KernelMemory(module);
  memory.reserve(module.samplesEndAddress.value);
  let pixels = 0;
  return {
    begin(width) {
      pixels = width + 1;
      module.beginSamples(width);
    },
    run(commands) {
      memory.commands.set(commands);
      module.runSamples(commands.length);
    },
    count(insideMask) {
      module.countSamples(insideMask);
      return memory.pixels.subarray(0, pixels);
    },
  };
}

/** Passes commands and rows of pixels through the WebAssembly module. */
class SimdKernel implements Kernel {
  readonly compositor: SimdCompositor;
  private readonly module: KernelModule;
  private readonly memory: KernelMemory;
  private ownCounter: Counter | undefined;

  constructor(module: KernelModule) {
    this.module = module;
    this.memory = new KernelMemory(module);
    this.compositor = new SimdCompositor(this.memory);
  }

  get counter(): Counter {
    if (this.ownCounter) return this.ownCounter;
    const module = instantiateWasm<KernelModule>(WASM_BASE64);
    return (this.ownCounter = module ? counterOf(module) : new PlainCounter());
  }

  begin(width: number): void {
    this.compositor.pitch = 8 * this.module.begin(width);
  }

  run(commands: Int32Array): void {
    this.memory.commands.set(commands);
    this.module.run(commands.length);
  }

  shade(shader: Shader, alpha: number, top: number): void {
    const { module, colors, spans } = this.memory;
    for (let row = module.shapeFirstRow(), endRow = module.shapeEndRow(); row < endRow; row++) {
      for (let i = 0, listed = module.weighRow(row, alpha); i < listed; i += 2) {
        const count = spans[i + 1] - spans[i];
        colors.set(shader.shade(spans[i], top + row, count).subarray(0, 4 * count));
        module.blendSpan(row, spans[i], spans[i + 1]);
      }
    }
    module.endShape();
  }

  merge(target: PixelWindow, top: number, isBlank: boolean): void {
    const { module, extent } = this.memory;
    const { 0: left, 1: firstRow, 2: right, 3: endRow } = extent;
    const end = Math.min(right, target.width);
    if ('takeRow' in target) {
      const { layer } = this.memory;
      for (let row = firstRow; row < endRow; row++) {
        const start = (row * this.compositor.pitch) / 2 + 4 * left;
        if (left < end) target.takeRow(top + row, left, layer.subarray(start, start + 4 * (end - left)), isBlank);
        layer.fill(0, start, start + 4 * (right - left));
      }
      return;
    }
    const pixels = this.memory.pixels.subarray(0, 4 * (end - left));
    for (let row = firstRow; row < endRow; row++) {
      target.edit(top + row, left, end, (run) => {
        // Reading fresh memory before writing it makes the system map each page twice.
        if (isBlank) pixels.fill(0);
        else pixels.set(run);
        module.mergeRow(row);
        run.set(pixels);
      });
    }
  }
}

let loaded: { kernel: Kernel | undefined } | undefined;

/** The SIMD kernel, compiled on first use, or `undefined` where it cannot run. */
export function simdKernel(): Kernel | undefined {
  if (!loaded) {
    const module = instantiateWasm<KernelModule>(WASM_BASE64);
    loaded = { kernel: module && new SimdKernel(module) };
  }
  return loaded.kernel;
}
