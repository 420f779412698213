import type { Element } from '../xml/element.js';

type Test = (element: Element) => boolean;

/** The tests on one element, and how it relates to the element of the step before. */
interface Step {
  readonly combinator: string;
  readonly tests: Test[];
}

export interface Selector {
  readonly steps: readonly Step[];
  readonly specificity: number;
  /** `#id`, `.class`, a name or `*`: something that every element that it matches has. */
  readonly key: string;
}

const NAME = String.raw`(?:[\w\u0080-\uffff-]|\\[^])+`;
const ATTRIBUTE = String.raw`\[\s*(${NAME})\s*(?:([~|^$*]?=)\s*(?:"([^"]*)"|'([^']*)'|(${NAME}))\s*)?\]`;
const TOKEN = new RegExp(
  String.raw`\s*([>+~])\s*|(\s+)|([#.]?)(${NAME}|\*)|${ATTRIBUTE}|:([a-z-]+)(?:\(([^()]*)\))?`,
  'y',
);
const [ID, CLASS, TYPE] = [1e6, 1e3, 1];
/** Matching recurses over the steps. */
const MOST_STEPS = 64;

export function classesOf({ attributes }: Element): string[] {
  return attributes.get('class')?.trim().split(/\s+/) ?? [];
}

/** Undefined for a selector that is in error or not supported. */
export function parseSelector(text: string): Selector | undefined {
  let tests: Test[] = [];
  const steps: Step[] = [{ combinator: '', tests }];
  let specificity = 0;
  let key = '*';
  for (let at = 0; at < text.length;) {
    TOKEN.lastIndex = at;
    const token = TOKEN.exec(text);
    if (!token || steps.length > MOST_STEPS) return undefined;
    at = TOKEN.lastIndex;
    const [, combinator, space, sign, word, attribute, operator, doubled, single, bare, pseudo, argument] = token;
    if (combinator || space) {
      if (tests.length === 0) return undefined;
      steps.push({ combinator: combinator ?? ' ', tests: (tests = []) });
      key = '*';
    } else if (word === '*') {
      tests.push(() => true);
    } else if (word) {
      const name = unescape(word);
      if (sign) tests.push(attributeTest(sign === '#' ? 'id' : 'class', sign === '#' ? '=' : '~=', name));
      else tests.push((element) => (element.html ?? element.name) === name);
      specificity += sign === '#' ? ID : sign ? CLASS : TYPE;
      key = sign + name;
    } else if (attribute) {
      tests.push(attributeTest(unescape(attribute), operator, doubled ?? single ?? unescape(bare ?? '')));
      specificity += CLASS;
    } else {
      const negated = pseudo === 'not' ? parseSelector(argument?.trim() ?? '') : undefined;
      const test = negated ? (element: Element) => !matches(negated, element) : pseudoTest(pseudo, argument);
      if (!test) return undefined;
      tests.push(test);
      specificity += negated?.specificity ?? CLASS;
    }
  }
  return tests.length > 0 ? { steps, specificity, key } : undefined;
}

function unescape(word: string): string {
  return word.replace(/\\([^])/g, '$1');
}

function attributeTest(name: string, operator: string | undefined, wanted: string): Test {
  return ({ attributes }) => {
    const value = attributes.get(name);
    if (value === undefined || !operator) return value !== undefined;
    if (operator === '^=') return value.startsWith(wanted);
    if (operator === '$=') return value.endsWith(wanted);
    if (operator === '*=') return value.includes(wanted);
    if (value === wanted) return true;
    return operator === '~='
      ? value.split(/\s+/).includes(wanted)
      : operator === '|=' && value.startsWith(`${wanted}-`);
  };
}

function pseudoTest(name: string, argument = ''): Test | undefined {
  const fromEnd = ({ parent, index }: Element): number => (parent?.children.length ?? 1) - index;
  if (name === 'root') return (element) => !element.parent;
  if (name === 'first-child') return (element) => element.index === 0;
  if (name === 'last-child') return (element) => fromEnd(element) === 1;
  if (name === 'only-child') return (element) => element.index === 0 && fromEnd(element) === 1;
  if (/^(hover|active|visited|target|focus.*)$/.test(name)) return () => false;
  if (name !== 'nth-child' && name !== 'nth-last-child') return undefined;
  const formula = argument.replace(/\s/g, '').replace('odd', '2n+1').replace('even', '2n');
  const parts = /^(?:([+-]?)(\d*)n)?([+-]?\d+)?$/.exec(formula);
  if (!parts) return undefined;
  const stride = parts[1] === undefined ? 0 : Number(parts[1] + (parts[2] || '1'));
  return (element) => {
    const ahead = (name === 'nth-child' ? element.index + 1 : fromEnd(element)) - Number(parts[3] ?? 0);
    return ahead === 0 || (ahead % stride === 0 && ahead / stride > 0);
  };
}

/** For each step, the elements from which a search among ancestors or earlier siblings is known to succeed or fail. */
const searched = /* @__PURE__ */ new WeakMap<Step, Map<Element, boolean>>();

export function matches({ steps }: Selector, element: Element): boolean {
  return matchesFrom(steps, steps.length - 1, element);
}

function matchesFrom(steps: readonly Step[], index: number, element: Element): boolean {
  const step = steps[index];
  const { combinator, tests } = step;
  if (!tests.every((test) => test(element))) return false;
  if (index === 0) return true;
  const before = ({ parent, index: place }: Element): Element | undefined =>
    combinator === ' ' || combinator === '>' ? parent : parent?.children[place - 1];
  let other = before(element);
  if (combinator === '>' || combinator === '+') return other !== undefined && matchesFrom(steps, index - 1, other);

  let known = searched.get(step);
  if (!known) searched.set(step, (known = new Map<Element, boolean>()));
  const passed: Element[] = [];
  let found: boolean | undefined;
  for (; other && (found ??= known.get(other)) === undefined; other = before(other)) {
    passed.push(other);
    if (matchesFrom(steps, index - 1, other)) found = true;
  }
  for (const each of passed) known.set(each, found ?? false);
  return found ?? false;
}
