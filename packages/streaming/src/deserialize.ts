import { checkLimit, resolveLimits, runAtOnce, type Limits, type State, type Work } from '@grafport/core';
import { checkChoice, invalidArgument } from '@grafport/core/internal';
import { Unpackr } from 'msgpackr/unpack';
import { unseal } from './envelope.js';
import { corrupt } from './faults.js';
import { Scanner } from './scanner.js';
import { registryOf, type SerializeOptions } from './serialize.js';
import { TableReader, type ReadingRules } from './table-reader.js';

/** How many records go through msgpackr at once, so that they are garbage while still cheap to collect. */
const RECORDS_IN_BATCH = 256;

/** How to read a stored value. */
export interface DeserializeOptions extends SerializeOptions {
  /** Overrides some of the default limits. */
  readonly limits?: Partial<Limits> | undefined;
  /** What becomes of a type that the registry lacks: an error, by default, or an `UnknownValue`. */
  readonly unknown?: 'throw' | 'keep' | undefined;
}

/**
 * Reads what `serialize` wrote. Each value comes back as its own class, and what was shared is shared again.
 *
 * @throws `corrupt` for damaged data, `unsupported` for a newer version, `limit` for data past `limits`, and
 * `unknown-plugin` for a type that the registry lacks.
 */
export function deserialize(bytes: Uint8Array | ArrayBuffer, options: DeserializeOptions): State {
  return runAtOnce(deserializeInTurns(bytes, options));
}

/** {@link deserialize} as work that can pause. The bytes must not change meanwhile. */
export function deserializeInTurns(bytes: Uint8Array | ArrayBuffer, options: DeserializeOptions): Work<State> {
  return readValue(toBytes('bytes', bytes), toRules(options));
}

export function toRules(options: DeserializeOptions): ReadingRules {
  return {
    registry: registryOf(options),
    limits: resolveLimits(options.limits),
    keepsUnknown: checkChoice('unknown', options.unknown ?? 'throw', ['throw', 'keep']) === 'keep',
  };
}

/** Always a view of our own, since msgpackr adds a property to what it is given. */
export function toBytes(name: string, bytes: unknown): Uint8Array {
  if (!(bytes instanceof ArrayBuffer || ArrayBuffer.isView(bytes))) throw invalidArgument(name, 'a Uint8Array', bytes);
  // A buffer that has been transferred to a worker is empty, and cannot be viewed.
  if (bytes.byteLength === 0) return new Uint8Array(0);
  if (bytes instanceof ArrayBuffer) return new Uint8Array(bytes);
  return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

export function* readValue(bytes: Uint8Array, rules: ReadingRules): Work<State> {
  const parts = yield* splitTables(yield* unseal(bytes, rules.limits), rules.limits);
  const unpackr = new Unpackr({ useRecords: false });
  const reader = new TableReader(unpackr.unpack(parts.types), unpackr.unpack(parts.keyLists), parts.numbers, rules);
  // A batch at a time, so that the decoded records never pile up beside the values made from them.
  for (const [at, batch] of parts.batches.entries()) {
    for (const record of unpackr.unpackMultiple(batch)) reader.add(record);
    yield (at + 1) / parts.batches.length;
  }
  return reader.finish();
}

function* splitTables(
  contents: Uint8Array,
  limits: Limits,
): Work<Record<'types' | 'keyLists' | 'numbers', Uint8Array> & { batches: Uint8Array[] }> {
  const scanner = new Scanner(contents, limits);
  const take = (count: number, depth: number): Uint8Array => {
    const start = scanner.position;
    for (let i = 0; i < count; i++) scanner.skip(depth);
    return contents.subarray(start, scanner.position);
  };
  const types = take(1, 3);
  const keyLists = take(1, 3);
  const recordCount = scanner.enterArray();
  if (recordCount === 0) throw corrupt('it holds no value');
  checkLimit(limits, 'maxItems', recordCount, 'The stored value');
  const batches = [];
  for (let left = recordCount; left > 0; left -= RECORDS_IN_BATCH) {
    batches.push(take(Math.min(left, RECORDS_IN_BATCH), 2));
    yield;
  }
  const numbers = scanner.readBytes();
  if (scanner.position !== contents.length) throw corrupt('bytes follow its numbers');
  return { types, keyLists, batches, numbers };
}
