import { fileFormats } from '@grafport/formats';
import { graphicsPlugin } from '@grafport/graphics';
import type { Plugin } from '@grafport/registry';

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
    });
  },
};
