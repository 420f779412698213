import { checkLimit, Drawing, Group, Shape, type FormatContext, type Geometry } from 'grafport';
import { layerOfPen } from './plotter.js';

/** HP-GL/2's default palette, from pen 1. */
const PEN_COLORS = ['black', 'red', 'lime', 'yellow', 'blue', 'magenta', 'cyan'];

/** Keeps what each pen has drawn. */
export class Paper {
  readonly #context: FormatContext;
  readonly #shapes = new Map<number, Shape[]>();
  #shapeCount = 0;
  #isEjected = false;

  constructor(context: FormatContext) {
    this.#context = context;
  }

  add(pen: number, geometry: Geometry): void {
    checkLimit(this.#context.limits, 'maxItems', ++this.#shapeCount, 'The plot');
    if (pen === 0) return this.#context.warn('A stroke made with no pen selected is left out');
    if (this.#isEjected) this.#context.warn('A further page is drawn over the first');
    this.#isEjected = false;
    const shapes = this.#shapes.get(pen) ?? [];
    shapes.push(new Shape(geometry));
    this.#shapes.set(pen, shapes);
  }

  eject(): void {
    this.#isEjected = this.#shapes.size > 0;
  }

  /** A drawing in millimetres, with a layer for each pen. */
  toDrawing(): Drawing {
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
}
