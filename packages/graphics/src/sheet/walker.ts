import { GrafportError, runAtOnce, type Work } from '@grafport/core';
import { Point, Transform, type Rect } from '@grafport/geometry-2d';
import { hasPerspective, isFlattening, radiiOf } from '../model/affine.js';
import { searchFor } from '../drafting/search.js';
import { DRAW_IN, type Graphic } from '../model/graphic.js';
import { Group } from '../model/group.js';
import type { Layer } from '../model/layer.js';
import type { GroupEffects, Port } from '../model/port.js';
import type { Look } from '../model/style/look.js';
import { BlockCensus, type Block } from '../model/tree/block-census.js';
import { clipAreaOf } from '../model/tree/group-effects.js';
import { Scope } from '../model/tree/scope.js';
import { isText, textOf } from '../text/texts.js';
import { DepthGauge, ignoresDepth } from './depth-gauge.js';
import type { EffectPlacer, PlaceGraphic } from './effect-placer.js';
import { addGlyphs, isSpace } from './glyphs.js';
import { isolateFiltered } from './isolate.js';
import { groupNode, layerNode, useNode } from './nodes.js';
import type { ShapePlacer } from './shape-placer.js';
import type { Sheet } from './sheet.js';

/** The page, or a block, that nodes are being made for. */
interface Target {
  /** From the drawing's coordinates. */
  readonly place: Transform;
  /** The part that shows, if that is known. */
  readonly shown: Rect | undefined;
  /** Whether an enclosing node hides it all. */
  readonly isHidden: boolean;
  /** How many pens in it keep their width when it is scaled. */
  readonly fixedPens: { count: number };
}

/** Where nodes are collected. */
interface Outlet {
  readonly nodes: Sheet.Node[];
  /** Hands on the nodes so far. Undefined if they must stay together. */
  readonly flush: (() => Work) | undefined;
}

/** A group that has been entered. */
interface Visit {
  /** Set if its children are an occurrence of a block. */
  readonly block: Block | undefined;
  readonly inside: Scope;
  readonly within: Target;
  readonly outlet: Outlet;
  /** Set if its nodes go into a group node. */
  readonly marks: Partial<Sheet.GroupNode> | undefined;
  /** Set if they go into a layer node. */
  readonly name: string | undefined;
  readonly hides: boolean;
  readonly levels: number;
}

/** The ways in which a block has been laid out with one look. */
interface Definitions {
  /** Those that may be made smaller: the one that shows, and the one that is hidden. */
  readonly scalable: [Definition | undefined, Definition | undefined];
  readonly bySize: Map<string, Definition>;
}

/** A block as it was laid out for one size and shape. */
interface Definition {
  readonly node: Sheet.GroupNode | undefined;
  /** To the coordinates of the block's children. */
  readonly toBlock: Transform;
  readonly hasFixedPens: boolean;
}

/** What a drawing's walker shares with those of its masks, tiles and filters' pictures. */
interface Shared {
  readonly frame: Sheet.Frame;
  readonly placer: ShapePlacer;
  readonly effects: EffectPlacer;
  readonly walkers: Map<Graphic, Walker>;
  nesting: number;
}

/** A block that is met at a larger size is laid out this much larger still, to serve for the next ones too. */
const HEADROOM = 4;
/** Graphics between two pauses. */
const BATCH = 64;
/** Graphics in a piece. So few nodes are gone before the garbage collector has to move them. */
const PIECE = 256;
/** The writers recurse, and so do the programs that open their files. */
const DEEPEST = 600;
/** A mask or a tile takes as much of the stack as this many groups. */
const EFFECT_LEVELS = 4;

