// The `filter` property. This folder is loaded only for files that use it.
import { Transform, type Rect } from '@grafport/geometry-2d';
import { Filter, Group, Shape, type Graphic } from '@grafport/graphics';
import type { FilterPrimitive } from '@grafport/imaging';
import type { Definitions } from '../definitions/definitions.js';
import { isOnBox, regionOf } from '../definitions/region.js';
import { buildImage } from '../image.js';
import type { Painter } from '../painter.js';
import { Instance, type Scene } from '../scene.js';
import { hrefOf, lookUp, type Element } from '../xml/element.js';
import { parseFilterList, reachOf } from './functions.js';
import { PrimitiveList, type Pictures } from './primitive-list.js';

const ATTRIBUTES = /^(filterUnits|primitiveUnits|[xy]|width|height)$/;

/** Each element that uses a filter has its own copy of the primitives, and each of those is a pass over its pixels. */
const ITEMS_PER_PRIMITIVE = 20;

/** Bounds leave out pens that do not scale. This share of the viewport makes room for them. */
const ROOM_FOR_PENS = 0.02;

/** Applies filters to the graphics of elements. */
export class Filters {
  constructor(
    private readonly scene: Scene,
    private readonly definitions: Definitions,
    private readonly painter: Painter,
  ) {}

  /** The content with the element's filters, in its user space. A list in error counts as none. */
  apply(content: Graphic[], filtered: Instance, boxOf: () => Rect): Graphic[] {
    let functions: FilterPrimitive.Operation[] = [];
    const steps = parseFilterList(filtered) ?? [];
    this.definitions.checkLevels(steps.length);
    for (const step of steps) {
      if (typeof step !== 'string') {
        this.definitions.count(ITEMS_PER_PRIMITIVE);
        functions.push(step);
        continue;
      }
      const element = this.definitions.find(step, 'filter');
      if (!element || this.definitions.leadsBack(element)) continue;
      const filter = this.definitions.inside(element, () => this.#filterOf(element, filtered, boxOf));
      content = filter ? [new Group(withFunctions(content, functions, filtered), { filter })] : [];
      functions = [];
    }
    return withFunctions(content, functions, filtered);
  }

  #filterOf(element: Element, filtered: Instance, boxOf: () => Rect): Filter | undefined {
    const { cascade, warn } = this.scene;
    const { viewport } = filtered;
    const template = this.definitions.templateOf(element, ATTRIBUTES);
    const filter = new Instance(template, cascade.styleOf(element), viewport, 'draw');
    const region = regionOf(filter, isOnBox(template, 'filterUnits', true) ? boxOf() : undefined);
    if (region.isEmpty()) return undefined;
    const box = isOnBox(template, 'primitiveUnits', false) ? boxOf() : undefined;
    const list = new PrimitiveList(region, box, this.#picturesFor(filtered, boxOf), warn);
    for (const child of template.children) {
      this.definitions.count(itemsIn(child));
      list.add(new Instance(child, cascade.styleOf(child), viewport, 'draw'));
    }
    return list.toFilter();
  }

  #picturesFor(filtered: Instance, boxOf: () => Rect): Pictures {
    const { scene, definitions, painter } = this;
    return {
      image(feImage, region) {
        const url = hrefOf(feImage.element);
        if (!url?.startsWith('#')) return buildImage(feImage, scene, region);
        const target = lookUp(scene.document, url);
        const picture =
          target &&
          definitions.pictureOf(new Instance(target, scene.cascade.styleOf(target), feImage.viewport, 'draw'));
        return picture && new Group([picture], { transform: Transform.translation(region.topLeft) });
      },
      paint(which, region) {
        const bundle = painter.bundleOf(region, filtered, boxOf);
        const fill = which === 'fill' ? bundle.fill : bundle.pen?.paint;
        return fill ? new Shape(region, { fill, pen: null }) : undefined;
      },
    };
  }
}

/** Functions work in sRGB, and have no region of their own. */
function withFunctions(
  content: Graphic[],
  functions: readonly FilterPrimitive.Operation[],
  { viewport }: Instance,
): Graphic[] {
  if (functions.length === 0 || content.length === 0) return content;
  const bounds = new Group(content).looseFitBounds();
  const room = ROOM_FOR_PENS * Math.min(viewport.width, viewport.height);
  const region = functions.reduce((reach, operation) => reachOf(operation, reach), bounds.inset(-room));
  const primitives = functions.map((operation) => ({ ...operation, colorSpace: 'srgb' as const }));
  return [new Group(content, { filter: new Filter({ primitives, region }) })];
}

/** Long lists of numbers count by their length. */
function itemsIn({ attributes, children }: Element): number {
  const list = attributes.get('kernelMatrix') ?? attributes.get('tableValues') ?? attributes.get('values') ?? '';
  return children.reduce((sum, child) => sum + itemsIn(child), ITEMS_PER_PRIMITIVE + (list.length >> 3));
}
