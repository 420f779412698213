import { LCMS_BASE64 } from './lcms.generated.js';

/** The part of Little CMS's C interface that is used here. Pointers are numbers, and 0 is failure. */
export interface Lcms {
  memory: WebAssembly.Memory;
  emscripten_stack_init(): void;
  __wasm_call_ctors(): void;
  malloc(size: number): number;
  free(pointer: number): void;
  cmsOpenProfileFromMem(pointer: number, size: number): number;
  cmsCreate_sRGBProfile(): number;
  cmsCloseProfile(profile: number): void;
  cmsCreateTransform(
    from: number,
    fromFormat: number,
    to: number,
    toFormat: number,
    intent: number,
    flags: number,
  ): number;
  cmsDeleteTransform(transform: number): void;
  cmsDoTransform(transform: number, from: number, to: number, count: number): void;
}

const PAGE_BYTES = 65536;
/** Far above what real profiles need. A profile that claims more fails to open. */
const MOST_MEMORY = 256 * 1024 * 1024;

export function compileLcms(): Promise<WebAssembly.Module> {
  const text = atob(LCMS_BASE64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return WebAssembly.compile(bytes);
}

/** A new instance, which can reach nothing outside its memory: a call for a file, the console or an abort throws. */
export function startLcms(module: WebAssembly.Module): Lcms {
  const provided: Record<string, (...values: number[]) => unknown> = {
    emscripten_memcpy_js: (to, from, size) => new Uint8Array(lcms.memory.buffer).copyWithin(to, from, from + size),
    emscripten_resize_heap(size) {
      if (size >>> 0 > MOST_MEMORY) return 0;
      lcms.memory.grow(Math.ceil((size - lcms.memory.buffer.byteLength) / PAGE_BYTES));
      return 1;
    },
    // The clock only dates new profiles, and none is saved.
    emscripten_date_now: () => 0,
    _tzset_js: () => 0,
    _gmtime_js: () => 0,
  };
  const imports: Record<string, WebAssembly.ModuleImports> = {};
  for (const { module: group, name } of WebAssembly.Module.imports(module)) {
    const refuse = (): never => {
      throw new Error(`Little CMS called ${name}`);
    };
    (imports[group] ??= {})[name] = provided[name] ?? refuse;
  }
  const lcms = new WebAssembly.Instance(module, imports).exports as unknown as Lcms;
  lcms.emscripten_stack_init();
  lcms.__wasm_call_ctors();
  return lcms;
}
