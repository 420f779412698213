import { checkLimit, GrafportError, type Collectible, type Limits, type State } from '@grafport/core';
import { describe, PEEK_STATE } from '@grafport/core/internal';
import { collectibleTypes, type CollectibleType, type Registry, type StateContext } from '@grafport/registry';
import { corrupt } from './faults.js';
import { LIST, MAP, SINGLE, TYPED } from './layout.js';
import { holdsNumbers, NumberReader, PLAIN_ARRAY } from './number-arrays.js';
import { decodeNumber, decodeText } from './scalars.js';
import { UnknownValue } from './unknown-value.js';

export interface ReadingRules {
  readonly registry: Registry;
  readonly limits: Limits;
  readonly keepsUnknown: boolean;
}

interface StoredType {
  readonly id: string;
  readonly context: StateContext;
  /** Undefined where an unknown type is kept. */
  readonly entry: CollectibleType | undefined;
}

/** Makes a value from each record in turn. It trusts nothing: a checksum only shows that a file is as it was written. */
export class TableReader {
  readonly #rules: ReadingRules;
  readonly #types: StoredType[];
  readonly #keyLists: string[][];
  readonly #numbers: NumberReader;
  // By record.
  readonly #values: State[] = [];
  readonly #depths: number[] = [];
  readonly #itemCounts: number[] = [];
  readonly #holdingUnknown = new Set<number>();
  // Of the record that is being read.
  #depth = 0;
  #itemCount = 0;
  #ownsNumbers = false;
  #refersToNumbers = false;

  constructor(types: unknown, keyLists: unknown, numbers: Uint8Array, rules: ReadingRules) {
    this.#numbers = new NumberReader(numbers);
    this.#rules = rules;
    this.#types = listOf(types).map((type) => lookUpType(type, rules));
    this.#keyLists = listOf(keyLists).map(readKeys);
  }

