import type { FillRule } from '@grafport/geometry-2d';
import type { Outline } from '../outline/outline.js';
import type { EdgeList } from './edge-list.js';
import { sweepModule, TOO_TANGLED, type SweepModule } from './sweep-module.js';

const MOST_POINTS = 1 << 17;

/** Does the work of a `Sweep` in WebAssembly, for outlines that fit the module's memory. */
class SimdSweep {
  private readonly points: Float64Array;
  private readonly contourEnds: Int32Array;
  private readonly words: Int32Array;

  constructor(private readonly module: SweepModule) {
    const { buffer } = module.memory;
    this.points = new Float64Array(buffer, module.sweepPointsAddress.value);
    this.contourEnds = new Int32Array(buffer, module.sweepContoursAddress.value);
    this.words = new Int32Array(buffer, module.sweepEdgesAddress.value);
  }

  /** Returns what `Sweep.run` does, or `undefined` if the outline or its boundary is too long. */
  run({ points, contourEnds, width }: Outline, rule: FillRule, edges: EdgeList): boolean | undefined {
    if (points.length > 2 * MOST_POINTS) return undefined;
    this.points.set(points.coordinates.subarray(0, points.length));
    for (let i = 0; i < contourEnds.length; i++) this.contourEnds[i] = contourEnds[i];
    const length = this.module.sweepOutline(contourEnds.length, width, rule === 'nonzero' ? -1 : 1);
    if (length < 0) return length === TOO_TANGLED ? false : undefined;
    edges.setWords(this.words.subarray(0, length));
    return true;
  }
}

let loaded: { sweep: SimdSweep | undefined } | undefined;

/** The WebAssembly sweep, or `undefined` where it cannot run. */
export function simdSweep(): SimdSweep | undefined {
  if (!loaded) {
    const module = sweepModule();
    loaded = { sweep: module && new SimdSweep(module) };
  }
  return loaded.sweep;
}
