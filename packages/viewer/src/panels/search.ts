import { hint, html } from '../dom.js';
import { shortened } from './lists.js';
import type { Panel, PanelContext } from './panel.js';

/** Finds the drawing's texts as the user types. A click on a match goes to it, and Enter goes to the next. */
export function searchPanel({ file, goTo }: PanelContext): Panel {
  const input = html('input', { type: 'search', ariaLabel: 'Find text', placeholder: 'Find text' });
  const status = Object.assign(hint(), { role: 'status' });
  const list = html('ul', { className: 'matches' });
  let buttons: HTMLButtonElement[] = [];
  let current = -1;
  let newest = 0;
  let searched = Promise.resolve();

  async function search(): Promise<void> {
    const [turn, query] = [++newest, input.value.trim()];
    const { matches, count } = query ? await file.runner.run('search', query) : { matches: [], count: 0 };
    if (turn !== newest) return;
    current = -1;
    buttons = matches.map(({ text, layer, extent }, index) => {
      const onclick = () => {
        if (current >= 0) buttons[current].ariaCurrent = null;
        buttons[(current = index)].ariaCurrent = 'true';
        goTo(extent);
      };
      return html('button', { onclick }, html('span', {}, shortened(text)), html('small', {}, shortened(layer ?? '')));
    });
    list.replaceChildren(...buttons.map((button) => html('li', {}, button)));
    const found = count === 1 ? '1 match' : `${count || 'No'} matches`;
    status.textContent = query && (count > matches.length ? `The first ${matches.length} of ${found}` : found);
  }

  function refresh(): void {
    searched = search().catch((error: Error) => void (status.textContent = `Cannot search: ${error.message}`));
  }

  input.oninput = refresh;
  input.onkeydown = async ({ key, shiftKey }) => {
    if (key !== 'Enter') return;
    await searched;
    buttons.at(shiftKey ? Math.max(current, 0) - 1 : (current + 1) % buttons.length)?.click();
  };
  return { element: html('div', { className: 'stack' }, input, status, list), refresh };
}
