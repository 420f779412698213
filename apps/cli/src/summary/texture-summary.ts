import type { MipMap } from 'grafport';
import { summarizeImage } from './image-summary.js';
import type { Summary } from './summary.js';

export function summarizeTexture({ levels, content, wrap }: MipMap): Summary {
  const largest = summarizeImage(levels[0]);
  const { width, height, dpi, pixelFormat } = largest.fields;
  const smallest = levels[levels.length - 1];
  return {
    fields: { width, height, dpi, pixelFormat, levels: levels.length, content, wrap },
    rows: [
      // Levels are always upright, and never have a profile.
      ...largest.rows.filter(([label]) => label !== 'Orientation' && label !== 'Profile'),
      ['Levels', levels.length > 1 ? `${levels.length}, down to ${smallest.width} × ${smallest.height}` : '1'],
      ['Content', content],
      ['Wrap', wrap],
    ],
  };
}
