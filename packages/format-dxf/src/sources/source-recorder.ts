import type { Work } from '@grafport/core';
import { Transform } from '@grafport/geometry-2d';
import { Transform3, type Point3 } from '@grafport/geometry-3d';
import { Bundle, Group, Shape, Shape3, type Graphic, type GraphicSource } from '@grafport/graphics';
import { readPoint } from '../entities/points.js';
import { readPageSetup } from '../layouts/page-setup.js';
import type { Block } from '../structure/block.js';
import type { Survey } from '../structure/survey.js';
import type { Styles } from '../tables/styles.js';
import type { RecordCursor } from '../tags/record-cursor.js';
import { shared, type KeptRecord } from './kept-record.js';
import { oneLine, RecordCopier } from './record-copier.js';

/** The type of source for each entity whose record is kept. */
const SOURCE_TYPES = new Map([
  ...['TEXT', 'MTEXT', 'ATTRIB', 'ATTDEF'].map((type) => [type, 'text'] as const),
  ...['DIMENSION', 'ARC_DIMENSION', 'LARGE_RADIAL_DIMENSION'].map((type) => [type, 'dimension'] as const),
  ...['LEADER', 'MULTILEADER', 'MLEADER'].map((type) => [type, 'leader'] as const),
  ...['SOLID', 'TRACE', '3DFACE', 'TOLERANCE', 'MLINE', 'WIPEOUT', 'XLINE', 'RAY'].map(
    (type) => [type, 'entity'] as const,
  ),
  ['HATCH', 'hatch'],
  ['POINT', 'point'],
  ['ACAD_TABLE', 'table'],
]);

/** Blocks that nothing inserts cost time in every conversion, so only this many of their entities are kept. */
const MOST_SPARE_ENTITIES = 20_000;

/** Gives graphics the sources from which the writer makes their entities again. */
export class SourceRecorder {
  private readonly copier: RecordCopier;
  #sheets: Map<Block, { name: string; offset: number }> | undefined;
  #point: GraphicSource | undefined;
  readonly #bareSources = new Map<string, GraphicSource>();

  constructor(
    private readonly record: RecordCursor,
    private readonly survey: Survey,
    private readonly styles: Styles,
    /** No record is then copied. */
    private readonly forDisplay = false,
  ) {
    this.copier = new RecordCopier(record, survey);
  }

