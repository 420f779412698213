import { checkArray, invalidArgument } from '@grafport/core/internal';
import { Transform } from '@grafport/geometry-2d';
import { Graphic } from '../graphic.js';
import { Group, type Role } from '../group.js';
import { toLayer, type LayerLike } from '../layer.js';
import type { Style } from '../port.js';
import { Bundle } from '../style/bundle.js';
import { Look } from '../style/look.js';
import { checkTransform, compose, type AnyTransform } from '../transforms.js';

/**
 * One place in a tree of graphics, with all that the graphic there and the groups around it have set.
 * {@link walkGraphics} gives one for each graphic. A writer that nests its output steps through the tree itself:
 *
 * ```ts
 * function visit(graphic: Graphic, outer: Place): void {
 *   const place = outer.enter(graphic);
 *   if (graphic instanceof Group) for (const child of graphic.children) visit(child, place);
 *   else if (place.visible) emit(graphic, place.style, place.transform);
 * }
 * visit(drawing.root, Place.outermost(drawing.layers));
 * ```
 */
export class Place {
  /** To the drawing's coordinates, from those of a shape's geometry or a group's children. An image's own is not in it. */
  readonly transform: AnyTransform;
  /** That of the innermost group that has one. */
  readonly role: Role | undefined;
  /** Whether any group around it is on a frozen layer, which hides all that is here. */
  readonly frozen: boolean;
  /** The place from which this one was entered. */
  readonly outer: Place | undefined;
  /** @internal */
  readonly look: Look;

  private constructor(look: Look, transform: AnyTransform, role: Role | undefined, outer: Place | undefined) {
    this.transform = transform;
    this.role = role;
    this.frozen = outer?.frozen === true || look.layer?.frozen === true;
    this.outer = outer;
    this.look = look;
  }

  /** The place around the root of a drawing that has these layers. */
  static outermost(layers: readonly LayerLike[] = []): Place {
    const look = Look.outermost(
      Array.from(checkArray('layers', layers) as readonly LayerLike[], toLayer),
      Bundle.EMPTY,
    );
    return new Place(look, Transform.IDENTITY, undefined, undefined);
  }

  /** The name of its layer, if it is on one. */
  get layer(): string | undefined {
    return this.look.layerName;
  }

  /** Whether a shape here is drawn. A group that is not visible may still hold visible shapes, unless it is frozen. */
  get visible(): boolean {
    return !this.frozen && (this.look.layer?.visible ?? true);
  }

  /** How a shape here looks, as a port without `beginGroup` gets it: the groups' opacity and mode are in it. */
  get style(): Style {
    return this.look.style;
  }

  /** The place of a graphic that lies here. */
  enter(graphic: Graphic): Place {
    if (graphic instanceof Group) {
      return new Place(
        this.look.enter(graphic),
        compose(this.transform, graphic.transform),
        graphic.role ?? this.role,
        this,
      );
    }
    if (!(graphic instanceof Graphic)) throw invalidArgument('graphic', 'a graphic, such as a Shape', graphic);
    return new Place(this.look.withBundle(graphic.bundle), this.transform, this.role, this);
  }

  /** The same place in other coordinates, such as those of a file or of a block's definition. */
  withTransform(transform: AnyTransform): Place {
    return new Place(this.look, checkTransform(transform), this.role, this.outer);
  }
}
