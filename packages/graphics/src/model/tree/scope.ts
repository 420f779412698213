import { Transform } from '@grafport/geometry-2d';
import { Bundle, type BundleLike } from '../style/bundle.js';
import type { Plane } from '../../space/clip-to-view.js';
import type { Layer } from '../layer.js';
import type { Lens } from '../../space/lens.js';
import { Look } from '../style/look.js';
import type { Style } from '../port.js';
import { compose, fromAbove, inSpace, type AnyTransform } from '../transforms.js';

/** What a group passes down to its children. */
interface GroupSettings {
  readonly transform: AnyTransform;
  readonly bundle: Bundle;
  readonly layer: string | undefined;
}

export const CLIP_STYLE: Style = {
  fill: 'foreground',
  pen: null,
  opacity: 1,
  transferMode: 'normal',
  sampling: 'nearest',
};

/** One place in a tree that is being drawn. Unlike a `Place`, it knows the port's camera and bundle, and clips. */
export class Scope {
  #planar: Transform | undefined;

  private constructor(
    /** To the drawing's coordinates. */
    readonly transform: AnyTransform,
    readonly look: Look,
    readonly lens: Lens | undefined,
    private readonly isClip = false,
    /** The group that was entered last, and the scope around it. */
    readonly group?: GroupSettings,
    readonly outer?: Scope,
  ) {}

  static outermost(layers: readonly Layer[] = [], portBundle?: BundleLike, lens?: Lens): Scope {
    return new Scope(Transform.IDENTITY, Look.outermost(layers, Bundle.from(portBundle)), lens);
  }

  /** Takes geometry in space to the port's world. */
  get projection(): AnyTransform {
    return this.lens ? compose(this.lens.transform, this.transform) : this.transform;
  }

  /** Takes flat geometry to the port's world. */
  get planar(): Transform {
    return (this.#planar ??= fromAbove(this.projection));
  }

  /** Where a camera with perspective cuts, in the coordinates of this place. */
  get nearPlane(): Plane | undefined {
    const plane = this.lens?.nearPlane;
    if (!plane) return undefined;
    const m = inSpace(this.transform).toArray();
    return plane.map((_, column) => plane.reduce((sum, factor, row) => sum + factor * m[4 * row + column], 0));
  }

  get showsShapes(): boolean {
    return this.look.layer?.visible ?? true;
  }

  /** How a shape with this bundle looks here. */
  styleOf(bundle: Bundle): Style {
    return this.isClip ? CLIP_STYLE : this.look.withBundle(bundle).style;
  }

  /** The same place for the shapes of a clip, where every shape is a filled area and no layer is hidden. */
  forClip(): Scope {
    return new Scope(this.transform, Look.outermost([], Bundle.EMPTY), this.lens, true);
  }

  /** The same place for the graphic of a mask, which inherits nothing. */
  forMask(): Scope {
    return new Scope(this.transform, Look.outermost([], Bundle.EMPTY), this.lens);
  }

  /**
   * The scope inside a group, or undefined if its layer is frozen.
   *
   * @param isolated - The caller applies the group's opacity and transfer mode, so the children's styles lack them.
   */
  enter(group: GroupSettings, isolated = false): Scope | undefined {
    const inside = this.look.enter(group);
    if (inside.layer?.frozen) return undefined;
    const transform = compose(this.transform, group.transform);
    return new Scope(transform, isolated ? inside.isolated : inside, this.lens, this.isClip, group, this);
  }
}
