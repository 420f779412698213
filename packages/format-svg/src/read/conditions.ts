import { SHAPES } from './shapes.js';
import type { Element } from './xml/element.js';

export const DRAWN: ReadonlySet<string> = new Set([...SHAPES, 'g', 'a', 'switch', 'svg', 'use', 'text', 'image']);

/** The child that a `switch` shows. */
export function choiceOf({ children }: Element): Element | undefined {
  return children.find((child) => DRAWN.has(child.name) && passesConditions(child));
}

/** The reader has no extensions, and its language is English. */
export function passesConditions({ attributes }: Element): boolean {
  const languages = attributes.get('systemLanguage');
  if (attributes.has('requiredExtensions')) return false;
  return languages === undefined || /(^|,)\s*en\b/i.test(languages);
}
