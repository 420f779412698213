import { runAtOnce, stageOf, type Limits, type Work } from '@grafport/core';
import { Rect, Transform, type FillRule } from '@grafport/geometry-2d';
import { Group, Shape, type Graphic, type Role } from '@grafport/graphics';
import { choiceOf, DRAWN, passesConditions } from './conditions.js';
import { keptWithin, overflows } from './definitions/clipping.js';
import { Definitions } from './definitions/definitions.js';
import { Markers } from './definitions/markers.js';
import { Masks } from './definitions/masks.js';
import { bundleOfEffects, clipToShape, roleOf, transformOf } from './effects.js';
import type { Viewport } from './geometry/lengths.js';
import { isSingular, ontoBox } from './geometry/transform-list.js';
import { fit, viewBoxOf } from './geometry/view-box.js';
import { buildImage } from './image.js';
import { isLongShape, isQuick, Pace } from './pace.js';
import { Painter } from './painter.js';
import { Instance, type Scene } from './scene.js';
import { dataOf, SHAPES, type Shapes } from './shapes.js';
import { EXTERNAL_REFERENCE, hrefOf, isExternal, type Element } from './xml/element.js';

/** Turns elements into graphics. It can pause within containers and long shapes, but not within a clip, mask or pattern. */
export class TreeBuilder {
  readonly #painter: Painter;
  readonly #definitions: Definitions;
  readonly #markers: Markers;
  readonly #masks: Masks;
  readonly #pace: Pace;

  constructor(
    private readonly scene: Scene,
    private readonly shapes: Shapes,
    limits: Limits,
  ) {
    this.#definitions = new Definitions(scene, limits, {
      element: (instance) => runAtOnce(this.#build(instance)),
      children: (parent) => runAtOnce(this.#children(parent)),
    });
    this.#pace = new Pace(scene.document);
    this.#painter = new Painter(scene, this.#definitions);
    this.#markers = new Markers(scene, this.#definitions);
    this.#masks = new Masks(scene, this.#definitions);
  }

  /** The content of the root element, in its user units. */
  *buildRoot(root: Instance): Work<Graphic | undefined> {
    const content = root.style.values.display === 'none' ? undefined : this.#dress(yield* this.#children(root), root);
    // Blend modes mix with what the file draws, and not with what lies behind it.
    return content && this.scene.cascade.blends ? new Group([content], { clip: Rect.INFINITE }) : content;
  }

