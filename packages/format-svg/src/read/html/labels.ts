import { Rect, Transform } from '@grafport/geometry-2d';
import { Group, Shape, type Graphic } from '@grafport/graphics';
import type { Color } from '@grafport/imaging';
import { DECORATIONS } from '../css/properties.js';
import { resolveColor } from '../gradients.js';
import type { Instance, Scene } from '../scene.js';
import type { Faces } from '../text/faces.js';
import type { Inker } from '../text/inker.js';
import { Box } from './boxes.js';
import { hides, Layout } from './layout.js';
import { metricsOf } from './lines.js';
import type { HtmlSpan } from './paragraph.js';
import type { Laid, Part } from './parts.js';

/** Asks for the fonts of a `foreignObject`. */
export function foreseeLabel(instance: Instance, scene: Scene, faces: Faces): void {
  void new Layout(new Box(instance, scene), faces);
}

/** The text of a `foreignObject`, with its backgrounds and borders. Nothing in it is run or fetched. */
export function buildLabel(instance: Instance, scene: Scene, faces: Faces, inker: Inker): Graphic | undefined {
  const [x, y] = [instance.x(), instance.y()];
  const frame = new Rect(
    x,
    y,
    x + (instance.size('width', 'width') ?? 0),
    y + (instance.size('height', 'height') ?? 0),
  );
  if (instance.purpose === 'measure') return new Shape(frame);
  const shows = instance.style.values.overflow === 'visible';
  if (frame.isEmpty() && !shows) return undefined;
  const box = new Box(instance, scene);
  if (box.isRich) scene.warn('HTML that is richer than a label was drawn as its text alone');
  const layout = new Layout(box, faces);
  if (!layout.isReady) return undefined;
  const painter = new LabelPainter(inker);
  const graphics = painter.paint(layout.layOut(frame.width, frame.height), x, y);
  const shown = shows ? graphics : clipped(graphics, frame);
  if (shown.length === 0) return undefined;
  return new Group(shown, { role: 'text', source: { type: 'text', text: painter.lines.join('\n') } });
}

class LabelPainter {
  readonly lines: string[] = [];
  #lastBaseline = NaN;

  constructor(private readonly inker: Inker) {}

  paint({ box, width, height, insets, parts }: Laid, x: number, y: number): Graphic[] {
    const rect = new Rect(x, y, x + width, y + height);
    const [left, top] = [x + insets[3], y + insets[0]];
    const content = parts.flatMap((part) =>
      part.kind === 'box' ? this.paint(part.laid, left + part.x, top + part.y) : this.#paintText(part, left, top),
    );
    if (!box.instance.element.html) return content;
    const graphics = [...backdropOf(box, rect), ...(hides(box) ? clipped(content, rect) : content)];
    const { opacity } = box.style.values;
    return opacity < 1 ? [new Group(graphics, { bundle: { opacity } })] : graphics;
  }

  #paintText({ clusters, text, ...place }: Part & { kind: 'text' }, left: number, top: number): Graphic[] {
    const baseline = top + place.baseline;
    if (baseline === this.#lastBaseline) this.lines[this.lines.length - 1] += text;
    else this.lines.push(text);
    this.#lastBaseline = baseline;

    const glyphs: Graphic[] = [];
    /** From where to where each span reaches, the outer ones first. */
    const reaches = new Map<HtmlSpan, [start: number, end: number]>();
    const reach = (span: HtmlSpan | undefined, start: number, end: number): void => {
      if (span?.outer) reach(span.outer, start, end);
      if (span) reaches.set(span, [reaches.get(span)?.[0] ?? start, end]);
    };
    let x = left + place.x;
    for (const {
      letter: { span },
      glyphs: own,
      size,
      width,
      gap,
    } of clusters) {
      // prettier-ignore
      reach(span, x, x + width + gap);
      let pen = x;
      for (const glyph of span.style.values.visibility === 'visible' && size > 0 ? own : []) {
        const transform = Transform.fromAffine([
          size,
          0,
          0,
          -size,
          pen + glyph.dx * size,
          baseline + span.drop - glyph.dy * size,
        ]);
        glyphs.push(new Group([this.inker.shapeOf(glyph, colorOf(span))], { transform }));
        pen += glyph.advance * size;
      }
      x += width + gap;
    }

    const [behind, over]: Graphic[][] = [[], []];
    for (const [span, [start, end]] of reaches) {
      const { ascent, descent } = metricsOf(span);
      const level = baseline + span.drop;
      if (span.outer) behind.push(...backdropOf(span.box, new Rect(start, level - ascent, end, level + descent)));
      const { style } = span;
      const thickness = style.fontSize / 14;
      const levels = [level + thickness, level - ascent, level - ascent / 3];
      DECORATIONS.forEach((_, at) => {
        const isSet = (span.outer ? style.values['text-decoration'] : style.decorations) & (1 << at);
        if (isSet) over.push(filled(new Rect(start, levels[at], end, levels[at] + thickness), colorOf(span)));
      });
    }
    return [...behind, ...glyphs, ...over];
  }
}

function colorOf({ style }: HtmlSpan): Color {
  return resolveColor('currentcolor', style, 1);
}

function filled(rect: Rect, fill: Color): Shape {
  return new Shape(rect, { fill, pen: null });
}

/** A box's background and borders. They are no lines to cut. */
function backdropOf(box: Box, rect: Rect): Graphic[] {
  const { left, top, right, bottom } = rect;
  const [above, after, below, before] = box.borders;
  const edges = [
    new Rect(left, top, right, top + above),
    new Rect(right - after, top, right, bottom),
    new Rect(left, bottom - below, right, bottom),
    new Rect(left, top, left + before, bottom),
  ];
  const shapes = box.background && !rect.isEmpty() ? [filled(rect, box.background)] : [];
  edges.forEach((edge, at) => edge.isEmpty() || shapes.push(filled(edge, box.borderColors[at])));
  return shapes.length > 0 && box.style.values.visibility === 'visible'
    ? [new Group(shapes, { role: 'annotation' })]
    : [];
}

function clipped(graphics: Graphic[], rect: Rect): Graphic[] {
  const fits = graphics.length === 0 || rect.inset(-0.05).contains(new Group(graphics).geometricBounds());
  return fits ? graphics : [new Group(graphics, { clip: rect })];
}
