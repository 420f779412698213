import type { Work } from '@grafport/core';
import { forwardPass, ZIGZAG } from '../dct.js';
import { scaleOf, type CodedScan, type ScanPlan } from './scan-plan.js';
import { fillStrips, takeBlock, takeHalvedBlock, type Picture } from './strips.js';
import { SymbolList } from './symbol-list.js';

/** A 32-bit float of this size has no fraction, so adding it rounds. */
const ROUNDER = 12_582_912;

function quantize(block: Float32Array, scales: Float32Array, levels: Int32Array): void {
  for (let k = 0; k < 64; k++) levels[k] = Math.fround(Math.fround(block[ZIGZAG[k]] * scales[k]) + ROUNDER) - ROUNDER;
}

/** Codes a picture in plain JavaScript. */
export function* encodePlainScan(picture: Picture, { components, steps }: ScanPlan): Work<CodedScan> {
  const unit = 8 * components[0].blocks;
  const stride = Math.ceil(picture.width / unit) * unit;
  const strips = components.map(() => new Float32Array(stride * unit));
  const scales = steps.map((table) => Float32Array.from(table, scaleOf));
  const [block, turned, levels] = [new Float32Array(64), new Float32Array(64), new Int32Array(64)];
  const means = new Int32Array(components.length);
  const symbols = new SymbolList();
  function addRow(top: number): void {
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
  for (let top = 0; top < picture.height; top += unit) {
    addRow(top);
    yield top / picture.height;
  }
  return symbols.encode(2 * steps.length);
}
