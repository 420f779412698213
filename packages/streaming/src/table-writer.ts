import { GrafportError, isCollectible, type Collectible, type State, type Work } from '@grafport/core';
import { canPeek, checkInteger, describe, PEEK_STATE, type Peekable } from '@grafport/core/internal';
import { collectibleTypes, type Registry } from '@grafport/registry';
import { LIST, MAP, SINGLE, TYPED, type Text, type TypeEntry } from './layout.js';
import { MetObjects } from './met-objects.js';
import { elementTypeOf, holdsNumbers, NumberWriter, PLAIN_ARRAY } from './number-arrays.js';
import { RecordPacker } from './record-packer.js';
import { encodeNumber, encodeText } from './scalars.js';
import { UnknownValue } from './unknown-value.js';

/** A record whose fields are being written. There is one for each level, used again and again. */
class Draft {
  source: unknown;
  /** Where the record starts, for the packer. */
  mark = 0;
  fields: readonly unknown[] = [];
  next = 0;
  /** Whether the arrays of numbers among the fields go in the record itself, and so are shared with nothing. */
  ownsNumbers = false;
}

/** A list of at least this many numbers is stored as bytes. Shorter ones gain nothing by it. */
const SHORTEST_RUN = 8;
/** Stops a `toState` that makes new values for ever. */
const DEEPEST = 1_000_000;
/** Records between two pauses. */
const BATCH = 1000;
const LONG_LIST = 256;
const LEVELS_SEARCHED = 32;

/** Flattens a value to tables, children first. It keeps its own stack, so depth does not overflow the engine's. */
export class TableWriter {
  readonly types: TypeEntry[] = [];
  readonly keyLists: Text[][] = [];
  readonly records = new RecordPacker();
  readonly numbers = new NumberWriter();
  readonly #met = new MetObjects();
  readonly #registeredTypeIndices = new Map<string, number>();
  readonly #versionedTypeIndices = new Map<string, number>();
  readonly #keyListIndices = new Map<string, number>();
  /** By `toState` method. */
  readonly #peekable = new Map<unknown, boolean>();
  readonly #registry: Registry;
  /** Neighbouring maps mostly have the same keys, and comparing is quicker than sorting. */
  #lastKeys = { given: [] as string[], sorted: [] as string[], index: -1 };

  readonly #drafts: Draft[];
  #depth = 0;

  constructor(root: unknown, registry: Registry) {
    this.#registry = registry;
    this.#drafts = [this.#open(root, new Draft())];
  }

  *write(): Work {
    while (this.#writeSome()) yield this.#share();
  }

  /** Returns whether there is more. */
  #writeSome(): boolean {
    const drafts = this.#drafts;
    for (let done = 0; done < BATCH; done++) {
      const child = this.#writeFields(drafts[this.#depth]);
      if (!child) {
        const index = this.#close(drafts[this.#depth--]);
        if (this.#depth < 0) return false;
        this.#refer(index);
        drafts[this.#depth].next++;
        continue;
      }
      if (++this.#depth === DEEPEST) throw new GrafportError('limit', 'The value nests a million deep');
      this.#open(child, (drafts[this.#depth] ??= new Draft()));
    }
    return true;
  }

  /** How far it is in the outermost long list, where a large value has its bulk. */
  #share(): number | undefined {
    const levels = Math.min(this.#depth + 1, LEVELS_SEARCHED);
    const long = this.#drafts.slice(0, levels).find(({ fields }) => fields.length >= LONG_LIST);
    return long && long.next / long.fields.length;
  }

  /** Goes on until it meets an object that has no record yet, and returns that. */
  #writeFields(draft: Draft): object | undefined {
    const { records } = this;
    for (const { fields } = draft; draft.next < fields.length; draft.next++) {
      const field = fields[draft.next];
      if (typeof field !== 'object' || field === null) {
        records.add(encodeScalar(field));
      } else if (draft.ownsNumbers && holdsNumbers(field)) {
        records.addArrayHead(2);
        records.addCount(Array.isArray(field) ? PLAIN_ARRAY : elementTypeOf(field));
        records.addCount(field.length);
      } else {
        if (this.#met.isNew(field)) return field;
        this.#refer(this.#met.recordOf(field));
      }
    }
    return undefined;
  }

  #refer(index: number): void {
    this.records.addArrayHead(1);
    this.records.addCount(index);
  }

  #open(source: unknown, draft: Draft): Draft {
    const typed = isCollectible(source);
    const typeIndex = typed ? this.#typeIndex(source) : -1;
    const peeked = typed ? this.#peek(source) : undefined;
    const state = peeked ?? (typed ? source.toState() : source);
    let kind = LIST;
    let keyList = -1;
    draft.ownsNumbers = peeked !== undefined;
    if (Array.isArray(state) && (state.length < SHORTEST_RUN || elementTypeOf(state) !== PLAIN_ARRAY)) {
      draft.fields = state;
    } else if (typeof state !== 'object' || state === null || isCollectible(state) || elementTypeOf(state) >= 0) {
      kind = SINGLE;
      draft.fields = [state];
      draft.ownsNumbers = true;
    } else if (isPlain(state)) {
      const { sorted, index } = this.#keyList(Object.keys(state));
      kind = MAP;
      keyList = index;
      draft.fields = sorted.map((key) => (state as Record<string, unknown>)[key]);
    } else {
      throw notStorable(state);
    }
    draft.source = source;
    draft.next = 0;
    draft.mark = this.records.begin((typed ? 3 : 1) + (kind === MAP ? 1 : 0) + draft.fields.length);
    if (typed) {
      this.records.addCount(TYPED);
      this.records.addCount(typeIndex);
    }
    this.records.addCount(kind);
    if (kind === MAP) this.records.addCount(keyList);
    return draft;
  }

  #peek(value: Peekable): State | undefined {
    if (!value[PEEK_STATE]) return undefined;
    let peekable = this.#peekable.get(value.toState);
    if (peekable === undefined) this.#peekable.set(value.toState, (peekable = canPeek(value)));
    return peekable ? value[PEEK_STATE]() : undefined;
  }

