import { fontProviders, fonts, graphicsPlugin } from '@grafport/graphics';
import type { Plugin } from '@grafport/registry';
import { builtInFaces } from './faces/built-in-faces.js';

/** Adds the built-in faces, each loaded when some text first needs it, and opens the fonts that drawings embed. */
export const textPlugin: Plugin = {
  name: '@grafport/text',
  apiVersion: 1,
  requires: [graphicsPlugin],
  setup(host) {
    for (const face of builtInFaces()) host.add(fonts, face);
    host.add(fontProviders, {
      id: 'font-files',
      yields: true,
      open: async (bytes) => (await import('./files/open-font.js')).openFont(bytes, 'An embedded font'),
    });
  },
};
