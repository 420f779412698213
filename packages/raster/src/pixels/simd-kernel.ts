import { instantiateWasm } from '@grafport/core/internal';
import { WASM_BASE64 } from '../wasm.generated.js';
import { BAND_ROWS, type Kernel, type PixelWindow } from './kernel.js';

/** What assembly/index.ts exports. */
interface KernelModule {
  memory: WebAssembly.Memory;
  commandsAddress: { value: number };
  commandCapacity: { value: number };
  extentsAddress: { value: number };
  pixelsAddress: { value: number };
  setWidth(width: number): void;
  run(words: number): void;
  mergeRow(row: number): void;
}

/** Passes commands and rows of pixels through the WebAssembly module, whose memory has a fixed size. */
class SimdKernel implements Kernel {
  private readonly module: KernelModule;
  private readonly commands: Int32Array;
  private readonly extents: Int32Array;
  private readonly pixels: Uint8Array;

  constructor(module: KernelModule) {
    const { buffer } = module.memory;
    this.module = module;
    this.commands = new Int32Array(buffer, module.commandsAddress.value, module.commandCapacity.value);
    this.extents = new Int32Array(buffer, module.extentsAddress.value, 2 * BAND_ROWS);
    this.pixels = new Uint8Array(buffer, module.pixelsAddress.value);
  }

  paintBand(commands: Int32Array, target: PixelWindow, top: number): void {
    this.module.setWidth(target.width);
    for (let start = 0; start < commands.length; start += this.commands.length) {
      const batch = commands.subarray(start, start + this.commands.length);
      this.commands.set(batch);
      this.module.run(batch.length);
    }
    for (let row = 0; row < BAND_ROWS; row++) {
      if (this.extents[2 * row + 1] > 0) this.mergeRow(row, target, target.offset + (top + row) * target.bytesPerRow);
    }
  }

  private mergeRow(row: number, { data, width }: PixelWindow, offset: number): void {
    const start = offset + 4 * this.extents[2 * row];
    const end = offset + 4 * Math.min(this.extents[2 * row + 1], width);
    this.pixels.set(data.subarray(start, end));
    this.module.mergeRow(row);
    data.set(this.pixels.subarray(0, end - start), start);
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
