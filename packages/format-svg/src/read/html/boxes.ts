import type { Color } from '@grafport/imaging';
import { splitOutside } from '../css/declarations.js';
import { isPlainHtml } from '../css/html-defaults.js';
import { parseColor } from '../css/properties.js';
import { complete, type Style } from '../css/style.js';
import { parseLength, resolveLength } from '../geometry/lengths.js';
import { resolveColor } from '../gradients.js';
import { backgroundOf } from '../root-box.js';
import type { Instance, Scene } from '../scene.js';

/** Top, right, bottom and left, as in CSS. */
const SIDES = ['top', 'right', 'bottom', 'left'];
const BORDER_WIDTHS: Readonly<Record<string, string>> = { thin: '1', medium: '3', thick: '5' };

/** Declarations that the layout cannot follow. */
const TOO_RICH =
  /^(position:(absolute|fixed|sticky)|float:(left|right)|display:(inline-)?(grid|table-row)|writing-mode:(vertical|tb)|(transform|filter|box-shadow|column-count):(?!none|initial|unset|1$)|background(-image)?:.*(url|gradient)\()/i;

/** An element of a label. */
export class Box {
  readonly style: Style;
  readonly children: (Box | string)[] = [];
  readonly tag: string;
  /** `fitted` is a block that is only as wide as its content, as a table is. */
  readonly kind: 'inline' | 'inline-block' | 'block' | 'fitted' | 'flex';
  readonly background: Color | undefined;
  /** Whether it or anything in it needs more of HTML than is laid out here. */
  readonly isRich: boolean;
  /** The bullet or the number of a list's item. */
  readonly marker: string | undefined;
  readonly #declared = new Map<string, string>();

  constructor(
    readonly instance: Instance,
    scene: Scene,
    /** Its number in a list. */
    ordinal = 1,
  ) {
    const { element, style } = instance;
    this.style = style;
    this.tag = element.html ?? element.name;
    let isRich = false;
    if (element.html) {
      for (const { name, value } of scene.cascade.declarationsOf(element)) {
        const text = complete(value, style.values)?.toLowerCase() ?? '';
        isRich ||= TOO_RICH.test(`${name}:${text}`);
        this.#declare(name, text);
      }
      isRich ||= !isPlainHtml(element);
    }
    let items = Number(element.attributes.get('start')) || 1;
    for (const part of element.content ?? []) {
      const child = typeof part === 'string' ? part : instance.child(part, scene.cascade);
      if (typeof child === 'string') this.children.push(child);
      else if (child.style.values.display === 'none') continue;
      else if (!child.element.html) isRich = true;
      else this.children.push(new Box(child, scene, child.element.html === 'li' ? items++ : 1));
    }
    const boxes = this.children.filter((child) => child instanceof Box);
    this.isRich = isRich || boxes.some((box) => box.isRich);

    const display = element.html ? style.values.display : 'block';
    const holdsBlock = display === 'inline' && boxes.some(({ kind }) => !kind.startsWith('inline'));
    // Such a span paints nothing around the blocks in it.
    if (holdsBlock) this.#declared.clear();
    this.background = element.html && !holdsBlock ? backgroundOf(instance, scene.cascade) : undefined;
    if (display.startsWith('inline'))
      this.kind = display !== 'inline' ? 'inline-block' : holdsBlock ? 'block' : 'inline';
    else this.kind = display === 'flex' ? 'flex' : display.startsWith('table') ? 'fitted' : 'block';
    const hasMarker = display === 'list-item' && !/none/.test(this.word('list-style') + this.word('list-style-type'));
    this.marker = !hasMarker ? undefined : element.parent?.html === 'ol' ? `${ordinal}. ` : '\u2022  ';
  }

  /** The value of a property that only HTML has; empty if it is not set. */
  word(name: string): string {
    return this.#declared.get(name) ?? '';
  }

  /** Undefined for `auto`, and for a percentage of what is not known. */
  length(name: string, whole = NaN): number | undefined {
    const length = parseLength(this.word(name));
    const frame = { ...this.instance.viewport, width: whole };
    const value = length && resolveLength(length, 'width', frame, this.style.fontSize);
    return Number.isFinite(value) ? value : undefined;
  }

  margins(whole: number): number[] {
    return SIDES.map((side) => this.length(`margin-${side}`, whole) ?? 0);
  }

  /** The widths of the borders. */
  get borders(): number[] {
    return SIDES.map((side) =>
      /^(none|hidden|)$/.test(this.word(`border-${side}-style`)) ? 0 : (this.length(`border-${side}-width`) ?? 3),
    );
  }

  get borderColors(): Color[] {
    return SIDES.map((side) =>
      resolveColor(parseColor(this.word(`border-${side}-color`)) ?? 'currentcolor', this.style, 1),
    );
  }

  /** From the outside of the borders to the content. */
  insets(whole: number): number[] {
    return this.borders.map((width, at) => width + Math.max(this.length(`padding-${SIDES[at]}`, whole) ?? 0, 0));
  }

  #declare(name: string, text: string): void {
    const words = splitOutside(text, ' ').filter((word) => word !== '');
    const [, shorthand, aspect = ''] = /^(margin|padding|border(?=-))(-width|-style|-color)?$/.exec(name) ?? [];
    const border = /^border(?:-(top|right|bottom|left))?$/.exec(name);
    if (shorthand) {
      SIDES.forEach((side, at) =>
        this.#declare(`${shorthand}-${side}${aspect}`, words[at] ?? words[at - 2] ?? words[0] ?? ''),
      );
    } else if (border) {
      const width = words.find((word) => parseLength(BORDER_WIDTHS[word] ?? word));
      const color = words.find(parseColor);
      const style = words.find((word) => word !== width && word !== color);
      for (const side of border[1] ? [border[1]] : SIDES) {
        for (const [part, value = ''] of Object.entries({ width, color, style }))
          this.#declare(`border-${side}-${part}`, value);
      }
    } else {
      this.#declared.set(name, Object.hasOwn(BORDER_WIDTHS, text) ? BORDER_WIDTHS[text] : text);
    }
  }
}
