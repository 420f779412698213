import type { Transform } from '@grafport/geometry-2d';
import type { BundleLike } from './bundle.js';
import type { Geometry } from './geometry.js';
import type { Paint } from './paint.js';
import type { PenStyle } from './pen.js';
import type { Sampling } from './texture-paint.js';

/** How one shape looks, with nothing left to inherit. */
export interface Style {
  readonly fill: Paint | null;
  readonly pen: PenStyle | null;
  /** From 0 to 1. */
  readonly opacity: number;
  /** How a texture is filtered. */
  readonly sampling: Sampling;
}

/**
 * A device that graphics draw on. Groups, layers and inheritance are resolved before it is called, and the geometry
 * is still exact.
 *
 * ```ts
 * const port = { drawShape: (geometry, style, transform) => traceGeometry(geometry, myPathSink) };
 * drawing.draw(port);
 * ```
 */
export interface Port {
  /** Supplies what no graphic, group or layer sets. */
  readonly bundle?: BundleLike | undefined;
  /**
   * Fills the geometry and then strokes it. `transform` takes it to world coordinates, and may have perspective.
   * A pen that `scales` is transformed with the geometry; any other is in world units.
   */
  drawShape(geometry: Geometry, style: Style, transform: Transform): void;
  /** Called when the outermost `draw` ends, for a port that batches its work. */
  flush?(): void;
}
