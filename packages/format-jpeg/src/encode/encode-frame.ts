import { forwardPass, gainAt, ZIGZAG } from '../dct.js';
import { DHT, DQT, SOF_BASELINE, SOS, uint16Bytes, type Segment } from '../segments.js';
import { CHROMINANCE_STEPS, LUMINANCE_STEPS } from '../standard-tables.js';
import { fillStrips, takeBlock, takeHalvedBlock, type Picture } from './strips.js';
import { SymbolList } from './symbol-list.js';

/** From this quality up, colour keeps its full resolution. */
const FULL_COLOR_QUALITY = 90;

interface Component {
  /** Which quantization table and pair of Huffman tables it uses. */
  readonly table: number;
  /** Its blocks across and down in a minimum coded unit. */
  readonly blocks: number;
}

/** The scale of libjpeg, so that a quality means what it does in other programs. */
function scaleSteps(steps: readonly number[], quality: number): number[] {
  const percent = Math.floor(quality < 50 ? 5000 / quality : 200 - 2 * quality);
  return steps.map((step) => Math.max(1, Math.min(255, Math.round((step * percent) / 100))));
}

/** A baseline frame of one scan: its segments, and its coded data. */
export function encodeFrame(picture: Picture, quality: number): { segments: Segment[]; data: Uint8Array } {
  const { width, height, channels } = picture;
  const isYcc = channels === 3;
  const steps = [LUMINANCE_STEPS, CHROMINANCE_STEPS].slice(0, isYcc ? 2 : 1).map((base) => scaleSteps(base, quality));
  const components = Array.from({ length: channels }, (_, i) => ({
    table: isYcc && i > 0 ? 1 : 0,
    blocks: isYcc && i === 0 && quality < FULL_COLOR_QUALITY ? 2 : 1,
  }));
  const { tables, data } = listSymbols(picture, components, steps).encode(2 * steps.length);

  const segment = (marker: number, bytes: number[]) => ({ marker, data: Uint8Array.from(bytes) });
  const quantization = steps.flatMap((table, id) => [id, ...table]);
  const sampling = components.flatMap(({ table, blocks }, i) => [i + 1, blocks * 0x11, table]);
  const huffman = tables.flatMap(({ definition }, i) => [((i & 1) << 4) | (i >> 1), ...definition]);
  const selectors = components.flatMap(({ table }, i) => [i + 1, table * 0x11]);
  const segments = [
    segment(DQT, quantization),
    segment(SOF_BASELINE, [8, ...uint16Bytes(height), ...uint16Bytes(width), channels, ...sampling]),
    segment(DHT, huffman),
    segment(SOS, [channels, ...selectors, 0, 63, 0]),
  ];
  return { segments, data };
}

function quantize(block: Float64Array, scales: Float64Array, levels: Int32Array): void {
  // The offset makes truncation round negative values too.
  for (let k = 0; k < 64; k++) levels[k] = ((block[ZIGZAG[k]] * scales[k] + 16_384.5) | 0) - 16_384;
}

function listSymbols(picture: Picture, components: readonly Component[], steps: readonly number[][]): SymbolList {
  const unit = 8 * components[0].blocks;
  const stride = Math.ceil(picture.width / unit) * unit;
  const strips = components.map(() => new Float32Array(stride * unit));
  const scales = steps.map((table) => Float64Array.from(table, (step, k) => 1 / (8 * step * gainAt(ZIGZAG[k]))));
  const [block, turned, levels] = [new Float64Array(64), new Float64Array(64), new Int32Array(64)];
  const means = new Int32Array(components.length);
  const symbols = new SymbolList();
  for (let top = 0; top < picture.height; top += unit) {
    fillStrips(picture, top, strips, stride);
    for (let left = 0; left < stride; left += unit) {
      for (let i = 0; i < components.length; i++) {
        const { table, blocks } = components[i];
        for (let n = 0; n < blocks * blocks; n++) {
          if (8 * blocks < unit) takeHalvedBlock(strips[i], left, stride, block);
          else takeBlock(strips[i], left + 8 * ((n & 1) + (n >> 1) * stride), stride, block);
          forwardPass(block, turned);
          forwardPass(turned, block);
          quantize(block, scales[table], levels);
          levels[0] -= means[i];
          means[i] += levels[0];
          symbols.addBlock(levels, table);
        }
      }
    }
  }
  return symbols;
}
