import { Rect, Transform, type FillRule } from '@grafport/geometry-2d';
import { Group, Shape, type Graphic, type Role } from '@grafport/graphics';
import { choiceOf, DRAWN, passesConditions } from './conditions.js';
import { urlOf } from './css/properties.js';
import type { Style } from './css/style.js';
import { bundleOfEffects, roleOf, transformOf, warnOfEffects } from './effects.js';
import type { Viewport } from './geometry/lengths.js';
import { isSingular, ontoBox } from './geometry/transform-list.js';
import { fit, viewBoxOf } from './geometry/view-box.js';
import { buildImage } from './image.js';
import { Painter } from './painter.js';
import { Instance, type Scene } from './scene.js';
import { SHAPES, type Shapes } from './shapes.js';
import { EXTERNAL_REFERENCE, hrefOf, isExternal, type Element } from './xml/element.js';

/** Content with more items is clipped to its viewport without asking whether it fits. */
const MOST_MEASURED = 1000;

/** Turns elements into graphics. */
export class TreeBuilder {
  readonly #painter: Painter;
  /** What has been built for references, by element, style, and the rest of the circumstances. */
  readonly #shared = new Map<Element, Map<Style, Map<string, Graphic | undefined>>>();

  constructor(
    private readonly scene: Scene,
    private readonly shapes: Shapes,
  ) {
    this.#painter = new Painter(scene);
  }

  /** The content of the root element, in its user units. */
  buildRoot(root: Instance): Graphic | undefined {
    return root.style.values.display === 'none' ? undefined : this.#dress(this.#children(root), root);
  }