/** Turns graphics into a sheet's nodes, and lays each block out once. */
export class Walker {
  readonly depth = new DepthGauge();
  /** It hides nothing: the walker decides that. */
  readonly #outermost: Scope;
  readonly #layers: ReadonlyMap<string | undefined, Layer>;
  readonly #definitions = new Map<Block, Map<string, Definitions>>();
  readonly #anchors = new Map<Block, Point>();
  readonly #holdsVisibleLayer = searchFor(
    (part) => part instanceof Group && part.layer !== undefined && this.#layers.get(part.layer)?.visible !== false,
  );
  /** The items of the drawing that lie behind, with blocks expanded. */
  #passed = 0;
  #total = 1;
  #visits = 0;
  #flushedAt = 0;

  constructor(
    layers: readonly Layer[],
    readonly blocks: BlockCensus,
    private readonly style: Required<Sheet.Style>,
    private readonly shared: Shared,
  ) {
    this.#layers = new Map(layers.map((layer) => [layer.name, layer]));
    this.#outermost = Scope.outermost(layers.map((layer) => ({ ...layer, visible: true, frozen: false })));
  }

  /** Adds a drawing's root. `place` takes it to the sheet. */
  addPage(root: Group, place: Transform, page: Rect, out: Outlet): Work {
    [this.#passed, this.#total] = [0, root.itemCount];
    return this.#add([root], this.#outermost, { place, shown: page, isHidden: false, fixedPens: { count: 0 } }, out);
  }

  *#add(graphics: readonly Graphic[], scope: Scope, target: Target, out: Outlet): Work {
    for (let at = 0; at < graphics.length; at++) {
      const graphic = graphics[at];
      const before = this.#passed;
      if (!(graphic instanceof Group)) {
        this.#addShape(graphic, scope, target, out.nodes);
      } else {
        const visit = this.#begin(graphic, scope, target, out);
        if (visit) {
          const { block, inside, within, outlet } = visit;
          if (!block) yield* this.#add(graphic.children, inside, within, outlet);
          else if (!this.#addUse(block, inside, within, outlet.nodes)) {
            yield* this.#addFirstUse(block, inside, within, outlet.nodes);
          }
          this.#end(visit, out);
        }
      }
      this.#passed = before + (graphic instanceof Group ? graphic.itemCount : 1);
      if (++this.#visits % BATCH === 0) yield this.#passed / this.#total;
      if (out.flush && this.#visits - this.#flushedAt >= PIECE) {
        this.#flushedAt = this.#visits;
        yield* out.flush();
      }
    }
  }

  #addShape(graphic: Graphic, scope: Scope, target: Target, out: Sheet.Node[]): void {
    const layer = this.#layers.get(scope.look.layerName);
    if (!layer || layer.visible || target.isHidden) {
      if (!target.isHidden) this.depth.measure(graphic, scope.transform);
      const start = out.length;
      graphic[DRAW_IN](scope, this.#portFor(target, out));
      if (this.style.keepsGlyphs && graphic.source) addGlyphs(graphic, target.place.multiply(scope.planar), out, start);
    } else if (this.style.keepsHiddenLayers) {
      const nodes: Sheet.Node[] = [];
      graphic[DRAW_IN](scope, this.#portFor(target, nodes));
      if (nodes.length > 0) out.push(layerNode(layer.name, true, nodes));
    }
  }

  /** Undefined if nothing of the group is written. */
  #begin(group: Group, scope: Scope, outer: Target, out: Outlet): Visit | undefined {
    // A cutter's program may follow even a path that draws nothing, and so cut through a tab.
    if (group.role === 'annotation' && !group.filter && group.children.every(drawsNothing)) return;
    const layer = this.#layers.get(group.layer);
    const isOff = layer?.visible === false;
    // A layer that is merely off hides its own shapes, one by one, and not the other layers in its groups.
    const hides = isOff && (layer.frozen || outer.isHidden || !group.children.some(this.#holdsVisibleLayer));
    const inside = scope.enter(group, true);
    if (!inside || (hides && !this.style.keepsHiddenLayers)) return;
    const target = hides ? { ...outer, isHidden: true } : outer;
    const effects = this.#effectsOf(group, inside, target);
    if (effects === 'hidden') return;
    const name = hides || (!isOff && group.layer !== scope.look.layerName) ? group.layer : undefined;
    const text = (isText(group) && textOf(group)) || undefined;
    const marks = effects || group.role || text ? { ...effects, role: group.role, text } : undefined;
    const isPlain = !marks && name === undefined;
    const block = this.blocks.blockOf(group);
    const levels = isPlain && block.uses === 1 ? 0 : 1;
    this.#descend(levels);
    // A mask in perspective is laid out where it lies.
    const isUse =
      block.uses > 1 && ignoresDepth(inside.transform) && !isFlattening(inside.planar) && !hasPerspective(target.place);
    const outlet = isPlain ? out : marks || name === undefined ? together() : layerOutlet(name, hides, out);
    // A filter may bring onto the page what lies off it.
    const within = effects?.filter ? { ...target, shown: undefined } : target;
    return { block: isUse ? block : undefined, inside, within, outlet, marks, name, hides, levels };
  }

  #end({ outlet, marks, name, hides, levels }: Visit, out: Outlet): void {
    this.#descend(-levels);
    if (outlet === out) return;
    if (!marks?.filter && (outlet.nodes.length === 0 || (marks?.text && outlet.nodes.every(isSpace)))) return;
    const nodes = marks ? [groupNode(outlet.nodes, marks)] : outlet.nodes;
    out.nodes.push(name === undefined ? nodes[0] : layerNode(name, hides, nodes));
  }

  #descend(levels: number): void {
    if ((this.shared.nesting += levels) <= DEEPEST) return;
    throw new GrafportError('limit', `Layers, blocks and effects cannot be written more than ${DEEPEST} deep`);
  }

  /** Undefined if the children are simply drawn. */
  #effectsOf(group: Group, inside: Scope, target: Target): Partial<Sheet.GroupNode> | 'hidden' | undefined {
    const { opacity = 1, transferMode = 'normal' } = group.bundle;
    if (opacity === 1 && transferMode === 'normal' && !group.clip && !group.mask && !group.filter) return undefined;
    const { frame, placer, effects } = this.shared;
    const [toTarget, place] = [target.place.multiply(inside.planar), this.#placerFor(target)];
    const toDrawing = (area: Rect) => isolateFiltered(group, inside, target.place, area, { ...frame, ...this.style });
    const mask = group.mask && effects.mask(group.mask, toTarget, place);
    const filter = group.filter && effects.filter(group.filter, toTarget, place, toDrawing);
    if (mask === 'hidden' || filter === 'hidden') return 'hidden';
    const clip = group.clip && placer.clip(clipAreaOf(group.clip, inside), target.place);
    return { opacity, transferMode, clip, mask, filter };
  }

  /** Each graphic that inherits nothing has a walker of its own, which lays it out as a block. */
  #placerFor({ fixedPens }: Target): PlaceGraphic {
    return (graphic, place) => {
      const { walkers } = this.shared;
      let walker = walkers.get(graphic);
      if (!walker) {
        const all = new Group([graphic]);
        walker = new Walker([], runAtOnce(BlockCensus.of(all)), { ...this.style, keepsGlyphs: false }, this.shared);
        walkers.set(graphic, walker);
      }
      this.#descend(EFFECT_LEVELS);
      const node = walker.#useOfAll({ place, shown: undefined, isHidden: false, fixedPens });
      this.#descend(-EFFECT_LEVELS);
      return node;
    };
  }

  #useOfAll(target: Target): Sheet.UseNode | undefined {
    if (hasPerspective(target.place)) {
      const out = together();
      runAtOnce(this.#add([this.blocks.root], this.#outermost, target, out));
      return out.nodes.length > 0 ? useNode(groupNode(out.nodes), Transform.IDENTITY) : undefined;
    }
    if (isFlattening(target.place)) return undefined;
    const block = this.blocks.blockOf(this.blocks.root);
    const nodes: Sheet.UseNode[] = [];
    if (!this.#addUse(block, this.#outermost, target, nodes)) {
      runAtOnce(this.#addFirstUse(block, this.#outermost, target, nodes));
    }
    return nodes[0];
  }

  /** The block's own origin, unless that is so far away that its coordinates would lose their digits. */
  #anchorOf(block: Block): Point {
    let anchor = this.#anchors.get(block);
    if (!anchor) {
      const { center, size } = new Group(block.children).geometricBounds();
      this.#anchors.set(block, (anchor = center.length() > 16 * size.length() ? center : Point.ORIGIN));
    }
    return anchor;
  }

  #portFor(target: Target, out: Sheet.Node[]): Port {
    const open: { effects: GroupEffects; start: number }[] = [];
    return {
      drawShape: (geometry, style, transform) => {
        if (style.pen && (!style.pen.scales || style.pen.width === 'hairline')) target.fixedPens.count++;
        const toTarget = target.place.multiply(transform);
        out.push(...this.shared.placer.shape(geometry, style, toTarget, target.shown, this.#placerFor(target)));
      },
      beginGroup: (effects) => void open.push({ effects, start: out.length }),
      endGroup: () => {
        const { effects, start } = open[open.length - 1];
        open.pop();
        const { opacity, transferMode } = effects;
        if (out.length > start) out.push(groupNode(out.splice(start), { opacity, transferMode }));
      },
    };
  }

  /** Adds an occurrence of a block, and returns true, unless the block must first be defined for it. */
  #addUse(block: Block, inside: Scope, target: Target, out: Sheet.Node[]): boolean {
    const { scalable, bySize } = this.#definitionsOf(block, inside.look);
    const toTarget = target.place.multiply(inside.planar);
    let definition = scalable[+target.isHidden];
    let transform = definition && toTarget.multiply(definition.toBlock);
    if (!definition || !transform || !(radiiOf(transform)[0] < 1 + 1e-9)) {
      definition = bySize.get(formOf(toTarget, definition !== undefined, target.isHidden).key);
      if (!definition) return false;
      transform = toTarget.multiply(definition.toBlock);
    }
    if (definition.node) out.push(useNode(definition.node, transform));
    this.#noteUse(block, definition, inside, target);
    return true;
  }

  #noteUse(block: Block, { node, hasFixedPens }: Definition, inside: Scope, target: Target): void {
    if (node && hasFixedPens) target.fixedPens.count++;
    if (node && !target.isHidden) this.depth.measure(block.children[0], inside.transform);
  }

  #definitionsOf(block: Block, look: Look): Definitions {
    let byLook = this.#definitions.get(block);
    if (!byLook) this.#definitions.set(block, (byLook = new Map<string, Definitions>()));
    let known = byLook.get(look.key);
    if (!known) byLook.set(look.key, (known = { scalable: [undefined, undefined], bySize: new Map() }));
    return known;
  }

  /** Makes a definition that needs only to be moved, turned and mirrored, or made smaller if its pens allow that. */
  *#addFirstUse(block: Block, inside: Scope, outer: Target, nodes: Sheet.Node[]): Work {
    const { place, isHidden } = outer;
    const { scalable, bySize } = this.#definitionsOf(block, inside.look);
    const toTarget = place.multiply(inside.planar);
    const { size, slant, height, key } = formOf(toTarget, scalable[+isHidden] !== undefined, isHidden);
    const shape = Transform.fromAffine([size, 0, size * slant, size * height, 0, 0]);
    const fromBlock = shape.multiply(Transform.translation(this.#anchorOf(block).negate()));
    const target = {
      place: fromBlock.multiply(inside.planar.invert()),
      shown: undefined,
      isHidden,
      fixedPens: { count: 0 },
    };
    const out = together();
    yield* this.#add(block.children, inside, target, out);
    const definition = {
      node: out.nodes.length > 0 ? groupNode(out.nodes) : undefined,
      toBlock: fromBlock.invert(),
      hasFixedPens: target.fixedPens.count > 0,
    };
    if (definition.hasFixedPens) bySize.set(key, definition);
    else scalable[+isHidden] = definition;
    if (definition.node) nodes.push(useNode(definition.node, toTarget.multiply(definition.toBlock)));
    this.#noteUse(block, definition, inside, outer);
  }
}

