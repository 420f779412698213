// Writes a graphic as the entity that its source describes. The picture still says where the entity is, on which layer,
// and how it looks; a block's content is the picture of that block.
import { runAtOnce, type Work } from '@grafport/core';
import { Line, Transform } from '@grafport/geometry-2d';
import { Line3, Point3 } from '@grafport/geometry-3d';
import { composeTransforms, Group, Shape, Shape3 } from '@grafport/graphics';
import type { AnyTransform, Graphic, GraphicSource, Place } from '@grafport/graphics';
import { axesAbout } from '../../entities/object-axes.js';
import { isNeverPlotted } from '../../tables/tables.js';
import type { Part } from '../compose/block-table.js';
import type { Repertoire, Target } from '../compose/composer.js';
import { lift, worldToObject } from '../compose/planes.js';
import { enter, type Site } from '../compose/site.js';
import type { Entity, Figure, InsertFigure, Properties, Tag } from '../document.js';
import { clipOf, firstWithSource } from './block-parts.js';
import { hatchOf } from './hatch-record.js';
import { familyOf, type Library } from './library.js';
import { opacityOf, withPictureColors, withoutStaleColors } from './looks.js';
import { inSpace, pointOf, transformIn } from './motion.js';
import { normalIn } from './move-tags.js';
import { placementOf } from './placement.js';
import { figureOf } from './record-figure.js';
import { fieldsOf, ifFit, itemsOf, numbersOf, recordOf, Unfit, withTag } from './tags.js';
import type { UnseenEntities } from './unseen-entities.js';

/** What a keeper needs of the composer. */
export interface Workshop {
  readonly repertoire: Repertoire;
  readonly library: Library;
  readonly unseen: UnseenEntities;
  warn(message: string): void;

  /** The properties of an entity that looks as a shape at the site would. */
  propertiesAt(site: Site, target: Target, opacity: number): Properties;
  /** The index of the block that holds a group's children, under `transform`. */
  blockOf(group: Group, part: Omit<Part, 'content'>, site: Site, transform: AnyTransform, target: Target): Work<number>;
}

const LETTERED = /^(?:M?TEXT|ATTRIB|ATTDEF|MULTILEADER|TOLERANCE)$/;
const MOST_IN_ROW = 32767;

/** Turns graphics with sources back into entities. */
export class Keeper {
  /** How the file's points are marked, once it has one. */
  pointStyle: { mode: number; size: number } | undefined;
  /** Whether the file's wipeouts show their frames, once it has one. */
  framesWipeouts: boolean | undefined;

  constructor(private readonly shop: Workshop) {}

  /** Adds the graphic's entity. If it has none that the file can hold, the caller must add its picture. */
  *add(graphic: Graphic, outer: Site, site: Site, target: Target): Work<boolean> {
    const { source } = graphic;
    if (!source || (source.entity === undefined && source.type !== 'attributed')) return false;
    const { sharesBlocks, keepsText } = this.shop.repertoire;
    const entity = source.type === 'attributed' ? 'INSERT' : String(source.entity);
    if (!keepsText && LETTERED.test(entity)) return false;
    const isBlank = graphic instanceof Group && graphic.children.length === 0;
    if (!sharesBlocks && !/^(?:POINT|TEXT|ATTRIB|ATTDEF)$/.test(entity)) {
      if (!isBlank && !/INSERT|POLYLINE/.test(entity)) this.#warnOf(entity, 'as R12 output does not keep them');
      return false;
    }
    // An attribute that does not show must not become text that does, nor a dimension's point a drill mark.
    if (isBlank && entity === 'ATTRIB') return true;
    if (isBlank && !sharesBlocks && (entity !== 'POINT' || isNeverPlotted(site.place.layer ?? ''))) return true;

    const made = /^(?:attributed|insert|table)$/.test(source.type)
      ? yield* this.#insertIfFit(graphic, source, site, target)
      : ifFit(() => this.#entityOf(graphic, source, outer, site, target));
    if (made) target.drafts.push({ ...made, variant: variantOf(made.figure), figures: () => [made.figure] });
    else if (source.type !== 'attributed' && !isBlank) this.#warnOf(entity, 'as DXF cannot say what they now are');
    return made !== undefined;
  }

  #warnOf(entity: string, cause: string): void {
    this.shop.warn(`${/^\w{1,30}$/.test(entity) ? entity : 'Unknown'} entities were flattened, ${cause}`);
  }

