import { instantiateWasm } from '@grafport/core';
import type { Sampling } from '@grafport/graphics';
import type { Matrix } from '../outline/matrix.js';
import { MAX_SOURCE_BYTES, type Shader } from '../pixels/kernel.js';
import { WASM_BASE64 } from '../wasm.generated.js';
import { SAMPLING_CODES, tablesOf, WRAP_CODES, type MipSource, type Tables } from './mip-source.js';

type Place = 'mapping' | 'sizes' | 'starts' | 'light' | 'encoded' | 'shaded' | 'texels';

/** What assembly/texture.ts exports. */
interface TextureModule extends Record<`${Place}Address`, { value: number }> {
  memory: WebAssembly.Memory;
  shadeSpan(left: number, top: number, count: number, sampling: number, wrap: number, lastLevel: number): void;
}

const PAGE_BYTES = 65536;
/** Until it holds this much, the store makes room by growing. Then it starts afresh, and grows only if it must. */
const USUAL_BYTES = 32 * 2 ** 20;

/** The module's memory, with copies of the textures that were used last. It holds at most `MAX_SOURCE_BYTES` of them. */
class TextureStore {
  readonly module: TextureModule;
  shaded!: Int16Array;
  private words!: Int32Array;
  private mapping!: Float64Array;
  private starts = new WeakMap<MipSource, number>();
  /** Each source that has been loaded. If a dropped one comes back, they are in use together and need more room. */
  private readonly seen = new WeakSet<MipSource>();
  private room = USUAL_BYTES;
  private used = 0;
  /** A shader's serial number: holding the shader itself would keep its texture alive. */
  private selected = 0;
  private tables: Tables | undefined;

  constructor(module: TextureModule) {
    this.module = module;
    this.reserve(0);
  }

  /** Grows the memory to take `bytes` of texels. Returns false if the system refuses. */
  reserve(bytes: number): boolean {
    const { memory, texelsAddress, mappingAddress, shadedAddress } = this.module;
    const missing = texelsAddress.value + bytes - memory.buffer.byteLength;
    if (missing <= 0 && this.words) return true;
    try {
      memory.grow(Math.max(0, Math.ceil(missing / PAGE_BYTES)));
    } catch {
      return false;
    }
    this.words = new Int32Array(memory.buffer);
    this.mapping = new Float64Array(memory.buffer, mappingAddress.value, 9);
    this.shaded = new Int16Array(memory.buffer, shadedAddress.value);
    return true;
  }

  /** Sets the module up for the shader with a serial number, unless it still is. */
  select(serial: number, source: MipSource, pixelsToUv: Matrix): void {
    if (serial === this.selected) return;
    this.selected = serial;
    this.useTables(tablesOf(source));
    let start = this.starts.get(source) ?? this.load(source);
    const sizes = this.module.sizesAddress.value / 4;
    const starts = this.module.startsAddress.value / 4;
    this.mapping.set(pixelsToUv);
    source.levels.forEach(({ width, height, data }, level) => {
      this.words[sizes + 2 * level] = width;
      this.words[sizes + 2 * level + 1] = height;
      this.words[starts + level] = start;
      start += data.length;
    });
  }

  private useTables(tables: Tables): void {
    if (tables === this.tables) return;
    this.tables = tables;
    const floats = new Float32Array(this.module.memory.buffer);
    floats.set(tables.light, this.module.lightAddress.value / 4);
    floats.set(tables.encoded, this.module.encodedAddress.value / 4);
  }

  private load(source: MipSource): number {
    const end = this.used + source.byteLength;
    if (this.seen.has(source)) this.room = Math.min(Math.max(this.room, end), MAX_SOURCE_BYTES);
    this.seen.add(source);
    if (end > this.room || !this.reserve(end)) {
      this.starts = new WeakMap();
      this.used = 0;
    }
    const start = this.module.texelsAddress.value + this.used;
    const bytes = new Uint8Array(this.module.memory.buffer);
    for (const { data } of source.levels) {
      bytes.set(data, this.module.texelsAddress.value + this.used);
      this.used += data.length;
    }
    this.starts.set(source, start);
    return start;
  }
}

let loaded: { store: TextureStore | undefined } | undefined;
let lastSerial = 0;

class SimdMipShader implements Shader {
  private readonly serial = ++lastSerial;

  constructor(
    private readonly store: TextureStore,
    readonly source: MipSource,
    private readonly pixelsToUv: Matrix,
    private readonly sampling: Sampling,
  ) {}

  shade(x: number, y: number, count: number): Int16Array {
    const { store, source } = this;
    store.select(this.serial, source, this.pixelsToUv);
    store.module.shadeSpan(
      x,
      y,
      count,
      SAMPLING_CODES[this.sampling],
      WRAP_CODES[source.wrap],
      source.levels.length - 1,
    );
    return store.shaded;
  }
}

/** The SIMD shader, or `undefined` where WebAssembly cannot run or the texture is too large to copy. */
export function simdMipShader(source: MipSource, pixelsToUv: Matrix, sampling: Sampling): Shader | undefined {
  if (!loaded) {
    const module = instantiateWasm<TextureModule>(WASM_BASE64);
    loaded = { store: module && new TextureStore(module) };
  }
  const { store } = loaded;
  if (!store || source.byteLength > MAX_SOURCE_BYTES || !store.reserve(source.byteLength)) return undefined;
  return new SimdMipShader(store, source, pixelsToUv, sampling);
}
