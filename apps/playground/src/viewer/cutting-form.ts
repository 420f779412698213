import type { GrafportViewer } from '@grafport/viewer';
import { button, element } from '../elements.js';
import type { Job, Outcome } from './cutting-worker.js';

/** Shows in the viewer what a cutter would do with the layers that are visible. */
export class CuttingForm {
  readonly toggle = button('Cutting job', () => this.#setOpen(Boolean(this.element.hidden)));
  readonly element: HTMLFormElement;
  readonly #viewer: GrafportViewer;
  readonly #kerf = element('input', { type: 'number', min: '0', step: 'any', value: '0.2' });
  readonly #status = element('p', { role: 'status', className: 'hint' });
  #file: File | undefined;
  /** The file's layers as they were set, while a preview stands in for it. */
  #layers: GrafportViewer['layers'] | undefined;
  #worker: Worker | undefined;

  constructor(viewer: GrafportViewer) {
    this.#viewer = viewer;
    const kerf = element('label', { className: 'row' }, 'Kerf in mm', this.#kerf);
    const submit = element('button', { className: 'primary' }, 'Preview');
    this.element = element('form', { className: 'row bar', ariaLabel: 'Cutting job' }, kerf, submit, this.#status);
    this.element.onsubmit = (event) => {
      event.preventDefault();
      this.#preview();
    };
    this.#setOpen(false);
  }

  setFile(file: File): void {
    this.#file = file;
    this.#layers = undefined;
    this.stop();
  }

  stop(): void {
    this.#worker?.terminate();
    this.#status.textContent = 'The visible layers are cut. Hide the others first.';
  }

  #setOpen(isOpen: boolean): void {
    this.element.hidden = !isOpen;
    this.toggle.ariaPressed = String(isOpen);
    this.stop();
    const layers = this.#layers;
    if (isOpen || !layers || !this.#file) return;
    this.#viewer.open(this.#file).then(
      () => {
        this.#layers = undefined;
        for (const { name, visible } of layers) this.#viewer.setLayerVisible(name, visible);
      },
      () => undefined,
    );
  }

  #preview(): void {
    if (!this.#file) return;
    this.stop();
    const layers = this.#layers ?? this.#viewer.layers;
    const hidden = layers.filter(({ visible }) => !visible).map(({ name }) => name);
    const worker = (this.#worker = new Worker(new URL('./cutting-worker.ts', import.meta.url), { type: 'module' }));
    worker.onmessage = ({ data }: MessageEvent<Outcome>) => {
      worker.terminate();
      this.#status.textContent = data.report;
      if (!data.preview) return;
      this.#layers = layers;
      void this.#viewer.open(data.preview);
    };
    worker.onerror = () =>
      (this.#status.textContent = 'The preview could not be loaded. Reload the page to try again.');
    this.#status.textContent = 'Planning the job…';
    worker.postMessage({ file: this.#file, hidden, kerf: Number(this.#kerf.value) } satisfies Job);
  }
}
