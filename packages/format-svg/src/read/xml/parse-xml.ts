import { checkLimit, DEFAULT_LIMITS, GrafportError, quoteValue, type Limits, type Work } from '@grafport/core';
import { Attributes } from './attributes.js';
import { EXTERNAL_REFERENCE, type Document, type Element, type Warn } from './element.js';
import { Entities, unescape } from './entities.js';
import { checkNesting } from './nesting.js';

const SVG = 'http://www.w3.org/2000/svg';
const XHTML = 'http://www.w3.org/1999/xhtml';
const USUAL_PREFIXES = new Map([
  ['http://www.w3.org/1999/xlink', 'xlink'],
  ['http://www.inkscape.org/namespaces/inkscape', 'inkscape'],
]);
const HOLDS_CHARACTERS = new Set(['style', 'text', 'tspan', 'textPath', 'altGlyph', 'a', 'foreignObject']);
const ENTITY = /<!ENTITY\s+([^\s%]+)\s+(?:"([^"]*)"|'([^']*)')?/y;
/** A reference, a tab or a line end. */
const NOT_PLAIN = /[^ -%'-\uffff]/;
const CHARACTERS_AT_ONCE = 1 << 16;
const NAME_SLOTS = 512;
const SLASH = 0x2f;
const EQUALS = 0x3d;
const GREATER = 0x3e;
const BANG = 0x21;
const QUESTION = 0x3f;

/** The namespaces that one element declares, by prefix. */
interface Namespaces {
  readonly declared: ReadonlyMap<string, string>;
  readonly outer: Namespaces | undefined;
}

interface OpenElement {
  readonly element: Element;
  readonly tag: string;
  readonly namespaces: Namespaces | undefined;
}

/** Parses XML whose root is `svg`. Whatever follows the root is ignored. */
export function parseXml(text: string, limits: Limits, warn: Warn): Work<Document> {
  return new Parser(text, limits, warn).parse();
}

function namespaceOf(prefix: string, namespaces: Namespaces | undefined): string | undefined {
  for (let scope = namespaces; scope; scope = scope.outer) {
    const uri = scope.declared.get(prefix);
    if (uri !== undefined) return uri;
  }
  return undefined;
}

/** For an element in a `foreignObject`. In a file that was cut out of a web page, HTML has no namespace of its own. */
function htmlNameOf(tag: string, namespaces: Namespaces | undefined): string | undefined {
  const colon = tag.indexOf(':');
  const uri = namespaceOf(tag.slice(0, Math.max(colon, 0)), namespaces) ?? SVG;
  return uri === XHTML || (uri === SVG && colon < 0 && tag !== 'svg') ? tag.slice(colon + 1).toLowerCase() : undefined;
}

class Parser {
  /** Kept for the reason that `Scanner.specimen` gives. */
  static readonly specimen = new Parser('', DEFAULT_LIMITS, () => undefined);

  readonly #entities: Entities;
  readonly #open: OpenElement[] = [];
  readonly #ids = new Map<string, Element>();
  readonly #styleElements: Element[] = [];
  readonly #attributeList: string[] = [];
  /** Names met lately, by their hash, so that the same name is the same string. */
  readonly #names = new Array<string>(NAME_SLOTS).fill('');
  #root: Element | undefined;
  /** That of the root: files cut out of web pages have none. */
  #svgNamespace = SVG;
  #generator: string | undefined;
  #count = 0;
  #dataLength = 0;
  #at = 0;
  /** Where the entity is used whose text is being parsed. */
  #entityAt: number | undefined;
  #text: string;

  constructor(
    private readonly file: string,
    private readonly limits: Limits,
    private readonly warn: Warn,
  ) {
    this.#text = file;
    this.#entities = new Entities(file.length, limits, warn);
  }

  *parse(): Work<Document> {
    while (this.#hasMore()) {
      this.#readMarkup(this.#at + CHARACTERS_AT_ONCE);
      yield this.#at / this.file.length;
    }
    if (!this.#root) throw new GrafportError('corrupt', 'This is not an SVG file: it has no svg element');
    if (this.#open.length > 0) throw this.#truncated();
    return {
      root: this.#root,
      ids: this.#ids,
      styleElements: this.#styleElements,
      elementCount: this.#count,
      dataLength: this.#dataLength,
      generator: this.#generator,
    };
  }

  #hasMore(): boolean {
    return this.#at < this.#text.length && (this.#open.length > 0 || !this.#root);
  }

  /** Reads whatever starts before `end`. */
  #readMarkup(end: number): void {
    const text = this.#text;
    while (this.#at < end && this.#hasMore()) {
      if (!this.#open.at(-1)?.element.content) while (text.charCodeAt(this.#at) <= 0x20) this.#at++;
      const found = text.indexOf('<', this.#at);
      const start = found < 0 ? text.length : found;
      if (start > this.#at && this.#root) this.#readCharacters(text.slice(this.#at, start));
      this.#at = start;
      if (found < 0) return;
      const next = text.charCodeAt(start + 1);
      if (next === SLASH) this.#readEndTag();
      else if (next === QUESTION) this.#readInstruction();
      else if (next !== BANG) this.#readStartTag();
      else if (text.startsWith('<!--', start)) this.#readComment();
      else if (text.startsWith('<![CDATA[', start)) this.#addCharacters(this.#readBetween('<![CDATA[', ']]>'));
      else this.#readDeclaration();
    }
  }

  #readCharacters(raw: string): void {
    if (!raw.includes('&')) return this.#addCharacters(raw);
    const expanded = this.#entityAt === undefined ? this.#entities.substitute(raw) : raw;
    if (!expanded.includes('<')) return this.#addCharacters(unescape(expanded));
    [this.#entityAt, this.#text, this.#at] = [this.#at, expanded, 0];
    this.#readMarkup(expanded.length);
    [this.#entityAt, this.#text] = [undefined, this.file];
  }

  #addCharacters(characters: string): void {
    this.#open.at(-1)?.element.content?.push(characters.replace(/\r\n?/g, '\n'));
  }

  #readBetween(opening: string, closing: string): string {
    const start = this.#at + opening.length;
    const end = this.#text.indexOf(closing, start);
    if (end < 0) throw this.#truncated();
    this.#at = end + closing.length;
    return this.#text.slice(start, end);
  }

  #readComment(): void {
    const comment = this.#readBetween('<!--', '-->');
    if (/^\s*Generator:/.test(comment)) this.#generator ??= comment;
  }

  #readInstruction(): void {
    if (this.#readBetween('<?', '?>').startsWith('xml-stylesheet')) this.warn(EXTERNAL_REFERENCE);
  }

  /** Reads up to its end, or to the `[` of a DOCTYPE: the declarations in there are read like any others. */
  #readDeclaration(): void {
    const text = this.#text;
    ENTITY.lastIndex = this.#at;
    const entity = ENTITY.exec(text);
    if (entity) this.#entities.declare(entity[1], entity[2] ?? entity[3] ?? null);
    while (this.#at < text.length) {
      const sign = text[this.#at];
      if (sign === '"' || sign === "'") this.#readBetween(sign, sign);
      else this.#at++;
      if (sign === '>' || sign === '[') return;
    }
  }

  #readEndTag(): void {
    const tag = this.#readBetween('</', '>').trimEnd();
    const open = this.#open.pop();
    if (open?.tag === tag) return;
    throw this.#damaged(`${open ? quoteValue(open.tag) : 'nothing'} is closed by the end tag of ${quoteValue(tag)}`);
  }

  #readStartTag(): void {
    const text = this.#text;
    this.#at++;
    const tag = this.#readName();
    const list = this.#attributeList;
    let length = 0;
    let hasPrefixes = false;
    let next = this.#skipSpace();
    for (; next !== GREATER && next !== SLASH; next = this.#skipSpace()) {
      const name = this.#readName();
      list[length++] = name;
      list[length++] = this.#readValue(name);
      hasPrefixes ||= name.length > 2 && (name === 'xmlns' || name.includes(':'));
    }
    if (next === SLASH && text.charCodeAt(++this.#at) !== GREATER) throw this.#damaged('a tag does not end in >');
    this.#at++;

    const attributes = list.slice(0, length);
    const outer = this.#open.at(-1);
    const namespaces = hasPrefixes ? resolvePrefixes(attributes, outer?.namespaces) : outer?.namespaces;
    const parent = outer?.element;
    const html = parent && (parent.html || parent.name === 'foreignObject') ? htmlNameOf(tag, namespaces) : undefined;
    const element = this.#addElement(
      html ? '' : this.#localName(tag, namespaces),
      html,
      new Attributes(attributes),
      parent,
    );
    if (next === SLASH) return;
    checkNesting(this.limits, this.#open.length);
    this.#open.push({ element, tag, namespaces });
  }

  #localName(tag: string, namespaces: Namespaces | undefined): string {
    const colon = tag.indexOf(':');
    const name = colon < 0 ? tag : tag.slice(colon + 1);
    const prefix = colon < 0 ? '' : tag.slice(0, colon);
    const uri = namespaceOf(prefix, namespaces) ?? (prefix === 'svg' ? SVG : prefix);
    if (!this.#root) {
      if (name !== 'svg') {
        throw new GrafportError('corrupt', `This is not an SVG file: its first element is ${quoteValue(tag)}`);
      }
      this.#svgNamespace = uri;
    }
    return uri === this.#svgNamespace || uri === SVG ? name : '';
  }

  #addElement(name: string, html: string | undefined, attributes: Attributes, parent: Element | undefined): Element {
    // Groups and definitions are not items; the shapes are counted later.
    if (++this.#count > 1000) checkLimit(this.limits, 'maxItems', Math.floor(this.#count / 4), 'The SVG file');
    const content = html || HOLDS_CHARACTERS.has(name) ? [] : undefined;
    const index = parent?.children.length ?? 0;
    const element: Element = { name, html, attributes, parent, index, children: [], content, specified: undefined };
    parent?.children.push(element);
    parent?.content?.push(element);
    this.#root ??= element;
    const id = attributes.get('id') ?? attributes.get('xml:id');
    if (id !== undefined && !this.#ids.has(id)) this.#ids.set(id, element);
    if ((html ?? name) === 'style') this.#styleElements.push(element);
    return element;
  }

  #readName(): string {
    const text = this.#text;
    const start = this.#at;
    let at = start;
    let hash = 0;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code <= 0x20 || code === SLASH || (code >= 0x3c && code <= GREATER)) break;
      hash = (hash * 31 + code) % NAME_SLOTS;
    }
    this.#at = at;
    if (at === start) throw this.#damaged('a name is missing in a tag');
    const known = this.#names[hash];
    if (known.length === at - start && text.startsWith(known, start)) return known;
    // Engines keep one copy of a property's key, and compare such strings by identity.
    return (this.#names[hash] = Object.keys({ [text.slice(start, at)]: true })[0]);
  }

  #readValue(name: string): string {
    if (this.#skipSpace() !== EQUALS) throw this.#damaged(`the attribute ${quoteValue(name)} has no value`);
    this.#at++;
    const code = this.#skipSpace();
    if (code !== 0x22 && code !== 0x27) throw this.#damaged(`the value of ${quoteValue(name)} is not in quotes`);
    const quote = code === 0x22 ? '"' : "'";
    const raw = this.#readBetween(quote, quote);
    // Lists of numbers are long, and any white space in them means the same.
    const isList = name === 'd' || name === 'points';
    if (isList) this.#dataLength += raw.length;
    else if (!NOT_PLAIN.test(raw)) return raw;
    const value = isList ? raw : raw.replace(/\r\n|[\t\n\r]/g, ' ');
    return value.includes('&') ? unescape(this.#entities.substitute(value)) : value;
  }

  /** Returns the code of the next character. */
  #skipSpace(): number {
    for (const text = this.#text; this.#at < text.length; this.#at++) {
      const code = text.charCodeAt(this.#at);
      if (code > 0x20) return code;
    }
    throw this.#truncated();
  }

  #truncated(): GrafportError {
    return new GrafportError('corrupt', 'The SVG file is cut short: it ends before its last tag is closed');
  }

  #damaged(problem: string): GrafportError {
    if (this.#at >= this.#text.length && !this.#text.endsWith('>')) return this.#truncated();
    const line = this.file.slice(0, this.#entityAt ?? this.#at).split(/\r\n?|\n/).length;
    return new GrafportError('corrupt', `The SVG file is damaged at line ${line}: ${problem}`);
  }
}

/** Gives attributes their usual prefixes, and returns the namespaces in force. */
function resolvePrefixes(list: string[], outer: Namespaces | undefined): Namespaces | undefined {
  let declared: Map<string, string> | undefined;
  for (let i = 0; i < list.length; i += 2) {
    const name = list[i];
    if (name === 'xmlns' || name.startsWith('xmlns:'))
      (declared ??= new Map()).set(name.slice('xmlns:'.length), list[i + 1]);
  }
  const namespaces = declared ? { declared, outer } : outer;
  for (let i = 0; i < list.length; i += 2) {
    const name = list[i];
    const colon = name.indexOf(':');
    const uri = colon > 0 ? namespaceOf(name.slice(0, colon), namespaces) : undefined;
    const usual = USUAL_PREFIXES.get(uri ?? '');
    if (usual) list[i] = usual + name.slice(colon);
    else if (uri && name === 'xlink:href') list[i] = `${uri} href`;
  }
  return namespaces;
}
