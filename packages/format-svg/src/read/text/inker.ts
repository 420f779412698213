import { Loop } from '@grafport/curves';
import { Rect } from '@grafport/geometry-2d';
import { Bundle, Group, Shape, type Graphic, type Paint, type TypesetGlyph } from '@grafport/graphics';
import { Color } from '@grafport/imaging';
import type { Painter } from '../painter.js';
import type { Instance } from '../scene.js';
import type { TextSpan } from './content.js';
import { decorationOf, type Decoration } from './decorations.js';
import { glyphsOf, type PlacedGlyph } from './glyphs.js';
import type { Placed } from './layout.js';

/** What the runs of one text have in common. */
export interface Setting {
  readonly painter: Painter;
  readonly isVertical: boolean;
  readonly boxOf: () => Rect;
}

/** The bundle for glyphs of one colour, and the glyphs that have been given it. */
interface Ink {
  readonly bundle: Bundle;
  readonly shapes: Map<Shape, Shape>;
}

/** Paints text. A glyph in a plain colour is one shape, however often it is used. */
export class Inker {
  readonly #inks = new Map<string, Ink>();
  readonly #keys = new Map<Color, string>();

  /** Adds the graphics for the clusters of one span. */
  paint(run: readonly Placed[], setting: Setting, graphics: Graphic[]): void {
    const { span } = run[0].cluster.letter;
    const { instance, style } = span;
    if (style.values.visibility !== 'visible' || style.fontSize === 0) return;
    const opacity = instance.purpose === 'draw' ? opacityOf(span) : 1;
    const own = opacity === 1 ? graphics : [];
    const decorate = (kind: Parameters<typeof decorationOf>[0]): void => {
      const decoration = style.decorations ? decorationOf(kind, run, setting.isVertical) : undefined;
      const graphic = decoration && paintDecoration(decoration, setting);
      if (graphic) own.push(graphic);
    };
    decorate('underline');
    decorate('overline');
    const glyphs = glyphsOf(run, setting.isVertical);
    for (let first = 0, at = 1; at <= glyphs.length; at++) {
      if (at < glyphs.length && glyphs[at].glyph.font.strokeWidth === glyphs[first].glyph.font.strokeWidth) continue;
      this.#paintGlyphs(glyphs.slice(first, at), instance, setting, own);
      first = at;
    }
    decorate('line-through');
    if (own !== graphics && own.length > 0) graphics.push(new Group(own, { bundle: { opacity } }));
  }

  /** The one shape of a glyph in a plain colour. */
  shapeOf(glyph: TypesetGlyph, color: Color): Shape {
    const { bundle, shapes } = this.#inkOf(color, glyph.font.strokeWidth);
    let shape = shapes.get(glyph.shape);
    if (!shape) shapes.set(glyph.shape, (shape = glyph.shape.withBundle(bundle)));
    return shape;
  }

  #paintGlyphs(
    glyphs: readonly PlacedGlyph[],
    instance: Instance,
    { painter, boxOf }: Setting,
    graphics: Graphic[],
  ): void {
    const { strokeWidth } = glyphs[0].glyph.font;
    const style = painter.bundleOf(Rect.ZERO, instance, boxOf);
    const paint = paintOf(style);
    if (!paint) return;
    if (paint instanceof Color && (!style.pen || strokeWidth !== undefined)) {
      for (const { glyph, transform } of glyphs) graphics.push(new Group([this.shapeOf(glyph, paint)], { transform }));
      return;
    }
    // Pens and gradients are given in the text's coordinates, so the outlines cannot be shared.
    const curves = glyphs.flatMap(({ glyph, transform }) => glyph.glyph.outline.transformBy(transform).curves);
    const source = {
      type: 'glyphs',
      glyphs: glyphs.map(({ glyph, transform }) => ({
        text: glyph.shape.source?.text,
        advance: glyph.glyph.advance,
        transform: Array.from(transform.toAffine()),
      })),
    };
    const outline = new Loop(curves, 'nonzero');
    const graphic =
      strokeWidth === undefined
        ? painter.paint(outline, instance, boxOf, { source })
        : new Shape(outline, bundleOf(paint, strokeWidth * instance.style.fontSize), { source });
    if (graphic) graphics.push(graphic);
  }

  #inkOf(color: Color, strokeWidth: number | undefined): Ink {
    let name = this.#keys.get(color);
    if (name === undefined) this.#keys.set(color, (name = JSON.stringify(color.toState())));
    const key = strokeWidth === undefined ? name : `${name} ${strokeWidth}`;
    let ink = this.#inks.get(key);
    if (!ink) this.#inks.set(key, (ink = { bundle: bundleOf(color, strokeWidth), shapes: new Map() }));
    return ink;
  }
}

/** The fill, or else what the pen draws with. */
function paintOf({ fill, pen }: Bundle): Paint | undefined {
  const paint = fill ?? pen?.paint;
  return paint === 'layer' ? undefined : paint;
}

function bundleOf(paint: Paint, width: number | undefined): Bundle {
  if (width === undefined) return new Bundle({ fill: paint, pen: null });
  return new Bundle({ fill: null, pen: { paint, width, cap: 'round', join: 'round' } });
}

function paintDecoration({ outline, owner, penWidth }: Decoration, { painter, boxOf }: Setting): Graphic | undefined {
  if (!penWidth) return painter.paint(outline, owner.instance, boxOf);
  const paint = paintOf(painter.bundleOf(outline, owner.instance, boxOf));
  return paint ? new Shape(outline, bundleOf(paint, penWidth)) : undefined;
}

/** Without that of the `text` element, which is a group's. */
function opacityOf({ style, outer }: TextSpan): number {
  return outer ? style.values.opacity * opacityOf(outer) : 1;
}
