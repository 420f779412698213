// HarfBuzz's C interface. Each font file has an instance to itself, so that a damaged one harms no other, and the
// garbage collector frees both together.
import { GrafportError } from '@grafport/core';
import { CurveBuilder, Loop } from '@grafport/curves';
import { inflate } from '@grafport/deflate';
import type { ShapingOptions } from '@grafport/graphics';
import { fromBase64 } from './base64.js';
import { HARFBUZZ_DEFLATED, HARFBUZZ_SIZE } from './harfbuzz.generated.js';
import type { Variation } from './styles.js';
import { wasmCallback } from './wasm-callback.js';

type Exports = Record<
  | 'malloc'
  | 'free'
  | '__wasm_call_ctors'
  | `hb_${'blob' | 'face' | 'font' | 'buffer' | 'draw_funcs'}_create`
  | `hb_draw_funcs_set_${Step}_func`
  | `hb_buffer_${'clear_contents' | 'add_utf16' | 'guess_segment_properties'}`
  | `hb_buffer_set_${'direction' | 'language' | 'flags'}`
  | `hb_buffer_get_${'length' | 'glyph_infos' | 'glyph_positions'}`
  | `hb_font_${'set_variations' | 'get_glyph_h_advance' | 'draw_glyph_or_fail'}`
  | 'hb_language_from_string'
  | 'hb_shape',
  (...values: number[]) => number
> & { memory: WebAssembly.Memory; __indirect_function_table: WebAssembly.Table };

type Step = 'move_to' | 'line_to' | 'quadratic_to' | 'cubic_to' | 'close_path';

/** In font units. */
export interface PlacedGlyph {
  readonly id: number;
  readonly cluster: number;
  readonly advance: number;
  readonly dx: number;
  readonly dy: number;
}

const DIRECTIONS = { ltr: 4, rtl: 5 };
const WRITABLE = 2;
const REMOVE_DEFAULT_IGNORABLES = 8;
const PAGE = 65536;
/** What shaping may take, beyond the file itself. */
const MOST_WORKING_BYTES = 512 * 2 ** 20;

let compiled: Promise<WebAssembly.Module> | undefined;

export async function startHarfBuzz(file: Uint8Array): Promise<HarfBuzz> {
  compiled ??= WebAssembly.compile(inflate(fromBase64(HARFBUZZ_DEFLATED), HARFBUZZ_SIZE) as Uint8Array<ArrayBuffer>);
  const stop = () => {
    throw new Error('HarfBuzz stopped');
  };
  const grow = (size: number) => {
    if (size >>> 0 > file.length + MOST_WORKING_BYTES) return 0;
    hb.memory.grow(Math.ceil((1.2 * size - hb.memory.buffer.byteLength) / PAGE));
    return 1;
  };
  const instance = await WebAssembly.instantiate(await compiled, {
    wasi_snapshot_preview1: { proc_exit: stop },
    env: {
      _abort_js: stop,
      _emscripten_runtime_keepalive_clear: stop,
      _setitimer_js: stop,
      emscripten_resize_heap: grow,
    },
  });
  const hb = instance.exports as Exports;
  hb.__wasm_call_ctors();
  return new HarfBuzz(hb, file);
}

const numberOf = (tag: string) => [0, 1, 2, 3].reduce((sum, at) => (sum << 8) | (tag.charCodeAt(at) || 32), 0);

export class HarfBuzz {
  readonly #hb: Exports;
  readonly #blob: number;
  readonly #buffer: number;
  readonly #pen: number;
  #builder = new CurveBuilder();
  #unitsPerEm = 1;

