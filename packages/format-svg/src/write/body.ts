import { ByteWriter, runAtOnce, type Work } from '@grafport/core';
import type { Sheet } from '@grafport/graphics';
import type { Definitions } from './definitions.js';
import { Effects } from './effects.js';
import { ElementList } from './element-list.js';
import { LayerRuns } from './gather-layers.js';
import { attributes, element, escapeText, opacityText, type Attributes } from './markup.js';
import type { PathWriter } from './path-data.js';
import { Styles } from './styles.js';

/** Nodes between two pauses. */
const BATCH = 128;

/** Turns the nodes of a sheet into elements. */
export class Body {
  /** The layers that have been written as Inkscape's. */
  readonly #layerNames = new Set<string>();
  /** The start of each block's `use` element. */
  readonly #uses = new Map<Sheet.GroupNode, string>();
  readonly #effects: Effects;
  readonly #styles: Styles;
  #visits = 0;

  constructor(
    private readonly paths: PathWriter,
    private readonly definitions: Definitions,
    private readonly warn: (message: string) => void,
  ) {
    this.#effects = new Effects(definitions, (nodes) => runAtOnce(this.#markupOf(nodes)).toString());
    this.#styles = new Styles(definitions, this.#effects);
  }

  /** For nodes that are in no layer or block, so that their layers can be Inkscape's. */
  runsIn(out: ByteWriter): LayerRuns {
    return new LayerRuns(out, (own, layer) => {
      if (!layer) return new ElementList(own, this.paths);
      return new ElementList(own.text(`<g${attributes(this.#inkscapeLayer(layer))}>\n`), this.paths, '</g>\n');
    });
  }

  *gather(nodes: readonly Sheet.Node[], runs: LayerRuns, layer?: Sheet.LayerNode): Work {
    for (let at = 0; at < nodes.length; at++) {
      const node = nodes[at];
      if (node.kind === 'layer' && !layer?.isHidden) {
        yield* this.gather(node.children, runs, node);
      } else {
        const list = runs.listFor(node, layer);
        if (!this.#addLeaf(node, list)) yield* this.#addContainer(node, list, layer === undefined);
      }
      if (++this.#visits % BATCH === 0) yield;
    }
  }

  /** The element of a layer that no node was on, or else nothing. */
  emptyLayer(name: string, isHidden: boolean): string {
    return this.#layerNames.has(name) ? '' : element('g', this.#inkscapeLayer({ name, isHidden }));
  }

  #inkscapeLayer({ name, isHidden }: Pick<Sheet.LayerNode, 'name' | 'isHidden'>): Attributes {
    this.#layerNames.add(name);
    const label = escapeText(name, this.warn);
    return { 'inkscape:groupmode': 'layer', 'inkscape:label': label, style: isHidden ? 'display:none' : undefined };
  }

  *#markupOf(nodes: readonly Sheet.Node[], out = new ByteWriter()): Work<ByteWriter> {
    const list = new ElementList(out, this.paths);
    for (let at = 0; at < nodes.length; at++) {
      if (!this.#addLeaf(nodes[at], list)) yield* this.#addContainer(nodes[at], list, false);
      if (++this.#visits % BATCH === 0) yield;
    }
    list.finish();
    return out;
  }

  /** Adds a node and returns true, unless it has other nodes that must be written. */
  #addLeaf(node: Sheet.Node, list: ElementList): boolean {
    if (node.kind === 'path') {
      list.addPath(node, this.#styles.of(node));
      return true;
    }
    list.endPaths();
    if (node.kind === 'picture') {
      list.out.text(this.definitions.picture(node));
      return true;
    }
    const start = node.kind === 'use' && this.#uses.get(node.block);
    if (!start) return false;
    this.paths.transform(list.out.text(start), node.transform).text('/>\n');
    return true;
  }

  *#addContainer(node: Sheet.Node, list: ElementList, isOutermost: boolean): Work {
    const { out } = list;
    if (node.kind === 'use') {
      const id = this.definitions.addBlock(yield* this.#markupOf(node.block.children));
      this.#uses.set(node.block, `<use xlink:href="#${id}"`);
      this.#addLeaf(node, list);
    } else if (node.kind === 'layer') {
      const label = escapeText(node.name, this.warn);
      out.text(`<g${attributes({ 'data-layer': label, style: node.isHidden ? 'display:none' : undefined })}>\n`);
      (yield* this.#markupOf(node.children, out)).text('</g>\n');
    } else if (node.kind === 'group') {
      const [opening, closing] = this.#tagsOf(node);
      out.text(opening);
      if (isOutermost && !node.role) {
        const runs = this.runsIn(out);
        yield* this.gather(node.children, runs);
        runs.finish();
      } else {
        yield* this.#markupOf(node.children, out);
      }
      out.text(closing);
    }
  }

  #tagsOf(node: Sheet.GroupNode): [opening: string, closing: string] {
    const { role, text, opacity, transferMode, clip } = node;
    const hasEffects = node.mask ?? node.filter;
    const values = {
      'data-role': role,
      role: text && 'img',
      'aria-label': text && escapeText(text, this.warn),
      opacity: opacityText(opacity),
      'clip-path': clip && !hasEffects ? this.definitions.clip(clip) : undefined,
      style: transferMode === 'normal' ? undefined : `mix-blend-mode:${transferMode}`,
    };
    return hasEffects ? this.#effects.tagsOf(values, node) : [`<g${attributes(values)}>\n`, '</g>\n'];
  }
}
