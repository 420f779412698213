import type { Pen } from '@grafport/graphics';
import type { RecordCursor } from '../tags/record-cursor.js';
import type { Linetype } from './linetypes.js';
import { DEFAULT_LAYER, type LayerEntry, type Tables } from './tables.js';
import { readOpacity } from './transparency.js';

/** A pen's dashes, with a key that tells them from others. */
export interface Dashes {
  readonly key: string;
  readonly dash: Pen['dash'];
}

const FROM_LAYER: Dashes = { key: 'layer', dash: 'layer' };
const FROM_BLOCK: Dashes = { key: 'block', dash: undefined };

/** What a block's entities need of an INSERT, as bits: where their opacity comes from, and which dashes they scale. */
const OWN = 1;
const OF_INSERT = 2;
const OF_INSERTS_LAYER = 4;
const SCALES_DASHES_OF_INSERT = 8;
const SCALES_DASHES_OF_LAYER = 16;
const LINETYPE_OF_INSERT = 32;
const LINETYPE_OF_LAYER = 64;

/** Finds the linetypes and opacities of entities, which depend on the tables and on being in a block or not. */
export class EntityLooks {
  /** The dashes of most entities; undefined if the file has only solid linetypes, and no pen need mention any. */
  readonly usualDashes: Dashes | undefined;
  /** What the current block's entities so far need of an INSERT. */
  needs = 0;
  /** The linetype of the last lines, if it has text. */
  lettered: { readonly linetype: Linetype; readonly scale: number } | undefined;
  readonly #tables: Tables;
  readonly #scale: number;
  readonly #warn: (message: string) => void;
  readonly #hasLayerOpacity: boolean;
  readonly #hasSymbols: boolean;
  readonly #known = new Map<string, Dashes>();
  #isInBlock = false;

  constructor(tables: Tables, linetypeScale: number, warn: (message: string) => void) {
    const linetypes = tables.linetypes.values();
    this.#hasSymbols = linetypes.some(({ texts, hasShapes }) => texts.length > 0 || hasShapes);
    this.usualDashes = this.#hasSymbols || linetypes.some(({ dash }) => dash.length > 0) ? FROM_LAYER : undefined;
    this.#tables = tables;
    this.#scale = linetypeScale > 0 ? linetypeScale : 1;
    this.#warn = warn;
    this.#hasLayerOpacity = tables.layers.values().some(({ opacity }) => opacity < 1);
  }

  /** Notes that the entities of a block follow, or those of model or paper space. */
  begin(place: 'block' | 'space'): void {
    this.#isInBlock = place === 'block';
    this.needs = 0;
  }

  /** The dashes of an entity's lines, or of those among them that have a linetype of their own. */
  dashesOf(entity: RecordCursor, linetype?: string): Dashes | undefined {
    return this.usualDashes && this.#dashes(entity, entity.setting(48, 1), linetype);
  }