/** What is left of a transform without its turn and mirror. */
function formOf(toTarget: Transform, withHeadroom: boolean, isHidden: boolean) {
  const [a, b, c, d] = toTarget.toAffine();
  const across = Math.hypot(a, b);
  const slant = tenDigits((a * c + b * d) / across / across, 1e-10);
  const height = tenDigits(Math.abs(a * d - b * c) / across / across, 1e-10);
  const size = tenDigits(across, 0) * (withHeadroom ? HEADROOM : 1);
  return { size, slant, height, key: `${size} ${slant} ${height} ${isHidden}` };
}

function tenDigits(value: number, noise: number): number {
  // Most are 1, and `toPrecision` is slow.
  return Math.abs(value) < noise ? 0 : Math.abs(value - 1) < 1e-11 ? 1 : +value.toPrecision(10);
}

function together(): Outlet {
  return { nodes: [], flush: undefined };
}

/** A layer's nodes can be handed on as several layer nodes. */
function layerOutlet(name: string, isHidden: boolean, outer: Outlet): Outlet {
  const { flush } = outer;
  if (!flush) return together();
  const nodes: Sheet.Node[] = [];
  return {
    nodes,
    flush() {
      if (nodes.length > 0) outer.nodes.push(layerNode(name, isHidden, nodes.splice(0)));
      return flush();
    },
  };
}

function drawsNothing(graphic: Graphic): boolean {
  return !(graphic instanceof Group) && graphic.bundle.pen === null && graphic.bundle.fill === null;
}
