import type { Rect, Transform } from '@grafport/geometry-2d';
import type { Sheet } from '@grafport/graphics';
import type { Definitions } from './definitions.js';
import { filterMarkup } from './filter-markup.js';
import { element, significant, transformText, type Attributes } from './markup.js';

/** The share of its size that a mask's region adds on each side, so that it cuts no pixel along an edge. */
const MASK_MARGIN = 0.1;

/** Defines masks, filters and patterns, each once wherever it is used. */
export class Effects {
  readonly #contents = new Map<Sheet.GroupNode, string>();
  readonly #masks = { luminance: new Map<Sheet.GroupNode, string>(), alpha: new Map<Sheet.GroupNode, string>() };
  readonly #tiles = new Map<Sheet.GroupNode, Map<string, string>>();

  constructor(
    private readonly definitions: Definitions,
    private readonly markupOf: (nodes: readonly Sheet.Node[]) => string,
  ) {}

  /** A `g` with these attributes and effects around some markup. */
  group(values: Attributes, { mask, filter, children, bounds }: Sheet.GroupNode, own: string): string {
    const paints = children.some((child) => child.kind !== 'path' || child.fill || child.pen);
    const markup = paints ? own : own + standIn(bounds);
    // From the inside outwards, which is the order in which they apply.
    const effects = [filter && this.#filter(filter), mask && this.#mask(mask)].filter((effect) => effect !== undefined);
    if (effects.every(({ space }) => textOf(space) === undefined)) {
      return element('g', Object.assign({}, values, ...effects.map(({ reference }) => reference)) as Attributes, markup);
    }
    // An effect lies in the user space of the element that names it. Its content goes back to the sheet's.
    const content = effects.reduce(
      (inner, { reference, space }) => element('g', { transform: textOf(space), ...reference }, placed(inner, space.invert())),
      markup,
    );
    return Object.values(values).some((value) => value !== undefined) ? element('g', values, content) : content;
  }

  /** The value of `fill` or `stroke`. */
  pattern({ tile, content, transform }: Sheet.Pattern): string {
    const size = { width: significant(tile.width), height: significant(tile.height) };
    const known = this.#tiles.get(content.block) ?? new Map<string, string>();
    const key = `${size.width} ${size.height} ${textOf(content.transform)}`;
    const id =
      known.get(key) ??
      this.definitions.add(
        'pattern',
        { patternUnits: 'userSpaceOnUse', ...size },
        placed(this.#contentOf(content.block), content.transform),
      );
    this.#tiles.set(content.block, known.set(key, id));
    const patternTransform = textOf(transform);
    return `url(#${patternTransform ? this.definitions.add('pattern', { 'xlink:href': `#${id}`, patternTransform }) : id})`;
  }

  #mask({ content: { block, transform }, channel }: Sheet.Mask): { reference: Attributes; space: Transform } {
    let id = this.#masks[channel].get(block);
    if (id === undefined) {
      const region = block.bounds.inset(-MASK_MARGIN * Math.max(block.bounds.width, block.bounds.height));
      const [x, y, width, height] = [region.left, region.top, region.width, region.height].map((value) => significant(value));
      const type = channel === 'alpha' && { 'mask-type': 'alpha', style: 'mask-type:alpha' };
      const values = { maskUnits: 'userSpaceOnUse', x, y, width, height, ...type };
      this.#masks[channel].set(block, (id = this.definitions.add('mask', values, this.#contentOf(block))));
    }
    return { reference: { mask: `url(#${id})` }, space: transform };
  }

  #filter(filter: Sheet.Filter): { reference: Attributes; space: Transform } {
    const { values, content, space } = filterMarkup(filter, ({ block, transform }, shift) =>
      this.definitions.add('g', {}, placed(this.#contentOf(block), shift.multiply(transform))),
    );
    return { reference: { filter: `url(#${this.definitions.add('filter', values, content)})` }, space };
  }

  #contentOf(block: Sheet.GroupNode): string {
    const markup = this.#contents.get(block) ?? this.markupOf(block.children);
    this.#contents.set(block, markup);
    return markup;
  }
}

/** Some viewers skip a group that paints nothing, even if its filter does. */
function standIn({ left, top, width, height }: Rect): string {
  const [x, y, across, down] = [left, top, width, height].map((value) => significant(value));
  const clear = element('rect', { x, y, width: across, height: down, 'fill-opacity': 0 });
  return element('g', { 'data-role': 'annotation' }, clear);
}

function placed(markup: string, by: Transform): string {
  const transform = textOf(by);
  return transform && markup ? element('g', { transform }, markup) : markup;
}

/** These transforms may lead to units of any size, so their offsets keep significant digits, not decimal places. */
function textOf(transform: Transform): string | undefined {
  const [a, b] = transform.toAffine();
  return transformText(transform, (value) => (Math.abs(value) < 1e-10 * Math.hypot(a, b) ? 0 : significant(value)));
}
