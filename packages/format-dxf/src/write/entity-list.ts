import { Point3 } from '@grafport/geometry-3d';
import type { Entity, Figure, Properties } from './document.js';

/** Numbers in a page. A longer polyline stays an object, which is then hardly larger. */
const PAGE = 1 << 13;
const LONGEST_POLYLINE = 256;
/** The most numbers that one entity takes. */
const ROOM = 3 * LONGEST_POLYLINE + 16;

const enum Kind {
  EndOfPage,
  Whole,
  Line,
  Circle,
  Arc,
  Polyline,
}

/**
 * The entities of model space, which must wait until all names and tables are known. Lines, arcs and polylines wait as
 * numbers outside the heap, in a fraction of the room that their objects take.
 */
export class EntityList implements Iterable<Entity> {
  /** The entities that are not packed: among them all splines, hatches, inserts and records. */
  readonly whole: Entity[] = [];
  readonly #properties = new Map<Properties, number>();
  readonly #pages: Float64Array[] = [];
  #page = new Float64Array(0);
  #at = 0;
  length = 0;

  /** Those of all the entities. */
  get properties(): Properties[] {
    return [...this.#properties.keys()];
  }

  push(entity: Entity): void {
    const { figure, properties } = entity;
    if (this.#at + ROOM > this.#page.length) {
      this.#pages.push((this.#page = new Float64Array(PAGE)));
      this.#at = 0;
    }
    let index = this.#properties.get(properties);
    if (index === undefined) this.#properties.set(properties, (index = this.#properties.size));
    const start = this.#at;
    this.#at += 2;
    const kind = this.#pack(figure);
    if (kind === Kind.Whole) this.whole.push(entity);
    this.#page[start] = kind;
    this.#page[start + 1] = index;
    this.length++;
  }

  *[Symbol.iterator](): Iterator<Entity> {
    const { properties } = this;
    let wholes = 0;
    for (const page of this.#pages) {
      let at = 0;
      const next = () => page[at++];
      for (let kind: Kind; (kind = next()) !== Kind.EndOfPage;) {
        const index = next();
        yield kind === Kind.Whole
          ? this.whole[wholes++]
          : { figure: unpack(kind, next), properties: properties[index] };
      }
    }
  }

  #pack(figure: Figure): Kind {
    if (figure.type === 'line') {
      this.#addPoint(figure.start);
      this.#addPoint(figure.end);
      return Kind.Line;
    }
    if (figure.type === 'circle' || figure.type === 'arc') {
      this.#addPoint(figure.center);
      this.#addPoint(figure.normal);
      this.#add(figure.radius);
      if (figure.type === 'circle') return Kind.Circle;
      this.#add(figure.from).#add(figure.sweep);
      return Kind.Arc;
    }
    if (figure.type !== 'polyline' || figure.coordinates.length > 2 * LONGEST_POLYLINE) return Kind.Whole;
    for (const list of [figure.coordinates, figure.bulges]) {
      this.#add(list.length);
      for (const value of list) this.#add(value);
    }
    this.#addPoint(figure.normal);
    this.#add(figure.elevation)
      .#add(figure.width ?? 0)
      .#add(+figure.closed)
      .#add(+(figure.isDashed ?? false));
    return Kind.Polyline;
  }

  #addPoint({ x, y, z }: Point3): void {
    this.#add(x).#add(y).#add(z);
  }

  #add(value: number): this {
    this.#page[this.#at++] = value;
    return this;
  }
}

function unpack(kind: Kind, next: () => number): Figure {
  if (kind === Kind.Line) return { type: 'line', start: pointOf(next), end: pointOf(next) };
  if (kind === Kind.Circle) return { type: 'circle', center: pointOf(next), normal: pointOf(next), radius: next() };
  if (kind === Kind.Arc) {
    return { type: 'arc', center: pointOf(next), normal: pointOf(next), radius: next(), from: next(), sweep: next() };
  }
  return {
    type: 'polyline',
    coordinates: listOf(next),
    bulges: listOf(next),
    normal: pointOf(next),
    elevation: next(),
    width: next(),
    closed: next() === 1,
    isDashed: next() === 1,
  };
}

function pointOf(next: () => number): Point3 {
  return new Point3(next(), next(), next());
}

function listOf(next: () => number): number[] {
  const list: number[] = [];
  for (let left = next(); left > 0; left--) list.push(next());
  return list;
}
