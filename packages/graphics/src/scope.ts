import { Transform } from '@grafport/geometry-2d';
import { Bundle, type BundleLike } from './bundle.js';
import type { Layer } from './layer.js';
import type { Lens } from './lens.js';
import { Look } from './look.js';
import { compose, fromAbove, type AnyTransform } from './transforms.js';

/** What a group passes down to its children. */
interface GroupSettings {
  readonly transform: AnyTransform;
  readonly bundle: Bundle;
  readonly layer: string | undefined;
}

/** One place in a tree of graphics: where it is in the world, and how things look there. */
export class Scope {
  #planar: Transform | undefined;

  private constructor(
    /** To the drawing's coordinates. */
    readonly transform: AnyTransform,
    readonly look: Look,
    readonly lens: Lens | undefined,
  ) {}

  static outermost(layers: readonly Layer[] = [], portBundle?: BundleLike, lens?: Lens): Scope {
    return new Scope(Transform.IDENTITY, Look.outermost(layers, Bundle.from(portBundle)), lens);
  }

  /** Takes flat geometry to the port's world. */
  get planar(): Transform {
    return (this.#planar ??= fromAbove(this.lens ? compose(this.lens.transform, this.transform) : this.transform));
  }

  get showsShapes(): boolean {
    return this.look.layer?.visible ?? true;
  }

  /** The same place, with no layers and nothing inherited. */
  withoutLook(): Scope {
    return new Scope(this.transform, Look.outermost([], Bundle.EMPTY), this.lens);
  }

  /**
   * The scope inside a group, or undefined if its layer is frozen.
   *
   * @param isolated - The caller applies the group's opacity and transfer mode, so the children's styles lack them.
   */
  enter(group: GroupSettings, isolated = false): Scope | undefined {
    const look = group.layer === undefined ? this.look : this.look.onLayer(group.layer);
    if (look.layer?.frozen) return undefined;
    const inside = look.withBundle(group.bundle);
    return new Scope(compose(this.transform, group.transform), isolated ? inside.isolated : inside, this.lens);
  }
}
