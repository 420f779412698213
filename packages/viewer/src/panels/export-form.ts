import { UNITS, unitsPerInch } from '@grafport/core';
import { hint, html, labelled, textButton } from '../dom.js';
import { fileSize } from '../numbers.js';
import type { Summary, Target } from '../protocol.js';
import { printFrame, save } from './deliver.js';
import { warningList } from './lists.js';
import { optionFields, valuesOf } from './option-fields.js';
import type { Panel, PanelContext } from './panel.js';

/** Hands a written file to the user, and returns what to show for that. */
type Deliver = (bytes: Uint8Array, name: string) => HTMLElement[];

/** The options that a print, which is one page, cannot follow. */
const FOR_MANY_PAGES = ['tile', 'overlap'];

const A0_LENGTH_IN_INCHES = 47;

const saveFile: Deliver = (bytes, name) => {
  save(bytes, name);
  return [hint(`Saved ${name}, ${fileSize(bytes.length)}`)];
};

const printFile: Deliver = (bytes) => [hint('Print at 100% to keep the scale.'), printFrame(bytes)];

/** Saves what is shown in any format. */
export function exportPanel(context: PanelContext): Panel {
  return panelOf(context, (targets) => formOf(context, targets, 'Export', saveFile));
}

/** Prints what is shown, by way of an SVG. */
export function printPanel(context: PanelContext): Panel {
  return panelOf(context, (targets) => {
    const svg = targets
      .filter(({ id }) => id === 'svg')
      .map((target) => ({ ...target, options: target.options.filter(({ name }) => !FOR_MANY_PAGES.includes(name)) }));
    const form = formOf(context, svg, 'Print', printFile);
    const paper = form.querySelector<HTMLInputElement>('[name=paper]');
    if (paper && exceedsAnyPaper(context.file.summary)) paper.value = 'a4';
    return form;
  });
}

function exceedsAnyPaper({ extent, ruler }: Summary): boolean {
  const unit = UNITS.find((each) => each === ruler.unit) ?? 'px';
  return (Math.max(extent.width, extent.height) * ruler.factor) / unitsPerInch(unit) > A0_LENGTH_IN_INCHES;
}

function panelOf({ file }: PanelContext, makeForm: (targets: Target[]) => HTMLElement): Panel {
  const element = html('div', {}, html('progress', { ariaLabel: 'Loading the formats' }));
  file.runner.run('targets').then(
    (targets) => element.replaceChildren(makeForm(targets)),
    (error: Error) => element.replaceChildren(failure(`Cannot load the formats: ${error.message}`)),
  );
  return { element };
}

function failure(message: string): HTMLElement {
  return html('p', { className: 'error' }, message);
}

function formOf({ file, onProgress }: PanelContext, targets: Target[], action: string, deliver: Deliver): HTMLElement {
  const format = html('select', {}, ...targets.map(({ id }) => html('option', { value: id }, id.toUpperCase())));
  const usual = file.summary.kind === 'drawing' ? 'svg' : 'png';
  if (targets.some(({ id }) => id === usual)) format.value = usual;
  const fields = html('div', { className: 'stack' });
  const showOptions = () => fields.replaceChildren(...optionFields(targets[format.selectedIndex].options));
  format.onchange = showOptions;
  showOptions();

  const submit = html('button', { className: 'primary' }, action);
  const cancel = textButton('Cancel', () => {
    isCancelled = true;
    void file.runner.run('cancel');
  });
  cancel.hidden = true;
  let isCancelled = false;
  const outcome = html('div', { role: 'status', className: 'stack outcome' });

  async function write({ id, extension }: Target): Promise<HTMLElement[]> {
    const name = file.file.name.replace(/(?<=.)\.[^.]*$/, '') + extension;
    const bar = html('progress', { ariaLabel: `Writing ${name}` });
    outcome.replaceChildren(bar);
    const { bytes, warnings, notes } = await file.runner.follow(
      (progress) => {
        if (progress.fraction !== undefined) bar.value = progress.fraction;
        onProgress(progress);
      },
      'convert',
      id,
      valuesOf(form),
    );
    if (isCancelled) return [];
    return [...deliver(bytes, name), hint(notes.flatMap(({ lines }) => lines).join('\n')), warningList(warnings)];
  }

  const formatField = Object.assign(labelled('Format', format), { hidden: targets.length === 1 });
  const actions = html('div', { className: 'row actions' }, submit, cancel);
  const form = html('form', { className: 'stack' }, formatField, fields, outcome, actions);
  form.onsubmit = async (event) => {
    event.preventDefault();
    if (!cancel.hidden) return;
    cancel.hidden = isCancelled = false;
    const shown = await write(targets[format.selectedIndex]).catch((error: Error) =>
      isCancelled ? [] : [failure(`Cannot ${action.toLowerCase()}: ${error.message}`)],
    );
    if (cancel.matches(':focus')) submit.focus();
    cancel.hidden = true;
    outcome.replaceChildren(...shown);
    outcome.scrollIntoView({ block: 'nearest' });
  };
  return form;
}