  /** The value of the last record. */
  finish(): State {
    if (!this.#numbers.isFinished) throw corrupt('it has numbers that no record uses');
    return this.#values[this.#values.length - 1];
  }

  add(stored: unknown): void {
    const record = listOf(stored);
    const typed = record[0] === TYPED;
    this.#depth = 0;
    this.#itemCount = 0;
    this.#ownsNumbers = false;
    this.#refersToNumbers = false;
    let value = this.#readState(record, typed ? 2 : 0);
    const depth = this.#depth + 1;
    checkLimit(this.#rules.limits, 'maxDepth', depth, 'The stored value');
    if (typed) {
      const made = (value = this.#make(entryOf(this.#types, record[1], 'type'), value));
      if (!(made instanceof UnknownValue)) this.#itemCount = made.itemCount ?? 1;
    }
    checkLimit(this.#rules.limits, 'maxItems', this.#itemCount, 'The stored value, with its shared parts expanded,');
    this.#values.push(value);
    this.#depths.push(depth);
    this.#itemCounts.push(Math.max(this.#itemCount, 1));
  }

  #readState(record: readonly unknown[], at: number): State {
    const tag = record[at];
    const fieldCount = record.length - at - 1;
    if (tag === LIST) {
      const list = new Array<State>(fieldCount);
      for (let i = 0; i < fieldCount; i++) list[i] = this.#readField(record[at + 1 + i]);
      return list;
    }
    if (tag === MAP) return this.#readMap(record, at + 2, entryOf(this.#keyLists, record[at + 1], 'list of keys'));
    if (tag === SINGLE && fieldCount === 1) return this.#readField(record[at + 1]);
    throw corrupt(`record ${this.#values.length} is of no known kind`);
  }

  #readMap(record: readonly unknown[], at: number, keys: readonly string[]): State {
    if (record.length - at !== keys.length) throw corrupt('a map has not one field for each key');
    const map: Record<string, State> = {};
    for (let i = 0; i < keys.length; i++) {
      const value = this.#readField(record[at + i]);
      // Assigning to a key that objects inherit would run its setter, or fail where prototypes are frozen.
      if (keys[i] in map)
        Object.defineProperty(map, keys[i], { value, enumerable: true, writable: true, configurable: true });
      else map[keys[i]] = value;
    }
    return map;
  }

  #readField(field: unknown): State {
    if (Array.isArray(field) && field.length === 1 && typeof field[0] === 'number') return this.#follow(field[0]);
    if (Array.isArray(field) && field.length === 2) return this.#readNumbers(field[0], field[1]);
    this.#itemCount++;
    if (typeof field !== 'object' || field === null) return field as State;
    return field instanceof Uint8Array ? decodeNumber(field) : decodeText(field);
  }

  #readNumbers(elementType: unknown, length: unknown): State {
    const items = elementType === PLAIN_ARRAY && typeof length === 'number' ? length : 1;
    checkLimit(this.#rules.limits, 'maxItems', items, 'A stored list');
    this.#itemCount += items;
    this.#ownsNumbers = true;
    return this.#numbers.next(elementType, length);
  }

  #follow(index: number): State {
    const value = entryOf(this.#values, index, 'earlier record');
    this.#depth = Math.max(this.#depth, this.#depths[index]);
    this.#itemCount += this.#itemCounts[index];
    if (this.#rules.keepsUnknown && holdsNumbers(value)) this.#refersToNumbers = true;
    if (this.#holdingUnknown.size > 0 && this.#holdingUnknown.has(index)) this.#holdingUnknown.add(this.#values.length);
    return value;
  }

  #make({ id, entry, context }: StoredType, state: State): Collectible {
    const index = this.#values.length;
    try {
      const value = entry?.fromState(state, context);
      if (value?.typeId === id) return value;
      if (entry) throw new Error(`fromState made ${describe(value)}`);
    } catch (error) {
      const needsKeeping =
        this.#holdingUnknown.has(index) || (this.#rules.keepsUnknown && codeOf(error) === 'unknown-plugin');
      if (!needsKeeping) throw invalidState(id, error);
    }
    this.#holdingUnknown.add(index);
    const kept = new UnknownValue(id, context.version, state);
    // So that its numbers are written back where they were. That way is closed to a list that is shared or mixed.
    return this.#ownsNumbers && !this.#refersToNumbers
      ? Object.defineProperty(kept, PEEK_STATE, { value: () => state })
      : kept;
  }
}

const codeOf = (error: unknown) => (error instanceof GrafportError ? error.code : undefined);

function invalidState(id: string, error: unknown): unknown {
  const code = codeOf(error);
  if (code === 'limit' || code === 'unsupported' || code === 'unknown-plugin') return error;
  return corrupt(`a ${describe(id)} is not valid: ${error instanceof Error ? error.message : String(error)}`, {
    cause: error,
  });
}

function lookUpType(stored: unknown, { registry, keepsUnknown }: ReadingRules): StoredType {
  const [name, version] = listOf(stored);
  const id = decodeText(name);
  if (typeof version !== 'number' || !Number.isInteger(version) || version < 1) throw corrupt('a type has no version');
  const entry = registry.find(collectibleTypes, id);
  if (!entry && !keepsUnknown) {
    throw new GrafportError(
      'unknown-plugin',
      `The data holds a value of type ${describe(id)}, which no plugin adds; use its plugin, or read with unknown: 'keep'`,
    );
  }
  if (entry && version > entry.version) {
    throw new GrafportError(
      'unsupported',
      `The data holds version ${version} of type ${describe(id)}, which is newer than version ${entry.version} here; ` +
        'upgrade the package that adds that type',
    );
  }
  return { id, entry, context: { version, registry } };
}

function readKeys(stored: unknown): string[] {
  const keys = listOf(stored).map(decodeText);
  if (keys.some((key, i) => i > 0 && key <= keys[i - 1]))
    throw corrupt('the keys of a map are repeated or out of order');
  return keys;
}

function listOf(stored: unknown): readonly unknown[] {
  if (!Array.isArray(stored)) throw corrupt('something else stands where a list should');
  return stored;
}

function entryOf<T>(table: readonly T[], index: unknown, name: string): T {
  const entry = typeof index === 'number' ? table[index] : undefined;
  if (entry === undefined) throw corrupt(`a record refers to ${describe(index)}, which is no ${name}`);
  return entry;
}
