import { GrafportError } from '@grafport/core';
import { Point, Transform, type Rect } from '@grafport/geometry-2d';
import { hasPerspective, isFlattening, stretchOf } from '../model/affine.js';
import { DRAW_IN, type Graphic } from '../model/graphic.js';
import { Group } from '../model/group.js';
import type { Layer } from '../model/layer.js';
import type { GroupEffects, Port } from '../model/port.js';
import type { Look } from '../model/style/look.js';
import { BlockIndex } from '../model/tree/block-index.js';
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

type Block = ReturnType<BlockIndex['blockOf']>;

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
const ANY_SIZE = 'any';
/** The writers recurse, and so do the programs that open their files. */
const DEEPEST = 600;
/** A mask or a tile takes as much of the stack as this many groups. */
const EFFECT_LEVELS = 4;

/** Turns graphics into a sheet's nodes, and lays each block out once. */
export class Walker {
  readonly depth = new DepthGauge();
  /** It hides nothing: the walker decides that. */
  readonly outermost: Scope;
  readonly #layers: ReadonlyMap<string | undefined, Layer>;
  readonly #blocks: BlockIndex;
  readonly #definitions = new Map<Block, Map<Look, Map<string, Definition>>>();
  readonly #anchors = new Map<Block, Point>();
  #withVisibleLayers: ReadonlySet<Group> | undefined;

  constructor(
    layers: readonly Layer[],
    private readonly all: Group,
    private readonly style: Required<Sheet.Style>,
    private readonly shared: Shared,
  ) {
    this.#layers = new Map(layers.map((layer) => [layer.name, layer]));
    this.#blocks = new BlockIndex(all);
    this.outermost = Scope.outermost(layers.map((layer) => ({ ...layer, visible: true, frozen: false })));
  }

  add(graphic: Graphic, scope: Scope, target: Target, out: Sheet.Node[]): void {
    if (graphic instanceof Group) return this.#addGroup(graphic, scope, target, out);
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

  #addGroup(group: Group, scope: Scope, outer: Target, out: Sheet.Node[]): void {
    // A cutter's program may follow even a path that draws nothing, and so cut through a tab.
    if (group.role === 'annotation' && !group.filter && group.children.every(drawsNothing)) return;
    const layer = this.#layers.get(group.layer);
    const isOff = layer?.visible === false;
    // A layer that is merely off hides its own shapes, one by one, and not the other layers in its groups.
    const hides = isOff && (layer.frozen || outer.isHidden || !this.#holdsVisibleLayer(group));
    const inside = scope.enter(group, true);
    if (!inside || (hides && !this.style.keepsHiddenLayers)) return;
    const target = hides ? { ...outer, isHidden: true } : outer;
    const effects = this.#effectsOf(group, inside, target);
    if (effects === 'hidden') return;
    const name = hides || (!isOff && group.layer !== scope.look.layerName) ? group.layer : undefined;
    const text = (isText(group) && textOf(group)) || undefined;
    const isMarked = effects || group.role || text;
    const isPlain = !isMarked && name === undefined;

    let nodes = isPlain ? out : [];
    const levels = isPlain && this.#blocks.blockOf(group).uses === 1 ? 0 : 1;
    this.#descend(levels);
    // A filter may bring onto the page what lies off it.
    const within = effects?.filter ? { ...target, shown: undefined } : target;
    if (!this.#addUse(group, inside, within, nodes)) {
      for (const child of group.children) this.add(child, inside, within, nodes);
    }
    this.#descend(-levels);
    if (isPlain || (!effects?.filter && (nodes.length === 0 || (text && nodes.every(isSpace))))) return;
    if (isMarked) nodes = [groupNode(nodes, { ...effects, role: group.role, text })];
    out.push(name === undefined ? nodes[0] : layerNode(name, hides, nodes));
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
      const walker =
        walkers.get(graphic) ??
        new Walker([], new Group([graphic]), { ...this.style, keepsGlyphs: false }, this.shared);
      walkers.set(graphic, walker);
      this.#descend(EFFECT_LEVELS);
      const node = walker.#useOfAll({ place, shown: undefined, isHidden: false, fixedPens });
      this.#descend(-EFFECT_LEVELS);
      return node;
    };
  }

