import { GrafportError, type Unit, type Work } from '@grafport/core';
import { applySteps, fileFormats, runInTurns, write, type Options, type WriteResult } from '@grafport/formats';
import type { Bitmap } from '@grafport/imaging';
import type { Measurements, Summary, Theme } from '../protocol.js';
import type { View } from '../view.js';
import type { Content } from './content.js';
import { describeContent, layersOf, rulerOf } from './describe.js';
import { parseOptions } from './export-options.js';
import { fullRegistry, openFile, type Opened, type Report } from './open-file.js';
import { paintFrame } from './paint.js';
import { Scene } from './scene.js';

/** An open file, and the choices of layout, unit and layers that have been made for it. */
export class Session {
  scene!: Scene;
  #layout: string | undefined;
  #unit: Unit | undefined;
  #painting: AbortController | undefined;
  #writing: AbortController | undefined;
  /** Changes of layout, unit and layers take effect in the order in which they were asked for. */
  #changes: Promise<unknown> = Promise.resolve();
  readonly #ownUnit: Unit | undefined;

  private constructor(
    private readonly file: File,
    private opened: Opened,
  ) {
    this.#ownUnit = opened.content.kind === 'drawing' ? opened.content.value.unit : undefined;
  }

  static async open(file: File, report: Report): Promise<Session> {
    const session = new Session(file, await openFile(file, { forDisplay: true }, report));
    const { content } = session.opened;
    const isEmpty = content.kind === 'drawing' && content.value.root.children.length === 0;
    await session.#show(session.opened, isEmpty ? content.value.layouts.at(0)?.name : undefined, report);
    return session;
  }

  get summary(): Summary {
    const { content, drawing } = this.scene;
    const { format, warnings, content: whole } = this.opened;
    return {
      kind: content.kind,
      format,
      yAxis: drawing.yAxis,
      ruler: rulerOf(content),
      ownUnit: this.#ownUnit,
      layers: layersOf(drawing),
      layouts: whole.kind === 'drawing' ? whole.value.layouts.map(({ name }) => name) : [],
      layout: this.#layout,
      warnings,
      ...this.#measurements,
    };
  }

  get #measurements(): Measurements {
    const { extent, content, bounds } = this.scene;
    return { extent, facts: describeContent(content, bounds) };
  }

  showLayout(name: string | undefined, report: Report): Promise<Summary> {
    return this.#change(() => this.#show(this.opened, name, report));
  }

  setUnit(unit: Unit | undefined, report: Report): Promise<Summary> {
    return this.#change(async () => {
      const summary = await this.#show(
        await openFile(this.file, { unit, forDisplay: true }, report),
        this.#layout,
        report,
      );
      this.#unit = unit;
      return summary;
    });
  }

  showLayers(visible: readonly boolean[]): Promise<Measurements> {
    return this.#change(async () => {
      await runInTurns(this.scene.showLayers(visible), { signal: undefined });
      return this.#measurements;
    });
  }

  /** Gives `undefined` if a later frame is asked for first. */
  async paint(view: View, pixelRatio: number, theme: Theme): Promise<Bitmap | undefined> {
    this.#painting?.abort();
    const { signal } = (this.#painting = new AbortController());
    try {
      return await runInTurns(paintFrame(this.scene, view, pixelRatio, theme), { signal });
    } catch (error) {
      if (signal.aborted) return undefined;
      throw error;
    }
  }

  async convert(formatId: string, typed: Options, report: Report): Promise<WriteResult> {
    this.cancel();
    const { signal } = (this.#writing = new AbortController());
    await this.#changes;
    const registry = await fullRegistry();
    const { keepsLayouts, holds } = registry.get(fileFormats, formatId);
    // What was read for display lacks the records that keep a drawing editable.
    const isKept = keepsLayouts || holds === 'any';
    const { content } = isKept
      ? await openFile(this.file, { unit: this.#unit, forDisplay: false }, report, signal)
      : this.opened;
    const options = { ...(this.#layout !== undefined && { layout: this.#layout }), ...parseOptions(typed, registry) };
    const onProgress = (fraction: number) => report({ step: 'Writing', fraction });
    return write(this.#withLayers(content).value, formatId, { registry, options, signal, onProgress });
  }

  cancel(): void {
    this.#writing?.abort(new GrafportError('unsupported', 'The export was cancelled'));
  }

  #change<Result>(change: () => Promise<Result>): Promise<Result> {
    const changing = this.#changes.then(change);
    this.#changes = changing.catch(() => undefined);
    return changing;
  }

  /** The content with its layers shown and hidden as they are now. */
  #withLayers(content: Content): Content {
    if (content.kind !== 'drawing' || !this.scene) return content;
    const now = new Map(this.scene.drawing.layers.map(({ name, visible, frozen }) => [name, { visible, frozen }]));
    const layers = content.value.layers.map((layer) => ({ ...layer, ...now.get(layer.name) }));
    return { kind: 'drawing', value: content.value.with({ layers }) };
  }

  async #show(opened: Opened, layout: string | undefined, report: Report): Promise<Summary> {
    let content = this.#withLayers(opened.content);
    const name = layout === undefined ? undefined : nameAmong(content, layout);
    if (content.kind === 'drawing' && name !== undefined) {
      const { value } = await applySteps(content.value, [{ layout: name }], { registry: opened.registry });
      content = { kind: 'drawing', value };
    } else if (content.kind === 'drawing') content = { kind: 'drawing', value: content.value.with({ layouts: [] }) };
    const preparing: Work<Scene> = Scene.of(content);
    this.scene = await runInTurns(preparing, {
      signal: undefined,
      progress: (fraction) => report({ step: 'Preparing', fraction }),
    });
    this.opened = opened;
    this.#layout = name;
    return this.summary;
  }
}

/** The layout that a name means, in any letter case, or `undefined` for the model. */
function nameAmong(content: Content, wanted: string): string | undefined {
  const names = content.kind === 'drawing' ? content.value.layouts.map(({ name }) => name) : [];
  const found =
    names.find((name) => name === wanted) ?? names.find((name) => name.toLowerCase() === wanted.toLowerCase());
  if (found !== undefined || wanted.toLowerCase() === 'model') return found;
  const choice =
    names.length === 0
      ? 'the file has none'
      : `the layouts are ${names.map((name) => JSON.stringify(name)).join(', ')}`;
  throw new GrafportError('invalid-argument', `There is no layout ${JSON.stringify(wanted)}; ${choice}`);
}
