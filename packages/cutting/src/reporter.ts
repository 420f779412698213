import { parseLength, unitsPerInch } from '@grafport/core';
import type { FileCoordinates, StepContext } from '@grafport/formats';
import { Point } from '@grafport/geometry-2d';
import type { Drawing } from '@grafport/graphics';

/** Of each kind of warning, this many name their place. */
const MOST_PLACES = 10;

/** Gives places and lengths as the output has them. */
export class Reporter {
  readonly #counts = new Map<string, number>();

  private constructor(
    readonly file: FileCoordinates,
    private readonly context: StepContext,
  ) {}

  static async of(drawing: Drawing, context: StepContext): Promise<Reporter> {
    return new Reporter((await context.format?.coordinatesFor?.(drawing)) ?? { unit: drawing.unit, scale: 1 }, context);
  }

  /** The point of the drawing that is 0, 0 in the output. */
  get origin(): Point {
    return new Point(0, (this.file.flipAt ?? 0) / this.file.scale);
  }

  length(length: number): string {
    return this.#withUnit(spell(length * this.file.scale));
  }

  /** Another step's option, which arrives as it was given, as a length in the drawing. */
  inDrawing(option: unknown, { unit: own = 'mm' }: Drawing): number {
    const { value, unit } = parseLength(option);
    return unit ? (value * unitsPerInch(own)) / unitsPerInch(unit) : value / this.file.scale;
  }

  warnAt(message: string, { x, y }: Point, layer: string | undefined): void {
    const count = (this.#counts.get(message) ?? 0) + 1;
    this.#counts.set(message, count);
    if (count > MOST_PLACES) return this.context.warn(`${message}, at further places`);
    const { scale, flipAt } = this.file;
    const place = this.#withUnit(
      `(${spell(x * scale)}, ${spell(flipAt === undefined ? y * scale : flipAt - y * scale)})`,
    );
    this.context.warn(`${message}, at ${place}${layer === undefined ? '' : ` on layer ${JSON.stringify(layer)}`}`);
  }

  #withUnit(text: string): string {
    return this.file.unit ? `${text} ${this.file.unit}` : text;
  }
}

function spell(value: number): string {
  return String(Number(value.toFixed(Math.abs(value) < 1000 ? 3 : 1)));
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** A millimetre in the drawing's unit. One that states none is taken to be in millimetres. */
export function millimetreOf({ unit = 'mm' }: Drawing): number {
  return unitsPerInch(unit) / 25.4;
}