  constructor(hb: Exports, file: Uint8Array) {
    this.#hb = hb;
    this.#blob = hb.hb_blob_create(this.#copy(file), file.length, WRITABLE, 0, 0);
    this.#buffer = hb.hb_buffer_create();
    hb.hb_buffer_set_flags(this.#buffer, REMOVE_DEFAULT_IGNORABLES);
    this.#pen = hb.hb_draw_funcs_create();
    this.#teach('move_to', 2, ([x, y]) => this.#builder.moveTo(x, y));
    this.#teach('line_to', 2, ([x, y]) => this.#builder.lineTo(x, y));
    this.#teach('quadratic_to', 4, ([x1, y1, x, y]) => this.#builder.conicTo(x1, y1, x, y));
    this.#teach('cubic_to', 6, ([x1, y1, x2, y2, x, y]) => this.#builder.cubicTo(x1, y1, x2, y2, x, y));
    this.#teach('close_path', 0, () => this.#builder.closePath());
  }

  /** Gives the handle that the other methods take. */
  openFace(index: number, variation: Variation): number {
    const hb = this.#hb;
    const font = hb.hb_font_create(hb.hb_face_create(this.#blob, index));
    const axes = Object.entries(variation);
    const settings = new DataView(new ArrayBuffer(8 * axes.length));
    axes.forEach(([tag, value = 0], axis) => {
      settings.setInt32(8 * axis, numberOf(tag), true);
      settings.setFloat32(8 * axis + 4, value, true);
    });
    if (axes.length > 0) this.#lend(settings, (address) => hb.hb_font_set_variations(font, address, axes.length));
    return font;
  }

  advanceOf(font: number, glyph: number): number {
    return this.#hb.hb_font_get_glyph_h_advance(font, glyph);
  }

  /** In ems, or undefined if the glyph cannot be read. */
  outlineOf(font: number, glyph: number, unitsPerEm: number): Loop | undefined {
    this.#builder = new CurveBuilder();
    this.#unitsPerEm = unitsPerEm;
    const isDrawn = this.#hb.hb_font_draw_glyph_or_fail(font, glyph, this.#pen, 0);
    return isDrawn ? new Loop(this.#builder.curves(), 'nonzero') : undefined;
  }

  /** The text must be in one script. */
  shape(font: number, text: string, { direction, features = {}, language }: ShapingOptions): PlacedGlyph[] {
    const [hb, buffer] = [this.#hb, this.#buffer];
    hb.hb_buffer_clear_contents(buffer);
    const units = new Uint16Array(text.length).map((_, at) => text.charCodeAt(at));
    this.#lend(units, (address) => hb.hb_buffer_add_utf16(buffer, address, text.length, 0, text.length));
    if (direction) hb.hb_buffer_set_direction(buffer, DIRECTIONS[direction]);
    if (language) {
      const tag = new TextEncoder().encode(language);
      this.#lend(tag, (address) => hb.hb_buffer_set_language(buffer, hb.hb_language_from_string(address, tag.length)));
    }
    hb.hb_buffer_guess_segment_properties(buffer);
    const switches = Object.entries(features).flatMap(([tag, isOn]) => [numberOf(tag), Number(isOn), 0, -1]);
    this.#lend(new Int32Array(switches), (address) => hb.hb_shape(font, buffer, address, switches.length / 4));

    // Both lists have five numbers for each glyph.
    const count = hb.hb_buffer_get_length(buffer);
    const lists = [hb.hb_buffer_get_glyph_infos(buffer, 0), hb.hb_buffer_get_glyph_positions(buffer, 0)];
    const [infos, places] = lists.map((address) => new Int32Array(hb.memory.buffer, address, 5 * count));
    const glyphs: PlacedGlyph[] = [];
    for (let at = 0; at < 5 * count; at += 5) {
      glyphs.push({
        id: infos[at],
        cluster: infos[at + 2],
        advance: places[at],
        dx: places[at + 2],
        dy: places[at + 3],
      });
    }
    return glyphs;
  }

  /** HarfBuzz passes three pointers, then the coordinates, and then one more pointer. */
  #teach(step: Step, coordinates: number, draw: (values: number[]) => unknown): void {
    const table = this.#hb.__indirect_function_table;
    const slot = table.grow(1);
    const callback = (...values: number[]) => draw(values.slice(3, -1).map((value) => value / this.#unitsPerEm));
    table.set(slot, wasmCallback(`iii${'f'.repeat(coordinates)}i`, callback));
    this.#hb[`hb_draw_funcs_set_${step}_func`](this.#pen, slot, 0, 0);
  }

  #lend(data: ArrayBufferView, use: (address: number) => unknown): void {
    const address = this.#copy(data);
    use(address);
    this.#hb.free(address);
  }

  #copy({ buffer, byteOffset, byteLength }: ArrayBufferView): number {
    const address = this.#hb.malloc(byteLength + 1);
    if (!address) throw new GrafportError('limit', 'needs too much memory to set this text');
    new Uint8Array(this.#hb.memory.buffer).set(new Uint8Array(buffer, byteOffset, byteLength), address);
    return address;
  }
}
