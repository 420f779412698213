import { fillRuleOf, type Sheet } from '@grafport/graphics';
import { Color } from '@grafport/imaging';
import type { Definitions } from './definitions.js';
import type { Effects } from './effects.js';
import { attributes, opacityText, significant, type Attributes } from './markup.js';

/** A drawing may have a colour for each shape. */
const MOST_COLORS = 1000;
const MOST_OF_A_COLOR = 8;

/** Spells the attributes that paint a path. Most paths look like a recent one of their colour. */
export class Styles {
  readonly #recent = new Map<Color, { node: Sheet.PathNode; text: string }[]>();

  constructor(
    private readonly definitions: Definitions,
    private readonly effects: Effects,
  ) {}

  of(node: Sheet.PathNode): string {
    const color = node.pen?.paint ?? node.fill;
    if (!(color instanceof Color)) return attributes(this.#attributesOf(node));
    const recent = this.#recent.get(color) ?? [];
    for (const known of recent) if (lookAlike(known.node, node)) return known.text;
    const text = attributes(this.#attributesOf(node));
    if (this.#recent.size === MOST_COLORS) this.#recent.clear();
    this.#recent.set(color, [{ node, text }, ...recent.slice(0, MOST_OF_A_COLOR - 1)]);
    return text;
  }

  #paint(paint: Sheet.Paint | undefined): string {
    return paint && 'tile' in paint ? this.effects.pattern(paint) : this.definitions.paint(paint);
  }

  #attributesOf({ outline, fill, pen, opacity }: Sheet.PathNode): Attributes {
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

function lookAlike(one: Sheet.PathNode, other: Sheet.PathNode): boolean {
  if (one.fill !== other.fill || one.opacity !== other.opacity) return false;
  if (one.fill && fillRuleOf(one.outline.geometry) !== fillRuleOf(other.outline.geometry)) return false;
  const [a, b] = [one.pen, other.pen];
  if (!a || !b) return a === b;
  if (a.width !== b.width || a.cap !== b.cap || a.join !== b.join || a.miterLimit !== b.miterLimit) return false;
  return (
    a.dashOffset === b.dashOffset && a.dash.length === b.dash.length && a.dash.every((on, at) => on === b.dash[at])
  );
}
