import example from '../../../../examples/bracket.dxf?raw';
import { element, section } from '../elements.js';
import { ExportForm } from './export-form.js';
import { acceptDrops, fileChooser } from './file-input.js';
import { JobRunner } from './job-runner.js';
import { factList, layerList, warningList } from './lists.js';
import { Notice } from './notice.js';
import { fileSize } from './numbers.js';
import type { Facts, Measurements, Summary } from './protocol.js';
import { Stage } from './stage.js';
import './viewer.css';

const SELECTION_HINT = 'Click a shape for its length. Drag to pan, and scroll or pinch to zoom.';

/** Builds the viewer inside `root`, and opens the example. */
export function mount(root: HTMLElement): void {
  const notice = new Notice();
  const failed = (error: Error) => notice.showError('This file cannot be shown', error);
  const stage = new Stage({ selected: showSelection, failed });
  const details = element('div', { className: 'stack' });
  const selection = element('div', { className: 'selection', ariaLive: 'polite' });
  const fileSection = section('File', fileChooser(open), details);
  const side = element('aside', { className: 'side' }, fileSection);
  const workspace = element('div', { className: 'workspace viewer' }, stage.element, side);
  let opening: JobRunner | undefined;
  let current: { runner: JobRunner; form: ExportForm } | undefined;

  /** The file on show stays until the new one has been read. */
  function open(file: File): void {
    opening?.stop();
    const runner = (opening = new JobRunner(notice.startProgress(file.name, stopOpening)));
    runner.run('open', file).then(
      (summary) => {
        opening = undefined;
        notice.hide();
        show(file, runner, summary);
      },
      (error: Error) => {
        stopOpening();
        notice.showError(`Cannot open ${file.name}`, error);
      },
    );
  }

  function stopOpening(): void {
    opening?.stop();
    opening = undefined;
    notice.hide();
  }

  function show(file: File, runner: JobRunner, summary: Summary): void {
    current?.form.cancel();
    current?.runner.stop();
    current = { runner, form: new ExportForm(runner, file.name, summary) };
    const { kind, format, layers, warnings } = summary;

    function showMeasurements({ facts }: Measurements): void {
      const type = `${format.toUpperCase()}, ${fileSize(file.size)}`;
      details.replaceChildren(element('h3', {}, file.name), factList([['Type', type], ...facts]));
      showSelection(undefined);
    }
    function showLayers(visible: boolean[]): void {
      runner.run('showLayers', visible).then((measurements) => {
        stage.update(measurements.extent);
        showMeasurements(measurements);
      }, failed);
    }

    // The first section stays in place, so that its button keeps the focus.
    while (fileSection.nextSibling) fileSection.nextSibling.remove();
    if (kind === 'drawing') side.append(section('Selection', selection));
    if (warnings.length > 0) side.append(section('Warnings', warningList(warnings)));
    if (layers.length > 0) side.append(section('Layers', layerList(layers, showLayers)));
    side.append(section('Export', current.form.element));
    stage.show(runner, summary);
    showMeasurements(summary);
  }

  function showSelection(facts: Facts | undefined): void {
    selection.replaceChildren(facts ? factList(facts) : element('p', { className: 'hint' }, SELECTION_HINT));
  }

  stage.element.append(notice.element);
  acceptDrops(workspace, open);
  root.append(workspace);
  open(new File([example], 'bracket.dxf'));
}
