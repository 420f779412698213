/** A child of an element. A string always becomes text, never markup. */
export type Child = Node | string;

/** A new element with the given properties (`className`, `ariaLabel`, `onclick` …) and children. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<Omit<HTMLElementTagNameMap[Tag], 'innerHTML' | 'outerHTML' | 'style'>> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  // Children first: a select takes a value only once it has its options.
  made.append(...children);
  return Object.assign(made, properties);
}

/** A button that calls `onclick`. */
export function button(label: string, onclick: () => void, className = ''): HTMLButtonElement {
  return element('button', { type: 'button', className, onclick }, label);
}

/** A control with its label on the left. */
export function field(label: string, control: HTMLElement): HTMLLabelElement {
  return element('label', { className: 'field' }, element('span', {}, label), control);
}

/** A labelled checkbox. */
export function checkbox(label: string, checked: boolean, onChange: (checked: boolean) => void): HTMLLabelElement {
  const input = element('input', { type: 'checkbox', checked, onchange: () => onChange(input.checked) });
  return element('label', { className: 'check' }, input, element('span', {}, label));
}

/** A titled part of a side panel. */
export function section(title: string, ...children: Child[]): HTMLElement {
  return element('section', { ariaLabel: title }, element('h2', {}, title), ...children);
}
