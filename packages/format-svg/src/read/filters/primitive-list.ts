import type { Rect } from '@grafport/geometry-2d';
import { Filter, type Graphic } from '@grafport/graphics';
import type { FilterInput, FilterPrimitive } from '@grafport/imaging';
import { regionOf } from '../definitions/region.js';
import type { Instance } from '../scene.js';
import type { Element, Warn } from '../xml/element.js';
import { NOTHING, operationOf } from './operations.js';

const USER_UNITS = { left: 0, top: 0, width: 1, height: 1 };

/** The pictures that primitives may ask for, each to cover a region. */
export interface Pictures {
  image(feImage: Instance, region: Rect): Graphic | undefined;
  paint(which: 'fill' | 'stroke', region: Rect): Graphic | undefined;
}

/** Collects the primitives of one filter: it connects them by their names, and gives each its subregion. */
export class PrimitiveList {
  readonly #primitives: (FilterPrimitive & { readonly region: Rect })[] = [];
  readonly #images: Graphic[] = [];
  readonly #results = new Map<string, FilterInput>();
  #previous: FilterInput = 'source';

  /** `box` is what lengths are parts of, unless they are in user units. */
  constructor(
    private readonly region: Rect,
    private readonly box: Rect | undefined,
    private readonly pictures: Pictures,
    private readonly warn: Warn,
  ) {}

  /** Skips an element that is no primitive. */
  add(instance: Instance): void {
    const { element, style } = instance;
    const known = operationOf(element, style, this.box ?? USER_UNITS);
    if (!known && element.name !== 'feImage') return;
    const inputs = known ? namesOfInputs(element, known).map((name) => this.#inputOf(name?.trim())) : [];
    const region = regionOf(instance, this.box, known?.type === 'tile' ? this.region : this.#around(inputs));
    const operation = region.isEmpty() ? NOTHING : (known ?? this.#show(this.pictures.image(instance, region)));
    const colorSpace = style.values['color-interpolation-filters'] === 'linearrgb' ? 'linear' : 'srgb';
    this.#previous = this.#primitives.push({ ...operation, inputs, region, colorSpace }) - 1;
    const result = element.attributes.get('result')?.trim();
    if (result) this.#results.set(result, this.#previous);
  }

  /** Undefined without primitives, when nothing is shown. */
  toFilter(): Filter | undefined {
    const { region } = this;
    return this.#primitives.length > 0
      ? new Filter({ primitives: this.#primitives, region, images: this.#images })
      : undefined;
  }

  #inputOf(name = ''): FilterInput {
    switch (name) {
      case 'SourceGraphic':
        return 'source';
      case 'SourceAlpha':
        return 'source-alpha';
      case 'BackgroundImage':
      case 'BackgroundAlpha':
        this.warn('The background as the input of a filter was left out');
        return 'transparent';
      case 'FillPaint':
      case 'StrokePaint': {
        const { region } = this;
        const operation = this.#show(this.pictures.paint(name === 'FillPaint' ? 'fill' : 'stroke', region));
        return this.#primitives.push({ ...operation, region }) - 1;
      }
      default:
        return this.#results.get(name) ?? this.#previous;
    }
  }

  #show(picture: Graphic | undefined): FilterPrimitive.Operation {
    return picture ? { type: 'image', index: this.#images.push(picture) - 1 } : NOTHING;
  }

  /** The default subregion, which holds those of all inputs. */
  #around(inputs: readonly FilterInput[]): Rect {
    if (inputs.length === 0 || !inputs.every((input) => typeof input === 'number')) return this.region;
    const regions = inputs.map((input) => this.#primitives[input].region);
    return regions.reduce((all, one) => (all.isEmpty() ? one : one.isEmpty() ? all : all.extendTo(one)));
  }
}

function namesOfInputs({ attributes, children }: Element, { type }: FilterPrimitive.Operation): (string | undefined)[] {
  if (type === 'merge')
    return children.filter(({ name }) => name === 'feMergeNode').map((node) => node.attributes.get('in'));
  if (type === 'flood' || type === 'turbulence') return [];
  const takesTwo = type === 'blend' || type === 'composite' || type === 'displace';
  return takesTwo ? [attributes.get('in'), attributes.get('in2')] : [attributes.get('in')];
}
