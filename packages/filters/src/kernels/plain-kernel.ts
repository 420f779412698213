import { extremes } from './extremes.js';
import type { Kernel, LineFilter, Pass } from './kernel.js';
import { blur } from './plain-blur.js';
import { combine, convert, over, tint } from './plain-composite.js';
import { wideBlur } from './wide-blur.js';

function filterLines(source: Int16Array, pass: Pass, filter: LineFilter): Int16Array {
  const { type, size } = filter;
  if (type === 'dilate' || type === 'erode') return extremes(source, pass, size, type === 'dilate' ? 1 : -1);
  return type === 'wide-boxes' ? wideBlur(source, pass, size) : blur(source, pass, filter);
}

export const PLAIN_KERNEL: Kernel = { filterLines, convert, over, combine, tint };
