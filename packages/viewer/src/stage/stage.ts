import { html, iconButton } from '../dom.js';
import { measure } from '../numbers.js';
import type { OpenFile } from '../open-file.js';
import type { Place, Theme } from '../protocol.js';
import { fitted, panned, zoomed, type Extent, type Spot, type View } from '../view.js';

/** Relative to the fitted view. Much further in, doubles no longer tell pixels apart. */
const ZOOM = { least: 1 / 20, most: 1e9 };
const LONGEST_SCALE_BAR = 120;
/** Once the view has rested for this many milliseconds, a frame of an older view is cut short. */
const REST = 120;

/**
 * The picture. A worker paints one frame at a time; until the next arrives, the last is moved and stretched to follow
 * the pointer, so that a large drawing pans as freely as a small one.
 */
export class Stage {
  readonly element: HTMLElement;
  readonly canvas = html('canvas', {
    tabIndex: 0,
    role: 'application',
    ariaLabel: 'Drawing. Arrow keys pan, plus and minus zoom, 0 fits, and Enter picks what is in the middle.',
  });
  file: OpenFile | undefined;
  view: View = { x: 0, y: 0, scale: 1, width: 0, height: 0 };
  theme: Theme = 'light';
  onMove: (() => void) | undefined;
  failed: (error: Error) => void = reportError;
  readonly #scaleBar = html('div', { className: 'scale-bar control', hidden: true });
  readonly #observer = new ResizeObserver(() => this.#resize());
  #ratioQuery: MediaQueryList | undefined;
  #extent: Extent = { x: 0, y: 0, width: 1, height: 1 };
  #frame: { readonly bitmap: ImageBitmap; readonly view: View; readonly ratio: number } | undefined;
  #staysFitted = true;
  /** The newest frame that the worker is painting. */
  #painting: Promise<void> | undefined;
  /** Frames that were asked for before the file or the layout changed are dropped. */
  #epoch = 0;
  #restTimer: ReturnType<typeof setTimeout> | undefined;

