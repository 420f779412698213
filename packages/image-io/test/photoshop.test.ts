import { Point } from '@grafport/geometry-2d';
import { readPhotoshopResolution } from '@grafport/image-io';
import { describe, expect, it, vi } from 'vitest';

const fromHex = (hex: string) => Buffer.from(hex.replaceAll(' ', ''), 'hex');
// A name and data that both need padding.
const OTHER = '3842494d 0404 02414200 00000003 01020300';
// 204 × 98.5, shown per centimetre.
const RESOLUTION = '3842494d 03ed 0000 00000010 00cc0000 0002 0002 00628000 0002 0002';

describe('Photoshop resource blocks', () => {
  it('finds the resolution, which is always per inch', () => {
    const warn = vi.fn();
    expect(readPhotoshopResolution(fromHex(OTHER + RESOLUTION), warn)).toEqual(new Point(204, 98.5));
    expect(readPhotoshopResolution(fromHex(`${OTHER}0000`), warn)).toBeUndefined();
    expect(warn).not.toHaveBeenCalled();
  });

  it('warns of a block that is cut short', () => {
    const bytes = fromHex(RESOLUTION);
    for (let length = 1; length < bytes.length; length++) {
      const warn = vi.fn();
      expect(readPhotoshopResolution(bytes.subarray(0, length), warn)).toBeUndefined();
      expect(warn).toHaveBeenCalledOnce();
    }
  });
});
