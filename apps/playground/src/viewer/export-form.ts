import type { Options } from 'grafport';
import { download } from '../download.js';
import { button, element, field } from '../elements.js';
import { JobRunner } from './job-runner.js';
import { warningList } from './lists.js';
import { fileSize } from './numbers.js';
import { optionFields, valuesOf } from './option-fields.js';
import type { Summary, Target } from './protocol.js';

/** Saves the open file in another format. It writes in a second worker, so the picture stays live. */
export class ExportForm {
  readonly element: HTMLFormElement;
  readonly #source: JobRunner;
  readonly #stem: string;
  readonly #submit = element('button', { className: 'primary' }, 'Export');
  readonly #cancel = Object.assign(
    button('Cancel', () => this.cancel()),
    { hidden: true },
  );
  readonly #outcome = element('div', { role: 'status', className: 'outcome' });
  #writer: JobRunner | undefined;

  constructor(source: JobRunner, fileName: string, { kind, targets }: Summary) {
    this.#source = source;
    this.#stem = fileName.replace(/(?<=.)\.[^.]*$/, '');
    const choices = targets.map(({ id }) => element('option', { value: id }, id.toUpperCase()));
    const format = element('select', { value: kind === 'drawing' ? 'svg' : 'png' }, ...choices);
    const fields = element('div', { className: 'stack' });
    const showOptions = () => fields.replaceChildren(...optionFields(targets[format.selectedIndex].options));
    format.onchange = showOptions;
    showOptions();

    const actions = element('div', { className: 'row' }, this.#submit, this.#cancel);
    this.element = element('form', { className: 'stack' }, field('Format', format), fields, actions, this.#outcome);
    this.element.onsubmit = (event) => {
      event.preventDefault();
      void this.#export(targets[format.selectedIndex], valuesOf(this.element));
    };
  }

  /** Ends the worker, and with it any export that is under way. */
  cancel(): void {
    this.#writer?.stop();
    this.#writer = undefined;
    this.#finish();
  }

  #finish(...outcome: HTMLElement[]): void {
    if (document.activeElement === this.#cancel) this.#submit.focus();
    this.#cancel.hidden = true;
    this.#outcome.replaceChildren(...outcome);
  }

  async #export(target: Target, options: Options): Promise<void> {
    const isWriting = !this.#cancel.hidden;
    if (isWriting) this.cancel();
    const name = this.#stem + target.extension;
    const writer = (this.#writer ??= new JobRunner());
    this.#cancel.hidden = false;
    this.#outcome.replaceChildren(element('progress', { ariaLabel: `Writing ${name}` }));
    let outcome: HTMLElement[];
    try {
      const { bytes, warnings, notes } = await writer.run(
        'convert',
        await this.#source.run('save'),
        target.id,
        options,
      );
      download(bytes, name);
      const lines = [`Saved ${name}, ${fileSize(bytes.length)}`, ...notes.flatMap((note) => note.lines)];
      outcome = [element('p', { className: 'hint' }, lines.join('\n')), warningList(warnings)];
    } catch (error) {
      outcome = [element('p', { className: 'error' }, `Cannot export: ${(error as Error).message}`)];
    }
    if (writer !== this.#writer) return;
    this.#finish(...outcome);
    this.#outcome.scrollIntoView({ block: 'nearest' });
  }
}
