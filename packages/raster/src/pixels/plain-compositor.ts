import type { TransferMode } from '@grafport/graphics';
import { layerBytesOf, type Box } from './box.js';
import type { Compositor } from './compositor.js';
import { FULL } from './kernel.js';
import { transferRow } from './transfer.js';

const times = (value: number, weight: number) => (value * weight + 0x4000) >> 15;

/** The twin of assembly/groups.ts. */
export class PlainCompositor implements Compositor {
  private stack = new Int16Array(0);
  private used = 0;

  constructor(readonly rowOf: (box: Box, row: number) => Int16Array) {}

  save(box: Box): void {
    const end = this.used + layerBytesOf(box) / 2;
    if (end > this.stack.length) {
      const stack = new Int16Array(end + (end >> 1));
      stack.set(this.stack);
      this.stack = stack;
    }
    this.used = end;
    this.eachRow(box, (row, saved) => {
      saved.set(row);
      row.fill(0);
    });
  }

  compose(box: Box, alpha: number): void {
    this.eachRow(box, (row, saved) => {
      for (let pixel = 0; pixel < row.length; pixel += 4) {
        const cover = times(row[pixel + 3], alpha);
        for (let at = pixel; at < pixel + 4; at++) {
          row[at] = Math.min(saved[at] - times(saved[at], cover + (cover >> 8)) + times(row[at], alpha), FULL);
        }
      }
    });
    this.used -= layerBytesOf(box) / 2;
  }

  mask(box: Box): void {
    this.eachRow(box, (row, saved) => {
      for (let pixel = 0; pixel < row.length; pixel += 4) {
        const cover = row[pixel + 3];
        for (let at = pixel; at < pixel + 4; at++) row[at] = times(saved[at], cover + (cover >> 8));
      }
    });
    this.used -= layerBytesOf(box) / 2;
  }

  fade(box: Box, alpha: number): void {
    for (let y = box.top; y < box.bottom; y++) {
      const row = this.rowOf(box, y);
      for (let at = 0; at < row.length; at++) row[at] = times(row[at], alpha);
    }
  }

  transfer(box: Box, mode: TransferMode, groundOf?: (row: number) => Uint8Array): void {
    this.eachRow(box, (row, saved, y) => transferRow(row, saved, groundOf?.(y), mode));
  }

  /** Visits each row of the box with its part of the top of the stack. */
  private eachRow(box: Box, visit: (row: Int16Array, saved: Int16Array, y: number) => void): void {
    const length = 4 * (box.right - box.left);
    for (let y = box.top, at = this.used - layerBytesOf(box) / 2; y < box.bottom; y++, at += length) {
      visit(this.rowOf(box, y), this.stack.subarray(at, at + length), y);
    }
  }
}
