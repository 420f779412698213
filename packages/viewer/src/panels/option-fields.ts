import type { Options } from '@grafport/formats';
import { html, labelled } from '../dom.js';
import type { ExportOption } from '../protocol.js';

/** The groups that are unfolded at first: those that most exports need. */
const UNFOLDED = ['Page', 'Pixels', 'Writing', 'G-code'];

/** Shown for an option that has no default. */
const NOT_SET = '—';

/** A field for each option, under its group's heading. */
export function optionFields(options: readonly ExportOption[]): HTMLElement[] {
  return [...new Set(options.map(({ group }) => group))].map((group) => {
    const fields = options
      .filter((option) => option.group === group)
      .map((option) => Object.assign(labelled(option.label, controlFor(option)), { title: option.description }));
    const content = html('div', { className: 'stack' }, ...fields);
    return html('details', { open: UNFOLDED.includes(group) }, html('summary', {}, group), content);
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
    return html('select', { name }, html('option', { value: '' }, 'on'), html('option', { value: 'false' }, 'off'));
  }
  if (type === 'boolean') return html('input', { name, type: 'checkbox', value: 'true' });
  if (!choices) {
    const placeholder =
      usual === undefined ? NOT_SET : `${usual} ${typeof usual === 'number' ? (unit ?? '') : ''}`.trim();
    return html('input', { name, type: type === 'number' ? 'number' : 'text', step: 'any', placeholder });
  }
  const others = choices.filter((value) => value !== usual).map((value) => html('option', { value }, value));
  return html('select', { name }, html('option', { value: '' }, String(usual ?? NOT_SET)), ...others);
}
