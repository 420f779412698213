import { Bundle } from './bundle.js';
import { inherit, keyOf, NOTHING_INHERITED, toStyle, type Inherited } from './inheritance.js';
import type { Layer } from '../layer.js';
import type { Style } from '../port.js';

/** Bundles that are shared repeat early; past this many, remembering more would only hold memory. */
const MOST_REMEMBERED = 1024;

/**
 * The appearance in force at one place in a tree of graphics: the current layer, and what its groups have set.
 * It remembers its results, so a block that is inserted many times is not resolved each time.
 */
export class Look {
  // Made on first use: most looks belong to a single shape, and have nothing below them.
  #withBundle: Map<Bundle, Look | null> | undefined;
  #lastBundle: Bundle | undefined;
  #lastLook: Look | undefined;
  #onLayer: Map<string, Look> | undefined;
  #isolated: Look | undefined;
  #style: Style | undefined;
  #key: string | undefined;

  private constructor(
    private readonly layers: ReadonlyMap<string, Layer>,
    private readonly port: Inherited,
    private readonly inherited: Inherited,
    private readonly fallback: Inherited,
    readonly layerName?: string,
    readonly layer?: Layer,
  ) {}

  static outermost(layers: readonly Layer[], portBundle: Bundle): Look {
    const port = inherit(NOTHING_INHERITED, portBundle, NOTHING_INHERITED);
    return new Look(new Map(layers.map((layer) => [layer.name, layer])), port, NOTHING_INHERITED, port);
  }

  get style(): Style {
    return (this.#style ??= toStyle(this.inherited, this.fallback));
  }

  /** The look without the groups' opacity and transfer mode, for where those are applied to a group as a whole. */
  get isolated(): Look {
    if (this.inherited.opacity === 1 && this.inherited.transferMode === undefined) return this;
    const inherited = { ...this.inherited, opacity: 1, transferMode: undefined };
    return (this.#isolated ??= new Look(this.layers, this.port, inherited, this.fallback, this.layerName, this.layer));
  }

  /** Text that is equal for two looks of one drawing only if all that lies in them looks the same. */
  get key(): string {
    return (this.#key ??= `${JSON.stringify(this.layerName)} ${keyOf(this.inherited)}`);
  }

  /** The look inside a group. */
  enter({ layer, bundle }: { readonly layer: string | undefined; readonly bundle: Bundle }): Look {
    return (layer === undefined ? this : this.#lookOn(layer)).withBundle(bundle);
  }

  #lookOn(name: string): Look {
    this.#onLayer ??= new Map();
    let look = this.#onLayer.get(name);
    if (!look) {
      const layer = this.layers.get(name);
      const fallback = layer ? inherit(this.port, layer.bundle, this.port) : this.port;
      look = new Look(this.layers, this.port, this.inherited, fallback, name, layer);
      this.#onLayer.set(name, look);
    }
    return look;
  }

  withBundle(bundle: Bundle): Look {
    if (bundle === Bundle.EMPTY) return this;
    if (bundle === this.#lastBundle) return this.#lastLook as Look;
    this.#withBundle ??= new Map();
    const known = this.#withBundle.get(bundle);
    if (known) {
      this.#lastBundle = bundle;
      return (this.#lastLook = known);
    }
    const inherited = inherit(this.inherited, bundle, this.fallback);
    const look = new Look(this.layers, this.port, inherited, this.fallback, this.layerName, this.layer);
    // A look is kept only once its bundle repeats: if the first thousand all survive, V8 makes the rest in old space.
    if (known === null) this.#withBundle.set(bundle, look);
    else if (this.#withBundle.size < MOST_REMEMBERED) this.#withBundle.set(bundle, null);
    return look;
  }
}
