import type { Work } from '@grafport/core';
import type { Transform } from '@grafport/geometry-2d';
import { Transform3 } from '@grafport/geometry-3d';
import { BlockIndex, composeTransforms, Group, Shape, Shape3 } from '@grafport/graphics';
import type { AnyTransform, Drawing, Graphic, Paint, PenStyle, Place } from '@grafport/graphics';
import { MITER_LIMIT } from '../../entities/tapered-band.js';
import { DEFAULT_LAYER } from '../../tables/tables.js';
import { SOLID_LINE, type Block, type Entity, type Figure, type Ink, type Properties } from '../document.js';
import { EntityList } from '../entity-list.js';
import { Keeper } from '../kept/keeper.js';
import type { Library } from '../kept/library.js';
import { UnseenEntities } from '../kept/unseen-entities.js';
import { BlockTable, type Content, type EntitySink, type Part } from './block-table.js';
import { isBulky } from './bulk.js';
import { hatchesOf } from './hatches.js';
import type { Inks } from './inks.js';
import { outlinesOf, storedTypeOf, type OutlineChoices } from './outlines.js';
import { IN_PLACE, splitTransform } from './planes.js';
import { searchFor } from './search.js';
import { deferredAt, enter, scaleOf, type Site } from './site.js';
import { whyUnwritten } from './unwritten.js';

/** Model space or a block, while entities are added to it. */
export interface Target extends Content {
  /** From its lengths to the world's. */
  readonly scale: number;
  /** The ink of the INSERT, which ByBlock stands for. */
  readonly insertInk: Ink | undefined;
  /** Set for a space, whose drafts need not wait: it takes their entities. */
  readonly entities?: EntitySink;
}

/** What the file may hold. */
export interface Repertoire {
  /** If set, there are no splines or ellipses: lines and arcs stand for them, this near. */
  readonly arcTolerance: number | undefined;
  readonly hasHatches: boolean;
  readonly hasLineweights: boolean;
  /** If false, the only blocks are those that a frozen layer hides. */
  readonly sharesBlocks: boolean;
  /** If false, text is written as it is drawn. */
  readonly keepsText: boolean;
}

/** Graphics between two pauses. */
const BATCH = 64;

/** Walks a drawing, and decides which entities and blocks stand for it. */
export class Composer {
  readonly #index: BlockIndex;
  readonly #holdsLayer = searchFor(({ layer }) => layer !== undefined);
  readonly #holdsDefaultLayer = searchFor(({ layer }) => layer === DEFAULT_LAYER);
  readonly #table = new BlockTable();
  readonly #unseen: UnseenEntities;
  readonly keeper: Keeper;
  /** The items of the space that lie behind, with blocks expanded. */
  #passed = 0;
  #total = 1;
  #visits = 0;

