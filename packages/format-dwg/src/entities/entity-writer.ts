import type { Work } from '@grafport/core';
import {
  ACadVersion,
  Color,
  LineWeightType,
  type CadEntityTemplate,
  type CadInsertTemplate,
  type CadPolyLineTemplate,
} from '@node-projects/acad-ts';
import { COLOR_METHOD } from '../objects/bit-stream.js';
import type { Database } from '../objects/database.js';
import type { TextSize } from '../objects/object-reader.js';
import { READ_AS } from '../objects/object-types.js';
import { closeRecord, extendedData, openRecord, type Output } from '../tags/record.js';
import { ENTITY_WRITERS } from './entity-types.js';
import type { Entity } from './entity.js';

/** What an entity's linetype flags stand for. With 3, a handle follows. */
const FLAGGED_LINETYPES = [undefined, 'ByBlock', 'Continuous'];

type Handle = number | null | undefined;

/** Decodes and writes entities, each at most once, so that no list or chain in the file can repeat the work. */
export class EntityWriter {
  readonly #database: Database;
  readonly #output: Output;
  readonly #taken = new Set<number>();
  readonly #viewports = new Map<number, number>();
  readonly #textSizes = new Map<number, TextSize | undefined>();

  constructor(database: Database, output: Output) {
    this.#database = database;
    this.#output = output;
  }

  /** The share of the file's objects that have been taken. */
  get share(): number {
    return this.#taken.size / (this.#database.size || 1);
  }

  /** Undefined if this is no entity, was taken before, or cannot be decoded. */
  take(handle: number): Entity | undefined {
    const kind = this.#database.kindOf(handle);
    if (!kind?.isEntity || this.#taken.has(handle)) return undefined;
    this.#taken.add(handle);
    const method = ENTITY_WRITERS.has(kind.type) ? READ_AS.get(kind.type) : '_readUnknownEntity';
    const decoded = this.#database.read<CadEntityTemplate>(handle, method);
    return decoded && { kind, ...decoded };
  }

  /** The entities of a list or, before R2004, of a chain. One that cannot be taken is undefined, and ends a chain. */
  *owned(list: Iterable<number>, first: Handle, last: Handle): Generator<Entity | undefined> {
    for (const handle of list) if (handle) yield this.take(handle);
    for (let handle = first; handle;) {
      const entity = this.take(handle);
      yield entity;
      if (!entity || handle === last) return;
      handle = entity.template.nextEntity ?? handle + 1;
    }
  }

  /** Writes an entity with its vertices or attributes. If that fails, nothing of it is left but a warning. */
  *write(entity: Entity, block: number): Work {
    const { out } = this.#output;
    const start = out.length;
    try {
      this.#writeRecord(entity, block, block);
      if (entity.kind.type === 'POLYLINE') yield* this.#writeVertices(entity.template as CadPolyLineTemplate, block);
      if (entity.kind.type === 'INSERT') this.#writeAttributes(entity.template as CadInsertTemplate, block);
    } catch (error) {
      out.length = start;
      this.#database.leaveOut(entity.kind, error);
    }
  }

  *#writeVertices(polyline: CadPolyLineTemplate, block: number): Work {
    const { ownedObjectsHandlers: list, firstVertexHandle: first, lastVertexHandle: last } = polyline;
    for (const vertex of this.owned(list, first, last)) {
      if (vertex?.kind.type === 'SEQEND') break;
      if (vertex?.kind.type !== 'VERTEX') throw new RangeError('A vertex is missing');
      this.#writeRecord(vertex, polyline.cadObject.handle, block);
      yield this.share;
    }
    this.#endSequence(polyline);
  }

  #writeAttributes(insert: CadInsertTemplate, block: number): void {
    if (!insert.hasAtts) return;
    const { ownedObjectsHandlers: list, firstAttributeHandle: first, endAttributeHandle: last } = insert;
    for (const attribute of this.owned(list, first, last)) {
      if (attribute?.kind.type === 'ATTRIB') this.#writeRecord(attribute, insert.cadObject.handle, block);
    }
    this.#endSequence(insert);
  }

  #endSequence({ seqendHandle, cadObject, layerHandle }: CadInsertTemplate | CadPolyLineTemplate): void {
    const { out, names } = this.#output;
    out.tags(0, 'SEQEND', 5, seqendHandle, 330, cadObject.handle, 100, 'AcDbEntity', 8, names.of(layerHandle));
  }

  #writeRecord({ kind, template, transparency }: Entity, owner: number, block: number): void {
    const { out, names, version } = this.#output;
    const { color, lineWeight, lineTypeScale, isInvisible } = template.cadObject;
    openRecord(out, kind.type, template, owner);
    out.tags(100, 'AcDbEntity', 67, names.isPaperSpace(block) ? 1 : undefined);
    out.tags(8, names.of(template.layerHandle) ?? '0');
    out.tags(6, names.of(template.lineTypeHandle) ?? FLAGGED_LINETYPES[template.ltypeFlags ?? 0]);
    const ownColor = names.bookColor(template.colorHandle) ?? this.#savedTrueColor(template) ?? color;
    if (!ownColor.isByLayer) out.color(ownColor);
    if (transparency) out.tags(440, transparency);
    if (lineWeight !== LineWeightType.ByLayer) out.tags(370, lineWeight);
    if (lineTypeScale !== 1) out.tags(48, lineTypeScale);
    if (isInvisible) out.tags(60, 1);

    let viewportNumber = 0;
    if (kind.type === 'VIEWPORT') this.#viewports.set(block, (viewportNumber = (this.#viewports.get(block) ?? 0) + 1));
    const write = ENTITY_WRITERS.get(kind.type);
    if (write) write(template as never, { out, names, version, kind, viewportNumber, sizeOfText: this.#sizeOfText });
    else this.#writeProxyGraphics(kind.type, template.proxyGraphics);
    closeRecord(this.#output, template);
  }

  /** Before R2004 an entity has only an index. Later programs keep its true colour in its extended data. */
  #savedTrueColor(template: CadEntityTemplate): Color | undefined {
    if (this.#output.version >= ACadVersion.AC1018 || template.eDataTemplate.size === 0) return undefined;
    const data = extendedData(template, this.#output.names, 'ACAD');
    const start = data.findIndex(({ value }) => value === 'RTTcAl');
    const [index, rgb] = [1070, 1071].map((wanted) =>
      Number(data.slice(start).find(({ code }) => code === wanted)?.value),
    );
    // An older program may have changed the index since.
    const isCurrent = start >= 0 && (index & 0x1ff) === template.cadObject.color.index;
    return isCurrent && rgb >>> 24 === COLOR_METHOD.rgb ? Color.fromTrueColor(rgb & 0xffffff) : undefined;
  }

  readonly #sizeOfText = (handle: number): TextSize | undefined => {
    if (this.#database.kindOf(handle)?.type !== 'MTEXT') return undefined;
    if (!this.#textSizes.has(handle)) this.#textSizes.set(handle, this.#database.read(handle)?.textSize);
    return this.#textSizes.get(handle);
  };

  /** The picture that an entity carries for programs that do not know its type. */
  #writeProxyGraphics(type: string, graphics: Uint8Array | null | undefined): void {
    const { out, version } = this.#output;
    if (type === 'ACAD_PROXY_ENTITY') out.tags(100, 'AcDbProxyEntity', 90, 498);
    if (graphics?.length) out.tags(version >= ACadVersion.AC1024 ? 160 : 92, graphics.length, 310, graphics);
  }
}
