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
  paperLayout: 'A',
  modelSpace: 'B',
  paperSpace: 'C',
} as const;

/** Hands out the other handles. */
export class Handles {
  #next = 0x10;

  /** One that nothing has yet. */
  take(): string {
    return (this.#next++).toString(16).toUpperCase();
  }
}
