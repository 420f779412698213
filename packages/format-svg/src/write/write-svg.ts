import type { WriteContext } from '@grafport/formats';
import { fillRuleOf, frameSheet, layOutSheet, type Sheet } from '@grafport/graphics';
import { Color } from '@grafport/imaging';
import { Definitions } from './definitions.js';
import { Effects } from './effects.js';
import { gatherLayers, type GatheredLayer } from './gather-layers.js';
import { splitBetweenSubpaths, withPauses } from './long-values.js';
import {
  attributes,
  element,
  escapeText,
  hexOf,
  opacityText,
  significant,
  transformText,
  type Attributes,
} from './markup.js';
import { PathWriter } from './path-data.js';
import { isImperial, userUnitsOf } from './user-unit.js';

/** A longer page is not printed at its size but fitted to a screen, where true lineweights would vanish. */
const LONGEST_PRINT_IN_INCHES = 80;
const KEPT = { keepsHiddenLayers: true, keepsMasks: true, keepsFilters: true, keepsPatterns: true, keepsJpegs: true };

/** Writes a drawing as SVG at its true size. */
export async function writeSvg(value: unknown, context: WriteContext): Promise<Uint8Array> {
  const frame = frameSheet(value, context);
  const { drawing, area, unitsPerInch, pixel, background } = frame;
  const thinnest = Math.max(area.width, area.height) > LONGEST_PRINT_IN_INCHES * unitsPerInch ? pixel : 0;
  const scale = userUnitsOf(frame);
  const sheet = layOutSheet(
    frame,
    { scale, yAxis: 'down', hairline: pixel * scale, thinnest: thinnest * scale, ...KEPT },
    context,
  );
  const paths = new PathWriter(sheet.tolerance, sheet.decimals);
  const definitions = new Definitions(paths, context);
  const body = new Body(paths, definitions, context);
  let content = body.markup(sheet.nodes, true);
  for (const { name, visible } of drawing.layers) {
    if (!body.layerNames.has(name)) content += body.layer({ name, isHidden: !visible, children: [] }, true);
  }

  const [unit, perInch] = isImperial(drawing.unit) ? ['in', 1] : ['mm', 25.4];
  const [width, height] = [sheet.width, sheet.height].map(
    (side) => significant((side * perInch) / unitsPerInch / scale) + unit,
  );
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    'xmlns:xlink': 'http://www.w3.org/1999/xlink',
    'xmlns:inkscape': 'http://www.inkscape.org/namespaces/inkscape',
    width,
    height,
    viewBox: `0 0 ${significant(sheet.width)} ${significant(sheet.height)}`,
    'data-drawing-unit': scale === 1 ? undefined : (drawing.unit ?? 'mm'),
    style: background.a === 1 ? `background-color:${hexOf(background)}` : undefined,
  };
  const svg = element('svg', root, (await definitions.markup()) + content);
  return new TextEncoder().encode(`<?xml version="1.0" encoding="UTF-8"?>\n${withPauses(svg, context.warn)}`);
}

/** Turns the nodes of a sheet into elements. */
class Body {
  /** The layers that have been written as Inkscape's. */
  readonly layerNames = new Set<string>();
  readonly #blocks = new Map<Sheet.GroupNode, string>();
  readonly #effects: Effects;

  constructor(
    private readonly paths: PathWriter,
    private readonly definitions: Definitions,
    private readonly context: WriteContext,
  ) {
    this.#effects = new Effects(definitions, (nodes) => this.markup(nodes, false));
  }

