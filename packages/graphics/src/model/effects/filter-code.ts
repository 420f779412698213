// Ports draw without waiting, yet only a drawing that has a filter should load the code that runs one. So that code is
// kept here: preparing such a drawing loads it, and an ImagePort brings it along.
import { GrafportError } from '@grafport/core';
import type { FilterPlan } from '@grafport/filters/internal';

let loaded: typeof FilterPlan | undefined;

export function provideFilterCode(code: typeof FilterPlan): void {
  loaded = code;
}

export async function loadFilterCode(): Promise<void> {
  loaded ??= (await import('@grafport/filters/internal')).FilterPlan;
}

export function filterCode(): typeof FilterPlan {
  if (loaded) return loaded;
  throw new GrafportError('unsupported', 'Filters are not loaded: call `await prepare(drawing)` before drawing one');
}
