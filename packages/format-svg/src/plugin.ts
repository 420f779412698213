import { checkArgument } from '@grafport/core';
import { fileFormats, type FileFormat } from '@grafport/formats';
import { DRAWING_OPTIONS, graphicsPlugin } from '@grafport/graphics';
import type { Plugin } from '@grafport/registry';
import { sniffSvg } from './sniff.js';

/** Adds the formats `svg` and `svgz`, its compressed form. The reader and the writer load when first needed. */
export const svgPlugin: Plugin = {
  name: '@grafport/format-svg',
  apiVersion: 1,
  requires: [graphicsPlugin],
  setup(host) {
    const svg = {
      id: 'svg',
      extensions: ['.svg'],
      holds: 'drawing',
      options: {
        ...DRAWING_OPTIONS,
        quality: {
          type: 'number',
          description: 'of the opaque images in a PDF or SVG, which then become JPEG',
          usedBy: 'write',
          yields: true,
          check: (value) => checkArgument.range('quality', value, 1, 100),
        },
        svgDpi: {
          type: 'number',
          description: 'the pixels to the inch of an SVG file that states no physical size',
          label: 'Pixels to the inch',
          usedBy: 'read',
          yields: true,
          check: (value) => checkArgument.positive('svgDpi', value),
        },
      },
      async read(bytes, context) {
        const { readSvg } = await import('./read/read-svg.js');
        return readSvg(bytes, context);
      },
      async write(drawing, context) {
        const { writeSvg } = await import('./write/write-svg.js');
        return writeSvg(drawing, context);
      },
    } satisfies FileFormat;
    // `svg` recognises compressed files too.
    host.add(fileFormats, { ...svg, sniff: sniffSvg });
    host.add(fileFormats, {
      ...svg,
      id: 'svgz',
      extensions: ['.svgz'],
      async write(drawing, context) {
        const { deflateAsync } = await import('@grafport/deflate');
        const { signal, progress } = context;
        const text = await svg.write(drawing, { ...context, progress: progress && ((share) => progress(0.8 * share)) });
        return deflateAsync(text, { gzip: true, signal, progress: (share) => progress?.(0.8 + 0.2 * share) });
      },
    });
  },
};
