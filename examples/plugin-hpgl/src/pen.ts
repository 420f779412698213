import { GrafportError, Point, type Geometry } from 'grafport';
import type { Paper } from './paper.js';
import { MOST_STEPS } from './plotter.js';
import type { Scaling } from './scaling.js';
import { Stroke } from './stroke.js';

/** In degrees. A plotter draws arcs as chords; a plot that asks for longer ones than these wants the corners. */
const USUAL_CHORD = 5;

/** The plotter's pen. It takes the coordinates of commands, and leaves strokes on the paper or in the polygon buffer. */
export class Pen {
  readonly #paper: Paper;
  readonly #scaling: Scaling;
  /** Files for cutters often select no pen. */
  #number = 1;
  #steps = Point.ORIGIN;
  #isDown = false;
  #stroke: Stroke | undefined;
  #polygon: Geometry[] = [];
  #isBuffering = false;
  /** The move to the start of a polygon's next outline draws nothing. */
  #skipsMove = false;

  constructor(paper: Paper, scaling: Scaling) {
    this.#paper = paper;
    this.#scaling = scaling;
  }

  get position(): Point {
    return this.#scaling.fromSteps.transformPoint(this.#steps);
  }

  select(number: number): void {
    if (!(number >= 0 && number <= MOST_STEPS)) {
      throw new GrafportError('corrupt', `SP selects pen ${number}, which cannot exist`);
    }
    this.endStroke();
    this.#number = number;
  }

  lift(): void {
    this.endStroke();
    this.#isDown = false;
  }

  lower(): void {
    this.#isDown = true;
    this.#strokeIfDown();
  }

  moveTo(x: number, y: number): void {
    const end = this.#toSteps(x, y);
    this.#strokeIfDown()?.lineTo(end);
    this.#steps = end;
    this.#skipsMove = false;
  }

  cubicTo(...points: [Point, Point, Point]): void {
    const [first, second, end] = points.map(({ x, y }) => this.#toSteps(x, y));
    this.#strokeIfDown()?.cubicTo(first, second, end);
    this.#steps = end;
  }

  /** Goes round `center` by `sweep` degrees, anticlockwise if that is positive. */
  arcAbout(center: Point, sweep: number, chord = USUAL_CHORD): void {
    const [start, spoke] = [this.#steps, this.position.subtract(center)];
    if (spoke.length() === 0) return;
    const turn = Math.max(-360, Math.min(360, sweep));
    const hasCorners = Math.abs(chord) > USUAL_CHORD;
    const parts = Math.ceil(Math.abs(turn) / (hasCorners ? Math.min(Math.abs(chord), 180) : 90));
    const weight = Math.cos((turn / parts / 360) * Math.PI);
    const after = (part: number, scale = 1) => {
      const { x: cos, y: sin } = Point.fromPolar((turn * part) / parts, scale);
      return this.#toSteps(center.x + spoke.x * cos - spoke.y * sin, center.y + spoke.x * sin + spoke.y * cos);
    };
    for (let part = 1; part <= parts; part++) {
      const end = part === parts && Math.abs(turn) === 360 ? start : after(part);
      if (hasCorners) this.#strokeIfDown()?.lineTo(end);
      else this.#strokeIfDown()?.conicTo(after(part - 0.5, 1 / weight), end, weight);
      this.#steps = end;
    }
  }

  /** Draws a closed figure from `start`, whether the pen is up or down, and puts the pen back as it was. */
  outline(start: Point, draw: () => void): void {
    const [steps, wasDown] = [this.#steps, this.#isDown];
    if (this.#stroke?.isDot) this.#stroke = undefined;
    this.lift();
    this.moveTo(start.x, start.y);
    this.lower();
    draw();
    this.#stroke?.close();
    this.endStroke();
    [this.#steps, this.#isDown] = [steps, wasDown];
  }

  /** PM: 0 starts a polygon, 1 closes one of its outlines, and 2 closes the last. */
  setPolygonMode(mode: number): void {
    if (this.#stroke?.isDot) this.#stroke = undefined;
    if (this.#isBuffering) this.#stroke?.close();
    this.endStroke();
    if (mode === 0) this.#polygon = [];
    this.#isBuffering = mode === 0 || (mode === 1 && this.#isBuffering);
    this.#skipsMove = mode === 1 && this.#isBuffering;
  }

  edgePolygon(): void {
    for (const geometry of this.#polygon) this.#paper.add(this.#number, geometry);
  }

  endStroke(): void {
    const geometry = this.#stroke?.toGeometry();
    this.#stroke = undefined;
    if (geometry && this.#isBuffering) this.#polygon.push(geometry);
    else if (geometry) this.#paper.add(this.#number, geometry);
  }

  #strokeIfDown(): Stroke | undefined {
    return this.#isDown && !this.#skipsMove ? (this.#stroke ??= new Stroke(this.#steps)) : undefined;
  }

  #toSteps(x: number, y: number): Point {
    const isInRange = (...values: number[]) => values.every((value) => Math.abs(value) <= MOST_STEPS);
    const steps = isInRange(x, y) ? this.#scaling.toSteps.transformPoint([x, y]) : undefined;
    if (steps && isInRange(steps.x, steps.y)) return steps;
    throw new GrafportError('corrupt', `The pen moves to ${x},${y}, past HP-GL’s range of ±${MOST_STEPS}`);
  }
}
