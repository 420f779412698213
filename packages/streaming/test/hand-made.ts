import { CollectibleValue, type State } from '@grafport/core';
import { collectibleTypes, createRegistry, type CollectibleType, type Registry } from '@grafport/registry';
import { encode } from '@msgpack/msgpack';
import { crc32 } from 'node:zlib';

/** A third party's type, which holds any state. */
export class Box extends CollectibleValue {
  readonly typeId: string = 'acme.Box';
  constructor(public content: State) {
    super();
  }
  toState(): State {
    return this.content;
  }
}

export function registryWith(...types: CollectibleType[]): Registry {
  return createRegistry({
    name: 'acme',
    apiVersion: 1,
    setup: (host) => types.forEach((type) => host.add(collectibleTypes, type)),
  });
}

export const boxType: CollectibleType = { id: 'acme.Box', version: 1, fromState: (state) => new Box(state) };
export const registry = registryWith(boxType);

/** A file from another writer. */
export function fileOf(types: unknown, keyLists: unknown, records: unknown, numbers = new Uint8Array(0)): Uint8Array {
  return sealed([types, keyLists, records, numbers].flatMap((table) => [...encode(table)]));
}

/** Any bytes, between a header and a checksum that are right. */
export function sealed(contents: Iterable<number>): Uint8Array {
  const bytes = Uint8Array.from([0x98, ...encode('GRAF'), 1, 0xce, 0, 0, 0, 0, ...contents, 0xce, 0, 0, 0, 0]);
  const view = new DataView(bytes.buffer);
  view.setUint32(8, bytes.length);
  view.setUint32(bytes.length - 4, crc32(bytes.subarray(0, -5)));
  return bytes;
}
