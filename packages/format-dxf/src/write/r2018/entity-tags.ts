import { BY_BLOCK, BY_LAYER, FOREGROUND } from '../../tables/colors.js';
import { APPLICATION } from '../../tables/true-names.js';
import type { Entity, Properties } from '../document.js';
import { nearestIndex } from '../palette.js';
import type { TagWriter } from '../tag-writer.js';
import { ENTITY_TYPES, writeFigure } from './figure-tags.js';
import type { Handles } from './handles.js';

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
  readonly #colors = new Map<Properties['color'], number[]>();

  constructor(
    private readonly out: TagWriter,
    private readonly handles: Handles,
    private readonly layerNames: readonly string[],
    private readonly blockNames: readonly string[],
  ) {}

  /** `owner` is the handle of the block's record. */
  write({ figure, properties }: Entity, owner: string): void {
    const { out } = this;
    const handle = this.#begin(ENTITY_TYPES[figure.type], properties, owner);
    writeFigure(out, figure, this.blockNames);
    if (properties.role) out.tags(1001, APPLICATION, 1000, `role:${properties.role}`);
    if (figure.type !== 'polyline3') return;
    for (const point of figure.points) {
      this.#begin('VERTEX', properties, handle);
      out.tags(100, 'AcDbVertex', 100, 'AcDb3dPolylineVertex').point3(10, point).tag(70, VERTEX_IN_SPACE);
    }
    this.#begin('SEQEND', properties, handle);
  }

  #begin(type: string, { layer, linetype, color, weight, alpha }: Properties, owner: string): string {
    const { out } = this;
    const handle = this.handles.take();
    out.tag(0, type).tag(5, handle).tag(330, owner).tag(100, 'AcDbEntity').tag(8, this.layerNames[layer]);
    if (linetype !== 'ByLayer') out.tag(6, linetype);
    if (color !== 'ByLayer') {
      let tags = this.#colors.get(color);
      if (!tags) this.#colors.set(color, (tags = colorTags(color)));
      out.tags(...tags);
    }
    if (weight !== 'ByLayer') out.tag(370, weight === 'ByBlock' ? WEIGHT_BY_BLOCK : weight);
    if (alpha < 255) out.tag(440, OWN_ALPHA | alpha);
    return handle;
  }
}