  /**
   * The picture of the entity at `offset`, with its source. One that shows nothing becomes an empty group.
   * The cursor is left on the entity, or on its last part. Records that are not the file's own are not kept.
   */
  keep(
    entity: string,
    offset: number,
    graphic: Graphic | undefined,
    layer: string | undefined,
    record = this.record,
  ): Graphic | undefined {
    // A polyline is a group with a band if its width changes.
    const isBanded = graphic instanceof Group && entity.endsWith('POLYLINE') && graphic.children.some(isBand);
    const type = isBanded ? 'entity' : SOURCE_TYPES.get(entity);
    if (!type || record !== this.record) return graphic;
    record.moveTo(offset);
    const picture = graphic ?? new Group([]);
    if (type === 'table') return withSource(picture, { type, entity }, picture.bundle, layer);
    if (type === 'hatch' && record.integer(70) === 1 && record.integer(450) !== 1) return graphic;
    const isStyled = !(picture instanceof Group) || picture.bundle.pen !== undefined;
    const bundle = isStyled ? picture.bundle : withOpacity(this.styles.ofInsert(record), picture.bundle.opacity);
    if (type === 'point') return this.#keepPoint(picture, bundle, layer);

    if (this.forDisplay) return withSource(picture, picture.source ?? this.#bare(type), bundle, layer);
    const kept = this.copier.copy(offset);
    if (!kept.parts) record.moveTo(offset);
    const isPlaced = picture instanceof Group && picture.transform !== Transform.IDENTITY;
    const frame = isPlaced ? picture.transform.toArray() : undefined;
    const source = Object.assign({ type: graphic ? type : 'entity' }, picture.source, kept, { frame });
    return withSource(picture, source, bundle, layer);
  }

  /** Makes {@link keep} quick for the current record, which is a long one. */
  *prepare(): Work {
    if (!this.forDisplay && this.record.type === 'HATCH' && this.record.integer(70) !== 1)
      yield* this.copier.spellAhead();
  }

  /** An MTEXT at the origin, for a text of the current entity that the file has no record of. */
  ofLabel(content: string, styleName: string, frame: Record<'unit' | 'width' | 'attachment', number>): KeptRecord {
    const { offset } = this.record;
    const place = this.survey.definitions.named('STYLE', styleName);
    const style = place && this.copier.definitionOf(place);
    this.record.moveTo(offset);
    const tags = [10, 0, 40, frame.unit, 41, frame.width, 71, frame.attachment, 1, oneLine(content), 7, 0];
    return { entity: 'MTEXT', tags: tags.join('\n'), uses: style && [style] };
  }

  /** For the group of a block. It holds the entities that are not drawn: ATTDEFs, and those marked invisible. */
  ofBlock({ name, unseen }: Block, base: Point3): GraphicSource {
    const parts = (this.forDisplay ? [] : unseen).map((offset) => this.copier.copy(offset, true));
    return { type: 'block', base: base.toArray(), alias: name.startsWith('*') ? name : undefined, parts };
  }

  /** For a layout's root: its page setup, and the viewport that the sheet has for itself. */
  ofSheet(block: Block, shown: readonly { offset: number }[] = []): Record<string, unknown> {
    const own = block.viewports.find((offset) => !shown.some((viewport) => viewport.offset === offset));
    const setup = this.#setups().get(block);
    const copy = (offset: number | undefined) => (offset === undefined ? undefined : this.copier.copy(offset));
    return {
      name: setup?.name,
      setup: copy(setup?.offset),
      viewport: copy(own),
      zoomsDashes: this.survey.header.zoomsDashes,
    };
  }

  /** For the root: what the file defines besides its picture. `drawn` are the blocks and spaces that have one. */
  *ofModel(drawn: readonly Block[]): Work<GraphicSource> {
    const { blocks, definitions, header, tables } = this.survey;
    const used = new Set(drawn);
    const unused = blocks.values().filter((block) => !this.forDisplay && block.kind === 'ordinary' && !used.has(block));
    let room = MOST_SPARE_ENTITIES;
    const spare = unused.filter(({ entities, unseen }) => (room -= entities.length + unseen.length + 1) >= 0);
    for (const block of spare) yield void this.copier.definitionOf(block);
    const scale = (header.linetypeScale ?? 1) > 0 ? (header.linetypeScale ?? 1) : 1;
    return {
      type: 'model',
      blocks: spare.flatMap((block) => this.copier.definitionOf(block) ?? []),
      isFillOff: header.isFillOff,
      attributeMode: header.attributeMode,
      lostBlocks: unused.length - spare.length,
      linetypes: definitions.allOf('LTYPE').flatMap(({ name }) => {
        const dash = tables.linetypes.find(name)?.dash.map((length) => length * scale) ?? [];
        return dash.length > 0 ? [{ name, dash }] : [];
      }),
      blankSheets: [...this.#setups().keys()].filter((block) => !used.has(block)).map((block) => this.ofSheet(block)),
    };
  }

  #bare(type: string): GraphicSource {
    if (!this.#bareSources.has(type)) this.#bareSources.set(type, shared({ type }));
    return this.#bareSources.get(type) as GraphicSource;
  }

  #setups(): ReadonlyMap<Block, { name: string; offset: number }> {
    const { layouts, paperSpaces, tables } = this.survey;
    return (this.#sheets ??= new Map(
      layouts.flatMap((offset) => {
        this.record.moveTo(offset);
        const { name, block: handle } = readPageSetup(this.record);
        const block = paperSpaces.find(tables.blockNameOf(handle) ?? '');
        return block ? [[block, { name, offset }] as const] : [];
      }),
    ));
  }

  /** All points share one source: a shape's geometry says where it is, and so does a group's transform. */
  #keepPoint(picture: Graphic, bundle: Bundle, layer: string | undefined): Graphic {
    const isExtruded = picture instanceof Group && picture.children.length === 2;
    if (isExtruded)
      return picture.withChildren(
        picture.children.with(0, this.#keepPoint(picture.children[0], picture.children[0].bundle, layer)),
      );
    const { pointMode: mode, pointSize: size } = this.survey.header;
    this.#point ??= shared({ type: 'point', entity: 'POINT', mode, size });
    const isHidden = picture instanceof Group && picture.children.length === 0;
    const placed = isHidden ? picture.transformBy(Transform3.translation(readPoint(this.record, 10))) : picture;
    return withSource(placed, this.#point, bundle, layer);
  }
}

function isBand(graphic: Graphic): boolean {
  return graphic instanceof Group && (graphic.role === 'hatch' || graphic.children.some(isBand));
}

function withOpacity(bundle: Bundle, opacity: number | undefined): Bundle {
  return opacity === undefined ? bundle : new Bundle({ ...bundle, opacity });
}

/** A group's bundle states the entity's own look, which its parts may depart from. */
function withSource(graphic: Graphic, source: GraphicSource, bundle: Bundle, layer: string | undefined): Graphic {
  if (graphic instanceof Shape) return new Shape((graphic as Shape).geometry, bundle, { source });
  if (graphic instanceof Shape3) return new Shape3((graphic as Shape3).geometry, bundle, { source });
  if (!(graphic instanceof Group)) return graphic;
  const { children, transform, clip, role, name } = graphic;
  return new Group(children, { transform, bundle, clip, layer: graphic.layer ?? layer, role, name, source });
}
