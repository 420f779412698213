// Runs a module that Emscripten's embind has wrapped. As it starts, the module announces its functions, and the fields
// of its settings, as places in its table. A function takes bytes as their count followed by themselves, and answers by
// asking the host to construct a typed array from a part of its memory.
//
// Each call has an instance of its own. So its memory is given back, and a damaged file cannot spoil the next call.
import { dataViewOf, GrafportError } from '@grafport/core';

/** An embedded module, with the meanings of its minified names. */
export interface Binary {
  readonly base64: string;
  readonly imports: Readonly<Record<string, string>>;
  readonly exports: Readonly<Record<'memory' | 'table' | 'start' | 'malloc', string>>;
}

type Routine = (...values: number[]) => number;

const PAGE_BYTES = 65536;
/** Any handle above those of `undefined`, `null`, `true` and `false`. */
const AN_OBJECT = 5;

let compiled: WeakMap<Binary, Promise<WebAssembly.Module>> | undefined;

async function compile({ base64 }: Binary): Promise<WebAssembly.Module> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  try {
    return await WebAssembly.compile(bytes);
  } catch (cause) {
    throw new GrafportError('unsupported', 'WebP needs WebAssembly with SIMD, which cannot run here', { cause });
  }
}

/** One use of libwebp. It can reach nothing outside its memory. */
export class Instance {
  #memory!: WebAssembly.Memory;
  #table!: WebAssembly.Table;
  #malloc!: Routine;
  readonly #functions = new Map<string, Routine>();
  readonly #setters = new Map<string, Routine>();
  #newSettings = 0;
  #result: Uint8Array | undefined;
  #ranOutOfMemory = false;

  static async start(binary: Binary): Promise<Instance> {
    compiled ??= new WeakMap();
    const compiling = compiled.get(binary) ?? compile(binary);
    compiled.set(binary, compiling);
    const module = await compiling;
    const instance = new Instance();
    const provided = instance.#host();
    const imports: Record<string, WebAssembly.ModuleImports> = {};
    for (const { module: group, name } of WebAssembly.Module.imports(module)) {
      (imports[group] ??= {})[name] = provided[binary.imports[name]] ?? (() => AN_OBJECT);
    }
    const { exports } = await WebAssembly.instantiate(module, imports);
    instance.#memory = exports[binary.exports.memory] as WebAssembly.Memory;
    instance.#table = exports[binary.exports.table] as WebAssembly.Table;
    instance.#malloc = exports[binary.exports.malloc] as Routine;
    (exports[binary.exports.start] as Routine)();
    return instance;
  }

  /** Makes a `WebPConfig`, in which every field that is not given is 0. */
  settings(values: Readonly<Record<string, number>>): number {
    const pointer = this.#routine(this.#newSettings)();
    for (const [name, set] of this.#setters) set(pointer, values[name] ?? 0);
    return pointer;
  }

  /**
   * Returns the bytes that the function gives, or `undefined` if it refuses its input.
   *
   * @throws `limit` if the work needs more memory than the module can have.
   */
  call(name: 'decode' | 'encode', input: Uint8Array, ...values: number[]): Uint8Array | undefined {
    try {
      const pointer = this.#malloc(4 + input.length);
      if (pointer === 0) this.#ranOutOfMemory = true;
      else {
        dataViewOf(this.#bytes).setUint32(pointer, input.length, true);
        this.#bytes.set(input, pointer + 4);
        this.#functions.get(name)?.(pointer, ...values);
      }
    } catch (error) {
      if (!(error instanceof WebAssembly.RuntimeError)) throw error;
    }
    if (this.#result || !this.#ranOutOfMemory) return this.#result;
    throw new GrafportError('limit', `The image is too large for the 2 GB of memory that the WebP ${name}r can use`);
  }

  get #bytes(): Uint8Array {
    return new Uint8Array(this.#memory.buffer);
  }

  #routine(place: number): Routine {
    return this.#table.get(place) as Routine;
  }

  #textAt(pointer: number): string {
    return String.fromCharCode(...this.#bytes.subarray(pointer, this.#bytes.indexOf(0, pointer)));
  }

  /** The imports that do something. The others announce types, or count references to the host's objects. */
  #host(): Record<string, (...values: number[]) => unknown> {
    const stop = (): never => {
      throw new WebAssembly.RuntimeError('libwebp has stopped');
    };
    return {
      abort: stop,
      cxa_throw: stop,
      emscripten_memcpy_big: (to, from, size) => void this.#bytes.copyWithin(to, from, from + size),
      emscripten_resize_heap: (size) => {
        try {
          this.#memory.grow(Math.ceil(((size >>> 0) - this.#memory.buffer.byteLength) / PAGE_BYTES));
          return 1;
        } catch {
          this.#ranOutOfMemory = true;
          return 0;
        }
      },
      embind_register_function: (name, _count, _types, _signature, invoker, target) =>
        this.#functions.set(this.#textAt(name), this.#routine(invoker).bind(undefined, target)),
      embind_register_value_object: (_type, _name, _signature, create) => (this.#newSettings = create),
      embind_register_value_object_field: (_type, name, ...rest) => {
        const [setter, field] = rest.slice(-2);
        this.#setters.set(this.#textAt(name), this.#routine(setter).bind(undefined, field));
      },
      emval_new: (_constructor, count, _types, values) => {
        // The decoder goes on to wrap its array in an ImageData, which takes three values.
        if (count === 1) {
          const [size, start] = new Uint32Array(this.#memory.buffer, values, 2);
          if (start !== 0) this.#result = this.#bytes.subarray(start, start + size).slice();
        }
        return AN_OBJECT;
      },
    };
  }
}