  constructor() {
    const zoomTools = html(
      'div',
      { className: 'zoom card control' },
      iconButton('plus', 'Zoom in', () => this.zoom(2)),
      iconButton('minus', 'Zoom out', () => this.zoom(1 / 2)),
      iconButton('fit', 'Fit', () => this.fit()),
    );
    const crosshair = html('div', { className: 'crosshair' });
    const busy = html('progress', { className: 'busy', ariaLabel: 'Drawing' });
    this.element = html('div', { className: 'stage' }, this.canvas, crosshair, busy, this.#scaleBar, zoomTools);
  }

  connect(): void {
    this.#observer.observe(this.canvas);
    this.#followPixelRatio();
  }

  disconnect(): void {
    this.#observer.disconnect();
    if (this.#ratioQuery) this.#ratioQuery.onchange = null;
  }

  /** Takes another file. `restart` then shows it. */
  open(file: OpenFile, failed: (error: Error) => void): void {
    this.close();
    this.file = file;
    this.failed = failed;
  }

  close(): void {
    this.file = undefined;
    this.#scaleBar.hidden = true;
    this.#forgetFrames();
    this.#present();
  }

  /** Fits the view to a file or a layout that is new. */
  restart(): void {
    this.#forgetFrames();
    this.#staysFitted = true;
    this.#resize();
  }

  /** Resolves when the first frame is on show, or at once if the stage has no size. */
  async painted(): Promise<void> {
    for (let last; this.#painting && this.#painting !== last && !this.#frame;) await (last = this.#painting);
  }

  setTheme(theme: Theme): void {
    if (theme === this.theme) return;
    this.theme = theme;
    this.repaint();
  }

  pan(dx: number, dy: number): void {
    this.#staysFitted = false;
    this.#moveTo(panned(this.view, dx, dy));
  }

  zoom(factor: number, spot = this.middle): void {
    const { scale } = fitted(this.#extent, this.view);
    const wanted = Math.min(Math.max(this.view.scale * factor, scale * ZOOM.least), scale * ZOOM.most);
    this.#staysFitted = false;
    this.#moveTo(zoomed(this.view, wanted, spot));
  }

  fit(): void {
    const extent = this.file?.summary.extent;
    // With every layer hidden, the last extent stands.
    if (extent && (extent.width > 0 || extent.height > 0 || !this.#frame)) this.#extent = extent;
    this.#staysFitted = true;
    this.#moveTo(fitted(this.#extent, this.view));
  }

  /** Puts `extent` in the middle, with its surroundings. */
  goTo(extent: Extent): void {
    const close = fitted(extent, this.view);
    const whole = fitted(this.#extent, this.view);
    this.#staysFitted = false;
    this.#moveTo({ ...close, scale: Math.max(close.scale / 3, whole.scale) });
  }

  get middle(): Spot {
    return { x: this.view.width / 2, y: this.view.height / 2 };
  }

  spotOf({ x, y }: Place): Spot {
    const { view, middle } = this;
    return { x: middle.x + (x - view.x) * view.scale, y: middle.y + (y - view.y) * view.scale };
  }

  placeOf({ x, y }: Spot): Place {
    const { view, middle } = this;
    return { x: view.x + (x - middle.x) / view.scale, y: view.y + (y - middle.y) / view.scale };
  }

  repaint(): void {
    clearTimeout(this.#restTimer);
    if (this.#painting) this.#restTimer = setTimeout(() => this.#paint(), REST);
    else this.#paint();
  }

  /** The ratio changes, with no change of size, when the window moves to another screen. */
  #followPixelRatio(): void {
    if (this.#ratioQuery) this.#ratioQuery.onchange = null;
    this.#ratioQuery = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
    this.#ratioQuery.onchange = () => {
      this.#resize();
      this.#followPixelRatio();
    };
  }

  #resize(): void {
    const { clientWidth: width, clientHeight: height } = this.canvas;
    if (width === 0 || height === 0) return;
    const [across, down] = [width, height].map((side) => Math.round(side * devicePixelRatio));
    const isSame = across === this.canvas.width && down === this.canvas.height && width === this.view.width;
    if (isSame && (this.#frame || this.#painting)) return;
    Object.assign(this.canvas, { width: across, height: down });
    this.view = { ...this.view, width, height };
    if (this.#staysFitted) this.fit();
    else this.#moveTo(this.view);
  }

  #moveTo(view: View): void {
    this.view = view;
    this.#present();
    this.#updateScaleBar();
    this.onMove?.();
    this.repaint();
  }

  #paint(): void {
    clearTimeout(this.#restTimer);
    this.#restTimer = undefined;
    if (!this.file || this.view.width === 0) return;
    const [view, ratio, epoch] = [this.view, devicePixelRatio, this.#epoch];
    const painting = this.file.runner
      .run('paint', view, ratio, this.theme)
      .then((bitmap) => {
        if (!bitmap || epoch !== this.#epoch) return bitmap?.close();
        this.#frame?.bitmap.close();
        this.#frame = { bitmap, view, ratio };
        this.#present();
      }, this.failed)
      .then(() => {
        if (this.#painting !== painting) return;
        this.#painting = undefined;
        this.canvas.ariaBusy = 'false';
        if (this.#restTimer !== undefined) this.#paint();
      });
    this.#painting = painting;
    this.canvas.ariaBusy = 'true';
  }

  #forgetFrames(): void {
    clearTimeout(this.#restTimer);
    this.#epoch++;
    this.#frame?.bitmap.close();
    this.#frame = this.#painting = this.#restTimer = undefined;
    this.canvas.ariaBusy = null;
  }

  #present(): void {
    const context = this.canvas.getContext('2d');
    context?.clearRect(0, 0, this.canvas.width, this.canvas.height);
    if (!context || !this.#frame) return;
    const { bitmap, view: then, ratio } = this.#frame;
    const now = this.view;
    const stretch = now.scale / then.scale;
    const left = (now.width - then.width * stretch) / 2 + (then.x - now.x) * now.scale;
    const top = (now.height - then.height * stretch) / 2 + (then.y - now.y) * now.scale;
    const [width, height] = [bitmap.width, bitmap.height].map((side) => (side * stretch * devicePixelRatio) / ratio);
    context.drawImage(bitmap, left * devicePixelRatio, top * devicePixelRatio, width, height);
  }

  #updateScaleBar(): void {
    if (!this.file) return;
    const { unit, factor } = this.file.summary.ruler;
    const longest = (LONGEST_SCALE_BAR / this.view.scale) * factor;
    const power = 10 ** Math.floor(Math.log10(longest));
    const length = power * ([5, 2].find((digit) => digit * power <= longest) ?? 1);
    this.#scaleBar.hidden = false;
    this.#scaleBar.style.width = `${(length / longest) * LONGEST_SCALE_BAR}px`;
    this.#scaleBar.textContent = measure([length], unit);
  }
}
