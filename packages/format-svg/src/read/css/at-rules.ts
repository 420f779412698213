import { parseColor, PROPERTIES } from './properties.js';
import { isDependent } from './variables.js';

/** The features of a light screen, for a reader who has asked for nothing special. */
const FEATURES: Readonly<Record<string, string>> = {
  'prefers-color-scheme': 'light',
  'prefers-reduced-motion': 'no-preference',
  'prefers-contrast': 'no-preference',
  'forced-colors': 'none',
};

/** Whether the rules inside an at-rule count; undefined if that cannot be told. Layers count in the order of the file. */
export function holds(prelude: string): boolean | undefined {
  const [, name, condition] = /^@([\w-]*)\s*(.*)$/s.exec(prelude.toLowerCase()) ?? [];
  if (name === 'media') return anyOf(condition.split(',').map((query) => negatable(query, matchesMedia)));
  if (name === 'supports') return anyOf(condition.split(/\bor\b/).map((test) => negatable(test, isSupported)));
  return name === 'container' || name === 'scope' ? undefined : name === 'layer';
}

function anyOf(verdicts: (boolean | undefined)[]): boolean | undefined {
  return verdicts.includes(true) || (verdicts.includes(undefined) ? undefined : false);
}

function negatable(text: string, test: (term: string) => boolean | undefined): boolean | undefined {
  const [, prefix, terms] = /^(?:(not|only)\s)?(.*)$/s.exec(text.trim()) ?? [];
  const verdicts = terms.split(/\band\b/).map((term) => test(term.trim()));
  const all = verdicts.includes(false) ? false : verdicts.includes(undefined) ? undefined : true;
  return prefix === 'not' && all !== undefined ? !all : all;
}

function matchesMedia(term: string): boolean | undefined {
  if (!term.startsWith('(')) return term === '' || term === 'all' || term === 'screen';
  const [feature, value] = term.slice(1, -1).split(':').map((part) => part.trim()); // prettier-ignore
  return Object.hasOwn(FEATURES, feature) ? FEATURES[feature] === value : undefined;
}

function isSupported(term: string): boolean | undefined {
  const [, name, value] = /^\(\s*([\w-]+)\s*:(.*)\)$/s.exec(term) ?? [];
  if (!name) return undefined;
  const parse = name.endsWith('color') ? parseColor : PROPERTIES.get(name)?.parse;
  return name.startsWith('--') || isDependent(value) || (parse && parse(value.trim()) !== undefined);
}