  /** The record's arrays join the file's numbers only now, to keep the order of the records. */
  #close({ source, mark, fields, ownsNumbers }: Draft): number {
    this.records.end(mark);
    if (ownsNumbers) for (const field of fields) if (holdsNumbers(field)) this.numbers.add(field);
    return this.#met.finish(source);
  }

  #typeIndex(value: Collectible): number {
    const isUnknown = value instanceof UnknownValue;
    const known = isUnknown ? undefined : this.#registeredTypeIndices.get(value.typeId);
    if (known !== undefined) return known;
    const version = isUnknown ? value.version : this.#registry.get(collectibleTypes, value.typeId).version;
    checkInteger(`The version of type ${describe(value.typeId)}`, version, 1);
    const add = () => this.types.push([encodeText(value.typeId), version]) - 1;
    const index = indexIn(this.#versionedTypeIndices, `${version} ${value.typeId}`, add);
    if (!isUnknown) this.#registeredTypeIndices.set(value.typeId, index);
    return index;
  }

  /** Keys are sorted, so that equal maps give the same bytes. */
  #keyList(given: string[]): { given: string[]; sorted: string[]; index: number } {
    const last = this.#lastKeys;
    if (last.index >= 0 && given.length === last.given.length && given.every((key, i) => key === last.given[i]))
      return last;
    const sorted = given.toSorted();
    const index = indexIn(
      this.#keyListIndices,
      JSON.stringify(sorted),
      () => this.keyLists.push(sorted.map(encodeText)) - 1,
    );
    return (this.#lastKeys = { given, sorted, index });
  }
}

function indexIn(indices: Map<string, number>, key: string, add: () => number): number {
  let index = indices.get(key);
  if (index === undefined) indices.set(key, (index = add()));
  return index;
}

/** Also true of an object literal from another realm, whose `Object.prototype` is not ours. */
function isPlain(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

function encodeScalar(value: unknown): unknown {
  if (typeof value === 'number') return encodeNumber(value);
  if (typeof value === 'string') return encodeText(value);
  if (typeof value === 'boolean' || value === null) return value;
  throw notStorable(value);
}

function notStorable(value: unknown): GrafportError {
  const name =
    typeof value === 'object' && value !== null ? `A ${value.constructor?.name}` : `The type ${typeof value}`;
  return new GrafportError(
    'invalid-argument',
    `${name} cannot be stored; a state holds null, booleans, numbers, strings, typed arrays, Collectibles, ` +
      'and arrays and plain objects of these',
  );
}
