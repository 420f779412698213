import { GrafportError, quoteValue, runAtOnce, type Work } from '@grafport/core';
import { Point3 } from '@grafport/geometry-3d';
import { Graphic, Group, type Role } from '@grafport/graphics';
import type { Annotator } from '../annotations/annotator.js';
import { readWithThickness } from '../construction/thickness.js';
import type { BlockDefinition, EntityContext } from '../entities/entity-reader.js';
import { ENTITY_READERS, ENTITY_ROLES } from '../entities/entity-types.js';
import { readPoint } from '../entities/points.js';
import { readRole } from '../entities/role.js';
import { EntityFault } from '../fault.js';
import type { PatternCutter } from '../hatch/pattern.js';
import type { Typesetter } from '../lettering/typesetter.js';
import type { Overlays } from '../on-top/overlays.js';
import { needsProxy } from '../proxy/proxy-entity.js';
import { readProxyGraphics, type ProxyGraphics } from '../proxy/proxy-graphics.js';
import { SourceRecorder } from '../sources/source-recorder.js';
import type { EntityLooks } from '../tables/entity-looks.js';
import type { Header } from '../tables/header.js';
import type { Styles } from '../tables/styles.js';
import { DEFAULT_LAYER, type Tables } from '../tables/tables.js';
import { TAGS_IN_BATCH, type RecordCursor } from '../tags/record-cursor.js';
import type { Block } from './block.js';
import { Runs } from './runs.js';
import type { Survey } from './survey.js';

/** What the entities of one file share. */
interface Means {
  readonly styles: Styles;
  readonly looks: EntityLooks;
  readonly patterns: PatternCutter;
  readonly typesetter: Typesetter;
  readonly annotator: Annotator | undefined;
  /** How often the drawing shows each block. */
  readonly copies: ReadonlyMap<Block, number>;
  readonly forDisplay: boolean;
  /** How many entities will be built. */
  readonly entityCount: number;
}

/** So many entities of the usual size take a millisecond or less. */
const ENTITIES_IN_BATCH = 32;

/** The second pass over a file: it turns the entities of blocks, and of model space, into graphics. */
export class BlockBuilder implements EntityContext {
  readonly styles: Styles;
  readonly header: Header;
  readonly tables: Tables;
  readonly overlays: Overlays;
  readonly patterns: PatternCutter;
  readonly typesetter: Typesetter;
  readonly sources: SourceRecorder;
  copies = 1;
  hasEndlessLines = false;
  readonly warn: (message: string) => void;
  readonly #record: RecordCursor;
  readonly #survey: Survey;
  readonly #means: Means;
  readonly #definitions = new Map<Block, BlockDefinition>();
  #layer: string | undefined;
  #role: Role | undefined;
  #built = 0;

  constructor(record: RecordCursor, survey: Survey, means: Means, warn: (message: string) => void) {
    this.#record = record;
    this.#survey = survey;
    this.#means = means;
    this.styles = means.styles;
    this.header = survey.header;
    this.tables = survey.tables;
    this.overlays = survey.overlays;
    this.patterns = means.patterns;
    this.typesetter = means.typesetter;
    this.sources = new SourceRecorder(record, survey, means.styles, means.forDisplay);
    this.warn = warn;
  }

  get layer(): string | undefined {
    return this.#layer;
  }

