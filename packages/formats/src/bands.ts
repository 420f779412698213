// A picture too large to hold goes from the converter that paints it to the writer as `Bands`, which are painted only as
// the writer asks for them. Only functions marked by `takesBands` meet them: any other is given the whole image. The mark
// is on the function, so a plugin's copy of a built-in with a function of its own does not have it.
import type { Work } from '@grafport/core';
import type { FormatContext } from './file-format.js';
import type { Value } from './kinds.js';
import { runInTurns } from './turns.js';

/** An image that is not made yet. Ask either for its bands or for the whole. */
export class Bands<Image> {
  constructor(
    readonly height: number,
    /** Makes the band that starts at a row. Ask for each in turn; it is valid until the next is made. */
    readonly bandAt: (top: number) => Work<Image>,
    readonly whole: () => Work<Image>,
  ) {}
}

const marked = /* @__PURE__ */ new WeakSet<object>();

/** Marks a function as one that can be given `Bands`, or a converter's context as one that wants them. */
export function takesBands<Receiver extends object>(receiver: Receiver): Receiver {
  marked.add(receiver);
  return receiver;
}

/** Whether a function, or a converter's context, is marked. */
export function isForBands(receiver: object | undefined): boolean {
  return receiver !== undefined && marked.has(receiver);
}

/** The value as a function can take it. */
export async function valueFor(receiver: object, value: Value, context: FormatContext): Promise<Value> {
  return value instanceof Bands && !isForBands(receiver) ? runInTurns<Value>(value.whole(), context) : value;
}
