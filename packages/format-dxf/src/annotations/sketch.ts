import type { Curve } from '@grafport/curves';
import { Line, Polygon, Polyline, type Point } from '@grafport/geometry-2d';
import { Point3 } from '@grafport/geometry-3d';
import { Group, Shape, type AnyTransform, type Graphic } from '@grafport/graphics';
import type { EntityContext } from '../entities/entity-reader.js';
import { WORLD } from '../entities/object-axes.js';
import type { ColorCode } from '../tables/colors.js';
import type { PartLook } from '../tables/styles.js';
import type { RecordCursor } from '../tags/record-cursor.js';
import type { Arrowhead } from './arrowheads.js';
import { setLabel, type Label, type LabelFormat } from './label.js';

/** Collects the parts of one flat annotation, in the coordinates of its plane. */
export class Sketch {
  readonly #record: RecordCursor;
  readonly #context: EntityContext;
  readonly #parts: Graphic[] = [];

  constructor(record: RecordCursor, context: EntityContext) {
    this.#record = record;
    this.#context = context;
  }

  add(graphics: readonly Graphic[]): void {
    for (const graphic of graphics) this.#parts.push(graphic);
  }

  /** Straight lines through points. */
  path(points: readonly Point[], look: PartLook): void {
    const distinct = points.filter((point, at) => at === 0 || !point.equals(points[at - 1]));
    if (distinct.length === 2) this.stroke(new Line(distinct[0], distinct[1]), look);
    else if (distinct.length > 2) this.stroke(new Polyline(distinct), look);
  }

  stroke(geometry: Line | Polyline | Polygon | Curve, look: PartLook): void {
    const context = this.#context;
    const shape = new Shape(geometry, context.styles.ofPart('line', this.#record, look));
    this.#parts.push(context.annotator.withLinetypeText(shape, context));
  }

  fill(geometry: Shape['geometry'], color: ColorCode): void {
    this.#parts.push(new Shape(geometry, this.#context.styles.ofPart('area', this.#record, { color })));
  }

  /** An arrowhead that points along a unit vector. */
  arrow(head: Arrowhead, tip: Point, { x, y }: Point, look: PartLook): void {
    const aim = { tip: new Point3(tip.x, tip.y, 0), direction: new Point3(x, y, 0), normal: WORLD.z };
    this.add(head.draw(this.#record, this.#context, look, aim));
  }

  /** Sets a text, which is not yet added. */
  label(content: string, format: LabelFormat): Label {
    return setLabel(content, format, this.#record, this.#context);
  }

  /** The annotation, given the way from its plane to the coordinates around it. */
  finish(transform: AnyTransform): Group {
    return new Group(this.#parts, { transform, layer: this.#context.layer });
  }
}

/** A rectangle with level sides. */
export function rectangle(left: number, bottom: number, right: number, top: number): Polygon {
  return new Polygon(Float64Array.of(left, bottom, right, bottom, right, top, left, top));
}
