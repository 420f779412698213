import { Transform, type Rect } from '@grafport/geometry-2d';
import type { Sheet } from '@grafport/graphics';
import type { Definitions } from './definitions.js';
import { filterMarkup } from './filter-markup.js';
import { attributes, element, significant, transformText, type Attributes } from './markup.js';

/** The share of its size that a mask's region adds on each side, so that it cuts no pixel along an edge. */
const MASK_MARGIN = 0.1;

/** Defines masks, filters and patterns, each once wherever it is used. */
export class Effects {
  readonly #contents = new Map<Sheet.GroupNode, string>();
  readonly #ids = new Map<Sheet.GroupNode, Map<string, string>>();

  constructor(
    private readonly definitions: Definitions,
    private readonly markupOf: (nodes: readonly Sheet.Node[]) => string,
  ) {}

  /** What goes before and after a node's children: a `g` with these attributes, and its clip, mask and filter. */
  tagsOf(values: Attributes, { clip, mask, filter, children, bounds }: Sheet.GroupNode): [string, string] {
    const paints = children.some((child) => child.kind !== 'path' || child.fill || child.pen);
    const filtering = filter && this.#filter(filter);
    // An effect lies in the user space of the element that names it. What that holds goes back to the sheet's.
    const space = filtering?.space ?? mask?.content.transform ?? Transform.IDENTITY;
    const [transform, back] = [textOf(space), space.invert()];
    const effects = {
      transform,
      'clip-path': clip && this.definitions.clip(transform ? movedClip(clip, back) : clip),
      mask: mask && `url(#${this.#mask(mask, back)})`,
      filter: filtering && `url(#${filtering.id})`,
    };
    const inner = textOf(back);
    return [
      `<g${attributes({ ...values, ...effects })}>\n${inner ? `<g transform="${inner}">\n` : ''}`,
      `${paints || !filter ? '' : standIn(bounds)}${inner ? '</g>\n' : ''}</g>\n`,
    ];
  }

  /** The value of `fill` or `stroke`. */
  pattern({ tile, content, transform }: Sheet.Pattern): string {
    const size = { width: significant(tile.width), height: significant(tile.height) };
    const id = this.#once(content.block, `tile ${size.width} ${size.height} ${textOf(content.transform)}`, () => {
      const markup = placed(this.#contentOf(content.block), content.transform);
      return this.definitions.add('pattern', { patternUnits: 'userSpaceOnUse', ...size }, markup);
    });
    const patternTransform = textOf(transform);
    return `url(#${patternTransform ? this.definitions.add('pattern', { 'xlink:href': `#${id}`, patternTransform }) : id})`;
  }

  #mask({ content: { block, transform }, channel }: Sheet.Mask, toUserSpace: Transform): string {
    const place = toUserSpace.multiply(transform);
    return this.#once(block, `${channel} ${textOf(place)}`, () => {
      const bounds = place.transformRect(block.bounds);
      const region = boxOf(bounds.inset(-MASK_MARGIN * Math.max(bounds.width, bounds.height)));
      const type = channel === 'alpha' && { 'mask-type': 'alpha', style: 'mask-type:alpha' };
      const content = placed(this.#contentOf(block), place);
      return this.definitions.add('mask', { maskUnits: 'userSpaceOnUse', ...region, ...type }, content);
    });
  }

  #filter(filter: Sheet.Filter): { id: string; space: Transform } {
    const { values, content, space } = filterMarkup(filter, ({ block, transform }, shift) => {
      const place = shift.multiply(transform);
      return this.#once(block, `image ${textOf(place)}`, () =>
        this.definitions.add('g', {}, placed(this.#contentOf(block), place)),
      );
    });
    return { id: this.definitions.add('filter', values, content), space };
  }

  /** Spares comparing a long content for each use. */
  #once(block: Sheet.GroupNode, variant: string, define: () => string): string {
    const ids = this.#ids.get(block) ?? new Map<string, string>();
    const id = ids.get(variant) ?? define();
    this.#ids.set(block, ids.set(variant, id));
    return id;
  }

  #contentOf(block: Sheet.GroupNode): string {
    const markup = this.#contents.get(block) ?? this.markupOf(block.children);
    this.#contents.set(block, markup);
    return markup;
  }
}

/** Some viewers skip a group that paints nothing, even if its filter does. */
function standIn(bounds: Rect): string {
  return element('g', { 'data-role': 'annotation' }, element('rect', { ...boxOf(bounds), 'fill-opacity': 0 }));
}

function boxOf({ left, top, width, height }: Rect): Attributes {
  return { x: significant(left), y: significant(top), width: significant(width), height: significant(height) };
}

function movedClip(clip: Sheet.Clip, by: Transform, known = new Map<Sheet.Clip, Sheet.Clip>()): Sheet.Clip {
  const moved =
    known.get(clip) ??
    clip.map(({ geometry, transform, within }) => ({
      geometry,
      transform: by.multiply(transform),
      within: within.map((outer) => movedClip(outer, by, known)),
    }));
  known.set(clip, moved);
  return moved;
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
