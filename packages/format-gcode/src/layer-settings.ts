import { GrafportError, quoteValue } from '@grafport/core';
import type { FormatContext } from '@grafport/formats';
import { parseLayerValues, type LayerValues } from './option-values.js';
import { isGiven, LAYER_OPTIONS, MACHINES_OF, REQUIRED, spell, type LayerOption, type MachineName } from './options.js';

/** The numbers for one layer. Those that its machine requires are there. */
export type Settings = Readonly<Partial<Record<LayerOption, number>> & { feed: number }>;

const MOST_LISTED = 10;

/** Finds each layer's numbers in the options. */
export class LayerSettings {
  readonly #machine: MachineName;
  readonly #values = new Map<LayerOption, LayerValues>();
  readonly #byLayer = new Map<string | undefined, Settings>();

  constructor(private readonly context: FormatContext) {
    const { options, warn } = context;
    const machine = (this.#machine = options.machine as MachineName);
    const takes = (name: string) => MACHINES_OF[name]?.includes(machine) ?? true;
    for (const [name, machines] of Object.entries(MACHINES_OF)) {
      if (takes(name) || !isGiven(options[name])) continue;
      warn(`The option ${spell(name)} has no effect on a ${machine}: it is for --machine ${machines.join(' or ')}`);
    }
    for (const name of Object.keys(LAYER_OPTIONS) as LayerOption[]) {
      if (!takes(name) || !isGiven(options[name])) continue;
      this.#values.set(name, parseLayerValues(name, options[name], LAYER_OPTIONS[name]));
    }
  }

  /** @throws if the layer lacks a number that the machine requires. */
  of(layer: string | undefined): Settings {
    const known = this.#byLayer.get(layer);
    if (known) return known;
    const found: Partial<Record<LayerOption, number>> = {};
    for (const [name, values] of this.#values) found[name] = valueFor(layer, values);
    const missingOption = REQUIRED[this.#machine].find((name) => found[name] === undefined);
    if (missingOption) {
      const place = layer === undefined ? 'what lies on no layer' : `the layer ${quoteValue(layer)}`;
      const advice = 'add one, or a bare number for all other layers, or choose the layers with --layers';
      const message = `The option ${spell(missingOption)} has no value for ${place}; ${advice}`;
      throw new GrafportError('invalid-argument', message, { missingOption });
    }
    this.#byLayer.set(layer, found as Settings);
    return found as Settings;
  }

  /** A misspelt name would leave its layer with the others' number. `listed` are the drawing's layers, used or not. */
  warnOfUnknownLayers(listed: readonly string[]): void {
    const layers = [...new Set([...this.#byLayer.keys(), ...listed])].filter((layer) => layer !== undefined);
    const folded = new Set(layers.map((layer) => layer.toLowerCase()));
    const shown = layers.slice(0, MOST_LISTED).map((layer) => quoteValue(layer));
    const known = (shown.join(', ') || 'none') + (layers.length > MOST_LISTED ? '…' : '');
    for (const [name, { named }] of this.#values) {
      for (const layer of named.keys()) {
        if (folded.has(layer.toLowerCase())) continue;
        this.context.warn(`The option ${spell(name)} names ${quoteValue(layer)}, which is no layer; known: ${known}`);
      }
    }
  }
}

/** Letter case counts only where it tells two names apart. */
function valueFor(layer: string | undefined, { named, others }: LayerValues): number | undefined {
  if (layer === undefined) return others;
  return named.get(layer) ?? [...named].find(([name]) => name.toLowerCase() === layer.toLowerCase())?.[1] ?? others;
}
