import { passesConditions } from '../conditions.js';
import { parseLength, parseLengths, resolveLength, type Axis, type Length } from '../geometry/lengths.js';
import { parseNumbers } from '../geometry/scanner.js';
import type { Instance, Scene } from '../scene.js';
import { EXTERNAL_REFERENCE, hrefOf, isExternal, type Element } from '../xml/element.js';
import type { Faces } from './faces.js';
import { isAttached } from './shape-line.js';
import { displayed, keepsSpaces, neededFor, type Letter, type Span } from './spans.js';
import type { TextPath, TextPaths } from './text-path.js';

/** A `text` element, or an element inside it. */
export interface TextSpan extends Span {
  readonly instance: Instance;
  readonly outer: TextSpan | undefined;
  readonly path: TextPath | undefined;
  /** How far `baseline-shift` puts it below the text's baseline. */
  readonly drop: number;
  /** The index of its first letter. */
  readonly start: number;
}

/** A letter, with what the lists of positions say about it. */
export interface TextLetter extends Letter<TextSpan> {
  readonly index: number;
  x: number | undefined;
  y: number | undefined;
  dx: number | undefined;
  dy: number | undefined;
  rotate: number | undefined;
}

/** A `textLength`, for the letters from `start` up to `end`. */
export interface Measure {
  readonly start: number;
  readonly end: number;
  readonly length: number;
  readonly widensGlyphs: boolean;
}

const POSITIONS = [
  ['x', 'width'],
  ['y', 'height'],
  ['dx', 'width'],
  ['dy', 'height'],
] as const;

/** The characters and the elements in an element of a text that count. */
export function partsOf(instance: Instance, { cascade, survey }: Scene): readonly (string | Instance)[] {
  const { element } = instance;
  if (element.name === 'tref') return [survey.charactersFor(element)];
  const parts: (string | Instance)[] = [];
  for (const part of element.content ?? []) {
    if (typeof part === 'string') parts.push(part);
    else if (isSpan(part, element) && passesConditions(part)) {
      const child = instance.child(part, cascade);
      if (child.style.values.display !== 'none') parts.push(child);
    }
  }
  return parts;
}

function isSpan({ name }: Element, parent: Element): boolean {
  if (name === 'textPath') return parent.name === 'text' || (parent.name === 'a' && parent.parent?.name === 'text');
  return name === 'tspan' || name === 'a' || name === 'tref' || name === 'altGlyph';
}

/** The letters of a `text` element in logical order, with white space collapsed. */
export class Content {
  readonly letters: TextLetter[] = [];
  /** Inner ones come first. */
  readonly measures: Measure[] = [];
  readonly isVertical: boolean;
  /** False if a font has yet to be loaded. */
  isReady = true;

  constructor(
    readonly text: Instance,
    private readonly scene: Scene,
    private readonly faces: Faces,
    private readonly paths: TextPaths,
  ) {
    this.isVertical = /^(tb|vertical)/.test(text.style.values['writing-mode']);
    this.#collect(text, undefined);
    const last = this.letters.at(-1);
    if (last?.sign === ' ' && !keepsSpaces(last.span.style)) this.letters.pop();
  }

  #collect(instance: Instance, outer: TextSpan | undefined): void {
    const { element, style } = instance;
    const isOnPath = element.name === 'textPath';
    const path = isOnPath ? this.paths.of(instance, this.scene) : outer?.path;
    if (isOnPath && !path) return;
    if (element.name === 'tref' && isExternal(hrefOf(element))) this.scene.warn(EXTERNAL_REFERENCE);
    const span: TextSpan = {
      instance,
      style,
      outer,
      path,
      face: this.faces.of(style),
      letterSpacing: ofFont(instance, style.values['letter-spacing']),
      wordSpacing: ofFont(instance, style.values['word-spacing']),
      drop: outer ? outer.drop - baselineShift(instance) : 0,
      start: this.letters.length,
    };
    for (const part of partsOf(instance, this.scene)) {
      if (typeof part === 'string') this.#addLetters(part, span);
      else this.#collect(part, span);
    }
    if (element.name === 'a') return;
    if (!isOnPath) this.#addPositions(span);
    const length = instance.size('textLength', this.isVertical ? 'height' : 'width');
    if (length === undefined) return;
    const widensGlyphs = element.attributes.get('lengthAdjust') === 'spacingAndGlyphs';
    this.measures.push({ start: span.start, end: this.letters.length, length, widensGlyphs });
  }

  #addLetters(characters: string, span: TextSpan): void {
    const { letters, faces } = this;
    const { style, face } = span;
    let before = letters.at(-1)?.sign ?? ' ';
    const text = displayed(characters, style, before);
    const keeps = keepsSpaces(style);
    if (!keeps && before === ' ' && /^ *$/.test(text)) return;
    if (!faces.isReadyFor(face, neededFor(text, face, style))) this.isReady = false;
    const { font } = face.typeface;
    const reduces = face.features.smcp && font !== undefined && !faces.hasSmallCapitals(font);
    for (const sign of text) {
      if (sign === ' ' && before === ' ' && !keeps) continue;
      before = sign;
      letters.push({
        sign,
        span,
        isReduced: reduces
          ? sign !== sign.toUpperCase() || (face.features.c2sc && sign !== sign.toLowerCase()) === true
          : false,
        standsApart: false,
        index: letters.length,
        x: undefined,
        y: undefined,
        dx: undefined,
        dy: undefined,
        rotate: undefined,
      });
    }
  }

  /** Inner elements have been there first, and what they say holds. */
  #addPositions({ instance, start }: TextSpan): void {
    const { letters } = this;
    const { attributes } = instance.element;
    for (const [name, axis] of POSITIONS) {
      const list = attributes.get(name);
      const lengths = (list === undefined ? undefined : parseLengths(list)) ?? [];
      for (let i = 0; i < lengths.length && start + i < letters.length; i++) {
        const letter = letters[start + i];
        if (start + i > 0 && (name === 'x' || name === 'y') && isAttached(letter.sign)) continue;
        letter[name] ??= userUnits(instance, lengths[i], axis);
        if (letter[name] !== 0) letter.standsApart = true;
      }
    }
    const list = attributes.get('rotate');
    const angles = list === undefined ? [] : parseNumbers(list).numbers;
    for (let i = 0; start + i < letters.length && angles.length > 0; i++) {
      letters[start + i].rotate ??= angles[Math.min(i, angles.length - 1)];
    }
  }
}

function userUnits({ viewport, style }: Instance, length: Length, axis: Axis): number {
  return resolveLength(length, axis, viewport, style.fontSize);
}

/** A length whose percentages are of the font's size. */
function ofFont(instance: Instance, length: Length): number {
  return length.unit === '%' ? (instance.style.fontSize * length.value) / 100 : userUnits(instance, length, 'width');
}

function baselineShift(instance: Instance): number {
  const { values, fontSize } = instance.style;
  const shift = values['baseline-shift'];
  if (shift === 'super' || shift === 'sub') return fontSize * (shift === 'super' ? 0.4 : -0.2);
  const length = parseLength(shift);
  return length ? ofFont(instance, length) : 0;
}
