import type { Note } from 'grafport';

/** What `info` says of a value: the fields of its JSON, and the same for people. */
export interface Summary {
  readonly fields: Record<string, unknown>;
  readonly rows: [label: string, text: string][];
  /** Lines that follow the rows. */
  readonly table?: readonly string[] | undefined;
  readonly notes?: readonly Note[];
}

const MOST_LISTED = 20;

export function shortList(items: readonly string[]): string {
  const more = items.length > MOST_LISTED ? `, and ${items.length - MOST_LISTED} more` : '';
  return items.slice(0, MOST_LISTED).join(', ') + more || 'none';
}
