import { runAtOnce, type Work } from '@grafport/core';
import type { FormatContext } from './file-format.js';
import type { Value } from './kinds.js';
import { runInTurns } from './turns.js';

type Change<Context, Result> = (value: Value, context: Context) => Result;

const works = /* @__PURE__ */ new WeakMap<object, Change<never, Work<Value>>>();

/** A step's or a converter's function that is synchronous for a program that calls it, and runs in turns in a pipeline. */
export function pausable<Context extends FormatContext>(work: Change<Context, Work<Value>>): Change<Context, Value> {
  const atOnce: Change<Context, Value> = (value, context) => runAtOnce(work(value, context));
  works.set(atOnce, work);
  return atOnce;
}

/** Undefined if the function is not {@link pausable}. */
export function runPausable(change: object, value: Value, context: FormatContext): Promise<Value> | undefined {
  const work = works.get(change);
  return work && runInTurns(work(value, context as never), context);
}