  /** `isOutermost` says that the nodes are in no layer or block, so that their layers can be Inkscape's. */
  markup(nodes: readonly Sheet.Node[], isOutermost: boolean): string {
    let text = '';
    let style = '';
    let alike: [name: string, values: string][] = [];
    // Neighbours that look alike share their attributes through a group.
    const flush = (): void => {
      const own = alike.length === 1 ? style : '';
      const shapes = alike.map(([name, values]) => `<${name}${values}${own}/>\n`).join('');
      text += alike.length > 1 ? `<g${style}>\n${shapes}</g>\n` : shapes;
      alike = [];
    };
    for (const node of isOutermost ? gatherLayers(nodes) : nodes) {
      const next = node.kind === 'path' ? attributes(this.#style(node)) : '';
      if (next !== style) flush();
      style = next;
      if (node.kind === 'path') alike.push(...this.#shapes(node));
      else text += this.#container(node, isOutermost);
    }
    flush();
    return text;
  }

  layer({ name, isHidden, children }: Omit<GatheredLayer, 'kind'>, isOutermost: boolean): string {
    const label = escapeText(name, this.context.warn);
    if (isOutermost) this.layerNames.add(name);
    const naming = isOutermost ? { 'inkscape:groupmode': 'layer', 'inkscape:label': label } : { 'data-layer': label };
    return element('g', { ...naming, style: isHidden ? 'display:none' : undefined }, this.markup(children, false));
  }

  #container(node: Exclude<Sheet.Node, Sheet.PathNode> | GatheredLayer, isOutermost: boolean): string {
    if (node.kind === 'picture') return this.definitions.picture(node);
    if (node.kind === 'layer') return this.layer(node, isOutermost);
    if (node.kind === 'use') {
      const id = this.#blocks.get(node.block) ?? this.definitions.add('g', {}, this.markup(node.block.children, false));
      this.#blocks.set(node.block, id);
      return element('use', { 'xlink:href': `#${id}`, transform: transformText(node.transform, this.paths.round) });
    }
    const { role, text, opacity, transferMode, clip, children } = node;
    const hasEffects = node.mask ?? node.filter;
    const values = {
      'data-role': role,
      role: text && 'img',
      'aria-label': text && escapeText(text, this.context.warn),
      opacity: opacityText(opacity),
      'clip-path': clip && !hasEffects ? this.definitions.clip(clip) : undefined,
      style: transferMode === 'normal' ? undefined : `mix-blend-mode:${transferMode}`,
    };
    const markup = this.markup(children, isOutermost && !role);
    return hasEffects ? this.#effects.group(values, node, markup) : element('g', values, markup);
  }

  #shapes({ outline, fill, pen, space }: Sheet.PathNode): [name: string, values: string][] {
    // The dashes of a `circle` would start elsewhere.
    const [name, values]: [string, Attributes] = pen?.dash.length
      ? ['path', { d: this.paths.data(outline) }]
      : this.paths.shape(outline);
    const transform = space && transformText(space, this.paths.round);
    // The subpaths of a fill make holes in each other, so they stay together.
    const pieces = typeof values.d === 'string' && !fill ? splitBetweenSubpaths(values.d) : [values.d];
    return pieces.map((d) => [name, attributes({ ...values, d, transform })]);
  }

  #paint(paint: Sheet.Paint | undefined): string {
    return paint && 'tile' in paint ? this.#effects.pattern(paint) : this.definitions.paint(paint);
  }

  #style({ outline, fill, pen, opacity }: Sheet.PathNode): Attributes {
    const alphaOf = (paint: Sheet.Paint) => opacityText(opacity * (paint instanceof Color ? paint.a : 1));
    const filling = {
      fill: this.#paint(fill),
      'fill-opacity': fill && alphaOf(fill),
      'fill-rule': fill && fillRuleOf(outline.geometry) === 'even-odd' ? 'evenodd' : undefined,
    };
    if (!pen) return filling;
    return {
      ...filling,
      stroke: this.#paint(pen.paint),
      'stroke-opacity': alphaOf(pen.paint),
      'stroke-width': significant(pen.width, 7),
      'stroke-linecap': pen.cap === 'butt' ? undefined : pen.cap,
      'stroke-linejoin': pen.join === 'miter' ? undefined : pen.join,
      'stroke-miterlimit': pen.join === 'miter' && pen.miterLimit !== 4 ? significant(pen.miterLimit) : undefined,
      'stroke-dasharray': pen.dash.map((length) => significant(length, 8)).join(' ') || undefined,
      'stroke-dashoffset': significant(pen.dashOffset, 8) || undefined,
    };
  }
}
