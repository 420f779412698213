import { element, type Child } from '../elements.js';

/** One demonstration: a heading, a sentence about it, its controls and its pictures. */
export function demo(title: string, about: string, controls: Child[], ...content: Child[]): HTMLElement {
  return element(
    'section',
    { className: 'demo', ariaLabel: title },
    element('header', {}, element('h2', {}, title), element('p', {}, about)),
    element('div', { className: 'demo-controls' }, ...controls),
    ...content,
  );
}

/** A control with its label above. */
export function labelled(label: string, control: HTMLElement): HTMLElement {
  control.ariaLabel = label;
  return element('label', {}, element('span', { className: 'hint' }, label), control);
}

/** A drop-down list of `[value, text]` pairs. */
export function choice(options: [string, string][], value: string, onchange: () => void): HTMLSelectElement {
  const children = options.map(([id, text]) => element('option', { value: id }, text));
  return element('select', { value, onchange }, ...children);
}

/** A picture above its caption. */
export function figure(picture: HTMLElement, ...caption: Child[]): HTMLElement {
  return element('figure', {}, picture, element('figcaption', {}, ...caption));
}
