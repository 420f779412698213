const FORMAT = new Intl.NumberFormat('en', { maximumSignificantDigits: 6, useGrouping: false });

/** Numbers to six digits, with × between them and the unit after them. */
export function measure(values: readonly number[], unit = 'units'): string {
  return `${values.map((value) => FORMAT.format(value)).join(' × ')} ${unit}`;
}

/** A file's size for people. */
export function fileSize(bytes: number): string {
  if (bytes < 1000) return `${bytes} bytes`;
  return bytes < 1e6 ? `${(bytes / 1e3).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}
