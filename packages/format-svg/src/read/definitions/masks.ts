import type { Rect } from '@grafport/geometry-2d';
import { Filter, Group, Mask } from '@grafport/graphics';
import { ontoBox } from '../geometry/transform-list.js';
import { Instance, type Scene } from '../scene.js';
import { CYCLE } from '../survey.js';
import type { Element } from '../xml/element.js';
import { keptWithin } from './clipping.js';
import type { Definitions } from './definitions.js';
import { isOnBox, regionOf } from './region.js';

/** Makes masks of `mask` elements. */
export class Masks {
  constructor(
    private readonly scene: Scene,
    private readonly definitions: Definitions,
  ) {}

  /** The mask in the element's user space; null if it hides everything. */
  of(masked: Instance, boxOf: () => Rect): Mask | null | undefined {
    const { cascade, warn } = this.scene;
    const value = masked.style.values.mask;
    if (value === 'none' || masked.purpose !== 'draw') return undefined;
    if (/\)\s*,|gradient\(/i.test(value)) warn('Masks that are CSS gradients, or have several layers, were left out');

    // A mask may have a mask of its own. Those of a circle are dropped from its first one on.
    const chain = new Map<Element, Instance>();
    for (let element = this.#find(masked); element;) {
      const instance = new Instance(element, cascade.styleOf(element), masked.viewport, 'draw');
      this.definitions.count(1);
      this.definitions.checkLevels(chain.size);
      chain.set(element, instance);
      element = this.#find(instance);
      if (!element || !chain.has(element)) continue;
      warn(CYCLE);
      for (const later of [...chain.keys()].slice([...chain.keys()].indexOf(element) + 1)) chain.delete(later);
      break;
    }
    let mask: Mask | undefined;
    for (const instance of [...chain.values()].reverse()) {
      mask = this.#build(instance, boxOf, mask);
      if (!mask) return null;
    }
    const mode = /\)\s+(alpha|luminance)\b/.exec(value)?.[1];
    return mask && mode ? new Mask(mask.graphic, mode === 'alpha' ? mode : 'luminance') : mask;
  }

  #find({ style }: Instance): Element | undefined {
    const element = this.definitions.find(style.values.mask, 'mask');
    return element && !this.definitions.leadsBack(element) ? element : undefined;
  }

  #build(instance: Instance, boxOf: () => Rect, mask: Mask | undefined): Mask | undefined {
    const { element, style } = instance;
    const region = regionOf(instance, isOnBox(element, 'maskUnits', true) ? boxOf() : undefined);
    const box = isOnBox(element, 'maskContentUnits', false) ? boxOf() : undefined;
    const content = region.isEmpty() || box?.isEmpty() ? undefined : this.definitions.contentOf(instance);
    if (!content) return undefined;
    const graphic = keptWithin(region, box ? new Group([content], { transform: ontoBox(box) }) : content);
    const { 'mask-type': channel, 'color-interpolation': space } = style.values;
    const filter = space === 'linearrgb' && channel === 'luminance' ? toLinearLight(region) : undefined;
    return new Mask(mask || filter ? new Group([graphic], { mask, filter }) : graphic, channel);
  }
}

/** Replaces each sRGB value by the light that it stands for. */
function toLinearLight(region: Rect): Filter {
  const values = Array.from({ length: 33 }, (_, step) => step / 32).map((value) =>
    value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4,
  );
  const table = { type: 'table', values } as const;
  const channels = [table, table, table, null];
  return new Filter({ region, primitives: [{ type: 'component-transfer', channels, colorSpace: 'srgb' }] });
}
