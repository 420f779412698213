import { instantiateWasm } from '@grafport/core';
import type { Shader } from '../pixels/kernel.js';
import { WASM_BASE64 } from '../wasm.generated.js';
import type { Field, Ramp } from './ramp.js';

type Place = 'Field' | 'Starts' | 'Stretches' | 'Span' | 'End';

/** What assembly/gradient.ts exports. */
interface GradientModule extends Record<`gradient${Place}Address`, { value: number }> {
  memory: WebAssembly.Memory;
  shadeGradient(left: number, top: number, count: number, isRadial: boolean, spread: number, stretches: number): void;
}

const MOST_STRETCHES = 4096;

/** The module, and the tables that it holds now. */
class GradientUnit {
  private readonly numbers: Float64Array;
  private readonly starts: Float64Array;
  private readonly stretches: Float32Array;
  private readonly span: Int16Array;
  private ramp: Ramp | undefined;
  private field: Field | undefined;

  constructor(private readonly module: GradientModule) {
    module.memory.grow((module.gradientEndAddress.value >> 16) + 1);
    const { buffer } = module.memory;
    this.numbers = new Float64Array(buffer, module.gradientFieldAddress.value);
    this.starts = new Float64Array(buffer, module.gradientStartsAddress.value);
    this.stretches = new Float32Array(buffer, module.gradientStretchesAddress.value);
    this.span = new Int16Array(buffer, module.gradientSpanAddress.value);
  }

  shade(ramp: Ramp, field: Field, x: number, y: number, count: number): Int16Array {
    if (field !== this.field) this.numbers.set(field.numbers);
    if (ramp !== this.ramp) {
      this.starts.set(ramp.starts);
      this.stretches.set(ramp.stretches);
    }
    this.field = field;
    this.ramp = ramp;
    this.module.shadeGradient(x, y, count, field.isRadial, ramp.spread, ramp.starts.length - 1);
    return this.span;
  }
}

let loaded: { unit: GradientUnit | undefined } | undefined;

/** The SIMD shader, or `undefined` where WebAssembly cannot run or there are thousands of stops. */
export function simdGradientShader(ramp: Ramp, field: Field): Shader | undefined {
  if (!loaded) {
    const module = instantiateWasm<GradientModule>(WASM_BASE64);
    loaded = { unit: module && new GradientUnit(module) };
  }
  const { unit } = loaded;
  if (!unit || ramp.starts.length > MOST_STRETCHES) return undefined;
  return { shade: (x, y, count) => unit.shade(ramp, field, x, y, count) };
}
