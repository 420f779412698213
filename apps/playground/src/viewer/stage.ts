import { button, element } from '../elements.js';
import { listenForGestures, type Commands } from './gestures.js';
import type { JobRunner } from './job-runner.js';
import { measure } from './numbers.js';
import type { Facts, Paper, Summary } from './protocol.js';
import { fitted, panned, zoomed, type Extent, type Spot, type View } from './view.js';

/** Relative to the fitted view. Much further in, doubles no longer tell pixels apart. */
const ZOOM = { least: 1 / 20, most: 1e9 };
const LONGEST_SCALE_BAR = 120;

/** What a stage tells its owner. */
export interface StageListener {
  selected(facts: Facts | undefined): void;
  failed(error: Error): void;
}

/**
 * The picture. A worker paints one frame at a time; until the next arrives, the last is moved and stretched to follow
 * the pointer, so that a large drawing pans as freely as a small one.
 */
export class Stage implements Commands {
  readonly element: HTMLElement;
  readonly #canvas = element('canvas', {
    tabIndex: 0,
    role: 'application',
    ariaLabel: 'Picture. Arrow keys pan, plus and minus zoom, 0 fits, and Enter measures the shape in the middle.',
  });
  readonly #scaleBar = element('div', { className: 'scale-bar', hidden: true });
  readonly #paperButton = Object.assign(
    button('Dark', () => this.#switchPaper()),
    { ariaLabel: 'Dark paper', ariaPressed: 'false' },
  );
  readonly #listener: StageListener;
  #file: { readonly runner: JobRunner; readonly ruler: Summary['ruler'] } | undefined;
  #extent: Extent = { x: 0, y: 0, width: 1, height: 1 };
  #view: View = { x: 0, y: 0, scale: 1, width: 0, height: 0 };
  #frame: { readonly bitmap: ImageBitmap; readonly view: View } | undefined;
  #paper: Paper = 'own';
  #staysFitted = true;
  #isPainting = false;
  #isStale = false;

  constructor(listener: StageListener) {
    this.#listener = listener;
    const tools = element(
      'div',
      { className: 'row zoom-tools' },
      this.#paperButton,
      Object.assign(
        button('−', () => this.zoom(1 / 2)),
        { ariaLabel: 'Zoom out' },
      ),
      Object.assign(
        button('+', () => this.zoom(2)),
        { ariaLabel: 'Zoom in' },
      ),
      button('Fit', () => this.fit()),
    );
    const crosshair = element('div', { className: 'crosshair' });
    const busy = element('progress', { className: 'busy', ariaLabel: 'Drawing' });
    this.element = element('div', { className: 'stage' }, this.#canvas, crosshair, busy, this.#scaleBar, tools);
    listenForGestures(this.#canvas, this);
    new ResizeObserver(() => this.#resize()).observe(this.#canvas);
    this.#followPixelRatio();
  }

  /** Shows the file that `runner` has opened. */
  show(runner: JobRunner, { extent, ruler, kind }: Summary): void {
    this.#paperButton.hidden = kind !== 'drawing';
    this.#file = { runner, ruler };
    this.#extent = extent;
    this.#keepFrame(undefined);
    this.#isPainting = false;
    this.fit();
  }

  /** Paints again, in the same view, after what is visible has changed. */
  update(extent: Extent): void {
    if (extent.width > 0 || extent.height > 0) this.#extent = extent;
    void this.#paint();
  }

  pan(dx: number, dy: number): void {
    this.#staysFitted = false;
    this.#moveTo(panned(this.#view, dx, dy));
  }

  zoom(factor: number, spot = this.#middle): void {
    const { scale } = fitted(this.#extent, this.#view);
    const wanted = Math.min(Math.max(this.#view.scale * factor, scale * ZOOM.least), scale * ZOOM.most);
    this.#staysFitted = false;
    this.#moveTo(zoomed(this.#view, wanted, spot));
  }

  fit(): void {
    this.#staysFitted = true;
    this.#moveTo(fitted(this.#extent, this.#view));
  }

  select(reach: number, spot = this.#middle): void {
    this.#file?.runner
      .run('select', this.#view, spot, reach)
      .then((facts) => this.#selected(facts), this.#listener.failed);
  }

  deselect(): void {
    this.#file?.runner.run('deselect').then(() => this.#selected(undefined), this.#listener.failed);
  }

  get #middle(): Spot {
    return { x: this.#view.width / 2, y: this.#view.height / 2 };
  }

  #selected(facts: Facts | undefined): void {
    void this.#paint();
    this.#listener.selected(facts);
  }

  #switchPaper(): void {
    this.#paper = this.#paper === 'dark' ? 'own' : 'dark';
    this.#paperButton.ariaPressed = String(this.#paper === 'dark');
    void this.#paint();
  }

  /** The ratio changes, with no change of size, when the window moves to another screen. */
  #followPixelRatio(): void {
    const changed = () => {
      this.#resize();
      this.#followPixelRatio();
    };
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener('change', changed, { once: true });
  }

  #resize(): void {
    const { width, height } = this.#canvas.getBoundingClientRect();
    if (width === 0 || height === 0) return;
    this.#canvas.width = Math.round(width * devicePixelRatio);
    this.#canvas.height = Math.round(height * devicePixelRatio);
    this.#moveTo(this.#staysFitted ? fitted(this.#extent, { width, height }) : { ...this.#view, width, height });
  }

  #moveTo(view: View): void {
    this.#view = view;
    this.#present();
    this.#updateScaleBar();
    void this.#paint();
  }

  async #paint(): Promise<void> {
    this.#isStale = true;
    if (this.#isPainting || !this.#file || this.#view.width === 0) return;
    this.#isPainting = true;
    this.#canvas.ariaBusy = 'true';
    try {
      while (this.#isStale) {
        this.#isStale = false;
        const view = this.#view;
        this.#keepFrame({ view, bitmap: await this.#file.runner.run('paint', view, devicePixelRatio, this.#paper) });
        this.#present();
      }
    } catch (error) {
      this.#listener.failed(error as Error);
    }
    this.#isPainting = false;
    this.#canvas.ariaBusy = 'false';
  }

  #keepFrame(frame: { bitmap: ImageBitmap; view: View } | undefined): void {
    this.#frame?.bitmap.close();
    this.#frame = frame;
  }

  #present(): void {
    const context = this.#canvas.getContext('2d');
    context?.clearRect(0, 0, this.#canvas.width, this.#canvas.height);
    if (!context || !this.#frame) return;
    const { bitmap, view: then } = this.#frame;
    const now = this.#view;
    const stretch = now.scale / then.scale;
    const left = (now.width - then.width * stretch) / 2 + (then.x - now.x) * now.scale;
    const top = (now.height - then.height * stretch) / 2 + (then.y - now.y) * now.scale;
    context.drawImage(
      bitmap,
      left * devicePixelRatio,
      top * devicePixelRatio,
      bitmap.width * stretch,
      bitmap.height * stretch,
    );
  }

  #updateScaleBar(): void {
    if (!this.#file) return;
    const { unit, factor } = this.#file.ruler;
    const longest = (LONGEST_SCALE_BAR / this.#view.scale) * factor;
    const power = 10 ** Math.floor(Math.log10(longest));
    const length = power * ([5, 2].find((digit) => digit * power <= longest) ?? 1);
    this.#scaleBar.hidden = false;
    this.#scaleBar.style.width = `${(length / longest) * LONGEST_SCALE_BAR}px`;
    this.#scaleBar.textContent = measure([length], unit);
  }
}
