import { Rect, Transform } from '@grafport/geometry-2d';
import { Bundle, Group, Shape, type Font, type FontRequest, type Glyph, type Graphic } from '@grafport/graphics';
import { EntityFault } from '../fault.js';
import { BY_BLOCK, BY_LAYER, paintOf, type ColorCode } from '../tables/colors.js';
import type { NameTable } from '../tables/name-table.js';
import type { Format } from './format.js';
import { keyOfFace, PLAIN_STYLE, type TextStyle } from './text-styles.js';

/** A shared shape, and where one copy of it goes. */
export interface Mark {
  readonly shape: Shape;
  readonly color: ColorCode;
  x: number;
  y: number;
  scaleX: number;
  readonly scaleY: number;
  /** How far x moves for each unit of the shape's y. */
  readonly shear: number;
}

/** Marks along a baseline that starts at the origin. */
export interface Setting {
  readonly marks: Mark[];
  readonly width: number;
}

/** In heights of a capital. */
export const RULE_THICKNESS = 0.07;
const RULES = [
  ['underline', -0.2],
  ['strikeThrough', 0.5],
  ['overline', 1.2],
] as const;

/** CAD programs allow no more slant, in degrees. */
const STEEPEST = 85;

/** What the letters a to z show in AutoCAD's fonts for geometric tolerances. */
const TOLERANCE_SYMBOLS = '∠⟂⏥⌓○∥⌭↗⌯⌖⌒ⓁⓂ⌀□Ⓟ℄◎Ⓢ⌰⏤⌴⌵↧⌲⌳';

/** Sets the text of one file in the fonts that were loaded for it. Each glyph is one shape, however often it occurs. */
export class Typesetter {
  readonly warn: (message: string) => void;
  readonly #styles: NameTable<TextStyle>;
  readonly #fonts: ReadonlyMap<string, Font | undefined>;
  readonly #shapes = new Map<Glyph, Shape>();
  readonly #bundles = new Map<ColorCode, Bundle>();
  readonly #square = new Shape(new Rect(0, 0, 1, 1));

  constructor(
    styles: NameTable<TextStyle>,
    fonts: ReadonlyMap<string, Font | undefined>,
    warn: (message: string) => void,
  ) {
    this.#styles = styles;
    this.#fonts = fonts;
    this.warn = warn;
  }

  /** The style that a text entity names. */
  style(name: string): TextStyle {
    return findStyle(this.#styles, name);
  }

  /** Throws an `EntityFault` if the registry has no font. */
  fontOf(face: FontRequest): Font {
    const font = this.#fonts.get(keyOfFace(face));
    if (!font) throw new EntityFault('no font is registered, such as that of @grafport/text');
    return font;
  }

  /** Sets characters side by side. Like CAD programs, it does not kern. */
  set(text: string, format: Format): Setting {
    const marks: Mark[] = [];
    if (text === '') return { marks, width: 0 };
    const { face, height, color } = format;
    const font = this.fontOf(face);
    const scaleY = height / font.capHeight;
    const scaleX = scaleY * format.widthFactor;
    const shear = scaleY * slopeOf(format.oblique);
    let x = 0;
    for (const character of charactersOf(text, face)) {
      const glyph = font.glyph(character.codePointAt(0) ?? 0);
      if (!glyph) this.warn('Characters that the font lacks were left out');
      else if (glyph.outline.curves.length > 0)
        marks.push({ shape: this.#shapeOf(glyph), color, x, y: 0, scaleX, scaleY, shear });
      x += (glyph?.advance ?? (character < '\u2e80' ? 0.6 : 1)) * scaleX * format.tracking;
    }
    const thickness = RULE_THICKNESS * height;
    for (const [name, level] of RULES) {
      if (format[name]) marks.push(this.bar(0, level * height - thickness / 2, x, thickness, color));
    }
    return { marks, width: x };
  }

  /** A filled rectangle, from its lower left corner. */
  bar(x: number, y: number, width: number, height: number, color: ColorCode): Mark {
    return { shape: this.#square, color, x, y, scaleX: width, scaleY: height, shear: 0 };
  }

  /** The marks as filled graphics: a group for each stretch of one colour. */
  paint(marks: readonly Mark[]): Group[] {
    const groups: Group[] = [];
    let stretch: Graphic[] = [];
    marks.forEach(({ shape, color, x, y, scaleX, scaleY, shear }, index) => {
      const matrix = [scaleX, 0, shear, scaleY, x, y] as const;
      if (!matrix.every((value) => Math.abs(value) <= 1e100)) throw new EntityFault('its size is beyond ±1e100');
      stretch.push(new Group([shape], { transform: Transform.fromAffine(matrix) }));
      if (marks[index + 1]?.color === color) return;
      groups.push(new Group(stretch, { bundle: this.#bundleOf(color) }));
      stretch = [];
    });
    return groups;
  }

  #shapeOf(glyph: Glyph): Shape {
    let shape = this.#shapes.get(glyph);
    if (!shape) this.#shapes.set(glyph, (shape = new Shape(glyph.outline)));
    return shape;
  }

  #bundleOf(color: ColorCode): Bundle {
    let bundle = this.#bundles.get(color);
    if (!bundle) {
      const fill = color === BY_BLOCK ? undefined : color === BY_LAYER ? 'layer' : paintOf(color);
      this.#bundles.set(color, (bundle = new Bundle({ fill, pen: null })));
    }
    return bundle;
  }
}

/** The named style, or else the file's standard one. */
export function findStyle(styles: NameTable<TextStyle>, name: string): TextStyle {
  return styles.find(name) ?? styles.find('Standard') ?? PLAIN_STYLE;
}

/** Moves the marks of `source`, and adds them to `target`. */
export function addMoved(target: Mark[], source: readonly Mark[], x: number, y: number): void {
  for (const mark of source) {
    mark.x += x;
    mark.y += y;
    target.push(mark);
  }
}

/** Widens or narrows marks about x = 0. */
export function stretchMarks(marks: readonly Mark[], factor: number): void {
  for (const mark of marks) {
    mark.x *= factor;
    mark.scaleX *= factor;
  }
}

/** 345° is how files store −15°. */
function slopeOf(degrees: number): number {
  const angle = degrees - 180 * Math.round(degrees / 180);
  return Math.tan((Math.min(Math.max(angle, -STEEPEST), STEEPEST) * Math.PI) / 180);
}

function charactersOf(text: string, { family = '' }: FontRequest): string {
  const visible = /^[ -~]*$/.test(text)
    ? text
    : text.normalize().replace(/[\p{Cc}\p{Default_Ignorable_Code_Point}]/gu, (code) => (code === '\t' ? ' ' : ''));
  if (!/^(am|ai)?gdt$/i.test(family)) return visible;
  return visible.replace(/[a-z]/g, (letter) => TOLERANCE_SYMBOLS[letter.charCodeAt(0) - 'a'.charCodeAt(0)]);
}
