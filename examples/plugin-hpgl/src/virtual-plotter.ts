import { GrafportError, Point, type Drawing, type FormatContext } from 'grafport';
import type { Command } from './commands.js';
import { decodePolyline } from './encoded-polyline.js';
import { drawArcThrough, drawCircle, drawRectangle, drawWedge } from './figures.js';
import { Paper } from './paper.js';
import { Pen } from './pen.js';
import { MOST_STEPS } from './plotter.js';
import { Scaling } from './scaling.js';

/** How many numbers a command needs. */
const LEAST_NUMBERS: Record<string, number> = {
  CI: 1,
  AA: 3,
  AR: 3,
  AT: 4,
  RT: 4,
  EA: 2,
  ER: 2,
  RA: 2,
  RR: 2,
  EW: 3,
  WG: 3,
};
/** Their points are measured from the pen. */
const RELATIVE = new Set(['AR', 'RT', 'BR', 'ER', 'RR']);
const FILLS = new Set(['RA', 'RR', 'WG', 'FP']);
/** Without numbers, these ask for what is drawn anyway: solid lines, and no window. */
const RESETS = new Set(['LT', 'IW']);

/** Follows the commands as a plotter would. */
export class VirtualPlotter {
  readonly #context: FormatContext;
  readonly #paper: Paper;
  readonly #scaling: Scaling;
  readonly #pen: Pen;
  #isRelative = false;
  #chordsAreAngles = true;

  constructor(context: FormatContext) {
    this.#context = context;
    this.#paper = new Paper(context);
    this.#scaling = new Scaling(context);
    this.#pen = new Pen(this.#paper, this.#scaling);
  }

  obey(command: Command): void {
    const { name, numbers } = command;
    const { warn } = this.#context;
    if (numbers.length < (LEAST_NUMBERS[name] ?? 0)) return warn(`${name} has too few numbers, and is skipped`);
    if (numbers.some((number) => Math.abs(number) > MOST_STEPS)) {
      throw new GrafportError('corrupt', `${name} has a number past HP-GL’s range of ±${MOST_STEPS}`);
    }
    if (FILLS.has(name)) warn(`The area that ${name} fills is drawn as its outline`);
    const isKnown = this.#plot(command) || this.#drawFigure(command) || this.#setUp(command);
    if (!isKnown) warn(`The command ${name} is not supported, and is skipped`);
  }

  finish(): Drawing {
    this.#pen.lift();
    return this.#paper.toDrawing();
  }

  #setUp({ name, numbers }: Command): boolean {
    if (name === 'IN') this.#initialize();
    else if (name === 'DF') this.#setDefaults();
    else if (name === 'SP') this.#pen.select(Math.trunc(numbers[0] ?? 0));
    else if (name === 'IP') this.#scaling.setCorners(numbers);
    else if (name === 'IR') this.#scaling.setRelativeCorners(numbers);
    else if (name === 'SC') this.#scaling.setWindow(numbers);
    else if (name === 'PS') this.#scaling.setPaper(numbers);
    else if (name === 'RO') this.#scaling.rotate(numbers);
    else if (name === 'CT') this.#chordsAreAngles = !numbers[0];
    else if (name === 'PM') this.#pen.setPolygonMode(numbers[0] ?? 0);
    else if (name === 'PG') this.#endPage();
    else return name === 'BP' || (RESETS.has(name) && numbers.length === 0);
    return true;
  }

  #plot({ name, numbers, text }: Command): boolean {
    if (name === 'PU') this.#pen.lift();
    else if (name === 'PD') this.#pen.lower();
    else if (name === 'PA' || name === 'PR') this.#isRelative = name === 'PR';
    else if (name === 'PE') this.#plotEncoded(text);
    else return false;
    for (let at = 0; at + 1 < numbers.length; at += 2) this.#move(numbers[at], numbers[at + 1], this.#isRelative);
    if (numbers.length % 2 === 1) this.#context.warn(`An x without its y after ${name} is skipped`);
    return true;
  }

  #drawFigure({ name, numbers }: Command): boolean {
    const pen = this.#pen;
    const point = (at: number) =>
      (RELATIVE.has(name) ? pen.position : Point.ORIGIN).add([numbers[at], numbers[at + 1]]);
    const chord = (at: number) => (this.#chordsAreAngles ? numbers.at(at) : undefined);
    if (name === 'CI') drawCircle(pen, numbers[0], chord(1));
    else if (name === 'AA' || name === 'AR') pen.arcAbout(point(0), numbers[2], chord(3));
    else if (name === 'AT' || name === 'RT') drawArcThrough(pen, point(0), point(2), chord(4));
    else if (['EA', 'ER', 'RA', 'RR'].includes(name)) drawRectangle(pen, point(0));
    else if (name === 'EW' || name === 'WG')
      drawWedge(pen, Point.fromPolar(numbers[1], numbers[0]), numbers[2], chord(3));
    else if (name === 'EP' || name === 'FP') pen.edgePolygon();
    else if (name === 'BZ' || name === 'BR') {
      for (let at = 0; at + 5 < numbers.length; at += 6) pen.cubicTo(point(at), point(at + 2), point(at + 4));
      if (numbers.length % 6 !== 0) this.#context.warn(`An unfinished curve after ${name} is skipped`);
    } else return false;
    return true;
  }

  #plotEncoded(text: string): void {
    for (const step of decodePolyline(text)) {
      if (step.kind === 'fault') this.#context.warn('An unfinished point after PE is skipped');
      else if (step.kind === 'pen') this.#pen.select(step.pen);
      else {
        if (step.isUp) this.#pen.lift();
        else this.#pen.lower();
        this.#move(step.x, step.y, !step.isAbsolute);
      }
    }
  }

  #move(x: number, y: number, isRelative: boolean): void {
    const from = isRelative ? this.#pen.position : Point.ORIGIN;
    this.#pen.moveTo(from.x + x, from.y + y);
  }

  #initialize(): void {
    this.#setDefaults();
    this.#scaling.rotate([]);
    this.#scaling.setCorners([]);
    this.#pen.lift();
    this.#pen.moveTo(0, 0);
  }

  #setDefaults(): void {
    this.#isRelative = false;
    this.#chordsAreAngles = true;
    this.#scaling.setWindow([]);
  }

  #endPage(): void {
    this.#pen.lift();
    this.#paper.eject();
  }
}
