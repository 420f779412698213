/** The handles of the objects that every file has. */
export const FIXED = {
  rootDictionary: '1',
  groups: '2',
  layouts: '3',
  lineStyles: '4',
  plotSettings: '5',
  plotStyles: '6',
  normalPlotStyle: '7',
  standardLineStyle: '8',
  modelLayout: '9',
  leaderStyles: 'A',
  modelSpace: 'B',
  wipeoutSettings: 'C',
} as const;

/** Hands out the other handles. */
export class Handles {
  #next = 0x10;
  readonly #byKey = new Map<string, string>();

  /** The same one for each use of a key, so that a thing can be referred to before it is written. */
  of(key: string): string {
    if (!this.#byKey.has(key)) this.#byKey.set(key, this.take());
    return this.#byKey.get(key) as string;
  }

  /** One that nothing has yet. */
  take(): string {
    return (this.#next++).toString(16).toUpperCase();
  }
}
