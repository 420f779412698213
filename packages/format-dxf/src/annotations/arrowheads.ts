import { quoteValue } from '@grafport/core';
import { Curve } from '@grafport/curves';
import { Ellipse, Polygon, Polyline, Transform } from '@grafport/geometry-2d';
import type { Point3 } from '@grafport/geometry-3d';
import { Group, Shape, type Graphic } from '@grafport/graphics';
import type { EntityContext } from '../entities/entity-reader.js';
import { placeBlock } from '../entities/insert.js';
import { textPlane } from '../entities/text-plane.js';
import type { PartLook } from '../tables/styles.js';
import type { RecordCursor } from '../tags/record-cursor.js';
import type { Needs } from './annotation.js';
import type { Catalog } from './catalog.js';

type Outline = Polygon | Polyline | Curve;

/** An arrowhead is one unit long, and points along +x at its origin. */
interface Design {
  readonly outlines: () => Outline[];
  readonly isFilled?: boolean;
  /** How far short of the tip its line ends. */
  readonly inset?: number;
  /** Whether it marks a point on the line, and so needs no room and is never turned round. */
  readonly isTick?: boolean;
}

const closed = (...corners: number[]) => new Polygon(Float64Array.from(corners));
const open = (...corners: number[]) => new Polyline(Float64Array.from(corners));
const ring = (radius: number) => Curve.arc(new Ellipse([0, 0], radius), 0, 360);
const triangle = () => [closed(0, 0, -1, 1 / 6, -1, -1 / 6)];
const barbs = (length: number, spread: number) => () => [open(-length, spread, 0, 0, -length, -spread)];
const box = () => [closed(-0.5, -0.5, 0.5, -0.5, 0.5, 0.5, -0.5, 0.5)];
const datum = () => [closed(0, Math.sqrt(1 / 3), -1, 0, 0, -Math.sqrt(1 / 3))];
const hook = (side: number) => Curve.bezier([0, 0], [0.08 * side, 0.3 * side], [0.45 * side, 0.45 * side]);

/** CAD programs know these by name, with or without a leading underscore, so a file need not define their blocks. */
const DESIGNS: Readonly<Record<string, Design>> = {
  '': { outlines: triangle, isFilled: true, inset: 1 },
  closedfilled: { outlines: triangle, isFilled: true, inset: 1 },
  closedblank: { outlines: triangle, inset: 1 },
  closed: { outlines: triangle },
  open: { outlines: barbs(1, 1 / 6) },
  open30: { outlines: barbs(1, 2 - Math.sqrt(3)) },
  open90: { outlines: barbs(0.5, 0.5) },
  dot: { outlines: () => [ring(0.5)], isFilled: true },
  dotsmall: { outlines: () => [ring(0.125)], isFilled: true, isTick: true },
  dotblank: { outlines: () => [ring(0.5)], inset: 0.5 },
  small: { outlines: () => [ring(0.25)], isTick: true },
  origin: { outlines: () => [ring(0.5)] },
  origin2: { outlines: () => [ring(0.5), ring(0.25)], inset: 0.5 },
  boxfilled: { outlines: box, isFilled: true },
  boxblank: { outlines: box, inset: 0.5 },
  datumfilled: { outlines: datum, isFilled: true },
  datumblank: { outlines: datum, inset: 1 },
  oblique: { outlines: () => [open(-0.5, -0.5, 0.5, 0.5)], isTick: true },
  archtick: {
    outlines: () => [closed(-0.447, -0.553, 0.553, 0.447, 0.447, 0.553, -0.553, -0.447)],
    isFilled: true,
    isTick: true,
  },
  integral: { outlines: () => [hook(1), hook(-1)], isTick: true },
  none: { outlines: () => [], isTick: true },
};

/** The end of a line: a block of the file, or else a design that is known by its name. */
export class Arrowhead {
  readonly size: number;
  readonly #name: string;
  readonly #design: Design | undefined;
  readonly #isBlock: boolean;

  constructor(name: string, size: number, catalog: Catalog) {
    const key = name.toLowerCase().replace(/^[_.]/, '');
    this.size = size;
    this.#name = name;
    this.#design = Object.hasOwn(DESIGNS, key) ? DESIGNS[key] : undefined;
    this.#isBlock = name !== '' && catalog.isDrawn(name);
  }

  get isTick(): boolean {
    return this.#design?.isTick === true;
  }

  /** How far short of the tip a dimension line ends. A block of the user's own draws that stretch itself. */
  get inset(): number {
    return this.size * (this.#design ? (this.#design.inset ?? 0) : 1);
  }

  /** How much of a line would show through it. */
  get hollow(): number {
    return this.#design && !this.#design.isFilled ? this.inset : 0;
  }

  plan(needs: Needs): void {
    if (this.#isBlock) needs.block(this.#name);
    else needs.items(1);
  }

  /** Draws it for an entity, pointing along the unit vector `direction`, in the plane that `normal` stands on. */
  draw(record: RecordCursor, context: EntityContext, look: PartLook, { tip, direction, normal }: Aim): Graphic[] {
    if (!(this.size > 0)) return [];
    const x = direction.multiply(this.size);
    const y = normal.cross(x);
    const solid = { ...look, linetype: 'Continuous' };
    if (this.#isBlock) {
      const placed = placeBlock(record, context, context.block(this.#name), { x, y, z: normal }, tip);
      return [placed.withBundle(context.styles.ofPart('inherited', record, solid))];
    }
    if (!this.#design) context.warn(`The arrowhead ${quoteValue(this.#name)} is not defined; a filled one is drawn`);
    const { outlines, isFilled } = this.#design ?? DESIGNS[''];
    const bundle = context.styles.ofPart(isFilled ? 'area' : 'solid-line', record, solid);
    const transform = textPlane(x, y, tip);
    return outlines().map((outline) =>
      transform instanceof Transform
        ? new Shape(outline.transformBy(transform), bundle)
        : new Group([new Shape(outline, bundle)], { transform }),
    );
  }
}

/** Where an arrowhead points. */
export interface Aim {
  readonly tip: Point3;
  readonly direction: Point3;
  readonly normal: Point3;
}
