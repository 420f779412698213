import {
  BAND_ROWS,
  FULL,
  ONE,
  PAINT,
  SHIFT,
  STEPS_PER_COMMAND,
  type Kernel,
  type PixelWindow,
  type Shader,
} from './kernel.js';
import { PlainCompositor } from './plain-compositor.js';
import { PlainCounter } from './plain-counter.js';
import { Coverage, RowExtents } from './plain-coverage.js';

/** A layer pixel with less alpha than this, half of an 8-bit step, leaves the bitmap's pixel alone. */
const FAINTEST = 64;
/** One with this much hides the bitmap's pixel: rounding keeps an opaque paint just short of `FULL`. */
const SOLID = FULL - 4;

/** The twin of the kernel in assembly/: the same arithmetic, step for step, one pixel at a time. */
export class PlainKernel implements Kernel {
  readonly counter = new PlainCounter();
  readonly compositor = new PlainCompositor(({ left, right }, row) => {
    this.painted.include(row, left, right);
    return this.layer.subarray(4 * (row * this.stride + left), 4 * (row * this.stride + right));
  });
  private stride = 0;
  private readonly coverage = new Coverage();
  /** What has been painted in the band. All zero between bands. */
  private layer = new Int16Array(0);
  private readonly painted = new RowExtents();

  begin(width: number): void {
    this.stride = width + 2 + STEPS_PER_COMMAND;
    this.coverage.setStride(this.stride);
    if (this.layer.length >= this.stride * BAND_ROWS * 4) return;
    this.layer = new Int16Array(this.stride * BAND_ROWS * 4);
  }

  run(commands: Int32Array): void {
    for (let i = 0; i < commands.length; i += 4) {
      const a = commands[i];
      const b = commands[i + 1];
      const c = commands[i + 2];
      const d = commands[i + 3];
      if (a === PAINT) for (let row = 0; row < BAND_ROWS; row++) this.paintRow(row, b & 0xffff, b >> 16, c & 0xffff, d);
      else if (a < 0) this.coverage.addSteps(a, b, c, d);
      else this.coverage.addEdge(a, b, c, d);
    }
  }

  shade(shader: Shader, alpha: number, top: number): void {
    const { cells, covered } = this.coverage;
    for (let row = 0; row < BAND_ROWS; row++) {
      const end = covered.ends[row];
      if (end === 0) continue;
      const origin = row * this.stride;
      // Each cell holds its pixel's weight until its span is blended. A row ends with no coverage.
      for (let x = covered.starts[row], start = x, coverage = 0; x < end; x++) {
        coverage += cells[origin + x];
        cells[origin + x] = (Math.min(Math.max(coverage, 0), ONE) * alpha + ONE / 2) >> SHIFT;
        if (cells[origin + x] > 0) continue;
        if (x > start) this.blendSpan(origin + start, x - start, shader.shade(start, top + row, x - start));
        start = x + 1;
      }
      this.painted.include(row, covered.starts[row], end);
      covered.ends[row] = 0;
    }
  }

  merge(target: PixelWindow, top: number, isBlank: boolean): void {
    for (let row = 0; row < BAND_ROWS; row++) {
      const left = this.painted.starts[row];
      const right = Math.min(this.painted.ends[row], target.width);
      const origin = 4 * row * this.stride;
      if (left < right && 'takeRow' in target) {
        target.takeRow(top + row, left, this.layer.subarray(origin + 4 * left, origin + 4 * right), isBlank);
      } else if (left < right && 'edit' in target) {
        target.edit(top + row, left, right, (run) => this.mergeRow(row, left, run));
      }
      this.clearRow(row);
    }
  }

  private paintRow(row: number, red: number, green: number, blue: number, alpha: number): void {
    const { layer } = this;
    const { cells, covered } = this.coverage;
    if (covered.ends[row] === 0) return;
    const end = row * this.stride + covered.ends[row];
    for (let cell = row * this.stride + covered.starts[row], coverage = 0; cell < end; cell++) {
      coverage += cells[cell];
      cells[cell] = 0;
      if (coverage <= 0) continue;
      const weight = (Math.min(coverage, ONE) * alpha + ONE / 2) >> SHIFT;
      const at = 4 * cell;
      layer[at] += ((red - layer[at]) * weight + 0x4000) >> 15;
      layer[at + 1] += ((green - layer[at + 1]) * weight + 0x4000) >> 15;
      layer[at + 2] += ((blue - layer[at + 2]) * weight + 0x4000) >> 15;
      layer[at + 3] += ((FULL - layer[at + 3]) * weight + 0x4000) >> 15;
    }
    this.painted.include(row, covered.starts[row], covered.ends[row]);
    covered.ends[row] = 0;
  }

  private blendSpan(first: number, count: number, colors: Int16Array): void {
    const { layer } = this;
    const { cells } = this.coverage;
    for (let i = 0; i < count; i++) {
      const weight = cells[first + i];
      cells[first + i] = 0;
      const alpha = (colors[4 * i + 3] * weight + 0x4000) >> 15;
      for (let from = 4 * i, at = 4 * (first + i); from < 4 * i + 4; from++, at++) {
        const hidden = (layer[at] * (alpha + (alpha >> 8)) + 0x4000) >> 15;
        layer[at] = Math.min(layer[at] - hidden + ((colors[from] * weight + 0x4000) >> 15), FULL);
      }
    }
  }

  private mergeRow(row: number, left: number, run: Uint8Array): void {
    const { layer } = this;
    const origin = 4 * (row * this.stride + left);
    for (let at = 0; at < run.length; at += 4) {
      const alpha = layer[origin + at + 3];
      if (alpha >= SOLID) for (let i = at; i < at + 4; i++) run[i] = (layer[origin + i] + 64) >> 7;
      else if (alpha >= FAINTEST) mergePixel(layer, origin + at, run, at);
    }
  }

  private clearRow(row: number): void {
    const { layer, painted } = this;
    const origin = 4 * row * this.stride;
    layer.fill(0, origin + 4 * painted.starts[row], origin + 4 * painted.ends[row]);
    painted.ends[row] = 0;
  }
}

/** Lays a premultiplied pixel over a straight one, rounding to single precision wherever the SIMD kernel does. */
function mergePixel(layer: Int16Array, from: number, data: Uint8Array, to: number): void {
  const { fround } = Math;
  const alpha = layer[from + 3];
  const kept = fround(data[to + 3] * (FULL - alpha) * fround(1 / 255));
  const total = fround(alpha + kept);
  const scale = fround(1 / total);
  for (let channel = 0; channel < 3; channel++) {
    const sum = fround(layer[from + channel] * 255 + fround(data[to + channel] * kept));
    data[to + channel] = toByte(fround(sum * scale));
  }
  data[to + 3] = toByte(total / 128);
}

/** Rounds to a byte, ties to even: adding 2²³ leaves a float no bits for a fraction. */
function toByte(value: number): number {
  return Math.fround(Math.min(value, 255) + 2 ** 23) - 2 ** 23;
}

let shared: Kernel | undefined;

/** The kernel that needs no WebAssembly. */
export function plainKernel(): Kernel {
  return (shared ??= new PlainKernel());
}
