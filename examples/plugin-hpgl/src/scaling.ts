import { Point, Transform, type FormatContext } from 'grafport';

/** A4, lying on its side, in steps. */
const USUAL_PAPER = new Point(11880, 8400);
const ISOTROPIC = 1;
const BY_FACTORS = 2;

/** Takes the coordinates of commands to steps on the paper: SC maps them onto the points P1 and P2, and RO turns them. */
export class Scaling {
  readonly #context: FormatContext;
  #paper: Point | undefined;
  #quarterTurns = 0;
  /** P1 and P2, unless they are the corners of the paper. */
  #corners: [Point, Point] | undefined;
  #cornersDependOnPaper = true;
  /** The parameters of SC. */
  #window: readonly number[] = [];
  #cache: { toSteps: Transform; fromSteps: Transform } | undefined;

  constructor(context: FormatContext) {
    this.#context = context;
  }

  get toSteps(): Transform {
    return (this.#cache ??= this.#transforms()).toSteps;
  }

  get fromSteps(): Transform {
    return (this.#cache ??= this.#transforms()).fromSteps;
  }

  /** PS. */
  setPaper([length, width = USUAL_PAPER.y]: readonly number[]): void {
    this.#paper = length > 0 && width > 0 ? new Point(length, width) : undefined;
    this.setCorners([]);
  }

  /** RO. */
  rotate([degrees = 0]: readonly number[]): void {
    if (![0, 90, 180, 270].includes(degrees)) return this.#context.warn('RO turns by no right angle, and is skipped');
    this.#quarterTurns = degrees / 90;
    this.#cache = undefined;
  }

  /** IP. If only P1 is given, P2 moves with it. */
  setCorners(numbers: readonly number[]): void {
    const [p1, p2] = this.#cornersNow();
    const [x1, y1, x2 = x1 + p2.x - p1.x, y2 = y1 + p2.y - p1.y] = numbers;
    this.#corners = numbers.length < 2 ? undefined : [new Point(x1, y1), new Point(x2, y2)];
    if (numbers.length !== 2) this.#cornersDependOnPaper = numbers.length < 4;
    this.#cache = undefined;
  }

  /** IR, in percent of the paper. */
  setRelativeCorners(percents: readonly number[]): void {
    const { x, y } = this.#turnedPaper();
    this.setCorners(percents.map((percent, at) => (percent / 100) * (at % 2 === 0 ? x : y)));
    this.#cornersDependOnPaper = true;
  }

  /** SC. Without numbers, coordinates are steps again. */
  setWindow(numbers: readonly number[]): void {
    const [xMin, xMax, yMin, yMax, type] = numbers;
    const isEmpty = type === BY_FACTORS ? xMax === 0 || yMax === 0 : xMin === xMax || yMin === yMax;
    if (numbers.length > 0 && (numbers.length < 4 || isEmpty)) {
      return this.#context.warn('SC gives no width and height, and is skipped');
    }
    this.#window = numbers;
    this.#cache = undefined;
  }

  #turnedPaper(): Point {
    const { x, y } = this.#paper ?? USUAL_PAPER;
    return this.#quarterTurns % 2 === 0 ? new Point(x, y) : new Point(y, x);
  }

  #cornersNow(): [Point, Point] {
    return this.#corners ?? [Point.ORIGIN, this.#turnedPaper()];
  }

  #transforms(): { toSteps: Transform; fromSteps: Transform } {
    const [scaleX, scaleY, x, y] = this.#window.length === 0 ? [1, 1, 0, 0] : this.#scalesAndOrigin();
    const { x: right, y: top } = this.#paper ?? USUAL_PAPER;
    const turned = [
      [scaleX, 0, 0, scaleY, x, y],
      [0, scaleX, -scaleY, 0, right - y, x],
      [-scaleX, 0, 0, -scaleY, right - x, top - y],
      [0, -scaleX, scaleY, 0, y, top - x],
    ];
    const toSteps = Transform.fromAffine(turned[this.#quarterTurns]);
    return { toSteps, fromSteps: toSteps.invert() };
  }

  #scalesAndOrigin(): number[] {
    const [p1, p2] = this.#cornersNow();
    const [xMin, xMax, yMin, yMax, type, left = 50, bottom = 50] = this.#window;
    if (type === BY_FACTORS) return [xMax, yMax, p1.x - xMin * xMax, p1.y - yMin * yMax];
    if (this.#cornersDependOnPaper && !this.#paper) {
      this.#context.warn('The plot is scaled to the paper, whose size it does not give; A4 is assumed');
    }
    // A plotter keeps P1 and P2 at least a step apart.
    const [width, height] = [p2.x - p1.x || 1, p2.y - p1.y || 1];
    let scales = [width / (xMax - xMin), height / (yMax - yMin)];
    const least = Math.min(...scales.map(Math.abs));
    if (type === ISOTROPIC) scales = scales.map((scale) => Math.sign(scale) * least);
    const [scaleX, scaleY] = scales;
    const x = p1.x + ((width - scaleX * (xMax - xMin)) * left) / 100;
    const y = p1.y + ((height - scaleY * (yMax - yMin)) * bottom) / 100;
    return [scaleX, scaleY, x - xMin * scaleX, y - yMin * scaleY];
  }
}
