import type { Unit } from '@grafport/core';
import type { JobRunner } from './job-runner.js';
import type { LayerSummary, Measurements, Summary } from './protocol.js';

/** What an open file tells its owner. */
export interface FileListener {
  /** Work on another layout or unit has begun, or ended. */
  busy(isBusy: boolean): void;
  /** Another layout or unit is on show. */
  replaced(): void;
  /** Layers were shown or hidden. */
  filtered(): void;
  failed(error: Error): void;
}

/** A file that a worker has read, and the state of its layers, layout and unit. */
export class OpenFile {
  summary: Summary;
  /** The unit that the user chose instead of the file's. */
  unit: Unit | undefined;
  readonly #listener: FileListener;
  readonly #indices: Map<string, number>;
  readonly #layers: LayerSummary[];
  #isSendingLayers = false;

  constructor(
    readonly runner: JobRunner,
    readonly file: File,
    summary: Summary,
    listener: FileListener,
  ) {
    this.summary = summary;
    this.#listener = listener;
    this.#layers = [...summary.layers];
    this.#indices = new Map(summary.layers.map(({ name }, index) => [name, index]));
  }

  get layers(): readonly LayerSummary[] {
    return this.#layers;
  }

  /** Many calls in a row make one message to the worker. */
  setLayerVisible(name: string, visible: boolean): void {
    const index = this.#indices.get(name);
    if (index === undefined) throw new RangeError(`The file has no layer called "${name}"`);
    this.#layers[index] = Object.freeze({ ...this.#layers[index], visible });
    if (this.#isSendingLayers) return;
    this.#isSendingLayers = true;
    queueMicrotask(() => {
      this.#isSendingLayers = false;
      const shown = this.#layers.map((layer) => layer.visible);
      this.runner.run('showLayers', shown).then((result) => this.#filtered(result), this.#listener.failed);
    });
  }

  showLayout(name: string | undefined): Promise<void> {
    // CAD programs call the model so, and the tab does too.
    const isModel = !name || (name.toLowerCase() === 'model' && !this.summary.layouts.includes(name));
    return this.#replace(this.runner.run('showLayout', isModel ? undefined : name));
  }

  setUnit(unit: Unit | undefined): Promise<void> {
    this.unit = unit;
    return this.#replace(this.runner.run('setUnit', unit));
  }

  #filtered(measurements: Measurements): void {
    this.summary = { ...this.summary, ...measurements };
    this.#listener.filtered();
  }

  #replace(job: Promise<Summary>): Promise<void> {
    this.#listener.busy(true);
    return job
      .finally(() => this.#listener.busy(false))
      .then((summary) => {
        this.summary = summary;
        this.#listener.replaced();
      }, this.#listener.failed);
  }
}
