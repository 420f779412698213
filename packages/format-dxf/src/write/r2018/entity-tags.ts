import { BY_BLOCK, BY_LAYER, FOREGROUND } from '../../tables/colors.js';
import { APPLICATION } from '../../tables/true-names.js';
import type { Entity, Properties } from '../document.js';
import { nearestIndex } from '../palette.js';
import type { TagWriter } from '../tag-writer.js';
import type { ClipObjects } from './clip-tags.js';
import { ENTITY_TYPES, writeFigure } from './figure-tags.js';
import type { Handles } from './handles.js';
import type { References } from './references.js';

const WEIGHT_BY_BLOCK = -2;
const VERTEX_IN_SPACE = 32;

/** Marks the low byte of group 440 as an opacity. */
const OWN_ALPHA = 0x02000000;

/** A colour's index, and its true colour where the index is only near. */
export function colorTags(color: Properties['color']): number[] {
  if (typeof color !== 'number') return [62, { ByLayer: BY_LAYER, ByBlock: BY_BLOCK, foreground: FOREGROUND }[color]];
  const { index, isExact } = nearestIndex(color);
  return isExact ? [62, index] : [62, index, 420, color];
}

/** Writes entities with their handles, properties and roles. */
export class EntityWriter {
  /** Whether the entities that follow are on a sheet. */
  isOnPaper = false;
  /** The clips of the INSERTs so far, which belong among the objects. */
  readonly clips: ClipObjects[] = [];
  readonly #colors = new Map<Properties['color'], number[]>();

  constructor(
    private readonly out: TagWriter,
    private readonly handles: Handles,
    private readonly layerNames: readonly string[],
    private readonly references: References,
  ) {}

  /** `owner` is the handle of the block's record. */
  write({ figure, properties }: Entity, owner: string, handle = this.handles.take()): void {
    const { out } = this;
    const corners = figure.type === 'insert' ? figure.clip : undefined;
    if (corners) {
      const [dictionary, filters, filter] = [0, 1, 2].map(() => this.handles.take());
      this.clips.push({ corners, insert: handle, dictionary, filters, filter });
    }
    this.#begin(figure.type === 'record' ? figure.entity : ENTITY_TYPES[figure.type], properties, owner, handle);
    writeFigure(out, figure, this.references);
    if (properties.role) out.tags(1001, APPLICATION, 1000, `role:${properties.role}`);
    if (figure.type === 'insert' || figure.type === 'record') {
      const vertices = figure.type === 'record' ? figure.vertices : undefined;
      const parts = figure.attributes ?? vertices?.map((vertex) => ({ figure: vertex, properties })) ?? [];
      for (const part of parts) this.write(part, handle);
      if (vertices || parts.length > 0) this.#begin('SEQEND', properties, handle);
    }
    if (figure.type !== 'polyline3') return;
    for (const point of figure.points) {
      this.#begin('VERTEX', properties, handle);
      out.tags(100, 'AcDbVertex', 100, 'AcDb3dPolylineVertex').point3(10, point).tag(70, VERTEX_IN_SPACE);
    }
    this.#begin('SEQEND', properties, handle);
  }

  #begin(type: string, properties: Properties, owner: string, handle = this.handles.take()): void {
    const { out } = this;
    const { layer, linetype, color, weight, alpha, isInvisible } = properties;
    out.tag(0, type).tag(5, handle);
    const clip = this.clips.at(-1);
    if (clip?.insert === handle) out.tags(102, '{ACAD_XDICTIONARY', 360, clip.dictionary, 102, '}');
    out.tag(330, owner).tag(100, 'AcDbEntity');
    if (this.isOnPaper) out.tag(67, 1);
    out.tag(8, this.layerNames[layer]);
    if (linetype !== 'ByLayer') out.tag(6, linetype);
    if (color !== 'ByLayer') {
      let tags = this.#colors.get(color);
      if (!tags) this.#colors.set(color, (tags = colorTags(color)));
      out.tags(...tags);
    }
    if (weight !== 'ByLayer') out.tag(370, weight === 'ByBlock' ? WEIGHT_BY_BLOCK : weight);
    if (alpha < 255) out.tag(440, OWN_ALPHA | alpha);
    if (isInvisible) out.tag(60, 1);
  }
}
