import type { Work } from '@grafport/core';
import type { FormatContext } from '@grafport/formats';
import type { Rect } from '@grafport/geometry-2d';
import { Group, Shape, type Graphic } from '@grafport/graphics';
import { choiceOf, passesConditions } from '../conditions.js';
import type { Cascade } from '../css/cascade.js';
import type { Style } from '../css/style.js';
import { Box } from '../html/boxes.js';
import { buildLabel, foreseeLabel } from '../html/labels.js';
import type { Painter } from '../painter.js';
import { Instance, type Scene } from '../scene.js';
import type { Shapes } from '../shapes.js';
import type { Element } from '../xml/element.js';
import { Content, partsOf } from './content.js';
import { Faces } from './faces.js';
import { boxOf } from './glyphs.js';
import { Inker } from './inker.js';
import { layOut } from './layout.js';
import { displayed, neededFor } from './spans.js';
import { TextPaths } from './text-path.js';

/** Sets the texts of one file. */
export class Lettering {
  readonly #drawn: Faces;
  /** A clip needs letters with an area, even where all other text is in a single-stroke font. */
  readonly #clipping: Faces;
  readonly #paths: TextPaths;
  readonly #inker = new Inker();
  /** The targets of references whose fonts have been asked for, with the styles that they had. */
  readonly #foreseen = new Map<Element, Set<Style>>();

  constructor(context: FormatContext, { fontFaces }: Cascade, shapes: Shapes) {
    const { options } = context;
    this.#drawn = new Faces(context, fontFaces);
    this.#clipping = options.strokeFont
      ? new Faces({ ...context, options: { ...options, strokeFont: false } }, fontFaces)
      : this.#drawn;
    this.#paths = new TextPaths(shapes);
  }

  /** Notes the fonts that the text will need, for {@link load}. */
  *foresee(root: Instance, scene: Scene): Work {
    yield* this.#foresee(root, scene);
    for (const element of scene.survey.definitions) {
      if (!scene.survey.holdsText(element)) continue;
      yield* this.#foresee(new Instance(element, scene.cascade.styleOf(element), root.viewport, 'draw'), scene);
    }
  }

  /** Loads the fonts that have been found missing, and returns whether there were any. */
  async load(): Promise<boolean> {
    return [await this.#drawn.load(), await this.#clipping.load()].includes(true);
  }

  /** The outlines of a `text` element, in a group with the role of text. */
  build(text: Instance, scene: Scene, painter: Painter): Graphic | undefined {
    const faces = this.#facesFor(text);
    const content = new Content(text, scene, faces, this.#paths);
    const { letters, isVertical } = content;
    if (!content.isReady || letters.length === 0) return undefined;
    if (!letters[0].span.face.typeface.font) scene.warn('Text was left out, because no plugin supplies a font');
    const placed = layOut(content, faces.fonts);
    if (placed.length === 0) return undefined;

    let box: Rect | undefined;
    const setting = { painter, isVertical, boxOf: () => (box ??= boxOf(placed, isVertical)) };
    if (text.purpose === 'measure') return new Shape(setting.boxOf());
    const graphics: Graphic[] = [];
    for (let first = 0, at = 1; at <= placed.length; at++) {
      if (at < placed.length && placed[at].cluster.letter.span === placed[first].cluster.letter.span) continue;
      this.#inker.paint(placed.slice(first, at), setting, graphics);
      first = at;
    }
    if (graphics.length === 0) return undefined;
    return new Group(graphics, { role: 'text', source: { type: 'text', text: wordingOf(content) } });
  }

  /** The HTML of a `foreignObject`, in a group with the role of text. */
  buildLabel(object: Instance, scene: Scene): Graphic | undefined {
    return buildLabel(object, scene, this.#drawn, this.#inker);
  }

  /** Whether all of the HTML of a `foreignObject` can be drawn. */
  isPlainLabel(object: Instance, scene: Scene): boolean {
    return !new Box(object, scene).isRich;
  }

  #facesFor({ purpose }: Instance): Faces {
    return purpose === 'clip' ? this.#clipping : this.#drawn;
  }

  *#foresee(instance: Instance, scene: Scene): Work {
    const { element, style, viewport, purpose } = instance;
    const { survey, cascade } = scene;
    const isHidden =
      style.values.display === 'none' && element.name !== 'symbol' && survey.layerOf(element) === undefined;
    if (isHidden || !passesConditions(element)) return;
    const clipPath = survey.clipPathOf(element);
    if (clipPath) yield* this.#foreseeOnce(new Instance(clipPath, cascade.styleOf(clipPath), viewport, 'clip'), scene);
    if (element.name === 'text') return this.#foreseeSpan(instance, scene);
    if (element.name === 'foreignObject') return foreseeLabel(instance, scene, this.#drawn);
    const target = element.name === 'use' ? survey.targetOf(element) : undefined;
    if (target && survey.holdsText(target)) {
      yield* this.#foreseeOnce(
        new Instance(target, style.derive(cascade.specifiedOf(target)), viewport, purpose),
        scene,
      );
    }
    const chosen = element.name === 'switch' ? choiceOf(instance, scene) : undefined;
    for (const child of chosen ? [chosen] : element.children) {
      const isDrawnHere = child.name !== 'symbol' && child.name !== 'clipPath';
      if (!isDrawnHere || !survey.holdsText(child)) continue;
      yield* this.#foresee(instance.child(child, cascade), scene);
      yield;
    }
  }

  *#foreseeOnce(instance: Instance, scene: Scene): Work {
    const { element, style } = instance;
    const styles = this.#foreseen.get(element) ?? new Set();
    if (styles.has(style)) return;
    this.#foreseen.set(element, styles.add(style));
    yield* this.#foresee(instance, scene);
  }

  #foreseeSpan(instance: Instance, scene: Scene): void {
    const { style } = instance;
    const faces = this.#facesFor(instance);
    const face = faces.of(style);
    for (const part of partsOf(instance, scene)) {
      if (typeof part === 'string') faces.isReadyFor(face, neededFor(displayed(part, style, ' '), face, style));
      else this.#foreseeSpan(part, scene);
    }
  }
}

/** The text as it reads. A span that is placed on another baseline, or on another path, starts a line. */
function wordingOf({ letters, isVertical }: Content): string {
  const lines = [''];
  let level = 0;
  for (const { sign, span, index, x, y, dx, dy } of letters) {
    const before = level;
    level = ((isVertical ? x : y) ?? level) + ((isVertical ? dx : dy) ?? 0);
    const isPlaced = index > 0 && span !== letters[index - 1].span && (x ?? y) !== undefined;
    const isElsewhere = index > 0 && span.path !== letters[index - 1].span.path;
    if (isElsewhere || (isPlaced && Math.abs(level - before) > span.style.fontSize / 2)) lines.push('');
    if (span.style.values.visibility === 'visible') lines[lines.length - 1] += sign;
  }
  return lines.length === 1
    ? lines[0]
    : lines
        .map((line) => line.trim())
        .filter((line) => line !== '')
        .join('\n');
}
