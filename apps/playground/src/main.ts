import { element } from './elements.js';

interface Tool {
  mount(root: HTMLElement): void;
}

const TOOLS: Record<string, () => Promise<Tool>> = {
  viewer: () => import('./viewer/index.js'),
  curves: () => import('./editor/index.js'),
  images: () => import('./images/index.js'),
};
const names = Object.keys(TOOLS);
const mounted = new Set<string>();

const tabOf = (name: string) => document.getElementById(`tab-${name}`) as HTMLElement;
const panelOf = (name: string) => document.getElementById(`panel-${name}`) as HTMLElement;

/** Shows the tool that the address names. A tool is mounted once, and keeps its state while hidden. */
async function showCurrentTool(): Promise<void> {
  const current = names.find((name) => location.hash === `#${name}`) ?? names[0];
  for (const name of names) {
    tabOf(name).ariaSelected = String(name === current);
    tabOf(name).tabIndex = name === current ? 0 : -1;
    panelOf(name).hidden = name !== current;
  }
  if (mounted.has(current)) return;
  mounted.add(current);
  try {
    (await TOOLS[current]()).mount(panelOf(current));
  } catch (error) {
    const message = 'This tool could not be loaded. Reload the page to try again.';
    panelOf(current).replaceChildren(element('p', { className: 'error', role: 'alert' }, message));
    throw error;
  }
}

names.forEach((name, index) => {
  tabOf(name).addEventListener('click', () => (location.hash = name));
  tabOf(name).addEventListener('keydown', (event) => {
    const target = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[event.key];
    if (target === undefined || event.altKey) return;
    event.preventDefault();
    const next = names[(target + names.length) % names.length];
    tabOf(next).focus();
    location.hash = next;
  });
});
addEventListener('hashchange', showCurrentTool);
void showCurrentTool();
