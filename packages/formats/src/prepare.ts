import { isCollectible, type Work } from '@grafport/core';
import { PREPARE, type Preparable } from '@grafport/core/internal';
import type { Registry } from '@grafport/registry';
import { createContext, type Warning } from './context.js';
import type { FormatContext } from './file-format.js';
import type { Value } from './kinds.js';
import { pause, runInTurns } from './turns.js';

/**
 * Loads what a value needs in order to be drawn, such as the colour matcher for an image with a profile.
 * `read` and `write` do this themselves; call it for a value made by hand.
 *
 * ```ts
 * await prepare(drawing, { registry });
 * const bitmap = render(drawing);
 * ```
 */
export async function prepare(
  value: Value,
  settings: { readonly registry: Registry },
): Promise<{ warnings: Warning[] }> {
  const { context, warnings } = createContext(settings);
  await prepareParts(value, context);
  return { warnings: warnings() };
}

export async function prepareParts(value: Value, context: FormatContext): Promise<void> {
  for (const part of await runInTurns(preparablesIn(value), context)) {
    const loading = part[PREPARE]?.(context.registry, context.warn);
    if (loading) await loading;
    await pause(context);
  }
}

function* preparablesIn(value: Value): Work<Preparable<Registry>[]> {
  const found: Preparable<Registry>[] = [];
  // Iterating a Set also visits what is added on the way.
  const parts = new Set<unknown>([value]);
  let count = 0;
  for (const part of parts) {
    if (++count % 1024 === 0) yield;
    if (isCollectible(part)) {
      if (PREPARE in part) found.push(part as Preparable<Registry>);
    } else if (typeof part === 'object' && part !== null && !ArrayBuffer.isView(part)) {
      for (const field of Object.values(part)) {
        if (typeof field === 'object') parts.add(field);
        if (++count % 1024 === 0) yield;
      }
    }
  }
  return found;
}
