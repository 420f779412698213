import type { Element } from '../xml/element.js';
import { parseDeclarations, type Declaration } from './declarations.js';

const heading = (size: number, margin: number) =>
  `display: block; font-weight: bold; font-size: ${size}em; margin: ${margin}em 0`;

/** What browsers give the HTML elements that labels are made of. Any other element makes a label too rich to draw. */
const STYLES: Readonly<Record<string, string>> = {
  'div html section article header footer main': 'display: block',
  'span font label a abbr br wbr': '',
  'head title meta link style script template': 'display: none',
  body: 'display: block; margin: 8px',
  p: 'display: block; margin: 1em 0',
  blockquote: 'display: block; margin: 1em 40px',
  center: 'display: block; text-align: center',
  pre: 'display: block; margin: 1em 0; white-space: pre; font-family: monospace',
  hr: 'display: block; margin: 0.5em 0; border: 1px solid gray',
  'ul ol': 'display: block; margin: 1em 0; padding-left: 40px',
  li: 'display: list-item',
  'b strong': 'font-weight: bolder',
  'i em cite var': 'font-style: italic',
  'u ins': 'text-decoration: underline',
  's strike del': 'text-decoration: line-through',
  'code tt kbd samp': 'font-family: monospace',
  sub: 'vertical-align: sub; font-size: smaller',
  sup: 'vertical-align: super; font-size: smaller',
  small: 'font-size: smaller',
  big: 'font-size: larger',
  mark: 'background-color: yellow; color: black',
  h1: heading(2, 0.67),
  h2: heading(1.5, 0.83),
  h3: heading(1.17, 1),
  h4: heading(1, 1.33),
  h5: heading(0.83, 1.67),
  h6: heading(0.67, 2.33),
};

const FONT_SIZES = ['x-small', 'x-small', 'small', 'medium', 'large', 'x-large', 'xx-large', 'xxx-large'];

function styleOf(tag: string): string | undefined {
  return Object.entries(STYLES).find(([tags]) => ` ${tags} `.includes(` ${tag} `))?.[1];
}

export function isPlainHtml({ html }: Element): boolean {
  return html !== undefined && styleOf(html) !== undefined;
}

/** The browser's own style for an element, and what its attributes say. */
export function htmlDefaultsOf({ html = '', attributes, parent }: Element): Declaration[] {
  const declarations = parseDeclarations(styleOf(html) ?? '');
  const add = (name: string, value: string | undefined) =>
    value && declarations.push({ name, value, isImportant: false });
  add('text-align', attributes.get('align'));
  add('direction', attributes.get('dir'));
  add('lang', attributes.get('lang'));
  if (/^[uo]l$/.test(html) && /^(li|ul|ol)$/.test(parent?.html ?? '')) add('margin', '0');
  if (html === 'a' && attributes.has('href'))
    declarations.push(...parseDeclarations('color: #00e; text-decoration: underline'));
  if (html === 'font') {
    const size = attributes.get('size') ?? '';
    add('color', attributes.get('color')?.replace(/^[\da-f]{6}$/i, '#$&'));
    add('font-family', attributes.get('face'));
    add('font-size', FONT_SIZES[Math.min(Math.max(parseInt(size) + (/^[+-]/.test(size) ? 3 : 0), 1), 7)]);
  }
  return declarations;
}
