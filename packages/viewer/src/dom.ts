/** A new element with the given properties and children. A string always becomes text, never markup. */
export function html<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<Omit<HTMLElementTagNameMap[Tag], 'innerHTML' | 'outerHTML' | 'style'>> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const node = document.createElement(tag);
  // A select takes a value only once it has its options.
  node.append(...children);
  return Object.assign(node, properties);
}

export function svg(tag: string, attributes: Record<string, string | number>, ...children: (Node | string)[]): Element {
  const node = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, String(value));
  node.append(...children);
  return node;
}

/** Paths for a pen, in a square of 20. */
const ICONS = {
  layers: 'M10 3l8 4-8 4-8-4zM2 10.5l8 4 8-4M2 14l8 4 8-4',
  search: 'M14 8.5a5.5 5.5 0 1 1-11 0 5.5 5.5 0 0 1 11 0M12.5 12.5l5 5',
  info: 'M18 10a8 8 0 1 1-16 0 8 8 0 0 1 16 0M10 9v5M10 6v.2',
  distance: 'M2 13.5L13.5 2L18 6.5L6.5 18zM5 10.5l2 2M8 7.5l2 2M11 4.5l2 2',
  angle: 'M12 3L3 16h15M11 16a8 8 0 0 0-3.4-6.6',
  print: 'M5.5 7V2.5h9V7M5.5 14h-3V7h15v7h-3M5.5 11.5h9v6h-9z',
  export: 'M10 2.5v10M6 9l4 4 4-4M3 13.5V17h14v-3.5',
  dark: 'M17 12A7.5 7.5 0 1 1 8 3a6.5 6.5 0 0 0 9 9',
  plus: 'M4 10h12M10 4v12',
  minus: 'M4 10h12',
  fit: 'M3 7V3h4M13 3h4v4M17 13v4h-4M7 17H3v-4',
  close: 'M5 5l10 10M15 5L5 15',
  isolate: 'M16 10a6 6 0 1 1-12 0 6 6 0 0 1 12 0M11 10a1 1 0 1 1-2 0 1 1 0 0 1 2 0',
};

export function textButton(label: string, onclick: () => void): HTMLButtonElement {
  return html('button', { type: 'button', onclick }, label);
}

/** A button with an icon. The style sheet shows its label where there is room. */
export function iconButton(icon: keyof typeof ICONS, label: string, onclick: () => void): HTMLButtonElement {
  const picture = svg('svg', { viewBox: '0 0 20 20', 'aria-hidden': 'true' }, svg('path', { d: ICONS[icon] }));
  const properties = { type: 'button', className: 'icon', title: label, ariaLabel: label, onclick } as const;
  return html('button', properties, picture, html('span', { className: 'label' }, label));
}

export function labelled(label: string, control: HTMLElement): HTMLLabelElement {
  return html('label', { className: 'field' }, html('span', {}, label), control);
}

export function hint(text = ''): HTMLElement {
  return html('p', { className: 'hint' }, text);
}
