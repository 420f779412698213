import type { Instance, Scene } from './scene.js';
import { SHAPES } from './shapes.js';
import type { Element } from './xml/element.js';

export const DRAWN: ReadonlySet<string> = new Set([
  ...SHAPES,
  'g',
  'a',
  'switch',
  'svg',
  'use',
  'text',
  'image',
  'foreignObject',
]);

/** The child that a `switch` shows. HTML that cannot be drawn gives way to a later child, with a warning. */
export function choiceOf(instance: Instance, scene: Scene): Element | undefined {
  const isEmptyLabel = ({ name, content }: Element) => name === 'foreignObject' && content?.length === 0;
  const [first, second] = instance.element.children.filter(
    (child) => DRAWN.has(child.name) && passesConditions(child) && !isEmptyLabel(child),
  );
  if (first?.name !== 'foreignObject' || !second) return first;
  if (scene.lettering?.isPlainLabel(instance.child(first, scene.cascade), scene)) return first;
  scene.warn('HTML that is richer than a label was replaced by the text or picture that the file offers for it');
  return second;
}

/** The reader's one extension is XHTML, and its language is English. */
export function passesConditions({ attributes }: Element): boolean {
  const languages = attributes.get('systemLanguage');
  const extensions = attributes.get('requiredExtensions');
  if (extensions !== undefined && extensions.trim() !== 'http://www.w3.org/1999/xhtml') return false;
  return languages === undefined || /(^|,)\s*en\b/i.test(languages);
}