  /** @param onSheets - What the drawing's layouts hold besides the model. */
  constructor(
    private readonly drawing: Drawing,
    onSheets: readonly Group[],
    private readonly inks: Inks,
    private readonly library: Library,
    private readonly repertoire: Repertoire,
    private readonly warn: (message: string) => void,
  ) {
    this.#unseen = new UnseenEntities(library, inks, warn);
    this.keeper = new Keeper({
      repertoire,
      library,
      unseen: this.#unseen,
      warn,
      propertiesAt: (site, target, opacity) => {
        const { pen, fill } = site.place.style;
        return this.#propertiesOf(
          this.#inkOf(pen?.paint ?? fill, pen, site.place, target),
          opacity,
          site,
          target,
          pen !== null,
        );
      },
      blockOf: (...parts) => this.#keptBlock(...parts),
    });
    this.#index = new BlockIndex(onSheets.length > 0 ? new Group([drawing.root, ...onSheets]) : drawing.root);
  }

  /** The blocks of all spaces so far, and those that their styles refer to. Call it last. */
  finishBlocks(): readonly Block[] {
    this.library.addBlocks(this.#table, this.#unseen);
    return this.#table.blocks;
  }

  /** The entities of model space. `toFile` takes x and y to the file's, and `heightScale` z. */
  *modelSpace(toFile: Transform, heightScale: number): Work<EntityList> {
    yield* this.#index.prepareInTurns();
    const hasHeights = heightScale !== 1 && this.#isSpatial();
    const transform = hasHeights ? composeTransforms(toFile, Transform3.scaling([1, 1, heightScale])) : toFile;
    return yield* this.#space(this.drawing.root, transform, new EntityList());
  }

  /** The entities of a sheet, or of any other space. */
  paperSpace(root: Group, transform: AnyTransform): Work<Entity[]> {
    return this.#space<Entity[]>(root, transform, []);
  }

  *#space<List extends EntitySink>(root: Group, transform: AnyTransform, entities: List): Work<List> {
    const target: Target = { drafts: [], dependsOnScale: false, scale: 1, insertInk: undefined, entities };
    const site = { place: this.inks.outermost.withTransform(transform), onInsertLayer: false, inherited: [] };
    [this.#passed, this.#total] = [0, root.itemCount];
    yield* this.#add([root], site, target);
    return yield* this.#table.addEntities(target.drafts, entities);
  }

  /** Whether anything may leave the plane z = 0. */
  #isSpatial(): boolean {
    return this.#index.groups.some(
      ({ transform, children }) => transform instanceof Transform3 || children.some((child) => child instanceof Shape3),
    );
  }

  *#add(graphics: readonly Graphic[], outer: Site, target: Target): Work {
    for (let at = 0; at < graphics.length; at++) {
      const graphic = graphics[at];
      const before = this.#passed;
      const site = enter(outer, graphic);
      const loss = whyUnwritten(graphic);
      if (graphic.source && (yield* this.keeper.add(graphic, outer, site, target))) {
        // Its entity stands for it.
      } else if (loss) {
        this.warn(loss);
      } else if (graphic instanceof Group) {
        if (graphic.clip) this.warn('Clips are not written to DXF; what they hide was written too');
        // Only an INSERT on a frozen layer hides what is on other layers.
        const freezes = this.inks.isFrozen(graphic.layer) && this.#holdsLayer(graphic);
        const isBlock = freezes || this.#isBlock(graphic, site);
        if (!isBlock || !(yield* this.#insert(graphic, site, target, freezes)))
          yield* this.#add(graphic.children, site, target);
      } else if (graphic instanceof Shape || graphic instanceof Shape3) {
        const shape = graphic as Shape | Shape3;
        const isWorthSharing = this.repertoire.sharesBlocks && (site.place.role === 'text' || isBulky(shape.geometry));
        const isBlock = isWorthSharing && this.#index.isRepeated(shape.geometry);
        if (!isBlock || !(yield* this.#insert(shape, site, target, false))) this.#addShape(shape, site, target);
      } else {
        this.warn('A DXF file holds no pixels; images were left out');
      }
      this.#passed = before + (graphic instanceof Group ? graphic.itemCount : 1);
      if (++this.#visits % BATCH > 0) continue;
      if (target.entities) yield* this.#table.addEntities(target.drafts.splice(0), target.entities);
      yield this.#passed / this.#total;
    }
  }

  /** The root is model space, whatever its name. */
  #isBlock(group: Group, { inBlock }: Site): boolean {
    if (!this.repertoire.sharesBlocks || group === this.drawing.root) return false;
    // A step that makes two versions of a block leaves them the groups that name its layers in common.
    if (inBlock && group.name === undefined && (group.layer ?? group.role) !== undefined) return false;
    if (group.name !== undefined && !this.#table.isDeep) return true;
    if (this.#index.isRepeated(group)) return true;
    if (group.name !== undefined) this.warn('Named blocks that lie very deep in others were expanded');
    return false;
  }

  /** Adds an INSERT of what is inside the graphic, if it `freezes` its content or an INSERT can place that. */
  *#insert(graphic: Group | Shape | Shape3, site: Site, target: Target, freezes: boolean): Work<boolean> {
    const { place } = site;
    const { transform, layer, role } = place;
    const inSpace = transform instanceof Transform3 ? transform : Transform3.fromTransform(transform);
    const split = this.repertoire.sharesBlocks ? splitTransform(inSpace) : undefined;
    if (!split && !freezes) return false;
    const { placement, rest } = split ?? { placement: IN_PLACE, rest: transform };
    const { fill, pen, opacity, transferMode } = place.style;
    const isGroup = graphic instanceof Group;
    // In a block, layer 0 is the INSERT's layer. To stay layer 0, it must be the INSERT's too.
    const keepsLayerZero = isGroup && !this.inks.isFrozen(layer) && this.#holdsDefaultLayer(graphic);
    const insertSite = keepsLayerZero ? enter(site, new Group([], { layer: DEFAULT_LAYER })) : site;
    const insertInk = this.#inkOf(pen?.paint ?? fill, pen, place, target);
    const scale = target.scale * Math.sqrt(placement.scale.x * placement.scale.y);

    const stored = isGroup ? undefined : storedTypeOf(graphic);
    const look = JSON.stringify([
      rest.toArray(),
      role,
      layer,
      site.inherited,
      opacity,
      transferMode,
      insertInk,
      stored,
    ]);
    const { block, dependsOnScale } = yield* this.#table.blockFor(this.#partOf(graphic), rest, look, scale, () => {
      const content: Target = { drafts: [], dependsOnScale: false, scale, insertInk };
      const inside = { ...site, place: place.withTransform(rest), onInsertLayer: !keepsLayerZero, inBlock: undefined };
      return this.#filled(content, graphic, inside);
    });
    target.dependsOnScale ||= dependsOnScale;
    if (!block) return true;
    const figure: Figure = { type: 'insert', block: block.index, ...placement };
    const properties = this.#propertiesOf(insertInk, 1, insertSite, target);
    target.drafts.push({ properties, variant: `block ${block.index}`, figures: () => [figure] });
    return true;
  }

  /** Its entities state what the original's did, so it is one block whatever the INSERTs hand down. */
  *#keptBlock(
    group: Group,
    part: Omit<Part, 'content'>,
    site: Site,
    transform: AnyTransform,
    { scale }: Target,
  ): Work<number> {
    const { place, inherited } = site;
    const { opacity, transferMode } = place.style;
    const look = JSON.stringify([
      'kept',
      transform.toArray(),
      place.role,
      place.layer,
      inherited,
      opacity,
      transferMode,
    ]);
    const content = this.#index.blockOf(group);
    const { block } = yield* this.#table.blockFor({ ...part, content }, transform, look, scale, () => {
      const target: Target = { drafts: [], dependsOnScale: false, scale, insertInk: undefined };
      const inBlock = { stated: [], role: place.role };
      const inside = { ...site, place: place.withTransform(transform), onInsertLayer: true, inBlock };
      return this.#filled(target, group, inside);
    });
    return (block as Block).index;
  }

  *#filled(block: Target, graphic: Group | Shape | Shape3, inside: Site): Work<Target> {
    if (graphic instanceof Group) yield* this.#add(graphic.children, inside, block);
    else this.#addShape(graphic, inside, block);
    return block;
  }

  /** The moved copies of a named group are one block. */
  #partOf(graphic: Group | Shape | Shape3): Part {
    if (!(graphic instanceof Group)) return { content: graphic.geometry, name: undefined };
    const { name } = graphic;
    return { content: name === undefined ? graphic : this.#index.blockOf(graphic), name };
  }

  #addShape(shape: Shape | Shape3, site: Site, target: Target): void {
    const { geometry } = shape;
    const { place } = site;
    const { transform, role } = place;
    const { fill, pen, opacity, transferMode } = place.style;
    if (transferMode !== 'normal') this.warn('DXF has no transfer modes; shapes are drawn normally');
    const { arcTolerance, hasHatches, hasLineweights } = this.repertoire;
    const choices = { arcTolerance: arcTolerance && arcTolerance / target.scale, stored: storedTypeOf(shape) };
    if (role && fill && !hasHatches) {
      this.warn('R12 has no hatches; filled text and areas became their outlines (--outline-text welds those of text)');
    } else if (role && fill) {
      const ink = this.inks.inkOf(fill, null, 1);
      const properties = this.#propertiesOf(ink, opacity * this.inks.usePaint(fill), site, target, false);
      const figures = () => hatchesOf(geometry, transform, role) ?? this.#outlinesOfWarped(geometry, place, choices);
      target.drafts.push({ properties, variant: 'area', figures });
    }
    if (role && !pen && (hasHatches || !fill)) return;
    const paint = pen?.paint ?? fill;
    const ink = this.#inkOf(paint, pen, place, target);
    const stated = this.#propertiesOf(ink, opacity * this.inks.usePaint(paint), site, target);
    const isWide = site.inBlock && pen?.scales && isPolylineWidth(pen);
    const properties: Properties = isWide ? { ...stated, weight: 'ByLayer' } : stated;
    if (pen) this.inks.useDashes(pen);
    const isTooHeavy = pen !== null && this.inks.isTooHeavy(pen, target.scale * scaleOf(transform));
    // A polyline's own width scales with its block, so only a pen that scales can become one.
    const isBand = pen?.scales && (isTooHeavy || isPolylineWidth(pen));
    const width = isBand && pen.width !== 'hairline' ? pen.width * scaleOf(transform) : 0;
    const isDashed = pen !== null && pen.dash.length > 0;
    const stroke = (figure: Figure): Figure => {
      const isPolyline = figure.type === 'polyline';
      if (isTooHeavy && hasLineweights && !(isPolyline && width > 0))
        this.warn('DXF has no lineweight above 2.11 mm; wider pens were narrowed');
      return isPolyline ? { ...figure, width, isDashed } : figure;
    };
    const stored = width > 0 && pen && isPolylineWidth(pen) ? 'polyline' : choices.stored;
    const figures = () => outlinesOf(geometry, transform, { ...choices, stored, isDashed }).map(stroke);
    target.drafts.push({ properties, variant: `outline ${width} ${isDashed} ${stored}`, figures });
  }

  #outlinesOfWarped(geometry: (Shape | Shape3)['geometry'], { transform }: Place, choices: OutlineChoices): Figure[] {
    this.warn('A DXF hatch lies in one plane; fills that do not became outlines');
    return outlinesOf(geometry, transform, choices);
  }

  #inkOf(paint: Paint | null, pen: PenStyle | null, place: Place, target: Target): Ink {
    const scales = pen !== null && pen.scales && (pen.width !== 'hairline' || pen.dash.length > 0);
    target.dependsOnScale ||= scales;
    return this.inks.inkOf(paint, pen, scales ? target.scale * scaleOf(place.transform) : 1);
  }

  /** States only what differs from the layer and the INSERT, so that one block serves all layers and colours. */
  #propertiesOf(ink: Ink, opacity: number, site: Site, { insertInk }: Target, isStroked = true): Properties {
    const { place, onInsertLayer, inBlock } = site;
    const deferred = inBlock && deferredAt(site);
    const layer = this.inks.layerIndex(place.layer);
    const layerInk = this.inks.layers[layer];
    const state = <Field extends keyof Ink>(field: Field) => {
      if (field === 'linetype' && deferred?.linetype && !this.inks.hasDashedLayers && ink.linetype === SOLID_LINE)
        return 'ByLayer';
      if (deferred) return deferred[field] ?? ink[field];
      if (ink[field] === layerInk[field]) return 'ByLayer';
      return ink[field] === insertInk?.[field] ? 'ByBlock' : ink[field];
    };
    return {
      layer: onInsertLayer ? 0 : layer,
      color: state('color'),
      weight: isStroked ? state('weight') : 'ByLayer',
      linetype: isStroked ? state('linetype') : 'ByLayer',
      alpha: Math.round(opacity * 255),
      role: place.role === inBlock?.role ? undefined : place.role,
    };
  }
}

/** Whether the pen is what the reader makes of a polyline's width. It stays so when the geometry is joined or stored. */
function isPolylineWidth({ cap, join, miterLimit }: PenStyle): boolean {
  return miterLimit === MITER_LIMIT && join === 'miter' && cap === 'butt';
}
