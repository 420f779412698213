import { ByteWriter } from '@grafport/core';
import { Curve, Loop } from '@grafport/curves';
import { Ellipse, type Transform } from '@grafport/geometry-2d';
import { stretchOf, traceOutline, type Sheet } from '@grafport/graphics';
import { LONGEST_VALUE, splitBetweenSubpaths } from './long-values.js';
import { linearPartOf, putSignificant, transformText } from './markup.js';

/** Above this weight an arc's radius is thousands of times its length, which single precision cannot draw. */
const FLATTEST = 1 - 1e-7;
/** Below this weight an arc is near half a turn, where rounding its ends would move its centre far. */
const FULLEST = 0.4;
/** Rounding the ends of an ellipse that is any thinner would move it by more than the tolerance. */
const THINNEST = 0.01;

const SPACE = 32;

/** Writes outlines and their places as SVG's elements and attributes. */
export class PathWriter {
  readonly #factor: number;

  constructor(
    private readonly tolerance: number,
    private readonly decimals: number,
  ) {
    this.#factor = 10 ** decimals;
  }

  /** A coordinate, with as many digits as it needs. */
  readonly round = (value: number): number => Math.round(value * this.#factor) / this.#factor;

  /** Adds a `circle` for an outline that is one, and otherwise a `path`. `style` holds its last attributes. */
  element(out: ByteWriter, { outline, fill, pen, space }: Sheet.PathNode, style: string): void {
    // The dashes of a `circle` would start elsewhere.
    const circle = pen?.dash.length ? undefined : circleOf(outline);
    if (circle) {
      out.text('<circle cx="').decimal(circle.x, this.decimals).text('" cy="').decimal(circle.y, this.decimals);
      putSignificant(out.text('" r="'), circle.radius);
    } else {
      const start = out.text('<path d="').size;
      traceOutline(outline, this.tolerance, new Commands(out, this.decimals));
      // The subpaths of a fill make holes in each other, so they stay together.
      if (!fill && out.size - start > LONGEST_VALUE) {
        const pieces = splitBetweenSubpaths(out.toString(start));
        out.truncate(start);
        for (const data of pieces.slice(0, -1)) this.#endElement(out.text(data), space, style).text('<path d="');
        out.text(pieces[pieces.length - 1]);
      }
    }
    this.#endElement(out, space, style);
  }

  /** The `d` of a `path`. */
  data(outline: Sheet.Outline): string {
    const out = new ByteWriter();
    traceOutline(outline, this.tolerance, new Commands(out, this.decimals));
    return out.toString();
  }

  /** Adds the attribute `transform`, unless it would change nothing. */
  transform(out: ByteWriter, transform: Transform): ByteWriter {
    const [a, b, c, d, e, f] = transform.toAffine();
    if (Math.abs(a - 1) < 1e-8 && Math.abs(d - 1) < 1e-8) {
      const text = transformText(transform, this.round);
      return text ? out.text(` transform="${text}"`) : out;
    }
    out.text(' transform="matrix(');
    for (const value of b === 0 && c === 0 ? [a, b, c, d] : linearPartOf(a, b, c, d))
      putSignificant(out, value, 9).byte(SPACE);
    return out.decimal(e, this.decimals).byte(SPACE).decimal(f, this.decimals).text(')"');
  }

  #endElement(out: ByteWriter, space: Transform | undefined, style: string): ByteWriter {
    out.text('"');
    return (space ? this.transform(out, space) : out).text(style).text('/>\n');
  }
}

/** Spells path data. */
class Commands implements Sheet.Sink {
  constructor(
    private readonly out: ByteWriter,
    private readonly decimals: number,
  ) {}

  moveTo(x: number, y: number): void {
    this.#point('M', x, y);
  }

  lineTo(x: number, y: number): void {
    this.#point('L', x, y);
  }

  cubicTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void {
    this.#point('C', x1, y1);
    this.#point(' ', x2, y2);
    this.#point(' ', x, y);
  }

  closePath(): void {
    this.out.text('Z');
  }

  takeConic([x0, y0, x1, y1, x2, y2]: readonly number[], weight: number): boolean {
    if (Math.abs(weight - 1) < 1e-13) {
      this.#point('Q', x1, y1);
      this.#point(' ', x2, y2);
      return true;
    }
    if (weight > FLATTEST) return false;
    const [middleX, middleY] = [(x0 + x2) / 2, (y0 + y2) / 2];
    const [bulgeX, bulgeY] = [x1 - middleX, y1 - middleY];
    // Two conjugate radii: through the middle of the arc, and along its chord. The weight is the cosine of half the sweep.
    const sine = Math.sqrt(1 - weight * weight);
    const reach = weight / sine / sine;
    const ellipse = stretchOf([reach * bulgeX, reach * bulgeY, (x2 - middleX) / sine, (y2 - middleY) / sine]);
    if (!(ellipse.minor > THINNEST * ellipse.major)) return false;
    const flags = bulgeX * (y2 - y0) > bulgeY * (x2 - x0) ? ' 0 1' : ' 0 0';
    const rise = weight / (1 + weight);
    if (weight <= FULLEST) this.#arc(ellipse, flags, middleX + rise * bulgeX, middleY + rise * bulgeY);
    this.#arc(ellipse, flags, x2, y2);
    return true;
  }

  #arc({ major, minor, angle }: ReturnType<typeof stretchOf>, flags: string, x: number, y: number): void {
    const { out } = this;
    out.text('A');
    if (major - minor < 1e-8 * major) {
      const mean = (major + minor) / 2;
      putSignificant(putSignificant(out, mean, 9).byte(SPACE), mean, 9).text(' 0');
    } else {
      putSignificant(putSignificant(out, major).byte(SPACE), minor).byte(SPACE).decimal(angle, 8);
    }
    out.text(flags);
    this.#point(' ', x, y);
  }

  #point(before: string, x: number, y: number): void {
    this.out.byte(before.charCodeAt(0)).decimal(x, this.decimals).byte(SPACE).decimal(y, this.decimals);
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
