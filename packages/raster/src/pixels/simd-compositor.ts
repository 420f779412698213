import type { TransferMode } from '@grafport/graphics';
import { layerBytesOf, type Box } from './box.js';
import type { Compositor } from './compositor.js';
import type { KernelMemory } from './kernel-module.js';
import { TRANSFER_CODES } from './transfer.js';

/** Drives assembly/groups.ts. The stack lies after the rest of the module's memory. */
export class SimdCompositor implements Compositor {
  /** The bytes from one row of the layer to the next. */
  pitch = 0;
  private top: number;

  constructor(private readonly memory: KernelMemory) {
    this.top = memory.module.stackAddress.value;
  }

  save(box: Box): void {
    const end = this.top + layerBytesOf(box);
    this.memory.reserve(end);
    this.memory.module.saveBox(this.startOf(box), bytesAcross(box), box.bottom - box.top, this.pitch, this.top);
    this.top = end;
  }

  compose(box: Box, alpha: number): void {
    const { module } = this.memory;
    this.top -= layerBytesOf(box);
    module.composeBox(this.startOf(box), bytesAcross(box), box.bottom - box.top, this.pitch, this.top, alpha);
  }

  mask(box: Box): void {
    this.top -= layerBytesOf(box);
    this.memory.module.maskBox(this.startOf(box), bytesAcross(box), box.bottom - box.top, this.pitch, this.top);
  }

  fade(box: Box, alpha: number): void {
    this.memory.module.fadeBox(this.startOf(box), bytesAcross(box), box.bottom - box.top, this.pitch, alpha);
  }

  transfer(box: Box, mode: TransferMode, groundOf?: (row: number) => Uint8Array): void {
    const { module, pixels } = this.memory;
    const count = box.right - box.left;
    pixels.fill(0, 0, 4 * count);
    for (let row = box.top, saved = this.top - layerBytesOf(box); row < box.bottom; row++, saved += 8 * count) {
      if (groundOf) pixels.set(groundOf(row));
      module.transferRow(this.startOf(box, row), count, saved, TRANSFER_CODES[mode]);
    }
  }

  rowOf(box: Box, row: number): Int16Array {
    const { module, layer } = this.memory;
    module.includeBox(box.left & ~3, row, (box.right + 3) & ~3, row + 1);
    const start = this.startOf(box, row) / 2;
    return layer.subarray(start, start + bytesAcross(box) / 2);
  }

  private startOf(box: Box, row = box.top): number {
    return row * this.pitch + 8 * box.left;
  }
}

function bytesAcross({ left, right }: Box): number {
  return 8 * (right - left);
}
