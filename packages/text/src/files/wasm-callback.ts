const [I32, F32] = [0x7f, 0x7d];
const HEADER = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
const NAME = [1, 'f'.charCodeAt(0)];

/**
 * A function that a WebAssembly table accepts. Only a module's exports are such, so this makes a module that imports
 * `callback` and exports it again. `parameters` has an `i` for each integer and an `f` for each float.
 */
export function wasmCallback(parameters: string, callback: (...values: number[]) => unknown): WebAssembly.ExportValue {
  const section = (id: number, entry: number[]) => [id, entry.length + 1, 1, ...entry];
  const types = Array.from(parameters, (kind) => (kind === 'f' ? F32 : I32));
  const binary = Uint8Array.from([
    ...HEADER,
    ...section(1, [0x60, types.length, ...types, 0]),
    ...section(2, [...NAME, ...NAME, 0, 0]),
    ...section(7, [...NAME, 0, 0]),
  ]);
  return new WebAssembly.Instance(new WebAssembly.Module(binary), { f: { f: callback } }).exports.f;
}
