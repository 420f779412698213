import { checkLimit, Drawing, GrafportError, Group, Polyline, Shape, type FormatContext } from 'grafport';
import { CommandScanner, decode, type Command } from './commands.js';
import { layerOfPen, MOST_STEPS, STEPS_PER_MM } from './plotter.js';

const KNOWN = new Set(['IN', 'DF', 'SP', 'PU', 'PD', 'PA', 'PR']);
const SNIFFED_BYTES = 1024;
/** HP-GL/2's default palette, from pen 1. */
const PEN_COLORS = ['black', 'red', 'lime', 'yellow', 'blue', 'magenta', 'cyan'];

/** HP-GL has no signature, so this asks for nothing but commands, some of them ours. */
export function sniffHpgl(bytes: Uint8Array): boolean {
  const head = decode(bytes.subarray(0, SNIFFED_BYTES));
  const names = Array.from(
    new CommandScanner(head.slice(0, head.lastIndexOf(';') + 1 || undefined)),
    ({ name }) => name,
  );
  return /[;\d]/.test(head) && !names.includes('') && names.some((name) => KNOWN.has(name));
}

/** Reads a plot as a drawing in millimetres, with a layer for each pen. */
export function readHpgl(bytes: Uint8Array, context: FormatContext): Drawing {
  const plotter = new VirtualPlotter(context);
  let isHpgl = false;
  for (const command of new CommandScanner(decode(bytes))) {
    context.signal?.throwIfAborted();
    if (KNOWN.has(command.name)) plotter.obey(command);
    else if (command.name) context.warn(`The command ${command.name} is not supported, and is skipped`);
    else context.warn('Characters that are no command are skipped');
    // Any prose has "in" and "pa" in it, but not with numbers.
    isHpgl ||= KNOWN.has(command.name) && command.numbers.length > 0;
  }
  if (!isHpgl && !sniffHpgl(bytes)) throw new GrafportError('corrupt', 'This is not HP-GL: nothing in it moves a pen');
  return plotter.finish();
}

/** Follows the commands as a plotter would, and keeps what each pen draws. */
class VirtualPlotter {
  readonly #context: FormatContext;
  readonly #shapes = new Map<number, Shape[]>();
  #shapeCount = 0;
  #x = 0;
  #y = 0;
  /** Files for cutters often select no pen. */
  #pen = 1;
  #isDown = false;
  #isRelative = false;
  /** Where the pen has been since it went down: x and y in turn, in steps. */
  #stroke: number[] = [];

  constructor(context: FormatContext) {
    this.#context = context;
  }

  obey({ name, numbers }: Command): void {
    if (name === 'IN') {
      this.#lift();
      this.#x = this.#y = 0;
    }
    if (name === 'IN' || name === 'DF') this.#isRelative = false;
    else if (name === 'SP') this.#select(Math.trunc(numbers[0] ?? 0));
    else this.#plot(name, numbers);
  }

  finish(): Drawing {
    this.#lift();
    const pens = [...this.#shapes].sort(([a], [b]) => a - b);
    return new Drawing({
      root: new Group(pens.map(([pen, shapes]) => new Group(shapes, { layer: layerOfPen(pen) }))),
      layers: pens.map(([pen]) => ({
        name: layerOfPen(pen),
        bundle: { pen: { paint: PEN_COLORS[(pen - 1) % PEN_COLORS.length] } },
      })),
      unit: 'mm',
      yAxis: 'up',
      background: 'white',
    });
  }

  #select(pen: number): void {
    if (pen < 0 || pen > MOST_STEPS) throw new GrafportError('corrupt', `SP selects pen ${pen}, which cannot exist`);
    this.#endStroke();
    this.#pen = pen;
  }

  #plot(name: string, numbers: readonly number[]): void {
    if (name === 'PU') this.#lift();
    else if (name === 'PD') this.#lower();
    else this.#isRelative = name === 'PR';
    for (let i = 0; i + 1 < numbers.length; i += 2) this.#move(numbers[i], numbers[i + 1]);
    if (numbers.length % 2 === 1) this.#context.warn(`An x without its y after ${name} is skipped`);
  }

  #move(x: number, y: number): void {
    if (this.#isDown) this.#lower();
    this.#x = this.#isRelative ? this.#x + x : x;
    this.#y = this.#isRelative ? this.#y + y : y;
    if (Math.max(Math.abs(this.#x), Math.abs(this.#y)) > MOST_STEPS) {
      throw new GrafportError(
        'corrupt',
        `The pen moves to ${this.#x},${this.#y}, past HP-GL’s range of ±${MOST_STEPS}`,
      );
    }
    if (this.#isDown) this.#stroke.push(this.#x, this.#y);
  }

  #lower(): void {
    this.#isDown = true;
    if (this.#stroke.length === 0) this.#stroke.push(this.#x, this.#y);
  }

  #lift(): void {
    this.#endStroke();
    this.#isDown = false;
  }

  #endStroke(): void {
    // A pen that goes down and up again leaves a dot.
    const steps = this.#stroke.length === 2 ? [...this.#stroke, ...this.#stroke] : this.#stroke;
    this.#stroke = [];
    if (steps.length === 0) return;
    if (this.#pen === 0) return this.#context.warn('A stroke made with no pen selected is left out');
    checkLimit(this.#context.limits, 'maxItems', ++this.#shapeCount, 'The plot');
    const shapes = this.#shapes.get(this.#pen) ?? [];
    shapes.push(new Shape(new Polyline(new Float64Array(steps).map((step) => step / STEPS_PER_MM))));
    this.#shapes.set(this.#pen, shapes);
  }
}
