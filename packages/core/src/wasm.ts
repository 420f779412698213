/**
 * Compiles a WebAssembly module that has no imports from its bytes in base64, and returns the exports of a new instance.
 * Returns `undefined` where WebAssembly is missing, is forbidden by the page or cannot compile the module, as without
 * SIMD, so that the caller can turn to plain JavaScript.
 */
export function instantiateWasm<Exports>(base64: string): Exports | undefined {
  try {
    const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
    return new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports as Exports;
  } catch {
    return undefined;
  }
}
