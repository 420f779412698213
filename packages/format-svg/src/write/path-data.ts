import { Curve, Loop } from '@grafport/curves';
import { Ellipse } from '@grafport/geometry-2d';
import { stretchOf, traceOutline, type Sheet } from '@grafport/graphics';
import { significant, type Attributes } from './markup.js';

/** Above this weight an arc's radius is thousands of times its length, which single precision cannot draw. */
const FLATTEST = 1 - 1e-7;
/** Below this weight an arc is near half a turn, where rounding its ends would move its centre far. */
const FULLEST = 0.4;
/** Rounding the ends of an ellipse that is any thinner would move it by more than the tolerance. */
const THINNEST = 0.01;

/** Writes outlines as SVG's elements. */
export class PathWriter {
  readonly #factor: number;

  constructor(
    private readonly tolerance: number,
    decimals: number,
  ) {
    this.#factor = 10 ** decimals;
  }

  /** A coordinate, with as many digits as it needs. */
  readonly round = (value: number): number => Math.round(value * this.#factor) / this.#factor;

  /** A `circle` for an outline that is one, and otherwise a `path`. */
  shape(outline: Sheet.Outline): [name: string, values: Attributes] {
    const circle = circleOf(outline);
    if (!circle) return ['path', { d: this.data(outline) }];
    return ['circle', { cx: this.round(circle.x), cy: this.round(circle.y), r: significant(circle.radius) }];
  }

  /** The `d` of a `path`. */
  data(outline: Sheet.Outline): string {
    const { round } = this;
    const parts: string[] = [];
    traceOutline(outline, this.tolerance, {
      moveTo: (x, y) => parts.push(`M${round(x)} ${round(y)}`),
      lineTo: (x, y) => parts.push(`L${round(x)} ${round(y)}`),
      cubicTo: (x1, y1, x2, y2, x, y) =>
        parts.push(`C${round(x1)} ${round(y1)} ${round(x2)} ${round(y2)} ${round(x)} ${round(y)}`),
      closePath: () => parts.push('Z'),
      takeConic: (points, weight) => {
        const commands = this.#conic(points, weight);
        return commands !== undefined && parts.push(commands) > 0;
      },
    });
    return parts.join('');
  }

  #conic([x0, y0, x1, y1, x2, y2]: readonly number[], weight: number): string | undefined {
    const { round } = this;
    const end = `${round(x2)} ${round(y2)}`;
    if (Math.abs(weight - 1) < 1e-13) return `Q${round(x1)} ${round(y1)} ${end}`;
    if (weight > FLATTEST) return undefined;
    const [middleX, middleY] = [(x0 + x2) / 2, (y0 + y2) / 2];
    const [bulgeX, bulgeY] = [x1 - middleX, y1 - middleY];
    // Two conjugate radii: through the middle of the arc, and along its chord. The weight is the cosine of half the sweep.
    const sine = Math.sqrt(1 - weight * weight);
    const out = weight / sine / sine;
    const { major, minor, angle } = stretchOf([
      out * bulgeX,
      out * bulgeY,
      (x2 - middleX) / sine,
      (y2 - middleY) / sine,
    ]);
    if (!(minor > THINNEST * major)) return undefined;
    const [radiusX, radiusY] = [significant(major), significant(minor)];
    const mean = significant((major + minor) / 2, 9);
    const radii = major - minor < 1e-8 * major ? `${mean} ${mean} 0` : `${radiusX} ${radiusY} ${+angle.toFixed(8)}`;
    const arc = `A${radii} 0 ${bulgeX * (y2 - y0) > bulgeY * (x2 - x0) ? 1 : 0} `;
    if (weight > FULLEST) return arc + end;
    const rise = weight / (1 + weight);
    return `${arc}${round(middleX + rise * bulgeX)} ${round(middleY + rise * bulgeY)}${arc}${end}`;
  }
}

function circleOf({ geometry, transform }: Sheet.Outline): { x: number; y: number; radius: number } | undefined {
  const curve = geometry instanceof Loop && geometry.curves.length === 1 ? geometry.curves[0] : geometry;
  const ellipse = curve instanceof Curve ? wholeEllipse(curve) : curve;
  if (!(ellipse instanceof Ellipse) || ellipse.radiusX !== ellipse.radiusY) return undefined;
  const { major, minor } = stretchOf(transform.toAffine());
  if (!(major - minor < 1e-9 * major && ellipse.radiusX > 0)) return undefined;
  const { x, y } = transform.transformPoint(ellipse.center);
  return { x, y, radius: ellipse.radiusX * major };
}

function wholeEllipse(curve: Curve): Ellipse | undefined {
  if (!curve.closed || curve.order !== 3 || curve.numberOfPoints > 17 || curve.weight(1) === 1) return undefined;
  const [arc, ...rest] = curve.segments();
  const isWhole = arc.kind === 'arc' && rest.length === 0 && Math.abs(arc.sweep) === 360;
  return isWhole ? new Ellipse(arc.center, arc.radiusX, arc.radiusY) : undefined;
}
