import { instantiateWasm } from '@grafport/core';
import { WASM_BASE64 } from '../wasm.generated.js';

type Place = `sweep${'Points' | 'Contours' | 'Edges'}` | `outliner${'Settings' | 'Reached' | 'Splines' | 'End'}`;

/** What assembly/boundary/sweep.ts and assembly/outline/splines.ts export. */
export interface SweepModule extends Record<`${Place}Address`, { value: number }> {
  memory: WebAssembly.Memory;
  sweepOutline(contours: number, width: number, insideMask: number): number;
  outlineSplines(numbers: number, insideMask: number, maySample: number): number;
}

/** What both return for an outline that crosses itself too often to follow. */
export const TOO_TANGLED = -1;

let loaded: { module: SweepModule | undefined } | undefined;

/** The instance in which shapes become edges, or `undefined` where WebAssembly cannot run. Its memory never grows again. */
export function sweepModule(): SweepModule | undefined {
  if (!loaded) {
    const module = instantiateWasm<SweepModule>(WASM_BASE64);
    module?.memory.grow((module.outlinerEndAddress.value >> 16) + 1);
    loaded = { module };
  }
  return loaded.module;
}
