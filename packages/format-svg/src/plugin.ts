import { fileFormats } from '@grafport/formats';
import { graphicsPlugin } from '@grafport/graphics';
import { SHEET_OPTIONS } from '@grafport/graphics/internal';
import type { Plugin } from '@grafport/registry';
import { sniffSvg } from './sniff.js';

/** Adds the format `svg`. The reader and the writer are loaded when they are first needed. */
export const svgPlugin: Plugin = {
  name: '@grafport/format-svg',
  apiVersion: 1,
  requires: [graphicsPlugin],
  setup(host) {
    host.add(fileFormats, {
      id: 'svg',
      extensions: ['.svg', '.svgz'],
      holds: 'drawing',
      options: {
        ...SHEET_OPTIONS,
        unit: {
          type: 'string',
          description: "The drawing's unit (mm, cm, m, in, ft, …), over the file's own; nothing is rescaled",
        },
      },
      sniff: sniffSvg,
      async read(bytes, context) {
        const { readSvg } = await import('./read/read-svg.js');
        return readSvg(bytes, context);
      },
      async write(drawing, context) {
        const { writeSvg } = await import('./write/write-svg.js');
        return writeSvg(drawing, context);
      },
    });
  },
};
