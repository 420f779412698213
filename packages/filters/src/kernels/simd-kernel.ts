// Pictures pass through the module's memory a piece at a time, so it stays small however large they are.
import { instantiateWasm } from '@grafport/core';
import { tableInto, type Rgb, type Space } from '../color-space.js';
import { WASM_BASE64 } from '../wasm.generated.js';
import { blankResultOf, fixedColor, type Kernel, type LineFilter, type Pass, type Terms } from './kernel.js';
import { PLAIN_KERNEL } from './plain-kernel.js';

/** What assembly/index.ts exports. */
interface KernelModule extends Record<`${'linear' | 'encoded' | 'weights' | 'free'}Address`, { value: number }> {
  memory: WebAssembly.Memory;
  setFilter(type: number, size: number): void;
  convert(at: number, count: number, table: number): void;
  filterColumns(from: number, to: number, count: number, ...lines: Lines): void;
  filterRows(from: number, to: number, count: number, ...rest: [...Lines, channels: number]): void;
  over(top: number, bottom: number, count: number, inLinearLight: boolean): void;
  combine(top: number, bottom: number, count: number, ...terms: Terms): void;
  tint(alphas: number, to: number, count: number, ...color: number[]): void;
}

type Lines = [fromLength: number, toLength: number, shift: number, address: number, lineBytes: number];

const LINE_FILTERS: readonly LineFilter['type'][] = ['boxes', 'wide-boxes', 'weights', 'dilate', 'erode'];
const PAGE_BYTES = 65536;
/** The samples of one piece, which suit the processor's cache. */
const PIECE = 1 << 17;
/** Samples that a loop may touch past the end of its own. */
const MARGIN = 64;
/** Eight longer lines would keep too much memory. */
const LONGEST_LINE = 1 << 18;

class SimdKernel implements Kernel {
  private samples = new Int16Array(0);
  private hasTables = false;
  /** The first free sample. */
  private readonly start: number;

  constructor(private readonly module: KernelModule) {
    this.start = module.freeAddress.value / 2;
    this.reserve(this.start + 2 * PIECE + MARGIN);
  }

  filterLines(source: Int16Array, pass: Pass, filter: LineFilter): Int16Array {
    const { axis, channels, breadth, fromLength, toLength, shift } = pass;
    const longest = Math.max(fromLength, toLength);
    if (longest > LONGEST_LINE) return PLAIN_KERNEL.filterLines(source, pass, filter);
    const { module, start } = this;
    const abreast = Math.min(Math.ceil(breadth / 8), Math.ceil(PIECE / (8 * channels * longest))) * 8;
    const to = start + abreast * channels * fromLength + MARGIN;
    const scratch = to + abreast * channels * toLength + MARGIN;
    const lineSamples = 8 * (longest + (filter.type === 'boxes' ? 2 * filter.size : 0)) + MARGIN;
    const lines: Lines = [fromLength, toLength, shift, 2 * scratch, 2 * lineSamples];
    const samples = this.reserve(scratch + 3 * lineSamples);
    if (filter.weights) samples.set(filter.weights, module.weightsAddress.value / 2);
    module.setFilter(LINE_FILTERS.indexOf(filter.type), filter.size);

    const result = blankResultOf(pass);
    for (let first = 0; first < breadth; first += abreast) {
      const count = Math.min(abreast, breadth - first);
      const [offset, width, pitch] = [first * channels, count * channels, breadth * channels];
      if (axis === 'x') {
        samples.set(source.subarray(offset * fromLength, (offset + width) * fromLength), start);
        module.filterRows(2 * start, 2 * to, count, ...lines, channels);
        result.set(samples.subarray(to, to + width * toLength), offset * toLength);
      } else {
        copyRows(source.subarray(offset), pitch, samples.subarray(start), width, width, fromLength);
        module.filterColumns(2 * start, 2 * to, width, ...lines);
        copyRows(samples.subarray(to), width, result.subarray(offset), pitch, width, toLength);
      }
    }
    return result;
  }

