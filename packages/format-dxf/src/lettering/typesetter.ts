import { Line, Rect } from '@grafport/geometry-2d';
import { Bundle, Group, Shape, type Font, type FontSet, type Graphic, type Typeface } from '@grafport/graphics';
import { EntityFault } from '../fault.js';
import { maskOf } from '../on-top/mask.js';
import { BY_BLOCK, BY_LAYER, FOREGROUND, paintOf, type ColorCode } from '../tables/colors.js';
import type { NameTable } from '../tables/name-table.js';
import type { Face } from './faces.js';
import type { Format, Run } from './format.js';
import { Placements, type Placement } from './placements.js';
import { PLAIN_STYLE, type TextStyle } from './text-styles.js';
import { directionOf, inVisualOrder, type Direction } from './visual-order.js';

/** A shared shape, and where one copy of it goes. */
export interface Mark extends Placement {
  /** A blank is placed only so that the text can be read back. */
  readonly ink: 'fill' | 'pen' | 'blank';
  readonly color: ColorCode;
  x: number;
  y: number;
  scaleX: number;
}

/** Marks along a baseline that starts at the origin. */
export interface Setting {
  readonly marks: Mark[];
  readonly width: number;
}

/** In heights of a capital. */
export const RULE_THICKNESS = 0.07;
const RULES = [
  { name: 'underline', level: -0.2 },
  { name: 'strikeThrough', level: 0.5 },
  { name: 'overline', level: 1.2 },
] as const;

/** CAD programs allow no more slant, in degrees. */
const STEEPEST = 85;

/** CAD programs neither kern nor join Latin letters. */
const FEATURES = { kern: false, liga: false, clig: false };

/** No such character runs from the right. */
const BEFORE_HEBREW = /^[ -\u058f]*$/;

/** A big font's ideograph stands on the baseline, and an outline font's reaches this far below it, in ems. */
const IDEOGRAPH_DEPTH = 0.08;

/** Sets the text of one file in the fonts that were loaded for it. Each glyph is one shape, however often it occurs. */
export class Typesetter {
  readonly warn: (message: string) => void;
  readonly #styles: NameTable<TextStyle>;
  readonly #fonts: () => FontSet;
  readonly #typefaces = new WeakMap<Face, Typeface>();
  /** By the entity's pen, or by none for fills. */
  readonly #bundles = new Map<Bundle | undefined, Map<ColorCode, Bundle>>();
  readonly #placements = new Placements();
  readonly #square = new Shape(new Rect(0, 0, 1, 1));
  readonly #mask = maskOf(new Rect(0, 0, 1, 1));
  readonly #level = new Shape(new Line([0, 0], [1, 0]));
  readonly #upright = new Shape(new Line([0, 0], [0, 1]));

  constructor(styles: NameTable<TextStyle>, fonts: () => FontSet, warn: (message: string) => void) {
    this.#styles = styles;
    this.#fonts = fonts;
    this.warn = warn;
  }

  get fonts(): FontSet {
    return this.#fonts();
  }