  /** `use` is the element that refers to it, which may set the size of a viewport. */
  #build(instance: Instance, use?: Instance): Graphic | undefined {
    const { element, style, purpose } = instance;
    const { name } = element;
    if (name === 'foreignObject') this.scene.warn('Foreign objects were left out');
    if (name === 'flowRoot') this.scene.warn('Flowed text (flowRoot) was left out');
    if (!(DRAWN.has(name) || (use && name === 'symbol')) || !passesConditions(element)) return undefined;
    if (purpose === 'clip' && !(SHAPES.has(name) || name === 'text' || (name === 'use' && !use))) return undefined;
    if (style.values.display === 'none' && name !== 'symbol') {
      // A hidden layer is kept, since the drawing hides it.
      const layer = this.scene.survey.layerOf(element);
      if (purpose !== 'draw' || layer === undefined || this.scene.survey.layers.get(layer) !== false) return undefined;
    }
    return this.#dress(this.#content(instance, use), instance, use);
  }

  /** What an element draws in its own user space, before its effects. */
  #content(instance: Instance, use: Instance | undefined): Graphic | Graphic[] | undefined {
    const { element, style, purpose } = instance;
    const isVisible = style.values.visibility === 'visible' || purpose === 'measure';
    switch (element.name) {
      case 'g':
      case 'a':
        return this.#children(instance);
      case 'switch': {
        const chosen = choiceOf(element);
        return this.#children(instance, chosen ? [chosen] : element.children);
      }
      case 'svg':
      case 'symbol':
        return this.#viewport(instance, use);
      case 'use':
        return this.#use(instance);
      case 'text':
        return this.scene.lettering?.build(instance, this.scene, this.#painter);
      case 'image':
        return isVisible ? buildImage(instance, this.scene) : undefined;
      default:
        return isVisible ? this.#shape(instance) : undefined;
    }
  }

  #children(parent: Instance, children = parent.element.children, viewport?: Viewport): Graphic[] {
    const graphics: Graphic[] = [];
    for (const child of children) {
      const graphic = child.name === '' ? undefined : this.#build(parent.child(child, this.scene.cascade, viewport));
      if (graphic) graphics.push(graphic);
    }
    return graphics;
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
    if (!geometry || (purpose === 'clip' && element.name === 'line')) return undefined;
    if (purpose !== 'draw') return new Shape(geometry);
    const hasMarkers = urlOf(values['marker-start']) ?? urlOf(values['marker-mid']) ?? urlOf(values['marker-end']);
    if (hasMarkers && /^(path|line|poly)/.test(element.name)) this.scene.warn('Markers were left out');
    return this.#painter.paint(geometry, instance);
  }

  #use(use: Instance): Graphic[] | undefined {
    const { cascade, survey, warn } = this.scene;
    if (isExternal(hrefOf(use.element))) warn(EXTERNAL_REFERENCE);
    const target = survey.targetOf(use.element);
    if (!target) return undefined;
    const inherited = cascade.usesContext ? use.style.asContext : use.style;
    const instance = new Instance(target, inherited.derive(cascade.specifiedOf(target)), use.viewport, use.purpose);
    const size = `${use.size('width', 'width')} ${use.size('height', 'height')}`;
    const graphic = this.#once(instance, size, () => this.#build(instance, use));
    return graphic && [graphic];
  }

  #once(instance: Instance, detail: string, build: () => Graphic | undefined): Graphic | undefined {
    const { element, style, viewport, purpose } = instance;
    const byStyle = this.#shared.get(element) ?? new Map<Style, Map<string, Graphic | undefined>>();
    const built = byStyle.get(style) ?? new Map<string, Graphic | undefined>();
    this.#shared.set(element, byStyle.set(style, built));
    const key = `${purpose} ${viewport.width} ${viewport.height} ${detail}`;
    if (!built.has(key)) built.set(key, build());
    return built.get(key);
  }

  #viewport(instance: Instance, use: Instance | undefined): Graphic | undefined {
    const { element, style, viewport, purpose } = instance;
    const width = use?.size('width', 'width') ?? instance.size('width', 'width') ?? viewport.width;
    const height = use?.size('height', 'height') ?? instance.size('height', 'height') ?? viewport.height;
    const [x, y] = [instance.x(), instance.y()];
    const area = new Rect(x, y, x + width, y + height);
    const viewBox = viewBoxOf(element);
    if (area.isEmpty() || viewBox?.isEmpty()) return undefined;
    const inner = { width: viewBox?.width ?? width, height: viewBox?.height ?? height, page: viewport.page };
    const children = this.#children(instance, element.children, inner);
    if (children.length === 0) return undefined;
    // The element's own clip path lies in the space that it sets up for its children.
    const within = new Instance(element, style, inner, purpose);
    const clip = this.#clipOf(within, () => new Group(this.#children(within.for('measure'))).geometricBounds());
    if (clip === null) return undefined;
    const content = new Group(children, {
      transform: viewBox ? fit(viewBox, area, element) : Transform.translation(x, y),
      clip,
    });
    if (purpose === 'measure' || style.values.overflow === 'visible' || style.values.overflow === 'auto')
      return content;
    const fits = content.itemCount <= MOST_MEASURED && area.contains(content.looseFitBounds());
    return fits ? content : new Group([content], { clip: area });
  }

  /** Adds an element's transform, clip, opacity, blend mode, layer and role. */
  #dress(content: Graphic | Graphic[] | undefined, instance: Instance, use?: Instance): Graphic | undefined {
    if (!content || (Array.isArray(content) && content.length === 0)) return undefined;
    const { element, style, purpose } = instance;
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
    const boxOf = (): Rect => {
      const measured = purpose === 'measure' ? content : this.#content(instance.for('measure'), use);
      return measured ? new Group([measured].flat()).geometricBounds() : Rect.ZERO;
    };
    let transform = name === 'symbol' ? Transform.IDENTITY : transformOf(instance, boxOf);
    if (name === 'use') {
      const [x, y] = [instance.x(), instance.y()];
      if (x !== 0 || y !== 0) transform = transform.multiply(Transform.translation(x, y));
    }
    if (isSingular(transform)) return undefined;
    const isViewport = name === 'symbol' || (name === 'svg' && element.parent !== undefined);
    let clip: Graphic | Rect | null | undefined = isViewport ? undefined : this.#clipOf(instance, boxOf);
    if (clip === null) return undefined;
    const bundle = purpose === 'draw' ? bundleOfEffects(style, this.scene.warn) : undefined;
    if (purpose === 'draw') warnOfEffects(style, this.scene);
    // A group is only composited as one if it has an effect.
    if (style.values.isolation === 'isolate' && this.scene.cascade.blends) clip ??= Rect.INFINITE;

    const needsGroup = transform !== Transform.IDENTITY || clip || layer !== undefined || role;
    if (content instanceof Shape && !needsGroup) {
      const { fill, pen } = content.bundle;
      return bundle ? content.withBundle({ fill, pen, ...bundle }) : content;
    }
    return new Group([content].flat(), { transform, clip, bundle, layer, role });
  }

  /** The clip in the element's user space; null if it hides everything. */
  #clipOf({ element, viewport, purpose }: Instance, boxOf: () => Rect): Graphic | null | undefined {
    const { cascade, survey } = this.scene;
    const clipPath = purpose === 'measure' ? undefined : survey.clipPathOf(element);
    if (!clipPath) return undefined;
    const instance = new Instance(clipPath, cascade.styleOf(clipPath), viewport, 'clip');
    const shapes = this.#once(instance, 'clipPath', () => {
      const children = this.#children(instance);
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
