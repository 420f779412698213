import { instantiateWasm } from '@grafport/core/internal';
import { WASM_BASE64 } from '../wasm.generated.js';
import type { Counter } from './counter.js';
import { PAGE_WORDS, type Kernel, type PixelWindow, type Shader } from './kernel.js';

/** What assembly/index.ts exports. */
interface KernelModule {
  memory: WebAssembly.Memory;
  commandsAddress: { value: number };
  extentAddress: { value: number };
  pixelsAddress: { value: number };
  colorsAddress: { value: number };
  spansAddress: { value: number };
  memoryEnd: { value: number };
  begin(width: number): void;
  run(words: number): void;
  shapeFirstRow(): number;
  shapeEndRow(): number;
  weighRow(row: number, alpha: number): number;
  blendSpan(row: number, start: number, end: number): void;
  endShape(): void;
  mergeRow(row: number): void;
  beginSamples(width: number): void;
  runSamples(words: number): void;
  countSamples(insideMask: number): void;
}

/** The module's counter, which uses the kernel's memory for its commands and its counts. */
function counterOf(module: KernelModule, page: Int32Array, pixels: Uint8Array): Counter {
  let counts = pixels;
  return {
    begin(width) {
      counts = pixels.subarray(0, width + 1);
      module.beginSamples(width);
    },
    run(commands) {
      page.set(commands);
      module.runSamples(commands.length);
    },
    count(insideMask) {
      module.countSamples(insideMask);
      return counts;
    },
  };
}

/** Passes commands and rows of pixels through the WebAssembly module, whose memory has a fixed size. */
class SimdKernel implements Kernel {
  readonly counter: Counter;
  private readonly module: KernelModule;
  private readonly commands: Int32Array;
  private readonly extent: Int32Array;
  private readonly pixels: Uint8Array;
  private readonly colors: Int16Array;
  private readonly spans: Int32Array;

  constructor(module: KernelModule) {
    module.memory.grow((module.memoryEnd.value >> 16) + 1);
    const { buffer } = module.memory;
    this.module = module;
    this.commands = new Int32Array(buffer, module.commandsAddress.value, PAGE_WORDS);
    this.extent = new Int32Array(buffer, module.extentAddress.value, 4);
    this.pixels = new Uint8Array(buffer, module.pixelsAddress.value);
    this.colors = new Int16Array(buffer, module.colorsAddress.value);
    this.spans = new Int32Array(buffer, module.spansAddress.value);
    this.counter = counterOf(module, this.commands, this.pixels);
  }

  begin(width: number): void {
    this.module.begin(width);
  }

  run(commands: Int32Array): void {
    this.commands.set(commands);
    this.module.run(commands.length);
  }

  shade(shader: Shader, alpha: number, top: number): void {
    const { module, colors, spans } = this;
    for (let row = module.shapeFirstRow(), endRow = module.shapeEndRow(); row < endRow; row++) {
      for (let i = 0, listed = module.weighRow(row, alpha); i < listed; i += 2) {
        const count = spans[i + 1] - spans[i];
        colors.set(shader.shade(spans[i], top + row, count).subarray(0, 4 * count));
        module.blendSpan(row, spans[i], spans[i + 1]);
      }
    }
    module.endShape();
  }

  merge(target: PixelWindow, top: number): void {
    const [left, firstRow, right, endRow] = this.extent;
    const end = Math.min(right, target.width);
    const pixels = this.pixels.subarray(0, 4 * (end - left));
    for (let row = firstRow; row < endRow; row++) {
      target.edit(top + row, left, end, (run) => {
        pixels.set(run);
        this.module.mergeRow(row);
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
