import type { Options } from 'grafport';
import { element, field } from '../elements.js';
import type { ExportOption } from './protocol.js';

/** The groups that are unfolded at first: those that most exports need. */
const UNFOLDED = ['Page', 'Pixels', 'Writing', 'G-code'];

/** Shown for an option that has no default. */
const NOT_SET = '—';

/** A field for each option, under its group's heading. */
export function optionFields(options: readonly ExportOption[]): HTMLElement[] {
  return [...new Set(options.map(({ group }) => group))].map((group) => {
    const fields = options
      .filter((option) => option.group === group)
      .map((option) => Object.assign(field(option.label, controlFor(option)), { title: option.description }));
    const content = element('div', { className: 'stack' }, ...fields);
    return element('details', { open: UNFOLDED.includes(group) }, element('summary', {}, group), content);
  });
}

/** The fields that are filled in, as text. */
export function valuesOf(form: HTMLFormElement): Options {
  const entries = Array.from(new FormData(form), ([name, value]) => [name, String(value).trim()]);
  return Object.fromEntries(entries.filter(([, text]) => text !== ''));
}

function controlFor({ name, type, choices, unit, default: usual }: ExportOption): HTMLElement {
  // A box that is not ticked sends nothing, so it could not turn off what a format implies.
  if (type === 'boolean' && usual === true) {
    return element(
      'select',
      { name },
      element('option', { value: '' }, 'on'),
      element('option', { value: 'false' }, 'off'),
    );
  }
  if (type === 'boolean') return element('input', { name, type: 'checkbox', value: 'true' });
  if (!choices) {
    const placeholder =
      usual === undefined ? NOT_SET : `${usual} ${typeof usual === 'number' ? (unit ?? '') : ''}`.trim();
    return element('input', { name, type: type === 'number' ? 'number' : 'text', step: 'any', placeholder });
  }
  const others = choices.filter((value) => value !== usual).map((value) => element('option', { value }, value));
  return element('select', { name }, element('option', { value: '' }, String(usual ?? NOT_SET)), ...others);
}
