// Nearly every shape of a real drawing is a fill, or a solid stroke with a narrow round pen, seen without perspective.
// Those go from their control points to their edges in WebAssembly, which is quick from its first call and makes no
// objects. Whatever it refuses goes to the general outliner, and the two agree to within their tolerance.
import type { FillRule } from '@grafport/geometry-2d';
import type { Geometry, PenStyle } from '@grafport/graphics';
import type { Edges } from '../boundary/edge-list.js';
import { sweepModule, type SweepModule } from '../boundary/sweep-module.js';
import type { Box } from '../pixels/box.js';
import { SplineWriter, type Strokes } from './spline-writer.js';

/** As in assembly/outline/layout.ts. */
const MOST_NUMBERS = 1 << 18;
const SAMPLED = 1;
const CAPS = { butt: 0, round: 1, square: 2 };
const JOINS = { miter: 0, round: 1, bevel: 2 };

/** A pen that is round in pixels. */
export interface PixelPen extends Pick<PenStyle, 'cap' | 'join' | 'miterLimit'> {
  /** 0 for a fill. */
  readonly halfWidth: number;
}

/** Holds the edges of the shape that it outlined last. */
export class QuickOutliner implements Edges {
  readonly words: Int32Array;
  readonly start = 0;
  end = 0;
  readonly dx = 0;
  readonly dy = 0;
  /** Whether the edges only stand for counts of samples, as assembly/outline/patch.ts makes them. They cannot be moved. */
  isSampled = false;
  /** The left, top, right and bottom of that shape, before it was clipped. */
  readonly reached: Float64Array;
  private readonly module: SweepModule;
  private readonly settings: Float64Array;
  private readonly writer: SplineWriter;

  constructor(module: SweepModule) {
    const { buffer } = module.memory;
    this.module = module;
    this.words = new Int32Array(buffer, module.sweepEdgesAddress.value);
    this.reached = new Float64Array(buffer, module.outlinerReachedAddress.value, 4);
    this.settings = new Float64Array(buffer, module.outlinerSettingsAddress.value, 14);
    this.writer = new SplineWriter(new Float64Array(buffer, module.outlinerSplinesAddress.value, MOST_NUMBERS));
  }

  /** Outlines a geometry through an affine matrix. Returns false if it refuses. */
  run(
    geometry: Geometry | Strokes,
    m: Float64Array,
    pen: PixelPen,
    rule: FillRule,
    scissor: Box,
    maySample = true,
  ): boolean {
    const numbers = this.writer.write(geometry);
    if (numbers < 0) return false;
    const { settings } = this;
    settings[0] = m[0];
    settings[1] = m[3];
    settings[2] = m[1];
    settings[3] = m[4];
    settings[4] = m[2];
    settings[5] = m[5];
    settings[6] = scissor.left;
    settings[7] = scissor.top;
    settings[8] = scissor.right;
    settings[9] = scissor.bottom;
    settings[10] = pen.halfWidth;
    settings[11] = pen.cap === 'butt' ? CAPS.butt : pen.cap === 'round' ? CAPS.round : CAPS.square;
    settings[12] = pen.join === 'miter' ? JOINS.miter : pen.join === 'round' ? JOINS.round : JOINS.bevel;
    settings[13] = pen.miterLimit;
    const words = this.module.outlineSplines(numbers, rule === 'nonzero' ? -1 : 1, maySample ? 1 : 0);
    this.end = words & ~SAMPLED;
    this.isSampled = (words & SAMPLED) !== 0;
    return words >= 0;
  }
}

let loaded: { outliner: QuickOutliner | undefined } | undefined;

/** The quick outliner, or `undefined` where WebAssembly cannot run. */
export function quickOutliner(): QuickOutliner | undefined {
  if (!loaded) {
    const module = sweepModule();
    loaded = { outliner: module && new QuickOutliner(module) };
  }
  return loaded.outliner;
}