  #useOfAll(target: Target): Sheet.UseNode | undefined {
    if (!hasPerspective(target.place)) {
      return isFlattening(target.place)
        ? undefined
        : this.#useOf(this.#blocks.blockOf(this.all), this.outermost, target);
    }
    const nodes: Sheet.Node[] = [];
    this.add(this.all, this.outermost, target, nodes);
    return nodes.length > 0 ? useNode(groupNode(nodes), Transform.IDENTITY) : undefined;
  }

  #holdsVisibleLayer(group: Group): boolean {
    const isShown = (child: Graphic) =>
      child instanceof Group && child.layer !== undefined && this.#layers.get(child.layer)?.visible !== false;
    return (this.#withVisibleLayers ??= this.#blocks.groupsHolding(isShown)).has(group);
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

  /** Adds the group's children as an occurrence of a block, if they are one. */
  #addUse(group: Group, inside: Scope, target: Target, out: Sheet.Node[]): boolean {
    const block = this.#blocks.blockOf(group);
    if (block.uses < 2 || !ignoresDepth(inside.transform) || isFlattening(inside.planar)) return false;
    // A mask in perspective is laid out where it lies.
    if (hasPerspective(target.place)) return false;
    const use = this.#useOf(block, inside, target);
    if (!use) return true;
    if (!target.isHidden) this.depth.measure(block.children[0], inside.transform);
    out.push(use);
    return true;
  }

  #useOf(block: Block, inside: Scope, target: Target): Sheet.UseNode | undefined {
    const toTarget = target.place.multiply(inside.planar);
    const { node, toBlock, hasFixedPens } = this.#define(block, inside, toTarget, target.isHidden);
    if (node && hasFixedPens) target.fixedPens.count++;
    return node && useNode(node, toTarget.multiply(toBlock));
  }

  /** A definition that needs only to be moved, turned and mirrored, or made smaller if its pens allow that. */
  #define(block: Block, inside: Scope, toTarget: Transform, isHidden: boolean): Definition {
    const byLook = this.#definitions.get(block) ?? new Map<Look, Map<string, Definition>>();
    const known = byLook.get(inside.look) ?? new Map<string, Definition>();
    this.#definitions.set(block, byLook.set(inside.look, known));
    const scalable = known.get(ANY_SIZE + isHidden);
    if (scalable && stretchOf(toTarget.multiply(scalable.toBlock).toAffine()).major < 1 + 1e-9) return scalable;

    // What is left of the transform without its turn and mirror.
    const [a, b, c, d] = toTarget.toAffine();
    const across = Math.hypot(a, b);
    const ratios = [a * c + b * d, Math.abs(a * d - b * c)].map((value) => value / across / across);
    const [slant, height] = ratios.map((ratio) => (Math.abs(ratio) < 1e-10 ? 0 : +ratio.toPrecision(10)));
    const size = +across.toPrecision(10) * (scalable ? HEADROOM : 1);
    const key = [size, slant, height, isHidden].join();
    const exact = known.get(key);
    if (exact) return exact;

    const shape = Transform.fromAffine([size, 0, size * slant, size * height, 0, 0]);
    const fromBlock = shape.multiply(Transform.translation(this.#anchorOf(block).negate()));
    const target = {
      place: fromBlock.multiply(inside.planar.invert()),
      shown: undefined,
      isHidden,
      fixedPens: { count: 0 },
    };
    const nodes: Sheet.Node[] = [];
    for (const child of block.children) this.add(child, inside, target, nodes);
    const hasFixedPens = target.fixedPens.count > 0;
    const definition = {
      node: nodes.length > 0 ? groupNode(nodes) : undefined,
      toBlock: fromBlock.invert(),
      hasFixedPens,
    };
    known.set(hasFixedPens ? key : ANY_SIZE + isHidden, definition);
    return definition;
  }
}

function drawsNothing(graphic: Graphic): boolean {
  return !(graphic instanceof Group) && graphic.bundle.pen === null && graphic.bundle.fill === null;
}
