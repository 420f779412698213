/** What `info` says of a value: the fields of its JSON, and the rows of its table. */
export interface Summary {
  readonly fields: Record<string, unknown>;
  readonly rows: [label: string, text: string][];
}
