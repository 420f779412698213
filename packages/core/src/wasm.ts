const compiled = /* @__PURE__ */ new Map<string, WebAssembly.Module>();

/**
 * Compiles a WebAssembly module that has no imports from its bytes in base64, and returns the exports of a new instance.
 * Returns `undefined` where WebAssembly is missing, is forbidden by the page or cannot compile the module, as without
 * SIMD, so that the caller can turn to plain JavaScript.
 */
export function instantiateWasm<Exports>(base64: string): Exports | undefined {
  try {
    if (!compiled.has(base64)) compiled.set(base64, new WebAssembly.Module(decode(base64)));
    return new WebAssembly.Instance(compiled.get(base64) as WebAssembly.Module).exports as Exports;
  } catch {
    return undefined;
  }
}

/** This runs once, and so as slow code: Node's own decoder saves several milliseconds. */
function decode(base64: string): Uint8Array<ArrayBuffer> {
  const { Buffer } = globalThis as { Buffer?: { from(text: string, encoding: 'base64'): Uint8Array<ArrayBuffer> } };
  if (Buffer) return Buffer.from(base64, 'base64');
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}