  *#insertIfFit(graphic: Graphic, source: GraphicSource, site: Site, target: Target): Work<Entity | undefined> {
    try {
      if (source.type === 'attributed') return yield* this.#attributed(graphic, site, target);
      return yield* this.#insert(graphic, source, site, target);
    } catch (error) {
      if (error instanceof Unfit) return undefined;
      throw error;
    }
  }

  #entityOf(graphic: Graphic, source: GraphicSource, outer: Site, site: Site, target: Target): Entity {
    const properties = {
      ...this.shop.propertiesAt(siteOfLook(graphic, site), target, opacityOf(graphic, site.place)),
      role: undefined,
    };
    if (source.type === 'point') return { figure: this.#point(graphic, source, site.place), properties };
    const record = recordOf(source);
    const transform = transformOf(graphic, outer.place);
    const { library, repertoire } = this.shop;
    if (record.entity === 'HATCH') {
      const hatch = hatchOf(record, transform, repertoire.arcTolerance && repertoire.arcTolerance / target.scale);
      return { figure: withPictureColors(hatch, record, graphic, site.place), properties };
    }
    if (record.entity.endsWith('DIMENSION')) {
      const finish = (tags: Tag[]) => this.#withPicture(tags, graphic, site, target);
      return { figure: figureOf(record, transform, library, finish), properties };
    }
    if (!/^(?:text|leader|entity|wipeout|xline|ray)$/.test(source.type) || record.entity === 'INSERT') {
      throw new Unfit();
    }
    this.framesWipeouts ??= record.entity === 'WIPEOUT' ? source.hasFrame === true : undefined;
    const isLoose = record.entity === 'ATTRIB' || (record.entity === 'ATTDEF' && !repertoire.sharesBlocks);
    if (isLoose) return { figure: this.#asText(record, transform), properties };
    const finish = (tags: Tag[]) => withoutStaleColors(tags, graphic, site.place);
    return { figure: figureOf(record, transform, library, finish), properties };
  }

  /** For an attribute without its INSERT. One that waits for a value shows its tag. */
  #asText(record: ReturnType<typeof recordOf>, transform: AnyTransform): Figure {
    if (record.embedded !== undefined) throw new Unfit();
    const { tags } = figureOf(record, transform, this.shop.library);
    const start = tags.findLastIndex(([code]) => code === 100);
    const own = new Map(tags.slice(start));
    const showsTag = record.entity === 'ATTDEF' && !(Number(own.get(70)) & 2);
    const text = showsTag ? withTag(tags.slice(0, start), 1, own.get(2) ?? '') : tags.slice(0, start);
    return { type: 'record', entity: 'TEXT', tags: [...text, [100, 'AcDbText'], [73, own.get(74) ?? 0]] };
  }

  #point(graphic: Graphic, { mode, size }: GraphicSource, { transform }: Place): Figure {
    const at = inSpace(transform).transformPoint(graphic instanceof Group ? Point3.ORIGIN : dotOf(graphic));
    const [marker = 0, extent = 0] = numbersOf([mode ?? 0, size ?? 0]);
    this.pointStyle ??= { mode: marker & 127, size: extent > 0 ? extent * this.shop.library.scale : extent };
    return {
      type: 'record',
      entity: 'POINT',
      tags: [
        [100, 'AcDbPoint'],
        [10, at.toArray()],
      ],
    };
  }

  /** A dimension's block is in its object coordinates, and takes in the transform. */
  #withPicture(tags: Tag[], graphic: Graphic, site: Site, target: Target): Tag[] {
    if (!(graphic instanceof Group)) throw new Unfit();
    const [first] = graphic.children;
    const hasBlock = graphic.children.length === 1 && first instanceof Group && first.source?.type === 'block';
    const inside = hasBlock ? enter(site, first) : site;
    const normal = normalIn(tags);
    const { transform } = inside.place;
    const isUp = axesAbout(normal.x, normal.y, normal.z).facing === 1;
    const toObject = isUp ? transform : composeTransforms(worldToObject(normal), transform);
    const part = { ...namesOf(hasBlock ? first : undefined, '*D'), base: Point3.ORIGIN };
    const index = runAtOnce(this.shop.blockOf(hasBlock ? first : graphic, part, inside, toObject, target));
    return withTag(
      tags.filter(([code]) => code !== 12),
      2,
      { table: 'BLOCK', index },
    );
  }

  *#insert(
    graphic: Graphic,
    source: GraphicSource,
    site: Site,
    target: Target,
  ): Work<Entity & { figure: InsertFigure }> {
    const block = firstWithSource(graphic, 'block');
    const { base: stated, parts } = fieldsOf(block?.source);
    if (!this.shop.repertoire.sharesBlocks || !block || block.transform !== Transform.IDENTITY) throw new Unfit();
    const base = pointOf(numbersOf(stated, 3));
    const placement = placementOf(site.place.transform, base, source.flipsY === true);
    const [columns, rows, stepX, stepY] = numbersOf(source.array ?? [1, 1, 0, 0], 4);
    if (![columns, rows].every((count) => Number.isInteger(count) && count > 0 && count <= MOST_IN_ROW))
      throw new Unfit();
    const clip = clipOf(graphic);
    if (source.type === 'table') this.shop.warn('Tables were written as blocks of lines and text');

    const unseen = () => this.shop.unseen.entitiesOf(itemsOf(parts));
    const part = { ...namesOf(block, '*U'), base, unseen };
    const scale = target.scale * Math.sqrt(Math.abs(placement.scale.x * placement.scale.y));
    const index = yield* this.shop.blockOf(block, part, enter(site, block), Transform.IDENTITY, { ...target, scale });
    const array = { columns, rows, stepX: stepX * placement.scale.x, stepY: stepY * placement.scale.y };
    const figure = {
      type: 'insert',
      block: index,
      ...placement,
      clip,
      array: columns * rows > 1 ? array : undefined,
    } as const;
    return { figure, properties: this.shop.propertiesAt(site, target, 1) };
  }

  /** The group holds an INSERT, and then its attributes, once for each copy of an array. */
  *#attributed(graphic: Graphic, site: Site, target: Target): Work<Entity> {
    const [placed, rest, ...more] = graphic instanceof Group ? graphic.children : [];
    const attributes = firstWithSource(rest, 'attributes');
    if (placed?.source?.type !== 'insert' || !attributes || more.length > 0 || !this.shop.repertoire.keepsText)
      throw new Unfit();
    const around = enter(site, attributes);
    const entities = attributes.children.map((text): Entity => {
      const record = recordOf(text.source);
      if (record.entity !== 'ATTRIB') throw new Unfit();
      const at = enter(around, text);
      const properties = { ...this.shop.propertiesAt(at, target, opacityOf(text, at.place)), role: undefined };
      return { figure: figureOf(record, transformOf(text, around.place), this.shop.library), properties };
    });
    const { figure, properties } = yield* this.#insert(placed, placed.source, enter(site, placed), target);
    return { figure: { ...figure, attributes: entities }, properties };
  }
}

