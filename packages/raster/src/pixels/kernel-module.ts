import { PAGE_WORDS } from './kernel.js';

type Place = 'commands' | 'extent' | 'pixels' | 'colors' | 'spans' | 'layer' | 'stack' | 'samplesEnd';

/** What assembly/index.ts exports. */
export interface KernelModule extends Record<`${Place}Address`, { value: number }> {
  memory: WebAssembly.Memory;
  /** Returns the pixels from one row of the layer to the next. */
  begin(width: number): number;
  run(words: number): void;
  shapeFirstRow(): number;
  shapeEndRow(): number;
  weighRow(row: number, alpha: number): number;
  blendSpan(row: number, start: number, end: number): void;
  endShape(): void;
  includeBox(left: number, top: number, right: number, bottom: number): void;
  mergeRow(row: number): void;
  beginSamples(width: number): void;
  runSamples(words: number): void;
  countSamples(insideMask: number): void;
  saveBox(first: number, width: number, rows: number, pitch: number, saved: number): void;
  composeBox(first: number, width: number, rows: number, pitch: number, saved: number, alpha: number): void;
  maskBox(first: number, width: number, rows: number, pitch: number, saved: number): void;
  fadeBox(first: number, width: number, rows: number, pitch: number, alpha: number): void;
  transferRow(at: number, count: number, saved: number, mode: number): void;
}

const PAGE_BYTES = 65536;

/** Views of the module's memory. They are made anew when it grows, so none is held across `reserve`. */
export class KernelMemory {
  commands!: Int32Array;
  extent!: Int32Array;
  pixels!: Uint8Array;
  colors!: Int16Array;
  spans!: Int32Array;
  layer!: Int16Array;
  private size = 0;

  constructor(readonly module: KernelModule) {
    this.reserve(module.stackAddress.value);
  }

  /** Makes the memory reach the address `end`. */
  reserve(end: number): void {
    if (end <= this.size) return;
    const { module } = this;
    // A quarter to spare keeps growth rare. Pages that are never touched cost nothing.
    module.memory.grow(Math.ceil((1.25 * end - this.size) / PAGE_BYTES));
    const { buffer } = module.memory;
    this.size = buffer.byteLength;
    this.commands = new Int32Array(buffer, module.commandsAddress.value, PAGE_WORDS);
    this.extent = new Int32Array(buffer, module.extentAddress.value, 4);
    this.pixels = new Uint8Array(buffer, module.pixelsAddress.value);
    this.colors = new Int16Array(buffer, module.colorsAddress.value);
    this.spans = new Int32Array(buffer, module.spansAddress.value);
    this.layer = new Int16Array(buffer, module.layerAddress.value);
  }
}