  /** `use` is the element that refers to it, which may set the size of a viewport. */
  *#build(instance: Instance, use?: Instance): Work<Graphic | undefined> {
    return this.#isShown(instance, use) ? this.#dress(yield* this.#content(instance, use), instance, use) : undefined;
  }

  #isShown({ element, style, purpose }: Instance, use?: Instance): boolean {
    const { name } = element;
    if (name === 'flowRoot') this.scene.warn('Flowed text (flowRoot) was left out');
    if (!(DRAWN.has(name) || (use && name === 'symbol')) || !passesConditions(element)) return false;
    if (purpose === 'clip' && !(SHAPES.has(name) || name === 'text' || (name === 'use' && !use))) return false;
    if (style.values.display !== 'none' || name === 'symbol') return true;
    // A hidden layer is kept, since the drawing hides it.
    const layer = this.scene.survey.layerOf(element);
    return purpose === 'draw' && layer !== undefined && this.scene.survey.layers.get(layer) === false;
  }

  /** What an element draws in its own user space, before its effects. */
  *#content(instance: Instance, use: Instance | undefined): Work<Graphic | Graphic[] | undefined> {
    const { element } = instance;
    switch (element.name) {
      case 'g':
      case 'a':
        return yield* this.#children(instance);
      case 'switch': {
        const chosen = choiceOf(instance, this.scene);
        return yield* this.#children(instance, chosen ? [chosen] : element.children);
      }
      case 'svg':
      case 'symbol':
        return yield* this.#viewport(instance, use);
      case 'use':
        return yield* this.#use(instance);
      default:
        if (isLongShape(element) && isVisible(instance)) {
          const { length } = dataOf(element);
          yield* stageOf(this.shapes.traceLong(element), this.#pace.shareAfter(0), this.#pace.shareAfter(length));
          yield this.#pace.pause(length);
        }
        return this.#leaf(instance);
    }
  }

  #leaf(instance: Instance): Graphic | undefined {
    const { name } = instance.element;
    if (name === 'text') return this.scene.lettering?.build(instance, this.scene, this.#painter);
    if (name === 'foreignObject') return this.scene.lettering?.buildLabel(instance, this.scene);
    if (!isVisible(instance)) return undefined;
    return name === 'image' ? buildImage(instance, this.scene) : this.#shape(instance);
  }

  *#children(parent: Instance, children = parent.element.children, viewport?: Viewport): Work<Graphic[]> {
    const graphics: Graphic[] = [];
    for (let at = 0; at < children.length;) {
      at = this.#addQuickOnes(graphics, parent, children, at, viewport);
      if (this.#pace.isDue) yield this.#pace.pause();
      if (at === children.length || isQuick(children[at])) continue;
      const graphic = yield* this.#build(parent.child(children[at++], this.scene.cascade, viewport));
      if (graphic) graphics.push(graphic);
    }
    return graphics;
  }

  /** Builds children until a pause is due, or one may need pauses of its own. Returns the index of the next. */
  #addQuickOnes(graphics: Graphic[], parent: Instance, children: Element[], from: number, viewport?: Viewport): number {
    let at = from;
    for (; at < children.length && !this.#pace.isDue && this.#pace.takes(children[at]); at++) {
      if (children[at].name === '') continue;
      const instance = parent.child(children[at], this.scene.cascade, viewport);
      const graphic = this.#isShown(instance) ? this.#dress(this.#leaf(instance), instance) : undefined;
      if (graphic) graphics.push(graphic);
    }
    return at;
  }

  #shape(instance: Instance): Graphic | undefined {
    const { element, style, purpose } = instance;
    const { values } = style;
    const rule = purpose === 'clip' ? values['clip-rule'] : values['fill-rule'];
    const fillRule: FillRule = rule === 'evenodd' ? 'even-odd' : rule;
    const geometry = this.shapes.geometryOf(
      instance,
      purpose === 'draw' && values.fill === 'none' ? undefined : fillRule,
    );
    const markers = purpose === 'draw' ? this.#markers.on(instance) : undefined;
    if (markers) return this.#painter.paintWith(markers, geometry, instance);
    if (!geometry || (purpose === 'clip' && element.name === 'line')) return undefined;
    if (purpose !== 'draw') return new Shape(geometry);
    return this.#painter.paint(geometry, instance);
  }

  *#use(use: Instance): Work<Graphic[] | undefined> {
    const { cascade, survey, warn } = this.scene;
    if (isExternal(hrefOf(use.element))) warn(EXTERNAL_REFERENCE);
    const target = survey.targetOf(use.element);
    if (!target) return undefined;
    const inherited = cascade.usesContext ? use.style.inContext(use.style) : use.style;
    const instance = new Instance(target, inherited.derive(cascade.specifiedOf(target)), use.viewport, use.purpose);
    const size = `${use.size('width', 'width')} ${use.size('height', 'height')}`;
    const graphic = yield* this.#definitions.onceInTurns(instance, size, () => this.#build(instance, use));
    return graphic && [graphic];
  }

  *#viewport(instance: Instance, use: Instance | undefined): Work<Graphic | undefined> {
    const { element, style, viewport, purpose } = instance;
    const width = use?.size('width', 'width') ?? instance.size('width', 'width') ?? viewport.width;
    const height = use?.size('height', 'height') ?? instance.size('height', 'height') ?? viewport.height;
    const [x, y] = [instance.x(), instance.y()];
    const area = new Rect(x, y, x + width, y + height);
    const viewBox = viewBoxOf(element);
    if (area.isEmpty() || viewBox?.isEmpty()) return undefined;
    const inner = { width: viewBox?.width ?? width, height: viewBox?.height ?? height, page: viewport.page };
    const children = yield* this.#children(instance, element.children, inner);
    // The element's own filter, clip path and mask lie in the space that it sets up for its children.
    const within = new Instance(element, style, inner, purpose);
    const boxOf = (): Rect => new Group(runAtOnce(this.#children(within.for('measure')))).geometricBounds();
    const filtered = this.#filter(children, within, boxOf);
    if (filtered.length === 0) return undefined;
    const [clip, mask] = [this.#clipOf(within, boxOf), this.#masks.of(within, boxOf)];
    if (clip === null || mask === null) return undefined;
    const content = new Group(filtered, {
      mask,
      transform: viewBox ? fit(viewBox, area, element) : Transform.translation(x, y),
      clip,
    });
    return purpose === 'measure' || overflows(instance, this.scene.cascade) ? content : keptWithin(area, content);
  }

  /** Adds an element's transform, filter, clip, mask, opacity, blend mode, layer and role. */
  #dress(content: Graphic | Graphic[] | undefined, instance: Instance, use?: Instance): Graphic | undefined {
    const { element, style, purpose } = instance;
    if (!content || (Array.isArray(content) && content.length === 0)) {
      // A filter may paint where there is nothing.
      if (purpose !== 'draw' || style.values.filter === 'none') return undefined;
      content = [];
    }
    const { attributes, name } = element;
    const layer = purpose === 'draw' ? this.scene.survey.layerOf(element) : undefined;
    const role = roleOf(element);
    const isPlaced = name === 'use' || attributes.has('transform');
    if (style.isPlain && !isPlaced && layer === undefined && !role) {
      return Array.isArray(content) ? new Group(content) : content;
    }
    return this.#withEffects(content, instance, use, layer, role);
  }

  #withEffects(
    content: Graphic | Graphic[],
    instance: Instance,
    use: Instance | undefined,
    layer: string | undefined,
    role: Role | undefined,
  ): Graphic | undefined {
    const { element, style, purpose } = instance;
    const { name } = element;
    let box: Rect | undefined;
    const boxOf = (): Rect => {
      if (box) return box;
      const measured = purpose === 'measure' ? content : runAtOnce(this.#content(instance.for('measure'), use));
      return (box = measured ? new Group([measured].flat()).geometricBounds() : Rect.ZERO);
    };
    let transform = name === 'symbol' || !element.parent ? Transform.IDENTITY : transformOf(instance, boxOf);
    if (name === 'use') {
      const [x, y] = [instance.x(), instance.y()];
      if (x !== 0 || y !== 0) transform = transform.multiply(Transform.translation(x, y));
    }
    if (isSingular(transform)) return undefined;
    const isViewport = name === 'symbol' || (name === 'svg' && element.parent !== undefined);
    let clip: Graphic | Rect | null | undefined = isViewport ? undefined : this.#clipOf(instance, boxOf);
    if (clip === null) return undefined;
    const bundle = purpose === 'draw' ? bundleOfEffects(style, this.scene.warn) : undefined;
    const mask = isViewport ? undefined : this.#masks.of(instance, boxOf);
    if (!isViewport && style.values.filter !== 'none') content = this.#filter([content].flat(), instance, boxOf);
    if (mask === null || (Array.isArray(content) && content.length === 0)) return undefined;
    // A group is only composited as one if it has an effect.
    if (style.values.isolation === 'isolate' && this.scene.cascade.blends) clip ??= Rect.INFINITE;

    const needsGroup = transform !== Transform.IDENTITY || clip || mask || layer !== undefined || role;
    if (content instanceof Shape && !needsGroup) {
      const { fill, pen } = content.bundle;
      return bundle ? content.withBundle({ fill, pen, ...bundle }) : content;
    }
    return new Group(Array.isArray(content) ? content : [content], { transform, clip, mask, bundle, layer, role });
  }

  #filter(content: Graphic[], instance: Instance, boxOf: () => Rect): Graphic[] {
    if (instance.purpose !== 'draw' || instance.style.values.filter === 'none') return content;
    const Filters = this.scene.resources.filters();
    return Filters
      ? new Filters(this.scene, this.#definitions, this.#painter).apply(content, instance, boxOf)
      : content;
  }

  /** The clip in the element's user space; null if it hides everything. */
  #clipOf(clipped: Instance, boxOf: () => Rect): Graphic | null | undefined {
    const { element, style, viewport, purpose } = clipped;
    const { cascade, survey, warn } = this.scene;
    if (purpose === 'measure' || style.values['clip-path'] === 'none') return undefined;
    const clipPath = survey.clipPathOf(element);
    if (!clipPath) return clipToShape(clipped, boxOf, warn);
    const instance = new Instance(clipPath, cascade.styleOf(clipPath), viewport, 'clip');
    const shapes = this.#definitions.once(instance, 'clipPath', () => {
      const children = runAtOnce(this.#children(instance));
      return children.length > 1 ? new Group(children) : children[0];
    });
    let transform = transformOf(instance, boxOf);
    if (clipPath.attributes.get('clipPathUnits') === 'objectBoundingBox') {
      transform = transform.multiply(ontoBox(boxOf()));
    }
    const outer = this.#clipOf(instance, boxOf);
    if (!shapes || outer === null || isSingular(transform)) return null;
    const placed = transform === Transform.IDENTITY ? shapes : new Group([shapes], { transform });
    return outer ? new Group([placed], { clip: outer }) : placed;
  }
}

function isVisible({ style, purpose }: Instance): boolean {
  return style.values.visibility === 'visible' || purpose === 'measure';
}
