import { Transform } from '@grafport/geometry-2d';
import { Bundle, type BundleLike } from './bundle.js';
import type { Layer } from './layer.js';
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
    readonly transform: AnyTransform,
    readonly look: Look,
  ) {}

  static outermost(layers: readonly Layer[] = [], portBundle?: BundleLike): Scope {
    return new Scope(Transform.IDENTITY, Look.outermost(layers, Bundle.from(portBundle)));
  }

  /** Takes flat geometry to the port's world. */
  get planar(): Transform {
    return (this.#planar ??= fromAbove(this.transform));
  }

  get showsShapes(): boolean {
    return this.look.layer?.visible ?? true;
  }

  /** The scope inside a group, or undefined if its layer is frozen. */
  enter(group: GroupSettings): Scope | undefined {
    const look = group.layer === undefined ? this.look : this.look.onLayer(group.layer);
    if (look.layer?.frozen) return undefined;
    return new Scope(compose(this.transform, group.transform), look.withBundle(group.bundle));
  }
}
