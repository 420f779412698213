import type { State } from '@grafport/core';

/** The fields that are set, as a state, which has no `undefined`. */
export function setFields(fields: Readonly<Record<string, State | undefined>>): Record<string, State> {
  const state: Record<string, State> = {};
  for (const key in fields) {
    const value = fields[key];
    if (value !== undefined) state[key] = value;
  }
  return state;
}