/** From the coordinates of a source's tags to those of the file. `frame` is the transform that its group was read with. */
function transformOf(graphic: Graphic, outer: Place): AnyTransform {
  if (!(graphic instanceof Group)) {
    const { sourceTransform = Transform.IDENTITY } = graphic as Partial<Shape>;
    return simplest(composeTransforms(outer.transform, sourceTransform));
  }
  const own = graphic.transform.toArray();
  const frame = numbersOf(graphic.source?.frame ?? Array.from(Transform.IDENTITY.toArray()));
  if (frame.length === own.length && frame.every((value, at) => value === own[at])) return simplest(outer.transform);
  return composeTransforms(composeTransforms(outer.transform, graphic.transform), transformIn(frame).invert());
}

function simplest(transform: AnyTransform): AnyTransform {
  return transform.isIdentity() ? Transform.IDENTITY : transform;
}

/** @param usual - The family of an anonymous block that does not say which it is of. */
function namesOf(block: Group | undefined, usual: string): Pick<Part, 'name' | 'family' | 'alias'> {
  if (block?.name !== undefined) return { name: block.name };
  const alias = block?.source?.alias;
  return typeof alias === 'string'
    ? { name: undefined, family: familyOf(alias) ?? usual, alias }
    : { name: undefined, family: usual };
}

/** The site whose style is the entity's own: that of a group which states a pen, or else of its first shape. */
function siteOfLook(graphic: Graphic, site: Site): Site {
  const first = graphic instanceof Group && graphic.bundle.pen === undefined ? graphic.children.at(0) : undefined;
  return first ? siteOfLook(first, enter(site, first)) : site;
}

function dotOf(graphic: Graphic): Point3 {
  const shape = graphic;
  if (!(shape instanceof Shape || shape instanceof Shape3)) throw new Unfit();
  const { geometry } = shape as Shape | Shape3;
  if (geometry instanceof Line || geometry instanceof Line3) return lift(geometry.start);
  if (!('points' in geometry) || geometry.points().length === 0) throw new Unfit();
  return lift(geometry.points()[0]);
}

/** Tells apart the entities that one place in a block can give. */
function variantOf(figure: Figure): string {
  if (figure.type === 'insert')
    return `block ${figure.block} ${JSON.stringify(figure.attributes?.map(({ properties }) => properties))}`;
  const block = figure.type === 'record' && figure.tags.find(([code]) => code === 2)?.[1];
  return typeof block === 'object' ? JSON.stringify(block) : figure.type;
}
