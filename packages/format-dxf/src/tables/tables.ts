import type { RecordCursor } from '../tags/record-cursor.js';
import { FOREGROUND, isWhite, readColorCode, type ColorCode } from './colors.js';
import { readLinetype, type Linetype } from './linetypes.js';
import { readLineweight } from './lineweights.js';
import { NameTable } from './name-table.js';
import { readLayerOpacity } from './transparency.js';
import { readTrueName } from './true-names.js';

/** The layer of an entity that names none. Inside a block it stands for the layer of the INSERT. */
export const DEFAULT_LAYER = '0';

/** Whether a layer is the one for the points that dimensions measure from, which AutoCAD never plots. */
export function isNeverPlotted(name: string): boolean {
  return name.toLowerCase() === 'defpoints';
}

const FROZEN = 1;

/** An entry of the LAYER table. */
export interface LayerEntry {
  readonly name: string;
  readonly visible: boolean;
  readonly frozen: boolean;
  readonly plot: boolean;
  readonly color: ColorCode;
  readonly weight: number;
  readonly linetype: string;
  readonly opacity: number;
}

/** What the reader needs of the TABLES section. */
export class Tables {
  readonly layers = new NameTable<LayerEntry>();
  readonly linetypes = new NameTable<Linetype>();
  readonly layersByHandle = new NameTable<LayerEntry>();
  hasLinetypeText = false;
  readonly #layerNames = new Set<string>();
  readonly #blockNamesByHandle = new NameTable<string>();

  /** Takes in a record of the section, if it is an entry that matters. */
  read(record: RecordCursor): void {
    const name = record.name(2);
    if (name === '') return;
    if (record.type === 'LAYER') {
      const layer = readLayer(record, this.#layerName(record, name));
      this.layers.define(name, layer);
      this.layersByHandle.define(record.name(5), layer);
    } else if (record.type === 'LTYPE') {
      const linetype = readLinetype(record);
      this.linetypes.define(name, linetype);
      this.hasLinetypeText ||= linetype.texts.length > 0;
    } else if (record.type === 'BLOCK_RECORD' && record.has(5)) this.#blockNamesByHandle.define(record.name(5), name);
  }

  /** The name of the block whose BLOCK_RECORD has this handle. */
  blockNameOf(handle: string): string | undefined {
    return this.#blockNamesByHandle.find(handle);
  }

  /** The layer of an entity. One that the table lacks is added, as CAD programs do. */
  layerOf(entity: RecordCursor): LayerEntry {
    const name = entity.name(8) || DEFAULT_LAYER;
    let layer = this.layers.find(name);
    if (!layer) {
      layer = {
        name: this.#unused(name),
        visible: true,
        frozen: false,
        plot: !isNeverPlotted(name),
        color: FOREGROUND,
        weight: 0,
        linetype: '',
        opacity: 1,
      };
      this.layers.define(name, layer);
    }
    return layer;
  }

  /**
   * The colour in which a layer is drawn. Programs with a dark screen save their default colour as pure white, which
   * would vanish on paper; a white layer 0 gives them away.
   */
  colorOf({ color }: LayerEntry): ColorCode {
    return isWhite(color) && isWhite(this.layers.find(DEFAULT_LAYER)?.color ?? FOREGROUND) ? FOREGROUND : color;
  }

  #layerName(record: RecordCursor, written: string): string {
    return this.layers.find(written)?.name ?? this.#unused(readTrueName(record, written) ?? written);
  }

  /** Only a file that was edited after Grafport wrote it can give two layers one name. */
  #unused(wanted: string): string {
    let name = wanted;
    while (this.#layerNames.has(name)) name += `_${this.#layerNames.size}`;
    this.#layerNames.add(name);
    return name;
  }
}

function readLayer(record: RecordCursor, name: string): LayerEntry {
  return {
    name,
    visible: record.integer(62) >= 0,
    frozen: (record.integer(70) & FROZEN) !== 0,
    plot: record.integer(290, 1) !== 0 && !isNeverPlotted(name),
    color: readColorCode(record),
    weight: readLineweight(record),
    linetype: record.name(6),
    opacity: readLayerOpacity(record),
  };
}
