import { hint, html, iconButton, textButton } from '../dom.js';
import { shortened } from './lists.js';
import type { Panel, PanelContext } from './panel.js';

/** Rows are added this many at a time, since thousands at once would block the page. */
const PAGE = 50;

/** A checkbox for each layer, and a button that shows it alone. */
export function layerPanel({ file }: PanelContext): Panel {
  const filter = html('input', { type: 'search', ariaLabel: 'Filter layers', placeholder: 'Filter layers' });
  const list = html('ul', { className: 'layers' });
  const more = textButton('', () => addRows()[0]?.focus());
  const empty = hint('No layer has that in its name.');
  const boxes = new Map<number, HTMLInputElement>();
  let matches: number[] = [];
  let beforeIsolating: boolean[] | undefined;

  function show(isVisible: (index: number) => boolean): void {
    file.layers.forEach(({ name }, index) => file.setLayerVisible(name, isVisible(index)));
    refresh();
  }

  function showMatches(visible: boolean): void {
    const chosen = new Set(matches);
    show((index) => (chosen.has(index) ? visible : file.layers[index].visible));
  }

  /** A second press brings back the layers that were on before. */
  function isolate(only: number): void {
    const now = file.layers.map(({ visible }) => visible);
    const before = beforeIsolating;
    const isAlone = now.every((visible, index) => visible === (index === only));
    if (now.filter(Boolean).length !== 1) beforeIsolating = now;
    show((index) => (isAlone ? (before?.[index] ?? true) : index === only));
  }

  function addRow(index: number): HTMLInputElement {
    const { name, color, visible } = file.layers[index];
    const label = shortened(name) || '(no name)';
    const box = html('input', { type: 'checkbox', checked: visible });
    box.onchange = () => file.setLayerVisible(name, box.checked);
    const swatch = html('span', { className: 'swatch' });
    if (color) swatch.style.backgroundColor = color;
    const alone = iconButton('isolate', `Isolate ${label}`, () => isolate(index));
    list.append(html('li', {}, html('label', { title: label }, box, swatch, html('span', {}, label)), alone));
    boxes.set(index, box);
    return box;
  }

  function addRows(): HTMLInputElement[] {
    const added = matches.slice(boxes.size, boxes.size + PAGE).map(addRow);
    more.hidden = boxes.size === matches.length;
    more.textContent = `Show more (${matches.length - boxes.size} left)`;
    return added;
  }

  function listMatches(): void {
    const query = filter.value.trim().toLowerCase();
    matches = [...file.layers.keys()].filter((index) => file.layers[index].name.toLowerCase().includes(query));
    empty.hidden = matches.length > 0;
    boxes.clear();
    list.replaceChildren();
    addRows();
  }

  function refresh(): void {
    for (const [index, box] of boxes) box.checked = file.layers[index].visible;
  }

  filter.oninput = listMatches;
  listMatches();
  const all = Object.assign(
    textButton('All', () => showMatches(true)),
    { ariaLabel: 'Show all listed layers' },
  );
  const none = Object.assign(
    textButton('None', () => showMatches(false)),
    { ariaLabel: 'Show none of the listed layers' },
  );
  const tools = html('div', { className: 'row' }, filter, all, none);
  return { element: html('div', { className: 'stack' }, tools, list, empty, more), refresh };
}
