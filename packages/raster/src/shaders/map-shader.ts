import { Point } from '@grafport/geometry-2d';
import type { Sampling } from '@grafport/graphics';
import { Color } from '@grafport/imaging';
import { MipMap, type TextureMap } from '@grafport/texture';
import type { Matrix } from '../outline/matrix.js';
import { FULL, type Shader } from '../pixels/kernel.js';
import { PixelFootprint } from './pixel-footprint.js';
import { spanColors } from './span-colors.js';

/** Shades from any texture map, by asking it for samples. */
export class MapShader implements Shader {
  private readonly footprint: PixelFootprint;

  /** What the map throws is put in `failures`, and it is not asked again. */
  constructor(
    private readonly map: TextureMap,
    pixelsToUv: Matrix,
    private readonly sampling: Sampling,
    private readonly failures: unknown[],
  ) {
    const { x, y } = Point.from(map.size ?? [1, 1]);
    this.footprint = new PixelFootprint(pixelsToUv, x, y);
  }

  shade(x: number, y: number, count: number): Int16Array {
    const { footprint, sampling } = this;
    const stride = sampling === 'anisotropic' ? 8 : 1;
    const uvs = new Float64Array(2 * count);
    const footprints = new Float64Array(stride * count);
    // The pixels in front of the horizon are one run.
    let first = 0;
    let shown = 0;
    for (let i = 0; i < count; i++) {
      if (!footprint.moveTo(x + i, y) || !Number.isFinite(footprint.u + footprint.v)) continue;
      if (sampling === 'anisotropic') footprint.writeCorners(footprints, 8 * shown);
      else if (sampling === 'trilinear') footprint.writeWidth(footprints, shown);
      else if (sampling === 'nearest' && this.map.size) footprint.snap();
      if (shown === 0) first = i;
      uvs[2 * shown] = footprint.u;
      uvs[2 * shown++ + 1] = footprint.v;
    }
    const samples = this.sampleOrFail(uvs.subarray(0, 2 * shown), footprints.subarray(0, stride * shown));
    const colors = spanColors().fill(0, 0, 4 * count);
    for (let from = 0, to = 4 * first; from < 4 * shown; from += 4, to += 4) {
      const alpha = unit(samples[from + 3]) * FULL;
      for (let i = 0; i < 3; i++) colors[to + i] = unit(samples[from + i]) * alpha + 0.5;
      colors[to + 3] = alpha + 0.5;
    }
    return colors;
  }

  private sampleOrFail(uvs: Float64Array, footprints: Float64Array): ArrayLike<number> {
    const samples = new Float32Array(2 * uvs.length);
    if (this.failures.length > 0 || uvs.length === 0) return samples;
    try {
      const many = inheritsSampleMany(this.map) ? undefined : this.map.sampleMany?.(uvs, footprints, samples);
      return many ?? this.sampleEach(uvs, footprints, samples);
    } catch (error) {
      this.failures.push(error);
      return samples;
    }
  }

  private sampleEach(uvs: Float64Array, footprints: Float64Array, samples: Float32Array): Float32Array {
    const corner = (at: number) => new Point(footprints[at], footprints[at + 1]);
    for (let i = 0; i < uvs.length / 2; i++) {
      const footprint =
        this.sampling === 'anisotropic'
          ? [corner(8 * i), corner(8 * i + 2), corner(8 * i + 4), corner(8 * i + 6)]
          : footprints[i];
      const { r, g, b, a } = Color.from(this.map.sample(new Point(uvs[2 * i], uvs[2 * i + 1]), footprint));
      samples.set([r, g, b, a], 4 * i);
    }
    return samples;
  }
}

/** Whether the map is a subclass of a built-in one that overrides only `sample`, which `sampleMany` would bypass. */
function inheritsSampleMany(map: TextureMap): boolean {
  return map.sampleMany === MipMap.prototype.sampleMany && map.sample !== MipMap.prototype.sample;
}

function unit(value: number): number {
  return value > 0 ? Math.min(value, 1) : 0;
}