  get annotator(): Annotator {
    if (!this.#means.annotator) throw new EntityFault('it is no part of the drawing');
    return this.#means.annotator;
  }

  block(name: string): BlockDefinition {
    const block = this.#survey.blocks.find(name);
    if (!block) throw new EntityFault(`the block ${quoteValue(name)} is not defined`);
    if (block.kind === 'external' && block.entities.length === 0) {
      throw new EntityFault(`the block ${quoteValue(name)} refers to another file, which is never opened`);
    }
    const definition = this.#definitions.get(block);
    if (!definition) throw new EntityFault(`the block ${quoteValue(name)} has no valid base point`);
    return definition;
  }

  isDefined(name: string): boolean {
    const block = this.#survey.blocks.find(name);
    return block !== undefined && this.#definitions.has(block);
  }

  /** Builds a block, once. The blocks that it inserts must have been defined. */
  *define(block: Block): Work {
    const base = this.#basePointOf(block);
    if (!base) return;
    // A name that starts with * is one that the CAD program made up, for a dimension or a hatch.
    const name = /^[^*]/.test(block.name) ? block.name : undefined;
    const graphics = yield* this.graphicsOf(block);
    const group = new Group(graphics, { name, source: this.sources.ofBlock(block, base) });
    this.#definitions.set(block, { base, group, alone: Object.freeze([group]), needs: this.#means.looks.needs });
  }

  /** A block's entities in drawing order. Neighbours with one layer and role share a group that names them. */
  *graphicsOf(block: Block): Work<Graphic[]> {
    this.copies = this.#means.copies.get(block) ?? 1;
    this.#means.looks.begin(isSpace(block) ? 'space' : 'block');
    const record = this.#record;
    const runs = new Runs();
    for (const offset of block.entities) {
      record.moveTo(offset, TAGS_IN_BATCH);
      for (; record.isUnfinished; yield) record.readOn();
      const isLong = record.size > TAGS_IN_BATCH / ENTITIES_IN_BATCH;
      const begun = this.#begin(block, record);
      const entity = begun === undefined || begun instanceof Graphic ? begun : yield* begun;
      const graphic = this.#means.annotator?.withLinetypeText(entity, this) ?? entity;
      if (graphic) runs.add(graphic, this.#layer, this.#role);
      if (++this.#built % ENTITIES_IN_BATCH === 0 || isLong) yield this.#shareAt(0);
    }
    return runs.end();
  }

  /** One entity of a block by itself, without its layer. */
  graphicAt(offset: number, block: Block, record = this.#record): Graphic | undefined {
    record.moveTo(offset);
    const begun = this.#begin(block, record);
    return begun === undefined || begun instanceof Graphic ? begun : runAtOnce(begun);
  }

  /** The share of the drawing that is built, given that of the current entity. */
  #shareAt(ofEntity: number): number {
    return Math.min((this.#built + ofEntity) / this.#means.entityCount, 1);
  }

  #basePointOf({ definition }: Block): Point3 | undefined {
    if (definition === undefined) return Point3.ORIGIN;
    this.#record.moveTo(definition);
    try {
      return readPoint(this.#record, 10, Point3.ORIGIN);
    } catch (error) {
      if (error instanceof EntityFault) return undefined;
      throw error;
    }
  }

  /** The graphic of the current record, or the work that makes it. */
  #begin(block: Block, record: RecordCursor): Graphic | Work<Graphic | undefined> | undefined {
    const { type, offset } = record;
    const layer = this.#survey.tables.layerOf(record);
    this.#layer = layer.name === DEFAULT_LAYER && !isSpace(block) ? undefined : layer.name;
    try {
      record.checkIntact();
      const proxy =
        this.#survey.hasProxies && needsProxy(record, this.#survey.blocks) && readProxyGraphics(record, this.tables);
      if (proxy) return this.#readProxy(proxy, type, block);
      if (!Object.hasOwn(ENTITY_READERS, type)) {
        this.warn(`${nameOfType(type)} entities are not supported, and were left out`);
        return undefined;
      }
      this.#role = readRole(record) ?? ENTITY_ROLES[type];
      const graphic = readWithThickness(record, this, ENTITY_READERS[type]);
      if (graphic !== undefined && !(graphic instanceof Graphic)) return this.#finish(graphic, type, offset, record);
      return this.sources.keep(type, offset, graphic, this.#layer, record);
    } catch (error) {
      return this.#leaveOut(type, error);
    }
  }

  *#finish(work: Work<Graphic>, type: string, offset: number, record: RecordCursor): Work<Graphic | undefined> {
    try {
      let step = work.next();
      for (; !step.done; step = work.next()) {
        yield step.value === undefined ? undefined : this.#shareAt(step.value);
      }
      if (record === this.#record && record.size > TAGS_IN_BATCH) yield* this.sources.prepare();
      return this.sources.keep(type, offset, step.value, this.#layer, record);
    } catch (error) {
      return this.#leaveOut(type, error);
    }
  }

  #leaveOut(type: string, error: unknown): undefined {
    this.warn(`${nameOfType(type)} was left out because ${causeOf(error)}`);
  }

  #readProxy({ records, parts, isPartial }: ProxyGraphics, type: string, block: Block): Group {
    const layer = this.#layer;
    if (isPartial) this.warn(`Part of the proxy graphics of ${nameOfType(type)} could not be read, and was left out`);
    const graphics = parts.flatMap(({ offset, transform }) => {
      const graphic = transform && this.graphicAt(offset, block, records);
      return graphic ? new Group([graphic], { transform, layer: this.#layer }) : [];
    });
    this.#role = 'annotation';
    return new Group(graphics, { layer, role: this.#role, source: { type: 'proxy', entity: type } });
  }
}

function isSpace({ kind }: Block): boolean {
  return kind === 'model' || kind === 'paper';
}

function nameOfType(type: string): string {
  return /^\w{1,60}$/.test(type) ? type : quoteValue(type);
}

/** Why one entity failed. Rethrows what concerns more than that entity. */
function causeOf(error: unknown): string {
  if (error instanceof EntityFault) return error.cause;
  if (error instanceof GrafportError && error.code !== 'limit') return 'its numbers make no valid geometry';
  throw error;
}
