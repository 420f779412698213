import { GrafportError } from '@grafport/core';
import { APPLICATION } from '../../tables/true-names.js';
import type { Entity, Figure, PolylineFigure, Properties, Tag } from '../document.js';
import { colorTags } from '../r2018/entity-tags.js';
import { wrap, writeNormal } from '../r2018/figure-tags.js';
import type { TagWriter } from '../tag-writer.js';

const POLYLINE = { closed: 1, inSpace: 8, continuousDashes: 128 };
const VERTEX_IN_SPACE = 32;

/** Writes the entities of R12, which have no handles or subclasses. */
export class EntityWriter {
  readonly #colors = new Map<Properties['color'], number>();

  constructor(
    private readonly out: TagWriter,
    private readonly layerNames: readonly string[],
    private readonly blockNames: readonly string[],
    private readonly writeTags: (tags: readonly Tag[]) => void,
  ) {}

  write({ figure, properties }: Entity): void {
    const { out } = this;
    const { linetype, color, role } = properties;
    const layer = this.layerNames[properties.layer];
    const type = figure.type === 'record' ? figure.entity : figure.type === 'polyline3' ? 'POLYLINE' : figure.type;
    out.tag(0, type.toUpperCase()).tag(8, layer);
    if (linetype !== 'ByLayer') out.tag(6, linetype.toUpperCase());
    if (color !== 'ByLayer') out.tag(62, this.#indexOf(color));
    if (figure.type === 'record') this.writeTags(figure.tags);
    else writeFigure(out, figure, this.blockNames);
    if (role) out.tags(1001, APPLICATION, 1000, `role:${role}`);

    if (figure.type === 'polyline') {
      writeVertices(out, figure, layer);
    } else if (figure.type === 'polyline3') {
      for (const point of figure.points) out.tags(0, 'VERTEX', 8, layer).point3(10, point).tag(70, VERTEX_IN_SPACE);
    } else {
      return;
    }
    out.tags(0, 'SEQEND', 8, layer);
  }

  #indexOf(color: Properties['color']): number {
    let index = this.#colors.get(color);
    if (index === undefined) this.#colors.set(color, (index = colorTags(color)[1]));
    return index;
  }
}

function writeFigure(out: TagWriter, figure: Figure, blockNames: readonly string[]): void {
  switch (figure.type) {
    case 'line':
      out.point3(10, figure.start).point3(11, figure.end);
      return;
    case 'circle':
    case 'arc':
      out.point3(10, figure.center).tag(40, figure.radius);
      if (figure.type === 'arc') out.tags(50, wrap(figure.from), 51, wrap(figure.from + figure.sweep));
      return writeNormal(out, figure.normal);
    case 'polyline': {
      const flags = (figure.closed ? POLYLINE.closed : 0) | (figure.isDashed ? POLYLINE.continuousDashes : 0);
      out.tags(66, 1, 10, 0, 20, 0, 30, figure.elevation, 70, flags);
      if (figure.width) out.tags(40, figure.width, 41, figure.width);
      return writeNormal(out, figure.normal);
    }
    case 'polyline3':
      out.tags(66, 1, 10, 0, 20, 0, 30, 0, 70, POLYLINE.inSpace | (figure.closed ? POLYLINE.closed : 0));
      return;
    case 'insert':
      // Its block was made in place.
      out.tag(2, blockNames[figure.block]).point3(10, figure.position);
      return;
    default:
      throw new GrafportError('unsupported', `R12 has no ${figure.type}`);
  }
}

function writeVertices(out: TagWriter, { coordinates, bulges, elevation }: PolylineFigure, layer: string): void {
  for (let vertex = 0; 2 * vertex < coordinates.length; vertex++) {
    out.tag(0, 'VERTEX').tag(8, layer);
    out
      .tag(10, coordinates[2 * vertex])
      .tag(20, coordinates[2 * vertex + 1])
      .tag(30, elevation);
    if (bulges[vertex]) out.tag(42, bulges[vertex]);
  }
}
