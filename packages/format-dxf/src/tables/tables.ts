import type { RecordCursor } from '../tags/record-cursor.js';
import { FOREGROUND, readColorCode, type ColorCode } from './colors.js';
import { NameTable } from './name-table.js';
import { readLineweight } from './styles.js';

/** The layer of an entity that names none. Inside a block it stands for the layer of the INSERT. */
export const DEFAULT_LAYER = '0';

const FROZEN = 1;

/** An entry of the LAYER table. */
export interface LayerEntry {
  readonly name: string;
  readonly visible: boolean;
  readonly frozen: boolean;
  readonly color: ColorCode;
  readonly weight: number;
  readonly linetype: string;
}

/** What the reader needs of the TABLES section. */
export class Tables {
  readonly layers = new NameTable<LayerEntry>();
  readonly linetypes = new NameTable<{ readonly isDashed: boolean }>();

  /** Takes in a record of the section, if it is an entry that matters. */
  read(record: RecordCursor): void {
    const name = record.name(2);
    if (name === '') return;
    if (record.type === 'LAYER') this.layers.define(name, readLayer(record, name));
    else if (record.type === 'LTYPE') this.linetypes.define(name, { isDashed: record.has(49) });
  }

  /** The layer of an entity. One that the table lacks is added, as CAD programs do. */
  layerOf(entity: RecordCursor): LayerEntry {
    const name = entity.name(8) || DEFAULT_LAYER;
    let layer = this.layers.find(name);
    if (!layer) {
      layer = { name, visible: true, frozen: false, color: FOREGROUND, weight: 0, linetype: '' };
      this.layers.define(name, layer);
    }
    return layer;
  }

  /** Whether an entity's linetype, or its layer's if it has none, is anything but a solid line. */
  isDashed(entity: RecordCursor, layer: LayerEntry): boolean {
    const own = entity.name(6);
    const name = own === '' || /^bylayer$/i.test(own) ? layer.linetype : own;
    return name !== '' && this.linetypes.find(name)?.isDashed === true;
  }
}

function readLayer(record: RecordCursor, name: string): LayerEntry {
  return {
    name,
    visible: record.integer(62) >= 0,
    frozen: (record.integer(70) & FROZEN) !== 0,
    color: readColorCode(record),
    weight: readLineweight(record),
    linetype: record.name(6),
  };
}
