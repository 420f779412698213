import { Rect, Transform } from '@grafport/geometry-2d';
import { Group, Pattern, TexturePaint } from '@grafport/graphics';
import { transformOf } from '../effects.js';
import type { Viewport } from '../geometry/lengths.js';
import { isSingular, ontoBox } from '../geometry/transform-list.js';
import { fit, viewBoxOf } from '../geometry/view-box.js';
import { Instance, type Scene } from '../scene.js';
import type { Element } from '../xml/element.js';
import type { Definitions } from './definitions.js';
import { isOnBox, regionOf } from './region.js';

const ATTRIBUTES = /^(pattern(Units|ContentUnits|Transform)|[xy]|width|height|viewBox|preserveAspectRatio)$/;

/** Makes paints of `pattern` elements. */
export class Patterns {
  constructor(
    private readonly scene: Scene,
    private readonly definitions: Definitions,
  ) {}

  /** Null if it paints nothing; undefined if it is in error, so that the fallback counts. */
  paintOf(element: Element, opacity: number, viewport: Viewport, boxOf: () => Rect): TexturePaint | null | undefined {
    const { definitions } = this;
    const { cascade } = this.scene;
    const template = definitions.templateOf(element, ATTRIBUTES);
    const holder = template.children[0]?.parent;
    if (!holder || definitions.leadsBack(holder)) return undefined;
    const pattern = new Instance(template, cascade.styleOf(element), viewport, 'draw');
    const box = isOnBox(template, 'patternUnits', true) ? boxOf() : undefined;
    const place = regionOf(pattern, box, new Rect(box?.left, box?.top, box?.left, box?.top));
    const viewBox = viewBoxOf(template);
    const contentBox = !viewBox && isOnBox(template, 'patternContentUnits', false) ? boxOf() : undefined;
    if (place.isEmpty() || contentBox?.isEmpty()) return undefined;
    const own = transformOf(pattern, boxOf, 'patternTransform');
    const transform = own.multiply(ontoBox(place));
    if (isSingular(transform)) return undefined;
    if (viewBox?.isEmpty()) return null;

    const detail = `${place.width} ${place.height} ${contentBox?.width} ${contentBox?.height} ${opacity}`;
    const texture = definitions.once(pattern, detail, () => {
      const content = definitions.contentOf(new Instance(holder, cascade.styleOf(holder), viewport, 'draw'));
      const tile = new Rect(0, 0, place.width, place.height);
      const fitting = viewBox ? fit(viewBox, tile, template) : contentBox && Transform.scaling(contentBox.size);
      const bundle = opacity < 1 ? { opacity } : undefined;
      return content && new Pattern(new Group([content], { transform: fitting, bundle }), tile);
    });
    return texture ? new TexturePaint(texture, transform) : null;
  }
}
