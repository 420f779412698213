import { html } from '../dom.js';
import type { OpenFile } from '../open-file.js';
import { shortened } from './lists.js';

/** Fills `list` with a tab for the model and for each layout. */
export function layoutTabs(list: HTMLElement, file: OpenFile): void {
  const names = [undefined, ...file.summary.layouts];
  const hadFocus = list.matches(':focus-within');
  const tabs = names.map((name, index) => {
    const isCurrent = name === file.summary.layout;
    const state = { role: 'tab', ariaSelected: String(isCurrent), tabIndex: isCurrent ? 0 : -1 };
    const tab = html('button', state, shortened(name ?? 'Model'));
    tab.onclick = () => void file.showLayout(name);
    tab.onkeydown = (event) => {
      const target = { ArrowLeft: index - 1, ArrowRight: (index + 1) % names.length, Home: 0, End: -1 }[event.key];
      if (target === undefined || event.altKey) return;
      event.preventDefault();
      tabs.at(target)?.focus();
    };
    return tab;
  });
  list.hidden = names.length === 1;
  list.replaceChildren(...tabs);
  if (hadFocus) tabs[names.indexOf(file.summary.layout)].focus();
}
