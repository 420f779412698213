import type { Work } from '@grafport/core';
import { DHT, DQT, SOF_BASELINE, SOS, uint16Bytes, type Segment } from '../segments.js';
import { CHROMINANCE_STEPS, LUMINANCE_STEPS } from '../standard-tables.js';
import { encodePlainScan } from './plain-scan.js';
import type { CodedScan, ScanPlan } from './scan-plan.js';
import { encodeSimdScan } from './simd-scan.js';
import type { Picture } from './strips.js';

/** From this quality up, colour keeps its full resolution. */
const FULL_COLOR_QUALITY = 90;

function* encodeQuickly(picture: Picture, plan: ScanPlan): Work<CodedScan> {
  return (yield* encodeSimdScan(picture, plan)) ?? (yield* encodePlainScan(picture, plan));
}

/** The scale of libjpeg, so that a quality means what it does in other programs. */
function scaleSteps(steps: readonly number[], quality: number): number[] {
  const percent = Math.floor(quality < 50 ? 5000 / quality : 200 - 2 * quality);
  return steps.map((step) => Math.max(1, Math.min(255, Math.round((step * percent) / 100))));
}

/** A baseline frame of one scan: its segments, and its coded data. */
export function* encodeFrame(
  picture: Picture,
  quality: number,
  encodeScan = encodeQuickly,
): Work<{ segments: Segment[]; data: Uint8Array }> {
  const { width, height, channels } = picture;
  const isYcc = channels === 3;
  const steps = [LUMINANCE_STEPS, CHROMINANCE_STEPS].slice(0, isYcc ? 2 : 1).map((base) => scaleSteps(base, quality));
  const components = Array.from({ length: channels }, (_, i) => ({
    table: isYcc && i > 0 ? 1 : 0,
    blocks: isYcc && i === 0 && quality < FULL_COLOR_QUALITY ? 2 : 1,
  }));
  const { tables, data } = yield* encodeScan(picture, { components, steps });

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
