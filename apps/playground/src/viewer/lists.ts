import type { Warning } from 'grafport';
import { checkbox, element } from '../elements.js';
import type { Facts, Summary } from './protocol.js';

/** A table of labels and values. */
export function factList(facts: Facts): HTMLElement {
  const rows = facts.flatMap(([label, text]) => [element('dt', {}, label), element('dd', {}, text)]);
  return element('dl', { className: 'facts' }, ...rows);
}

/** Warnings, each with its count if it came more than once. */
export function warningList(warnings: readonly Warning[]): HTMLElement {
  const items = warnings.map(({ message, count }) =>
    element('li', {}, count > 1 ? `${message} (${count} times)` : message),
  );
  return element('ul', { className: 'warnings', hidden: items.length === 0 }, ...items);
}

/** A checkbox for each layer. `onChange` gets the state of them all. */
export function layerList(layers: Summary['layers'], onChange: (visible: boolean[]) => void): HTMLElement {
  const visible = layers.map((layer) => layer.visible);
  const namesAreShort = layers.every(({ name }) => name.length <= 10);
  const list = element('div', { className: namesAreShort ? 'layers paired' : 'layers' });
  layers.forEach(({ name, color }, index) => {
    const row = checkbox(name || '(no name)', visible[index], (checked) => {
      visible[index] = checked;
      onChange(visible);
    });
    const swatch = element('span', { className: 'swatch' });
    if (color) swatch.style.backgroundColor = color;
    row.append(swatch);
    list.append(row);
  });
  return list;
}