  over(top: Int16Array, topWidth: number, bottom: Int16Array, bottomWidth: number, inLinearLight: boolean): void {
    const rows = Math.floor(PIECE / (4 * bottomWidth));
    if (rows === 0) return PLAIN_KERNEL.over(top, topWidth, bottom, bottomWidth, inLinearLight);
    if (inLinearLight) this.loadTables();
    const { module, samples, start } = this;
    for (let from = 0, to = 0; from < top.length; from += 4 * rows * topWidth, to += 4 * rows * bottomWidth) {
      const above = top.subarray(from, from + 4 * rows * topWidth);
      const count = above.length / (4 * topWidth);
      const length = 4 * ((count - 1) * bottomWidth + topWidth);
      samples.set(above, start);
      samples.set(bottom.subarray(to, to + length), start + PIECE);
      for (let y = 0; y < count; y++) {
        module.over(2 * start + 8 * y * topWidth, 2 * (start + PIECE) + 8 * y * bottomWidth, topWidth, inLinearLight);
      }
      bottom.set(samples.subarray(start + PIECE, start + PIECE + length), to);
    }
  }

  combine(top: Int16Array, bottom: Int16Array, terms: Terms): void {
    const { module, samples, start } = this;
    for (let at = 0; at < top.length; at += PIECE) {
      const length = Math.min(PIECE, top.length - at);
      samples.set(top.subarray(at, at + length), start);
      samples.set(bottom.subarray(at, at + length), start + PIECE);
      module.combine(2 * start, 2 * (start + PIECE), length / 4, ...terms);
      bottom.set(samples.subarray(start + PIECE, start + PIECE + length), at);
    }
  }

  tint(alphas: Int16Array, color: Rgb): Int16Array {
    const { samples, start } = this;
    const pixels = new Int16Array(4 * alphas.length);
    for (let at = 0; at < alphas.length; at += PIECE / 4) {
      const piece = alphas.subarray(at, at + PIECE / 4);
      samples.set(piece, start);
      this.module.tint(2 * start, 2 * (start + PIECE), piece.length, ...fixedColor(color));
      pixels.set(samples.subarray(start + PIECE, start + PIECE + 4 * piece.length), 4 * at);
    }
    return pixels;
  }

  convert(pixels: Int16Array, space: Space): Int16Array {
    const { module, samples, start } = this;
    this.loadTables();
    const result = new Int16Array(pixels.length);
    for (let at = 0; at < pixels.length; at += PIECE) {
      const piece = pixels.subarray(at, at + PIECE);
      samples.set(piece, start);
      module.convert(
        2 * start,
        piece.length / 4,
        (space === 'linear' ? module.linearAddress : module.encodedAddress).value,
      );
      result.set(samples.subarray(start, start + piece.length), at);
    }
    return result;
  }

  private loadTables(): void {
    if (this.hasTables) return;
    this.samples.set(tableInto('linear'), this.module.linearAddress.value / 2);
    this.samples.set(tableInto('srgb'), this.module.encodedAddress.value / 2);
    this.hasTables = true;
  }

  /** Makes the memory hold this many samples. */
  private reserve(count: number): Int16Array {
    if (count > this.samples.length) {
      const { memory } = this.module;
      memory.grow(Math.max(0, Math.ceil((2 * count - memory.buffer.byteLength) / PAGE_BYTES)));
      this.samples = new Int16Array(memory.buffer);
    }
    return this.samples;
  }
}

function copyRows(from: Int16Array, fromPitch: number, to: Int16Array, toPitch: number, width: number, rows: number) {
  if (fromPitch === toPitch) return to.set(from.subarray(0, width * rows));
  for (let y = 0; y < rows; y++) to.set(from.subarray(y * fromPitch, y * fromPitch + width), y * toPitch);
}

/** A kernel on an instance of its own, or `undefined` where WebAssembly SIMD cannot run. */
export function createSimdKernel(): Kernel | undefined {
  const module = instantiateWasm<KernelModule>(WASM_BASE64);
  return module && new SimdKernel(module);
}

let shared: Kernel | undefined;

/** The quickest kernel that runs here, made on first use. */
export function sharedKernel(): Kernel {
  return (shared ??= createSimdKernel() ?? PLAIN_KERNEL);
}
