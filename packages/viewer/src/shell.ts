import { html, iconButton } from './dom.js';
import { Notice } from './notice.js';
import type { OpenFile } from './open-file.js';
import { exportPanel, printPanel } from './panels/export-form.js';
import { infoPanel } from './panels/info.js';
import { layerPanel } from './panels/layers.js';
import { layoutTabs } from './panels/layout-tabs.js';
import type { Panel, PanelContext } from './panels/panel.js';
import { searchPanel } from './panels/search.js';
import type { Progress, Theme } from './protocol.js';
import { Stage } from './stage/stage.js';
import { Tools, type Tool } from './stage/tools.js';
import { STYLE } from './style.js';
import type { GrafportViewer } from './types.js';

export type Emit = <Type extends keyof GrafportViewer.Events>(type: Type, detail: GrafportViewer.Events[Type]) => void;

const PANELS = { Layers: layerPanel, Search: searchPanel, Info: infoPanel, Print: printPanel, Export: exportPanel };
type PanelName = keyof typeof PANELS;

/** From this width, in CSS pixels, the layers are listed from the start. */
const ROOMY = 900;

/** All that is in the shadow root: the toolbar, the stage, a panel beside it, and the tabs of the layouts. */
export class Shell {
  readonly notice = new Notice();
  readonly stage = new Stage();
  readonly #tools: Tools;
  readonly #emit: Emit;
  readonly #buttons = {
    Layers: iconButton('layers', 'Layers', () => this.#togglePanel('Layers')),
    Search: iconButton('search', 'Search', () => this.#togglePanel('Search')),
    Info: iconButton('info', 'Info', () => this.#togglePanel('Info')),
    distance: iconButton('distance', 'Distance', () => this.#toggleTool('distance')),
    angle: iconButton('angle', 'Angle', () => this.#toggleTool('angle')),
    Print: iconButton('print', 'Print', () => this.#togglePanel('Print')),
    Export: iconButton('export', 'Export', () => this.#togglePanel('Export')),
  };
  readonly #darkButton: HTMLButtonElement;
  readonly #badge = html('span', { className: 'badge', hidden: true });
  readonly #side = html('section', { className: 'side control', hidden: true });
  readonly #tabs = html('div', { className: 'tabs control', role: 'tablist', ariaLabel: 'Layouts', hidden: true });
  readonly #frame: HTMLElement;
  readonly #panels = new Map<PanelName, Panel>();
  #panelName: PanelName | undefined;
  #file: OpenFile | undefined;
  #hasShownFile = false;

  constructor(root: ShadowRoot, emit: Emit, chooseTheme: (theme: Theme) => void) {
    this.#emit = emit;
    this.#tools = new Tools(this.stage, emit, () => this.#markButtons());
    this.#darkButton = iconButton('dark', 'Dark', () => chooseTheme(this.stage.theme === 'dark' ? 'light' : 'dark'));
    this.#buttons.Info.append(this.#badge);
    this.#buttons.distance.classList.add('group');
    this.#buttons.Print.classList.add('last-group');
    const buttons = [...Object.values(this.#buttons), this.#darkButton];
    const toolbar = html('div', { className: 'toolbar control', role: 'group', ariaLabel: 'Tools' }, ...buttons);
    this.stage.element.append(this.notice.element);
    this.#side.addEventListener('keydown', ({ key }) => key === 'Escape' && this.#closePanel());
    this.#frame = html('div', { className: 'frame bare' }, toolbar, this.stage.element, this.#tabs, this.#side);
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(STYLE);
    root.adoptedStyleSheets = [sheet];
    root.append(this.#frame);
    this.#markButtons();
  }

  setTheme(theme: Theme): void {
    this.#frame.classList.toggle('dark', theme === 'dark');
    this.#darkButton.ariaPressed = String(theme === 'dark');
    this.stage.setTheme(theme);
  }

  setControls(shown: boolean): void {
    this.#frame.classList.toggle('bare', !shown);
    if (!shown) this.#tools.use('select');
  }

  reportProgress({ step, fraction }: Progress): void {
    this.#emit('progress', { step: step.toLowerCase() as Lowercase<typeof step>, fraction });
  }

  show(file: OpenFile, failed: (error: Error) => void): void {
    this.#file = file;
    this.#panels.clear();
    const listsLayers = !this.#hasShownFile && file.layers.length > 1 && this.#frame.clientWidth >= ROOMY;
    this.#hasShownFile = true;
    const kept = this.#panelName && this.#offers(this.#panelName) ? this.#panelName : undefined;
    this.#showPanel(listsLayers ? 'Layers' : kept);
    this.stage.open(file, failed);
    this.showAnew();
  }

  /** After the layout or the unit has changed. */
  showAnew(): void {
    if (!this.#file) return;
    const { warnings } = this.#file.summary;
    this.#badge.hidden = warnings.length === 0;
    this.#badge.textContent = String(warnings.length);
    const count = `${warnings.length} ${warnings.length === 1 ? 'warning' : 'warnings'}`;
    this.#buttons.Info.title = this.#buttons.Info.ariaLabel = warnings.length > 0 ? `Info, ${count}` : 'Info';
    layoutTabs(this.#tabs, this.#file);
    this.#tools.reset();
    this.stage.restart();
    for (const panel of this.#panels.values()) panel.refresh?.();
  }

  /** After layers were shown or hidden. */
  showFiltered(): void {
    this.#tools.dropSelection();
    this.stage.repaint();
    for (const panel of this.#panels.values()) panel.refresh?.();
  }

  clear(): void {
    this.#file = undefined;
    this.#panels.clear();
    this.#tabs.hidden = this.#badge.hidden = true;
    this.#tabs.replaceChildren();
    this.#hasShownFile = false;
    this.#showPanel(undefined);
    this.stage.close();
    this.#tools.reset();
  }

  #offers(name: string): boolean {
    if (name === 'Layers') return Boolean(this.#file?.layers.length);
    return name === 'Search' ? this.#file?.summary.kind === 'drawing' : this.#file !== undefined;
  }

  #toggleTool(tool: Tool): void {
    this.#tools.use(this.#tools.current === tool ? 'select' : tool);
    this.stage.canvas.focus({ preventScroll: true });
  }

  #togglePanel(name: PanelName): void {
    if (this.#panelName === name) return this.#closePanel();
    this.#showPanel(name);
    this.#side.querySelector<HTMLElement>(name === 'Search' ? 'input' : 'h2')?.focus({ preventScroll: true });
  }

  #closePanel(): void {
    if (this.#panelName) this.#buttons[this.#panelName].focus();
    this.#showPanel(undefined);
  }

  #showPanel(name: PanelName | undefined): void {
    this.#panelName = name;
    this.#side.hidden = !name;
    this.#side.replaceChildren();
    this.#markButtons();
    if (!name || !this.#file) return;
    const context: PanelContext = {
      file: this.#file,
      goTo: (extent) => this.#tools.goTo(extent),
      onProgress: (progress) => this.reportProgress(progress),
    };
    const panel = this.#panels.get(name) ?? PANELS[name](context);
    this.#panels.set(name, panel);
    const close = iconButton('close', `Close ${name}`, () => this.#closePanel());
    this.#side.ariaLabel = name;
    const content = html('div', { className: 'content' }, panel.element);
    this.#side.append(html('header', {}, html('h2', { tabIndex: -1 }, name), close), content);
  }

  #markButtons(): void {
    for (const [name, button] of Object.entries(this.#buttons)) {
      button.disabled = !this.#offers(name);
      if (name in PANELS) button.ariaExpanded = String(name === this.#panelName);
      else button.ariaPressed = String(name === this.#tools.current);
    }
  }
}