  /** The style that a text entity names. */
  style(name: string): TextStyle {
    return findStyle(this.#styles, name);
  }

  typefaceOf(face: Face): Typeface {
    let typeface = this.#typefaces.get(face);
    if (!typeface) this.#typefaces.set(face, (typeface = this.fonts.typeface(face)));
    return typeface;
  }

  /** Throws an `EntityFault` if the registry has no font. */
  fontOf(face: Face): Font {
    const { font } = this.typefaceOf(face);
    if (!font) throw new EntityFault('no font is registered, such as that of @grafport/text');
    return font;
  }

  /** Sets a line that may change its format and its direction on the way. */
  setLine(runs: readonly Run[]): Setting {
    if (runs.length === 1 && BEFORE_HEBREW.test(runs[0].text)) return this.set(runs[0].text, runs[0].format);
    const parts = runs.map(({ text }) => text);
    const slices = inVisualOrder(parts, directionOf(parts.join(''), this.fonts), this.fonts);
    const marks: Mark[] = [];
    let width = 0;
    for (const { part, text, direction } of slices ??
      parts.map((text, part) => ({ part, text, direction: undefined }))) {
      const setting = this.set(text, runs[part].format, direction);
      addMoved(marks, setting.marks, width, 0);
      width += setting.width;
    }
    return { marks, width };
  }

  /** Sets characters of one format side by side. */
  set(text: string, format: Format, direction?: Direction): Setting {
    const marks: Mark[] = [];
    if (text === '') return { marks, width: 0 };
    const { face, height, color } = format;
    const own = this.fontOf(face);
    const slope = slopeOf(format.oblique);
    let x = 0;
    for (const set of this.typefaceOf(face).shape(text, { direction, features: FEATURES })) {
      const { shape, font } = set;
      // Beside a stroke font, ideographs come from a big font, in which they are only as high as the capitals.
      const isBig = face.isSingleStroke === true && font !== own && isIdeograph(text[set.cluster]);
      const scaleY = isBig ? height : height / own.capHeight;
      const scaleX = scaleY * format.widthFactor;
      const y = (set.dy + (isBig ? IDEOGRAPH_DEPTH : 0)) * scaleY;
      const ink = set.glyph.outline.curves.length === 0 ? 'blank' : font.strokeWidth === undefined ? 'fill' : 'pen';
      marks.push({ shape, ink, color, x: x + set.dx * scaleX + y * slope, y, scaleX, scaleY, shear: scaleY * slope });
      x += set.advance * scaleX * format.tracking;
    }
    const thickness = RULE_THICKNESS * height;
    for (const { name, level } of RULES) {
      if (format[name]) marks.push(this.rule(0, level * height - thickness / 2, x, thickness, format));
    }
    return { marks, width: x };
  }

  /** A filled rectangle, from its lower left corner. */
  bar(x: number, y: number, width: number, height: number, color: ColorCode): Mark {
    return { shape: this.#square, ink: 'fill', color, x, y, scaleX: width, scaleY: height, shear: 0 };
  }

  /** A rectangle in the background's colour. */
  mask(x: number, y: number, width: number, height: number): Mark {
    return { ...this.bar(x, y, width, height, FOREGROUND), shape: this.#mask };
  }

  /** A thin bar that goes with text. For a single-stroke font it is the bar's centre line. */
  rule(x: number, y: number, width: number, height: number, { face, color }: Pick<Format, 'face' | 'color'>): Mark {
    const bar = this.bar(x, y, width, height, color);
    if (this.typefaceOf(face).font?.strokeWidth === undefined) return bar;
    if (width > height) return { ...bar, shape: this.#level, ink: 'pen', y: y + height / 2 };
    return { ...bar, shape: this.#upright, ink: 'pen', x: x + width / 2 };
  }

  /** The marks as graphics: a group for each stretch of one look. `lines` is the bundle of the entity's own lines. */
  paint(marks: readonly Mark[], lines: Bundle): Group[] {
    const groups: Group[] = [];
    let look = marks.find(isInked);
    if (!look) return groups;
    let stretch: Graphic[] = [];
    const endStretch = ({ ink, color }: Mark) => {
      groups.push(new Group(stretch, { bundle: this.#bundleOf(color, ink === 'pen' ? lines : undefined) }));
      stretch = [];
    };
    for (const mark of marks) {
      if (isInked(mark) && (mark.color !== look.color || mark.ink !== look.ink)) {
        endStretch(look);
        look = mark;
      }
      const role = mark.shape === this.#mask ? 'hatch' : undefined;
      const placed = this.#placements.of(mark, role);
      // Each text starts with a group of its own, or writers would take equal texts for copies of a block.
      stretch.push(stretch.length > 0 ? placed : new Group(placed.children, { transform: placed.transform, role }));
    }
    endStretch(look);
    return groups;
  }

  #bundleOf(color: ColorCode, lines: Bundle | undefined): Bundle {
    let bundles = this.#bundles.get(lines);
    if (!bundles) this.#bundles.set(lines, (bundles = new Map<ColorCode, Bundle>()));
    let bundle = bundles.get(color);
    if (!bundle) {
      const paint = color === BY_BLOCK ? undefined : color === BY_LAYER ? 'layer' : paintOf(color);
      bundle = new Bundle(lines ? { fill: null, pen: { ...lines.pen, paint } } : { fill: paint, pen: null });
      bundles.set(color, bundle);
    }
    return bundle;
  }
}

/** Whether a mark shows. */
export function isInked({ ink }: Mark): boolean {
  return ink !== 'blank';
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

function isIdeograph(character: string): boolean {
  return /[\u2e80-\ud7a3\ud840-\ud8bf\uf900-\ufaff\uff00-\uffef]/.test(character);
}
