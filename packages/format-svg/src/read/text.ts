import { Loop } from '@grafport/curves';
import { Rect, Transform } from '@grafport/geometry-2d';
import { Gradient, Group, Shape, type Graphic } from '@grafport/graphics';
import { affine } from './geometry/transform-list.js';
import type { Painter } from './painter.js';
import type { Instance, Scene } from './scene.js';
import { baselineOf, layOutText, type PlacedLetter, type Span } from './text-layout.js';

/** The tops of the lines that decorate text, in ems below the baseline, and their thickness. */
const DECORATIONS = { underline: 0.1, overline: -0.9, 'line-through': -0.3 };
const THICKNESS = 0.06;

/** The outlines of a `text` element, in a group with the role of text. */
export function buildText(text: Instance, scene: Scene, painter: Painter): Graphic | undefined {
  const letters = layOutText(text, scene);
  if (letters.length === 0) return undefined;
  if (letters.some(({ span }) => !span.font)) {
    scene.warn('Text was left out, because no plugin supplies a font');
    return undefined;
  }
  if (/^(tb|vertical)/.test(text.style.values['writing-mode'])) scene.warn('Vertical text was set horizontally');

  let box: Rect | undefined;
  const boxOf = (): Rect => (box ??= letters.map(cellOf).reduce((all, cell) => all.extendTo(cell)));
  if (text.purpose === 'measure') return new Shape(boxOf());
  const runs: PlacedLetter[][] = [];
  for (const [i, letter] of letters.entries()) {
    if (i === 0 || letter.span !== letters[i - 1].span) runs.push([]);
    runs[runs.length - 1].push(letter);
  }
  const graphics = runs.flatMap((run) => buildRun(run, painter, boxOf));
  return graphics.length > 0 ? new Group(graphics, { role: 'text' }) : undefined;
}

function cellOf({ x, y, advance, span }: PlacedLetter): Rect {
  const { ascent = 0, descent = 0 } = span.font ?? {};
  const { fontSize } = span.instance.style;
  const baseline = y + baselineOf(span);
  return Rect.fromCorners([x, baseline - ascent * fontSize], [x + advance, baseline + descent * fontSize]);
}

function buildRun(run: readonly PlacedLetter[], painter: Painter, boxOf: () => Rect): Graphic[] {
  const { span } = run[0];
  const { instance } = span;
  const { values, fontSize } = instance.style;
  if (values.visibility !== 'visible' || fontSize === 0) return [];
  const baseline = baselineOf(span);
  const glyphs = run.flatMap(({ glyph, x, y, rotate }) => {
    if (!glyph?.outline.curves.length) return [];
    const upright = affine(fontSize, 0, 0, -fontSize, x, y + baseline);
    return {
      outline: glyph.outline,
      transform: rotate ? Transform.rotation(rotate, [x, y]).multiply(upright) : upright,
    };
  });

  const graphics: (Graphic | undefined)[] = [];
  const bundle = painter.bundleOf(Rect.ZERO, instance, boxOf);
  if (bundle.pen || bundle.fill instanceof Gradient) {
    // Pens and gradients are given in the text's coordinates, so the outlines cannot be shared.
    const curves = glyphs.flatMap(({ outline, transform }) => outline.transformBy(transform).curves);
    if (curves.length > 0) graphics.push(painter.paint(new Loop(curves, 'nonzero'), instance, boxOf));
  } else if (bundle.fill) {
    for (const { outline, transform } of glyphs) graphics.push(new Group([new Shape(outline, bundle)], { transform }));
  }

  let opacity = 1;
  for (let each: Span | undefined = span; each; each = each.outer) {
    const { values: own } = each.instance.style;
    if (each.outer && instance.purpose === 'draw') opacity *= own.opacity;
    for (const [name, ems] of Object.entries(DECORATIONS)) {
      if (!own['text-decoration'].includes(name)) continue;
      for (const { x, y, advance } of run) {
        const top = y + baseline + ems * fontSize;
        graphics.push(painter.paint(new Rect(x, top, x + advance, top + THICKNESS * fontSize), each.instance, boxOf));
      }
    }
  }
  const drawn = graphics.filter((graphic) => graphic !== undefined);
  return opacity === 1 ? drawn : [new Group(drawn, { bundle: { opacity } })];
}
