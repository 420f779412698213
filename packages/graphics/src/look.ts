import { Bundle } from './bundle.js';
import { inherit, NOTHING_INHERITED, toStyle, type Inherited } from './inheritance.js';
import type { Layer } from './layer.js';
import type { Style } from './port.js';

/** Bundles that are shared repeat early; past this many, remembering more would only hold memory. */
const MOST_REMEMBERED = 1024;

/**
 * The appearance in force at one place in a tree of graphics: the current layer, and what its groups have set.
 * It remembers its results, so a block that is inserted many times is resolved once.
 */
export class Look {
  readonly #withBundle = new Map<Bundle, Look>();
  readonly #onLayer = new Map<string, Look>();
  #style: Style | undefined;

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

  onLayer(name: string): Look {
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
    let look = this.#withBundle.get(bundle);
    if (!look) {
      const inherited = inherit(this.inherited, bundle, this.fallback);
      look = new Look(this.layers, this.port, inherited, this.fallback, this.layerName, this.layer);
      if (this.#withBundle.size < MOST_REMEMBERED) this.#withBundle.set(bundle, look);
    }
    return look;
  }
}
