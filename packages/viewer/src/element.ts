import { JobRunner } from './job-runner.js';
import { OpenFile } from './open-file.js';
import type { Progress } from './protocol.js';
import { Shell, type Emit } from './shell.js';
import { fetchFile, nameOf, toFile, type Source } from './source.js';
import type { GrafportViewer } from './types.js';

/** On a server the class is declared, but never used. */
const Base = (globalThis.HTMLElement ?? Object) as typeof HTMLElement;

/** The element's attributes and methods, and the life of its workers. `Shell` is what it shows. */
export class ViewerElement extends Base {
  static readonly observedAttributes = ['src', 'layout', 'theme', 'controls'];

  readonly #emit: Emit = (type, detail) => this.dispatchEvent(new CustomEvent(type, { detail }));
  readonly #shell = new Shell(this.attachShadow({ mode: 'open' }), this.#emit, (theme) => (this.theme = theme));
  readonly #prefersDark = matchMedia('(prefers-color-scheme: dark)');
  /** What to open again if the element is put back. */
  #source: Source | undefined;
  #opening: AbortController | undefined;
  #file: OpenFile | undefined;

  get src(): string {
    return this.getAttribute('src') ?? '';
  }
  set src(url: string) {
    this.#reflect('src', url);
  }

  get layout(): string {
    return (this.#file ? this.#file.summary.layout : this.getAttribute('layout')) ?? '';
  }
  set layout(name: string) {
    this.setAttribute('layout', name ?? '');
  }

  get theme(): GrafportViewer['theme'] {
    const theme = this.getAttribute('theme');
    return theme === 'light' || theme === 'dark' ? theme : '';
  }
  set theme(theme: GrafportViewer['theme']) {
    this.#reflect('theme', theme);
  }

  /** Frameworks write `controls="false"` for a false value. */
  get controls(): boolean {
    return !['false', 'none'].includes(this.getAttribute('controls') ?? 'none');
  }
  set controls(shown: boolean | '') {
    if (shown || shown === '') this.setAttribute('controls', '');
    else this.removeAttribute('controls');
  }

  get layers(): GrafportViewer['layers'] {
    return this.#file?.layers.map((layer) => ({ ...layer })) ?? [];
  }

  get layouts(): GrafportViewer['layouts'] {
    return [...(this.#file?.summary.layouts ?? [])];
  }

  open(data: Blob | ArrayBuffer | ArrayBufferView): Promise<void> {
    return this.#open(toFile(data));
  }

  fit(): void {
    this.#shell.stage.fit();
  }

  setLayerVisible(name: string, visible: boolean): void {
    if (!this.#file) throw new RangeError(`No file is open, so there is no layer called "${name}"`);
    this.#file.setLayerVisible(name, Boolean(visible));
  }

  connectedCallback(): void {
    // A property that was set before the element was defined hides the accessor.
    for (const name of ViewerElement.observedAttributes.filter((each) => Object.hasOwn(this, each))) {
      const value: unknown = Reflect.get(this, name);
      Reflect.deleteProperty(this, name);
      Reflect.set(this, name, value);
    }
    this.#prefersDark.onchange = () => this.#applyTheme();
    this.#applyTheme();
    this.#shell.stage.connect();
    if (this.#source && !this.#file && !this.#opening) void this.#open(this.#source);
  }

  disconnectedCallback(): void {
    // An element that is only moved is back by then, and keeps its file.
    queueMicrotask(() => {
      if (this.isConnected) return;
      this.#prefersDark.onchange = null;
      this.#shell.stage.disconnect();
      this.#close();
    });
  }

  attributeChangedCallback(name: string, _before: string | null, value: string | null): void {
    if (name === 'theme') this.#applyTheme();
    else if (name === 'controls') this.#shell.setControls(this.controls);
    else if (name === 'layout') void this.#file?.showLayout(value ?? undefined);
    else if (value && this.isConnected) void this.#open(value);
    else {
      this.#close();
      this.#source = value || undefined;
    }
  }

  #reflect(name: string, value: string): void {
    if (value) this.setAttribute(name, value);
    else this.removeAttribute(name);
  }

  #applyTheme(): void {
    this.#shell.setTheme(this.theme || (this.#prefersDark.matches ? 'dark' : 'light'));
  }

  #close(): void {
    this.#stopOpening();
    this.#file?.runner.stop();
    this.#file = undefined;
    this.#shell.clear();
  }

  #stopOpening(): void {
    this.#opening?.abort();
    this.#opening = undefined;
    this.#shell.notice.hide();
  }

  #open(source: Source): Promise<void> {
    this.#stopOpening();
    this.#source = source;
    const { signal } = (this.#opening = new AbortController());
    const opened = new Promise<void>((resolve, reject) => {
      signal.addEventListener('abort', () => reject(signal.reason));
      this.#load(source, signal).then(resolve, (error: Error) => {
        if (signal.aborted) return;
        reject(error);
        this.#giveUp();
        this.#fail(`Cannot open ${nameOf(source)}`, error);
      });
    });
    // The `error` event has reported it.
    opened.catch(() => undefined);
    return opened;
  }

  #giveUp(): void {
    this.#stopOpening();
    this.#source = this.#file?.file ?? (this.src || undefined);
  }

  /** The file on show stays until the new one has been read. */
  async #load(source: Source, signal: AbortSignal): Promise<void> {
    const showProgress = this.#shell.notice.startProgress(nameOf(source), () => this.#giveUp());
    const onProgress = (progress: Progress) => {
      if (signal.aborted) return;
      showProgress(progress);
      this.#shell.reportProgress(progress);
    };
    const runner = new JobRunner();
    signal.addEventListener('abort', () => runner !== this.#file?.runner && runner.stop());
    const bytes = typeof source === 'string' ? await fetchFile(source, signal, onProgress) : source;
    const summary = await runner.follow(onProgress, 'open', bytes);

    this.#file?.runner.stop();
    const failed = (error: Error) => this.#fail(`Cannot show ${bytes.name}`, error);
    const file = (this.#file = new OpenFile(runner, bytes, summary, {
      busy: (isBusy) => (this.#shell.stage.canvas.ariaBusy = String(isBusy)),
      replaced: () => {
        if (!this.#opening) this.#shell.notice.hide();
        this.#shell.showAnew();
      },
      filtered: () => this.#shell.showFiltered(),
      failed,
    }));
    this.#shell.notice.hide();
    this.#shell.show(file, failed);
    if (this.getAttribute('layout')) await file.showLayout(this.getAttribute('layout') ?? undefined);
    await this.#shell.stage.painted();
    if (signal.aborted) return;
    this.#opening = undefined;
    const { format, ruler, warnings } = file.summary;
    this.#emit('load', { name: bytes.name, format, unit: ruler.unit, warnings });
  }

  #fail(title: string, error: Error & { code?: unknown }): void {
    this.#shell.notice.showError(title, error);
    this.#emit('error', { message: error.message, code: typeof error.code === 'string' ? error.code : undefined });
  }
}
