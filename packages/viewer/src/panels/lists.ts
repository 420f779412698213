import type { Warning } from '@grafport/formats';
import { html } from '../dom.js';
import type { Facts } from '../protocol.js';

const MOST_WARNINGS = 100;
const LONGEST_TEXT = 300;

/** A text from a file, cut to what a page can lay out at once. */
export function shortened(text: string): string {
  return text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text;
}

/** A table of labels and values. */
export function factList(facts: Facts): HTMLElement {
  const rows = facts.flatMap(([label, text]) => [html('dt', {}, label), html('dd', {}, shortened(text))]);
  return html('dl', { className: 'facts' }, ...rows);
}

/** Warnings, each with its count if it came more than once. */
export function warningList(warnings: readonly Warning[]): HTMLElement {
  const lines = warnings
    .slice(0, MOST_WARNINGS)
    .map(({ message, count }) => (count > 1 ? `${message} (${count} times)` : message));
  if (warnings.length > MOST_WARNINGS) lines.push(`And ${warnings.length - MOST_WARNINGS} more`);
  const items = lines.map((line) => html('li', {}, line));
  return html('ul', { className: 'warnings', ariaLabel: 'Warnings', hidden: items.length === 0 }, ...items);
}
