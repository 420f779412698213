/** The version that a DWG file starts with, such as AC1032. Undefined for any other file. */
export function signatureOf(bytes: Uint8Array): string | undefined {
  return /^(AC10\d\d|AC[12]\.\d\d?|MC0\.0)(?![ -~])/.exec(String.fromCharCode(...bytes.subarray(0, 7)))?.[0];
}