  /** The dashes that an INSERT hands on. As in CAD programs, its own linetype scale has no effect. */
  dashesToInherit(insert: RecordCursor, needs: number): Dashes | undefined {
    if (!this.usualDashes) return undefined;
    const dashes = this.#dashes(insert, 1);
    const losesText =
      (needs & LINETYPE_OF_INSERT && this.lettered) ||
      (needs & LINETYPE_OF_LAYER && this.#tables.linetypes.find(this.#tables.layerOf(insert).linetype)?.texts.length);
    if (losesText) this.#warn('The text in a linetype that a block inherits was left out; its dashes are drawn');
    this.lettered = undefined;
    if (needs < SCALES_DASHES_OF_INSERT) return dashes;
    const ofLayer = this.#scaled(this.#tables.layerOf(insert).linetype, 1);
    const isDashed = ({ dash }: Dashes) => typeof dash === 'object' && dash.length > 0;
    const losesScale =
      (needs & SCALES_DASHES_OF_INSERT && isDashed(dashes === FROM_LAYER ? ofLayer : dashes)) ||
      (needs & SCALES_DASHES_OF_LAYER && isDashed(ofLayer));
    if (losesScale) this.#warn('The linetype scale of an entity that inherits its linetype from an INSERT was ignored');
    return dashes;
  }

  /** The dashes of a layer. */
  dashesOfLayer({ linetype }: LayerEntry): Dashes | undefined {
    return this.usualDashes && this.#scaled(linetype, 1);
  }

  /** An entity's opacity; 1 where an INSERT decides it. */
  opacityOf(entity: RecordCursor): number {
    return this.#resolve(readOpacity(entity), entity);
  }

  /** The opacity of an INSERT's group. It affects all of the block, so the block's entities must agree on it. */
  opacityToInherit(insert: RecordCursor, needs: number): number {
    if (needs % (2 * OF_INSERTS_LAYER) === OWN) return this.#resolve(1, insert);
    const wanted = [];
    if (needs & OWN) wanted.push(this.#resolve(1, insert));
    if (needs & OF_INSERT) wanted.push(this.opacityOf(insert));
    if (needs & OF_INSERTS_LAYER) wanted.push(this.#resolve('layer', insert));
    if (Math.min(...wanted) < Math.max(...wanted))
      this.#warn('A transparency that only part of a block inherits was ignored');
    return wanted.length > 0 ? Math.max(...wanted) : 1;
  }

  #resolve(opacity: number | 'layer' | 'block', entity: RecordCursor): number {
    if (opacity === 'block') {
      this.needs |= OF_INSERT;
      return 1;
    }
    if (opacity !== 'layer' || !this.#hasLayerOpacity) {
      this.needs |= OWN;
      return opacity === 'layer' ? 1 : opacity;
    }
    const layer = this.#ownLayerOf(entity);
    this.needs |= layer ? OWN : OF_INSERTS_LAYER;
    return layer?.opacity ?? 1;
  }

  #dashes(entity: RecordCursor, statedScale: number, own = entity.name(6)): Dashes {
    const scale = statedScale > 0 ? statedScale : 1;
    this.lettered = undefined;
    if (own !== '' && /^byblock$/i.test(own)) {
      if (scale !== 1) this.needs |= SCALES_DASHES_OF_INSERT;
      if (this.#hasSymbols) this.needs |= LINETYPE_OF_INSERT;
      return FROM_BLOCK;
    }
    const isByLayer = own === '' || /^bylayer$/i.test(own);
    if (isByLayer && scale === 1 && !this.#hasSymbols) return FROM_LAYER;
    const name = isByLayer ? this.#ownLayerOf(entity)?.linetype : own;
    if (name === undefined) {
      if (scale !== 1) this.needs |= SCALES_DASHES_OF_LAYER;
      if (this.#hasSymbols) this.needs |= LINETYPE_OF_LAYER;
      return FROM_LAYER;
    }
    const linetype = this.#tables.linetypes.find(name);
    if (linetype?.hasShapes) this.#warn('The shapes in a linetype were left out, since they come from a font file');
    if (linetype?.texts.length) this.lettered = { linetype, scale: scale * this.#scale };
    return isByLayer && (scale === 1 || !linetype?.dash.length) ? FROM_LAYER : this.#scaled(name, scale);
  }

  #scaled(name: string, scale: number): Dashes {
    const key = `${scale} ${name.toLowerCase()}`;
    let dashes = this.#known.get(key);
    if (!dashes) {
      const dash = this.#tables.linetypes.find(name)?.dash.map((length) => length * scale * this.#scale) ?? [];
      this.#known.set(key, (dashes = { key: dash.length > 0 ? key : 'solid', dash }));
    }
    return dashes;
  }

  /** Undefined for layer 0 in a block. */
  #ownLayerOf(entity: RecordCursor): LayerEntry | undefined {
    const layer = this.#tables.layerOf(entity);
    return this.#isInBlock && layer.name === DEFAULT_LAYER ? undefined : layer;
  }
}
