import { checkBoolean, checkObject, checkString } from '@grafport/core/internal';
import { Bundle, type BundleLike } from './style/bundle.js';

/** A named part of a drawing. Groups join it by its exact name. */
export interface Layer {
  /** The name by which groups join it. */
  readonly name: string;
  /** If false, its shapes are hidden, but not those of other layers inside its groups. */
  readonly visible: boolean;
  /** If true, the layer is not visible, and its groups are hidden with all that is in them. */
  readonly frozen: boolean;
  /** If false, it is meant for the screen and not for paper. That does not hide it. */
  readonly plot: boolean;
  /** Supplies what its shapes and their groups leave unset, or set to `'layer'`. */
  readonly bundle: Bundle;
}

/** A {@link Layer} whose other fields are optional. */
export interface LayerLike {
  /** The name by which groups join it. */
  readonly name: string;
  /** True by default, unless it is frozen. */
  readonly visible?: boolean;
  /** False by default. */
  readonly frozen?: boolean;
  /** True by default. */
  readonly plot?: boolean;
  /** By default it sets nothing. */
  readonly bundle?: BundleLike;
}

export function toLayer(layer: LayerLike): Layer {
  const { name, visible = true, frozen = false, plot = true, bundle } = checkObject('A layer', layer);
  return Object.freeze({
    name: checkString('A layer’s name', name),
    visible: checkBoolean('visible', visible) && !frozen,
    frozen: checkBoolean('frozen', frozen),
    plot: checkBoolean('plot', plot),
    bundle: Bundle.from(bundle),
  });
}
