const LONGEST_TEXT = 60;
const LONGEST_LIST = 6;

/**
 * Any value as a message shows it: short, on one line, and with control characters escaped. Text from a file or a
 * caller goes through this on its way into an error or a warning.
 *
 * ```ts
 * warn(`The tuple type ${quoteValue(name)} is not known`);
 * ```
 */
export function quoteValue(value: unknown): string {
  return describe(value);
}

/** `quoteValue` for a value that lies `depth` lists or objects down. */
export function describe(value: unknown, depth = 0): string {
  if (typeof value === 'string') {
    const shown = JSON.stringify(value.length > LONGEST_TEXT ? `${value.slice(0, LONGEST_TEXT)}…` : value);
    return shown.replace(/[\u007f-\u009f]/g, (control) => `\\u00${control.charCodeAt(0).toString(16)}`);
  }
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) {
    if (value.length > LONGEST_LIST || depth > 1) return `a list of ${value.length}`;
    return `[${value.map((item) => describe(item, depth + 1)).join(', ')}]`;
  }
  if ('typeId' in value && typeof value.typeId === 'string') return `a ${describe(value.typeId)}`;
  if (ArrayBuffer.isView(value)) return `a ${value.constructor.name} of ${value.byteLength} bytes`;
  const keys = Object.keys(value);
  if (keys.length > LONGEST_LIST || depth > 1) return 'an object';
  const fields = Object.entries(value).map(([key, field]) => `${describe(key)}: ${describe(field, depth + 1)}`);
  return `{${fields.join(', ')}}`;
}
